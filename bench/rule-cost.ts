/** `npm run bench:rules`: what Handrail's own static rules add to a quick audit of the page of `npm run bench`. */
import { pathToFileURL } from 'node:url';
import { STATIC_RULES } from '../src/content/rules';
import type { Report } from '../src/model/report';
import { launchChromium, median, seconds, servePythonManual, VIEWPORT } from './measure';

const RUNS = Number(process.env.RUNS ?? 7);

// Loaded by path: the build is not there when the types are checked.
const { audit } = await import(pathToFileURL('dist/node/playwright.js').href);
const [manual, browser] = await Promise.all([servePythonManual(), launchChromium()]);
const page = await browser.newPage({ viewport: VIEWPORT });
const switchedOff = Object.fromEntries(STATIC_RULES.map(({ id }) => [id, false]));

async function timeOf(rules: Record<string, boolean>): Promise<number> {
  await page.goto(`${manual.origin}/library/stdtypes.html`);
  const { pages }: Report = await audit(page, { rules });
  return pages[0]?.timing.totalMs ?? Number.NaN;
}

// In pairs, so that a busy moment weighs on both sides.
const pairs: { without: number; whole: number }[] = [];
for (let run = 0; run < RUNS; run++)
  pairs.push({ without: await timeOf(switchedOff), whole: await timeOf({}) });
await browser.close();
manual.close();
console.table([
  {
    'Without own rules': seconds(median(pairs.map(({ without }) => without))),
    'With them': seconds(median(pairs.map(({ whole }) => whole))),
    Added: `${((median(pairs.map(({ whole, without }) => whole / without)) - 1) * 100).toFixed(0)}%`,
  },
]);
