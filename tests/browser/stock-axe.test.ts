/** Handrail drives axe-core's internals. This holds its results to those of an ordinary run. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { idOf, useEngine } from '../support/engine';
import { framePage, PIXEL } from '../support/site';
import { stockFindings } from '../support/stock-axe';

const engine = useEngine();

const PARTS = [
  `<img src="${PIXEL}">`,
  '<button></button>',
  '<a href="/x"></a>',
  '<p>Read <a href="/x" style="color: #222; text-decoration: none">the terms</a> before you go on.</p>',
  '<p style="color: #aaa">Pale words</p>',
  '<p style="color: #fff; background: linear-gradient(#000, #777)">On a gradient</p>',
  '<input>',
  '<label>Name <input autocomplete="nom"></label>',
  '<select><option>One</option></select>',
  '<h1>Title</h1>',
  '<h4>Deep</h4>',
  '<h2></h2>',
  '<li>Stray</li>',
  '<span role="checkbox" tabindex="3">Tick</span>',
  '<span role="nonsense" aria-sorted="yes">Odd</span>',
  '<span lang="xx-invalid">Words</span>',
  '<button style="width: 9px; height: 9px; padding: 0" aria-label="a"></button><button style="width: 9px; height: 9px; padding: 0" aria-label="b"></button>',
  '<table><tr><th></th><td headers="none">1</td></tr></table>',
];
const WRAPPERS = [
  'div',
  'main',
  'nav',
  'aside',
  'ul',
  'div aria-hidden="true"',
  'div hidden',
  'div style="background: #444"',
  'div style="opacity: 0.4"',
  'div style="height: 20px; overflow: auto"',
];

const { page: randomPage } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...PARTS),
    fc
      .tuple(fc.constantFrom(...WRAPPERS), tie('page'))
      .map(([tag, inner]) => `<${tag}>${inner}</${tag.split(' ')[0]}>`),
  ),
  page: fc.array(tie('node'), { minLength: 1, maxLength: 6, size: 'max' }).map((parts) => parts.join('')),
}));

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
  expect(ours.sort()).toEqual(stock);
  return stock;
}

test('the demo shop has the findings of stock axe-core', async () => {
  expect((await expectStockResults('/demo/')).length).toBeGreaterThan(10);
});

test('random pages have the findings of stock axe-core', { timeout: 600_000 }, async () => {
  const { FC_SEED = 2026, FC_RUNS = 12 } = process.env;
  await fc.assert(
    fc.asyncProperty(randomPage, async (body) => void (await expectStockResults(framePage(body)))),
    { seed: Number(FC_SEED), numRuns: Number(FC_RUNS) },
  );
});
