/**
 * `npm run bench -- deep`: each probe's time and peak memory. `BESIDE` names the folder of another built checkout, which
 * then audits each page too. With `BUSY=1`, other work keeps every core busy.
 */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { serve } from '../scripts/serve';
import type { PageReport, Report } from '../src/model/report/report';
import { serveTimedApplications } from './apps/audit-application';
import { keepCoresBusy, launchChromium, seconds, servePythonManual, VIEWPORT } from './measure';
import { MemorySampler } from './memory-sampler';

/** A shop with a sticky header and a script, so that both walks and the watch for updates have to run. */
function shop(stops: number): string {
  const card = (_: unknown, index: number): string => `<li><h2><a href="#tea-${index}">Tea ${index}</a></h2>
    <p class="${index % 10 === 0 ? 'offer' : ''}">Picked in spring, and <a href="#dried">dried</a> over charcoal.</p>
    <label>Grams <input value="100" size="4"></label> <button>Add to basket</button></li>`;
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Shop</title><style>
    html { scroll-padding-top: 70px } body { margin: 0; font: 16px/1.5 sans-serif }
    header { position: sticky; top: 0; padding: 16px; background: #eee }
    ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(260px, 1fr)); gap: 24px; padding: 16px; list-style: none }
    input, button { min-height: 28px } :focus-visible { outline: 2px solid #024 }
    .offer { background: linear-gradient(#fff, #fed) }
    </style><header>Teas</header><main><h1>Shop</h1><ul>${Array.from({ length: stops / 4 }, card).join('')}</ul></main>
    <script>addEventListener('click', () => setTimeout(() => {}))</script></html>`;
}

interface Run {
  page: PageReport;
  /** The time and the peak memory of each part. */
  parts: Map<string, { ms: number; bytes: number }>;
}

async function auditWith(checkout: string, url: string): Promise<Run> {
  const { audit } = await import(pathToFileURL(join(checkout, 'dist/node/playwright.js')).href);
  const browser = await launchChromium();
  const tab = await browser.newPage({ viewport: VIEWPORT });
  await tab.goto(url);
  const memory = await MemorySampler.start(browser);
  const startedAt = Date.now();
  const { pages }: Report = await audit(tab, { deep: true });
  const all = { id: 'all', startMs: 0, ms: Date.now() - startedAt };
  memory.stop();
  await browser.close();
  const page = pages[0] as PageReport;
  const { totalMs, probes = [] } = page.timing;
  const parts = [{ id: 'quick audit', startMs: 0, ms: probes[0]?.startMs ?? totalMs }, ...probes, all];
  const peakOf = (startMs: number, ms: number): number =>
    memory.peak(startedAt + startMs, startedAt + startMs + ms);
  return { page, parts: new Map(parts.map(({ id, startMs, ms }) => [id, { ms, bytes: peakOf(startMs, ms) }])) };
}

function summaryOf({ page: { tabOrder, findings, coverage } }: Run): string {
  const reviews = findings.filter(({ outcome }) => outcome === 'review').length;
  return `${tabOrder.length} tab stops, ${findings.length - reviews} violations, ${reviews} to review, ${coverage.skipped.length} not checked`;
}

function print(name: string, run: Run, beside: Run | undefined): void {
  console.log(`\n${name}: ${summaryOf(run)}.${beside ? ` Beside it: ${summaryOf(beside)}.` : ''}`);
  const rows = [...run.parts].map(([id, { ms, bytes }]) => {
    const other = beside?.parts.get(id)?.ms;
    const compared = other && { beside: seconds(other), ratio: (ms / other).toFixed(2) };
    return [id, { time: seconds(ms), 'peak MB': Math.round(bytes / 2 ** 20), ...(compared || {}) }];
  });
  console.table(Object.fromEntries(rows));
  for (const { what, why } of run.page.coverage.skipped) console.log(`Not checked: ${what}. ${why}`);
}

const manual = await servePythonManual();
const shops = await serve((request, response) =>
  response.writeHead(200, { 'content-type': 'text/html' }).end(shop(Number(request.url?.slice(1)) || 0)),
);
const real = await serveTimedApplications();
const PAGES: Record<string, string> = {
  'shop-100': `${shops.origin}/100`,
  'shop-1000': `${shops.origin}/1000`,
  controlflow: `${manual.origin}/tutorial/controlflow.html`,
  stdtypes: `${manual.origin}/library/stdtypes.html`,
  ...real.urls,
};
const endLoad = process.env.BUSY ? keepCoresBusy() : undefined;

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PAGES)) {
  const url = PAGES[name];
  if (!url) throw new Error(`There is no page “${name}”. Name any of ${Object.keys(PAGES).join(', ')}.`);
  const { BESIDE } = process.env;
  print(name, await auditWith('.', url), BESIDE ? await auditWith(BESIDE, url) : undefined);
}
await Promise.all([manual.close(), shops.close(), real.close(), endLoad?.()]);
