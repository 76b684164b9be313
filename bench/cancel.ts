/** `npm run bench -- cancel`: cancels a deep audit of a long page at several moments. */
import { setTimeout as wait } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { launchChromium, servePythonManual, VIEWPORT } from './measure';

// This is loaded by path, because the build does not exist when the types are checked.
const { audit } = await import(pathToFileURL('dist/node/playwright.js').href);

const CANCEL_AFTER_SECONDS = [2, 5, 9, 15, 21, 26];
const STATE =
  'JSON.stringify([scrollY, innerWidth, document.activeElement.localName, document.adoptedStyleSheets.length])';

const [manual, browser] = await Promise.all([servePythonManual(), launchChromium()]);
const rows = [];
for (const after of CANCEL_AFTER_SECONDS) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.goto(`${manual.origin}/library/stdtypes.html`, { waitUntil: 'networkidle' });
  await page.evaluate('scrollTo(0, 900)');
  const before = await page.evaluate(STATE);
  const cancel = new AbortController();
  const outcome = audit(page, { deep: true, signal: cancel.signal }).then(
    () => 'It had ended',
    () => 'Cancelled',
  );
  await wait(after * 1000);
  const cancelledAt = Date.now();
  cancel.abort();
  const row = { 'After (s)': after, Outcome: await outcome, 'Stopped in (ms)': Date.now() - cancelledAt };
  rows.push({ ...row, 'As found': (await page.evaluate(STATE)) === before });
  await page.close();
}
console.table(rows);
await Promise.all([manual.close(), browser.close()]);
