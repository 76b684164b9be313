import { expect, test } from 'vitest';
import { audit } from '../../dist/node/playwright.js';
import { useEngine } from '../support/engine';
import { flagged, idOf } from '../support/findings';
import { FRAMED_IMAGES, framedPage } from '../support/framed-page';
import { framePage, PIXEL, srcdoc, wholePage } from '../support/site';

const engine = useEngine();

test('every kind of frame and shadow root is audited, in page order', async () => {
  const page = await engine.audit(framedPage(engine.site));
  expect(flagged(page, 'image-alt')).toEqual(FRAMED_IMAGES);
  expect(page.coverage.skipped).toEqual([]);
  expect(page.findings.find((finding) => idOf(finding) === 'nested').target).toEqual([
    '#cross-frame',
    '#nested-frame',
    '#nested',
  ]);
});

test('a lazy frame that has not loaded is reported as not checked', async () => {
  const { coverage } = await engine.audit('/cases/frames-and-roots.html');
  expect(coverage.skipped).toEqual([
    { what: expect.stringContaining('Comments'), why: expect.stringContaining('loads lazily') },
  ]);
});

test('headings run through frames and slots, with aria-level honoured and hidden ones left out', async () => {
  const { headings } = await engine.audit(
    wholePage(`<h2 aria-level="4">Deep</h2><h2 hidden>Hidden</h2><h2 role="presentation">Plain</h2>
      <iframe title="Inner" ${srcdoc(framePage('<div role="heading" aria-level="3">Framed</div>'))}></iframe>
      <div><template shadowrootmode="closed"><slot></slot><h3>Inside</h3></template><h2>Slotted</h2></div>`),
  );
  expect(headings.map(({ level, name }) => `${level} ${name}`)).toEqual([
    '1 Test page',
    '4 Deep',
    '3 Framed',
    '2 Slotted',
    '3 Inside',
  ]);
});

test('rules that compare elements see across frames', async () => {
  const page = await engine.audit(
    wholePage(`<iframe title="Inner" ${srcdoc(framePage('<h2>Fine</h2><h4 id="skips">Skips</h4>'))}></iframe>`),
  );
  expect(flagged(page, 'heading-order')).toEqual(['skips']);
});

test('a page that patches built-ins and owns window.axe is audited, and left as it was', async () => {
  const tab = await engine.open(
    wholePage(`<img id="bare" src="${PIXEL}">
      <script>window.axe = 'mine'; Array.prototype.filter = () => []; Element.prototype.getAttribute = () => 'x'</script>`),
  );
  const state = () =>
    tab.evaluate('JSON.stringify([document.documentElement.outerHTML, Object.keys(window), axe])');
  const before = await state();
  expect(flagged(await engine.audit(), 'image-alt')).toEqual(['bare']);
  expect(await state()).toBe(before);
});

test('a tab that is closed during the audit is an error', async () => {
  const tab = await engine.browser.newPage();
  await tab.goto(engine.site.add(wholePage('<p><a href="#x">Link</a></p>'.repeat(5000))));
  const outcome = expect(audit(tab)).rejects.toThrow('The tab was closed');
  await tab.close();
  await outcome;
});

test('a page with no links to bypass is not asked about it through its frame', async () => {
  const page = await engine.audit(framePage(`<iframe title="Note" ${srcdoc(framePage('Words'))}></iframe>`));
  expect(flagged(page, 'bypass', 'review')).toEqual([]);
  const linked = framePage(`<a href="/x">Teas</a><iframe title="Note" ${srcdoc(framePage('Words'))}></iframe>`);
  expect(flagged(await engine.audit(linked), 'bypass', 'review')).toHaveLength(1);
});
