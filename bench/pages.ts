/** The quick audit of real pages, own rules included, beside default runs of stock axe-core and of `@accesslint/core`. */
import { pathToFileURL } from 'node:url';
import type { Report } from '../src/model/report/report';
import { type AccessLintRun, accessLintExpression } from './accesslint';
import { type InNewTab, tabulatePages } from './bench-pages';
import { median, seconds } from './measure';
import { measureLoad } from './page-load';
import { type StockRun, stockAxeExpression } from './stock-axe';

const RUNS = Number(process.env.RUNS ?? 5);
// This is loaded by path, because the build does not exist when the types are checked.
const { audit } = await import(pathToFileURL('dist/node/playwright.js').href);

async function runOnce(inNewTab: InNewTab) {
  const ours = await inNewTab((page) => measureLoad<Report>(page, () => audit(page)));
  const stock = await inNewTab((page) =>
    measureLoad(page, () => page.evaluate<StockRun>(stockAxeExpression())),
  );
  const peer = await inNewTab((page) => page.evaluate<AccessLintRun>(accessLintExpression()));
  const timing = ours.pages[0]?.timing ?? { totalMs: Number.NaN, firstFindingsMs: Number.NaN };
  return { ours: { ...ours, ...timing }, stock, peer };
}

await tabulatePages(async (inNewTab) => {
  const runs: Awaited<ReturnType<typeof runOnce>>[] = [];
  while (runs.length < RUNS) runs.push(await runOnce(inNewTab));
  const middle = (read: (run: (typeof runs)[number]) => number): number => median(runs.map(read));
  const stockMs = middle(({ stock }) => stock.ms);
  const totalMs = middle(({ ours }) => ours.totalMs);
  const freeze = middle(({ ours }) => ours.longestFreezeMs);
  const counts = (rules: (run: (typeof runs)[number]) => number, findings: typeof rules): string =>
    `${middle(rules)} / ${middle(findings)}`;
  return {
    Stock: seconds(stockMs),
    Handrail: seconds(totalMs),
    Whole: (totalMs / stockMs).toFixed(2),
    First: (middle(({ ours }) => ours.firstFindingsMs) / stockMs).toFixed(2),
    Freeze: `${(freeze / middle(({ stock }) => stock.longestFreezeMs)).toFixed(2)} (${Math.round(freeze)} ms)`,
    Heap: (middle(({ ours }) => ours.peakHeapBytes) / middle(({ stock }) => stock.peakHeapBytes)).toFixed(2),
    AccessLint: (middle(({ peer }) => peer.ms) / stockMs).toFixed(2),
    'Our rules / violations': counts(
      ({ ours }) => Object.keys(ours.rules).length,
      ({ ours }) => ours.pages[0]?.findings.filter(({ outcome }) => outcome === 'violation').length ?? 0,
    ),
    'Of stock': counts(
      ({ stock }) => stock.rules,
      ({ stock }) => Object.values(stock.violations).reduce((sum, count) => sum + count, 0),
    ),
    'Of AccessLint': counts(
      ({ peer }) => peer.rules,
      ({ peer }) => peer.findings,
    ),
  };
});
