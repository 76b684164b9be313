import { describe, expect, test } from 'vitest';
import { audit } from '../../dist/node/playwright.js';
import { decodePng } from '../../src/cli/host/decode-png';
import { BROWSERS, useExtension } from '../support/extension';
import { framePage, useSite, wholePage } from '../support/site';

const site = useSite();
const shop = () => `${site.origin}/structure/shop.html`;

describe.each(BROWSERS)('%s', (name) => {
  const browser = useExtension(name, shop);
  const rows = () => browser.panel.texts('.structure .row');
  const selectedRow = async () => (await browser.panel.texts('.row[aria-selected=true]'))[0];
  const drawn = async (layer, part = 'badge') =>
    (await browser.drawn(layer, part)).map(({ text }) => text.replace(/\p{Bidi_Control}/gu, '').trim()).sort();

  /** Clicks by script, which is many times quicker than a real click. */
  const activate = (selector, text) => browser.panel.withElement(selector, text, (element) => element.click());

  async function toggle(menu, ...items) {
    await activate('.menu-button', menu);
    for (const item of items) {
      const isChecked = () => browser.panel.withElement('.menu-item', item, (it) => it.ariaChecked);
      const before = await isChecked();
      await activate('.menu-item', item);
      await expect.poll(isChecked).not.toBe(before);
    }
    await activate('.menu-button', menu);
  }

  /** Only Chromium's DevTools can be audited from outside. */
  async function expectNoViolationIn(document) {
    if (name !== 'chromium') return;
    const [{ findings }] = (
      await audit(browser.devtools.page, { include: `iframe[src*="${document}/index.html"] >>> html` })
    ).pages;
    expect(findings.filter(({ outcome }) => outcome === 'violation')).toEqual([]);
  }

  async function copied(label) {
    await browser.panel.evaluate(() => {
      window.copied = undefined;
      addEventListener('copy', ({ clipboardData }) =>
        Object.assign(window, { copied: clipboardData.getData('text/plain') }),
      );
    });
    await browser.panel.click('button', label);
    return browser.panel.evaluate(() => window.copied);
  }

  test('each list shows its rows, and marks missing and misleading names', async () => {
    const { panel } = browser;
    await panel.click('[role=tab]', 'Structure');
    const expected = {
      landmarks: ['navigation Main aria-label', 'main', 'complementary Stars aria-label'],
      buttons: [
        'button Show offers This week only collapsed aria-labelledby',
        'button Less aria-label',
        'button No name',
        'button Help contents',
      ],
      fields: ['textbox Email required <label>'],
      lists: ['list 2 items · Boil Pour'],
      liveRegions: ['status polite · Saved'],
      frames: ['iframe Reviews about:srcdoc title'],
      tables: ['table 2 rows, 2 columns'],
      links: [
        `link Basket 2 items · /basket contents`,
        `link More /tea Same name, other place contents`,
        `link More /cake Same name, other place contents`,
      ],
      images: ['img A pot of Assam alt', 'img No name', 'img Decorative', 'img Star aria-label'],
    };
    for (const [list, texts] of Object.entries(expected)) {
      await panel.choose('Show', list);
      await expect.poll(rows).toEqual(texts);
    }
    const loadedThumbnails = () =>
      [...document.querySelectorAll('.row img')].filter((it) => it.naturalWidth > 0).length;
    await expect.poll(() => panel.evaluate(loadedThumbnails)).toBe(4);

    await panel.choose('Show', 'tables');
    await panel.fill('[aria-label="Search tables"]', '£4');
    await expect.poll(rows).toEqual(['table 2 rows, 2 columns', 'cell £4 R2 C2 · Assam › Price contents']);
    expect(await copied('Copy list as text')).toBe(
      'table 2 rows, 2 columns\n  cell "£4" (from contents) R2 C2 · Assam › Price\n',
    );
    await activate('.row', '£4');
    await panel.waitForText('Column headers Price Row headers Assam');
    await expect.poll(() => browser.drawn('highlight', 'outline')).toHaveLength(1);
  });

  test('the reading view steps by a screen reader’s keys, outlines the place and speaks it', async () => {
    const { panel, page } = browser;
    // A test machine has no voices, so a stand-in records what would be said.
    await panel.evaluate(() => {
      window.said = [];
      const voices = [
        { name: 'Remote', voiceURI: 'r', lang: 'en', default: true, localService: false },
        { name: 'Local', voiceURI: 'l', lang: 'en', localService: true },
      ];
      const speak = (utterance) => said.push(utterance);
      const synthesis = Object.assign(new EventTarget(), { getVoices: () => voices, speak, cancel() {} });
      Object.defineProperty(window, 'speechSynthesis', { value: synthesis });
      window.SpeechSynthesisUtterance = class {
        constructor(text) {
          this.text = text;
        }
      };
    });
    const lastSaid = () => panel.evaluate(() => `${said.at(-1)?.voice.name}: ${said.at(-1)?.text}`);
    await panel.choose('Show', 'reading');
    await panel.waitForText('approximates a screen reader');
    await activate('button', 'Speak');
    await panel.click('.row', 'navigation, Main');
    for (const [key, line] of [
      ['k', 'link, Basket, 2 items'],
      ['d', 'main'],
      ['b', 'button, Show offers, collapsed, This week only'],
      ['f', 'text box, Email, required'],
      ['t', 'table, 2 rows, 2 columns'],
      ['h', 'heading level 2, Reviews'],
      ['Shift+H', 'heading level 1, Corner shop'],
      ['ArrowDown', 'Fresh tea daily.'],
    ]) {
      await panel.press(key);
      await expect.poll(selectedRow).toBe(line);
    }
    await expect.poll(lastSaid).toBe('Local: Fresh tea daily.');
    // The outline is on the sentence, which ends before the paragraph's first link.
    const linkStart = await page.withElement('#intro a', '', (it) => it.getBoundingClientRect().x);
    const outlineEnd = async () =>
      (await browser.drawn('highlight', 'outline')).map(({ box }) => box.x + box.width)[0];
    await expect.poll(async () => Math.abs((await outlineEnd()) - linkStart)).toBeLessThan(10);

    const count = await panel.evaluate(() => said.length);
    await activate('button', 'Read on');
    await expect.poll(() => panel.evaluate(() => said.length)).toBe(count + 1);
    await panel.evaluate(() => said.at(-1).onend());
    await expect.poll(lastSaid).toBe('Local: link, More');
    await expectNoViolationIn('panel');
  });

  test('the overlays can be combined, in frames too', async () => {
    const { page } = browser;
    const html = () => page.evaluate(() => document.documentElement.outerHTML);
    await browser.panel.choose('Show', 'frames');
    await expect.poll(html).not.toContain('handrail-overlay');
    await page.evaluate(() => scrollTo(0, 0));
    const before = await html();
    await toggle('Overlays', 'Landmarks', 'Image alternatives', 'ARIA relations');
    await expect.poll(() => drawn('landmarks')).toEqual(['complementary “Stars”', 'main', 'navigation “Main”']);
    await expect
      .poll(() => drawn('images'))
      .toEqual(['alternative missing', 'decorative', '“A pot of Assam”', '“Star”']);
    await expect
      .poll(() => drawn('relations'))
      .toEqual(['controls · hidden', 'describedby', 'labelledby · broken: no #gone']);
    expect(await drawn('relations', 'line')).toHaveLength(3);

    await toggle('Overlays', 'Accessible names', 'Target sizes', 'Reading order');
    await expect.poll(() => drawn('readingOrder')).toContain('1');
    await expect.poll(() => drawn('names')).toContain('button · no name');
    await expect.poll(() => drawn('targets')).toContain('16×16 · too close');
    const layers = ['landmarks', 'images', 'relations', 'names', 'targets', 'readingOrder'];
    const badges = (await browser.allDrawn()).filter(
      ({ part, isTop, layer }) => part === 'badge' && isTop && layers.includes(layer),
    );
    const overlap = (a, b) =>
      a.x + 2 < b.x + b.width &&
      b.x + 2 < a.x + a.width &&
      a.y + 2 < b.y + b.height &&
      b.y + 2 < a.y + a.height;
    expect(badges.length).toBeGreaterThan(15);
    expect(badges.filter((a) => badges.some((b) => a !== b && overlap(a.box, b.box)))).toEqual([]);
    expect((await drawn('onTop')).join()).toContain('No room for');

    await toggle(
      'Overlays',
      'Landmarks',
      'Image alternatives',
      'ARIA relations',
      'Accessible names',
      'Target sizes',
      'Reading order',
    );
    await expect.poll(html).toBe(before);
  });

  test('the tree is copied as a snapshot, and shows what a click changed', async () => {
    const { panel, page } = browser;
    await panel.choose('Show', 'tree');
    await activate('button', 'Collapse all');
    await expect.poll(rows).toEqual(['document Corner shop', 'navigation Main', 'main']);
    expect(await copied('Copy as Playwright')).toContain('- main:\n  - heading "Corner shop" [level=1]\n');
    await activate('button', 'Expand all');
    await activate('button', 'Compare');
    await panel.waitForText('no change');
    await page.evaluate(() => document.getElementById('offer').click());
    await expect
      .poll(async () => (await rows()).slice(3))
      .toEqual([
        'Changed button Show offers \u2068collapsed\u2069 → \u2068expanded\u2069',
        'Added list',
        'Added listitem',
        'Added text Two for one',
      ]);
    await activate('button', 'Compare');
  });

  test('a menu works by keyboard', async () => {
    const { panel } = browser;
    const focused = () => panel.evaluate(() => document.activeElement.textContent.trim());
    await panel.click('.menu-button', 'Overlays');
    await expect.poll(focused).toBe('Landmarks');
    await panel.press('ArrowUp', 't', 'Enter');
    await expect.poll(() => panel.texts('[aria-checked=true]')).toEqual(['Target sizes']);
    await expectNoViolationIn('panel');
    await panel.press('Enter', 'Escape');
    await expect.poll(focused).toBe('Overlays');
    expect(await panel.texts('[role=menu]')).toEqual([]);
  });

  test('the sidebar explains the selected element, and follows its changes', async () => {
    await browser.panel.choose('Show', 'buttons');
    await activate('.row', 'Show offers');
    await activate('button', 'Inspect');
    await expect.poll(async () => (await browser.selection()).node).toBe('button#offer');
    const sidebar = await browser.showSidebar();
    await sidebar.waitForText(
      /Role button Name Show offers Description This week only States expanded Tab order Stop 4 of \d+ Contrast [\d.]+:1 Below 4.5:1 #999999/,
    );
    expect(await sidebar.texts('.name-steps > li')).toEqual([
      'aria-labelledby Show offers Used#verb Show#offer offers#gone No such element',
      'aria-label not there',
      '<label> not there',
      'contents offers Overridden',
      'title This week only Overridden',
    ]);
    await sidebar.withElement('button', 'Audit', (button) => button.click());
    await sidebar.waitForText('minimum color contrast');
    await browser.page.evaluate(
      () => Object.assign(document.getElementById('offer'), { tabIndex: -1, ariaHidden: 'true' }) && null,
    );
    await sidebar.waitForText(/Screen readers do not meet it.*Not a stop. It has a negative tabindex/);
    await expectNoViolationIn('sidebar');
    await browser.showHandrail();
  });

  test('names stay text, and a page that never rests can still be read', async () => {
    const { panel, page } = browser;
    await browser.goto(
      site.add(
        wholePage(`<button>&lt;img src=x&gt;</button><button dir="rtl">\u202eשלום</button><button id="clock"></button>
          <script>let ticks = 0; setInterval(() => { clock.textContent = ++ticks }, 10)</script>`),
      ),
    );
    await expect
      .poll(async () => (await rows()).slice(0, 2))
      .toEqual(['button <img src=x> contents', 'button \u202eשלום contents']);
    await activate('.row', 'img src');
    const ticks = await page.evaluate(() => Number(document.getElementById('clock').textContent));
    await expect.poll(async () => Number(/\d+/.exec((await rows())[2]))).toBeGreaterThan(ticks);
    expect(await selectedRow()).toBe('button <img src=x> contents');
    expect(await panel.texts('.structure img')).toEqual([]);
    await activate('[role=tab]', 'Issues');
  });

  describe('simulations', () => {
    const turnAllOff = () => activate('button', 'Turn all off');
    const styleOf = (id, property) =>
      browser.page.evaluate(
        (id, property) => getComputedStyle(window[id] ?? host.shadowRoot.getElementById(id))[property],
        id,
        property,
      );

    /** The largest distance of a pixel in a red stripe from a colour. */
    async function distanceFrom(colour) {
      const { data, width } = decodePng((await browser.pagePixels()).toString('base64'));
      return Math.max(
        ...colour.map((value, channel) => Math.abs(value - data[4 * (200 * width + 200) + channel])),
      );
    }

    /** Firefox's screenshots leave out backdrop filters, so there the test reads the filter that it has accepted. */
    async function firefoxLens() {
      const [lens] = await browser.browser.inEveryFrame(
        `const lens = document.querySelector('handrail-overlay')?.openOrClosedShadowRoot.querySelector(':popover-open');
         if (!lens) return 'none';
         const red = lens.querySelector('feColorMatrix').getAttribute('values')?.split(' ')[0];
         return window.getComputedStyle(lens).backdropFilter.replace(/url\\(.*?\\)/, red);`,
      );
      return lens;
    }

    async function expectSeen(colour, lens) {
      if (name === 'firefox') await expect.poll(firefoxLens).toBe(lens);
      else await expect.poll(() => distanceFrom(colour), { message: lens }).toBeLessThan(9);
    }

    test('vision filters change the pixels, also of a dialog, and move nothing', async () => {
      const { page } = browser;
      const stripes = 'background: repeating-linear-gradient(90deg, #f00 0 2px, #00f 0 4px)';
      await browser.goto(
        site.add(
          wholePage(`<p style="height: 3000px"></p><dialog style="all: unset; position: fixed; inset: 0; ${stripes}"><p id="fixed" style="position: fixed; bottom: 0"></p></dialog>
            <script>document.querySelector('dialog').showModal(); scrollTo(0, 500)</script>`),
        ),
      );
      const place = () =>
        page.evaluate(() => [document.getElementById('fixed').getBoundingClientRect().y, scrollY]);
      const before = await place();
      // Each step toggles its simulations, so the last two also end the one before.
      for (const [simulations, lens, ...colour] of [
        ['Protanopia', '0.152', 109, 95, 0],
        ['Deuteranopia', '0.367', 163, 144, 0],
        ['Tritanopia', '1.256', 255, 0, 15],
        ['Achromatopsia', '0.2126', 127, 127, 127],
        ['Achromatopsia, Low contrast', 'contrast(0.45)', 185, 70, 70],
        ['Low contrast, Blurred vision', 'blur(2px)', 128, 0, 128],
      ]) {
        await toggle('Simulate', ...simulations.split(', '));
        await expectSeen(colour, lens);
        expect(await place()).toEqual(before);
      }
      await turnAllOff();
      await expectSeen([255, 0, 0], 'none');
    });

    test('restyling reaches shadow roots and frames under a strict CSP, and pauses for an audit', async () => {
      const { panel, page } = browser;
      const css = site.add('p { color: #ccc; letter-spacing: 1px !important; font-size: 20px }', {
        headers: { 'content-type': 'text/css' },
      });
      const styled = `<link rel="stylesheet" href="${css}"><p id="pale">Pale text</p>`;
      const body = `<div id="host"><template shadowrootmode="open">${styled}</template></div>
        <img id="pot" src="/demo/images/assam.svg" alt="A pot of tea" width="200" height="100"><p id="away" hidden>Away</p>`;
      await browser.goto(
        site.add(wholePage(body), { headers: { 'content-security-policy': "default-src 'self'" } }),
      );
      await toggle('Simulate', 'Text spacing', 'Images as text');
      await panel.waitForText(/Simulating: .*Text spacing, Images as text/);
      await expect.poll(() => styleOf('pale', 'letterSpacing')).toBe('2.4px');
      await expect.poll(() => drawn('imagesAsText', 'caption')).toEqual(['A pot of tea']);
      expect(await styleOf('pot', 'opacity')).toBe('0');
      await page.evaluate(
        (src) =>
          void document.body.append(
            Object.assign(document.createElement('iframe'), { id: 'late', title: 'Late', src }),
          ),
        site.add(framePage(styled)),
      );
      const inFrame = () =>
        page.evaluate(() =>
          ((it) => it && getComputedStyle(it).letterSpacing)(late.contentDocument.getElementById('pale')),
        );
      await expect.poll(inFrame).toBe('2.4px');

      await toggle('Simulate', 'Styles off');
      await expect.poll(() => styleOf('pale', 'color')).toBe('rgb(0, 0, 0)');
      expect([await styleOf('away', 'display'), await styleOf('pot', 'width')]).toEqual(['none', '200px']);
      // Black text would pass.
      await browser.audit();
      await panel.waitForText('contrast');
      await expect.poll(() => styleOf('pale', 'color')).toBe('rgb(0, 0, 0)');

      await turnAllOff();
      await expect.poll(() => styleOf('pale', 'color')).toBe('rgb(204, 204, 204)');
      await expect.poll(inFrame).toBe('1px');
      await expect.poll(() => styleOf('pot', 'opacity')).toBe('1');
      expect(await browser.allDrawn()).toEqual([]);
    });

    test('the browser’s settings are emulated, or disabled with the reason', async () => {
      const { panel, page } = browser;
      const items = ['Forced colours', 'Reduced motion', 'Dark scheme', '320 px viewport'];
      if (name === 'firefox') {
        await activate('.menu-button', 'Simulate');
        await expect
          .poll(() => panel.texts('.menu-item[aria-disabled=true]'))
          .toEqual(items.map((item) => expect.stringContaining(`${item} Firefox`)));
        return;
      }
      const queries = [
        'forced-colors: active',
        'prefers-reduced-motion: reduce',
        'prefers-color-scheme: dark',
        'width: 320px',
      ];
      const matching = () =>
        page.evaluate((all) => all.filter((query) => matchMedia(`(${query})`).matches), queries);
      const frame = site.add(framePage(''), { crossOrigin: true });
      await browser.goto(site.add(wholePage(`<iframe title="Other site" src="${frame}"></iframe>`)));
      const isFrameDark = () =>
        browser.tab.frames()[1].evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches);
      await toggle('Simulate', ...items);
      await expect.poll(matching).toEqual(queries);
      await expect.poll(isFrameDark).toBe(true);
      await toggle('Simulate', '320 px viewport', 'Forced colours');
      await expect.poll(matching).toEqual(queries.slice(1, 3));
      await turnAllOff();
      await expect.poll(matching).toEqual([]);
      await expect.poll(isFrameDark).toBe(false);
    });
  });
});
