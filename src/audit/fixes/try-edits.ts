/** Makes a fix in the live page, and audits the page before and after. */
import { withDeadline } from '../../model/deadline';
import type { Change, TrialOutcome } from '../../model/fixes/edit';
import { groupBy } from '../../model/group-by';
import type { ElementKey, NodeHandle } from '../../model/page/node-handle';
import { ProblemError } from '../../model/problem';
import type { AuditResult } from '../../model/protocol/audit-result';
import type { AuditOptions } from '../../model/protocol/options';
import { audit } from '../audit';
import type { Host } from '../host';
import { sideEffects } from './side-effects';

const CALL_MS = 15_000;

export const NOT_THERE = {
  message: 'This element is not in the page at the moment.',
  next: 'Bring it back, audit again, and try the fix then.',
};

/** Gives the key that each edited element had, by the key that it has now. The two differ if it was replaced. */
async function applyEdits(
  host: Host,
  nodes: NodeHandle[],
  change: Change,
): Promise<Map<ElementKey, ElementKey>> {
  const answers = [...groupBy(nodes, ({ frame }) => frame)].map(async ([frame, own]) => {
    const keys = own.map(({ key }) => key);
    const calling = host.call(frame, { method: 'applyEdits', params: { keys, ...change } });
    const edited = (await withDeadline(calling, CALL_MS).catch(() => [])) as (ElementKey | null)[];
    return keys.flatMap((key, index): [ElementKey, ElementKey][] =>
      edited[index] ? [[edited[index], key]] : [],
    );
  });
  return new Map((await Promise.all(answers)).flat());
}

/** A whole deep audit would take too long, so only the rule of the fix is run in that way. */
function withOneRule({ options, rules }: AuditResult, rule: string): AuditOptions {
  const only = Object.fromEntries(Object.keys(rules).map((id) => [id, id === rule]));
  return { ...options, withQuestions: false, rules: only };
}

/** `last` is the audit that found the fault. The edits stay in the page until the caller undoes them. */
export async function tryEdits(
  host: Host,
  last: AuditResult,
  { rule, nodes, change }: { rule: string; nodes: NodeHandle[]; change: Change },
  signal?: AbortSignal,
): Promise<TrialOutcome> {
  async function check(options: AuditOptions): Promise<AuditResult> {
    const result = await audit(host, options, { isInUse: true, ...(signal && { signal }) });
    if (result.problem) throw new ProblemError(result.problem);
    return result;
  }
  // The last result may cover only a part of the page, or an earlier state of it.
  const { standard, bestPractices, locale, rules } = last.options;
  const wholePage = { standard, bestPractices, locale, ...(rules && { rules }), include: [], exclude: [] };
  const before = await check(wholePage);
  const tried = await applyEdits(host, nodes, change);
  if (tried.size === 0) throw new ProblemError(NOT_THERE);
  const after = await check(wholePage);
  const measured = last.options.deep ? await check(withOneRule(last, rule)) : undefined;
  const { worse, alsoFixed } = sideEffects(before, after, rule, tried);
  const inDepth = measured && sideEffects(last, measured, rule, tried);
  const remaining = (measured ?? after).findings.filter((one) => one.rule === rule && tried.has(one.node.key));
  return {
    tried: tried.size,
    remaining: remaining.map(({ message }) => message),
    worse: [...new Map([...(inDepth?.worse ?? []), ...worse].map((one) => [one.node.key, one])).values()],
    alsoFixed: inDepth?.alsoFixed ?? alsoFixed,
  };
}
