/** Handrail drives axe-core's internals, and spares it most of its work. This holds its results to those of an ordinary run. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { idOf, useEngine } from '../support/engine';
import { randomBody } from '../support/random-pages';
import { framePage } from '../support/site';
import { stockFindings } from '../support/stock-axe';

const engine = useEngine();

async function expectStockResults(source) {
  const tab = await engine.open(source);
  await tab.evaluate(() => {
    for (const frame of document.querySelectorAll('iframe')) frame.remove();
    for (const [index, element] of document.querySelectorAll('*').entries()) element.id ||= `n${index}`;
  });
  const { findings, rules } = await engine.audit(null, { standard: 'wcag22aaa' });
  const axeRules = Object.keys(rules).filter((id) => rules[id].source === 'axe');
  const ours = findings
    .filter(({ rule }) => axeRules.includes(rule))
    .map((finding) => `${finding.outcome} ${finding.rule} ${idOf(finding) ?? ''}`);
  const stock = await stockFindings(tab, axeRules);
  const violations = (lines) => lines.filter((line) => line.startsWith('violation')).sort();
  expect(violations(ours)).toEqual(violations(stock));
  // A shortcut may settle a review by proving a pass, but never adds one.
  expect(stock).toEqual(expect.arrayContaining(ours));
  return stock;
}

test('the demo shop has the findings of stock axe-core', async () => {
  expect((await expectStockResults('/demo/')).length).toBeGreaterThan(10);
});

test('random pages have the findings of stock axe-core', { timeout: 600_000 }, async () => {
  const { FC_SEED = 2026, FC_RUNS = 8 } = process.env;
  await fc.assert(
    fc.asyncProperty(randomBody, async (body) => void (await expectStockResults(framePage(body)))),
    { seed: Number(FC_SEED), numRuns: Number(FC_RUNS) },
  );
});
