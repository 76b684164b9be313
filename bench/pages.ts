/** The quick audit of real pages, own rules included, beside a default run of stock axe-core. */
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright';
import { serve } from '../scripts/serve';
import type { Report } from '../src/model/report';
import { appPage } from './app-page';
import { launchChromium, median, seconds, servePythonManual, VIEWPORT } from './measure';
import { measureLoad, type PageLoad } from './page-load';
import { type StockRun, stockAxeExpression } from './stock-axe';

const RUNS = Number(process.env.RUNS ?? 5);
// Loaded by path: the build is not there when the types are checked.
const { audit } = await import(pathToFileURL('dist/node/playwright.js').href);

const manual = await servePythonManual();
const app = await serve((_, response) =>
  response.writeHead(200, { 'content-type': 'text/html' }).end(appPage(650)),
);
const browser = await launchChromium();
const urls = ['tutorial/controlflow.html', 'library/os.html', 'genindex-all.html'].map(
  (path) => `${manual.origin}/${path}`,
);

/** Each run has a new tab, so that none inherits another's compiled code or heap. */
async function inNewTab<T>(url: string, work: (page: Page) => Promise<T>): Promise<T & PageLoad> {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.goto(url);
  return measureLoad(page, () => work(page)).finally(() => page.close());
}

const blank = await browser.newPage();
const { rules: listed }: Report = await audit(blank);
await blank.close();
const own = Object.keys(listed).filter((id) => listed[id]?.source === 'handrail');
const withoutOwn = Object.fromEntries(own.map((id) => [id, false]));

/** With the own rules and without, in turns, so that neither is always the one that follows stock axe-core. */
async function runOnce(url: string, isBareFirst: boolean) {
  const timeBare = async (): Promise<number> =>
    (await inNewTab<Report>(url, (page) => audit(page, { rules: withoutOwn }))).pages[0]?.timing.totalMs ??
    Number.NaN;
  const earlyMs = isBareFirst ? await timeBare() : undefined;
  const ours = await inNewTab<Report>(url, (page) => audit(page));
  const bareMs = earlyMs ?? (await timeBare());
  const stock = await inNewTab(url, (page) => page.evaluate<StockRun>(stockAxeExpression()));
  const timing = ours.pages[0]?.timing ?? { totalMs: Number.NaN, firstFindingsMs: Number.NaN };
  return { ours: { ...ours, ...timing }, stock, bareMs };
}

const rows = [];
for (const url of [...urls, `${app.origin}/application`]) {
  const runs: Awaited<ReturnType<typeof runOnce>>[] = [];
  while (runs.length < RUNS) runs.push(await runOnce(url, runs.length % 2 === 1));
  const middle = (read: (run: (typeof runs)[number]) => number): number => median(runs.map(read));
  const stockMs = middle(({ stock }) => stock.ms);
  const totalMs = middle(({ ours }) => ours.totalMs);
  const freeze = middle(({ ours }) => ours.longestFreezeMs);
  rows.push({
    Page: new URL(url).pathname.slice(1),
    Stock: seconds(stockMs),
    Handrail: seconds(totalMs),
    Whole: (totalMs / stockMs).toFixed(2),
    First: (middle(({ ours }) => ours.firstFindingsMs) / stockMs).toFixed(2),
    Freeze: `${(freeze / middle(({ stock }) => stock.longestFreezeMs)).toFixed(2)} (${Math.round(freeze)} ms)`,
    Heap: (middle(({ ours }) => ours.peakHeapBytes) / middle(({ stock }) => stock.peakHeapBytes)).toFixed(2),
    'Own rules': `${Math.round((totalMs / middle(({ bareMs }) => bareMs) - 1) * 100)}%`,
  });
}
console.table(rows);
await browser.close();
manual.close();
app.close();
