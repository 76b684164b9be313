import axe from 'axe-core';
import type { Page } from 'playwright';
import type { Answer } from './results';

/** Stock axe-core's rules for an ACT rule, experimental and deprecated ones too. No other rule could count. */
export function stockRulesFor(actRule: string): string[] {
  return axe.getRules().flatMap(({ ruleId, actIds }) => (actIds?.includes(actRule) ? ruleId : []));
}

export async function stockAnswer(page: Page, rules: string[]): Promise<Answer> {
  await Promise.allSettled(page.frames().map((frame) => frame.evaluate(axe.source)));
  const options = JSON.stringify({ runOnly: { type: 'rule', values: rules } });
  const [failed = [], undecided = []] = await page.evaluate<string[][]>(
    `axe.run(${options}).then((run) => [run.violations, run.incomplete].map((list) => list.map(({ id }) => id)))`,
  );
  if (failed.length > 0) return { outcome: 'failed', rules: failed };
  return undecided.length > 0 ? { outcome: 'cantTell', rules: undecided } : { outcome: 'passed', rules };
}
