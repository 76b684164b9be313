import { beforeEach, describe, expect, test } from 'vitest';
import { audit } from '../../dist/node/playwright.js';
import { BROWSERS, useExtension } from '../support/extension';
import { panelActions } from '../support/panel-actions';
import { RELEASE, releaseInFirefox } from '../support/release';
import { useSite, wholePage } from '../support/site';

const site = useSite();
const OVERLAYS = [
  'Landmarks',
  'Image alternatives',
  'ARIA relations',
  'Accessible names',
  'Target sizes',
  'Reading order',
];
const shop = () => `${site.origin}/structure/shop.html`;

/** Runs in the panel. A test machine has no voices, so this records what would be said. */
function fakeSpeech() {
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
}

describe.each(BROWSERS)('%s', (name) => {
  const browser = useExtension(name, shop);
  const rows = () => browser.panel.texts('.structure .row');
  const selectedRow = async () => (await browser.panel.texts('.row[aria-selected=true]'))[0];
  const { activate, drawn, toggle } = panelActions(browser);

  const inFirefoxLater = releaseInFirefox(name);

  beforeEach(() => browser.panel.click('[role=tab]', 'Structure'));

  async function expectNoViolationIn(document) {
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

  test('each list shows its rows, and marks missing and misleading names', RELEASE, async () => {
    const { panel } = browser;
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
  });

  test('a table is searched by its cells, which are copied and shown with their headers', async () => {
    const { panel } = browser;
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

  test(
    'the reading view steps by a screen reader’s keys, outlines the place and speaks it',
    inFirefoxLater,
    async () => {
      const { panel, page } = browser;
      await panel.evaluate(fakeSpeech);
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
    },
  );

  test('the overlays mark landmarks, images and relations, in frames too', inFirefoxLater, async () => {
    await toggle('Overlays', 'Landmarks', 'Image alternatives', 'ARIA relations');
    await expect.poll(() => drawn('landmarks')).toEqual(['complementary “Stars”', 'main', 'navigation “Main”']);
    await expect
      .poll(() => drawn('images'))
      .toEqual(['alternative missing', 'decorative', '“A pot of Assam”', '“Star”']);
    await expect
      .poll(() => drawn('relations'))
      .toEqual(['controls · hidden', 'describedby', 'labelledby · broken: no #gone']);
    expect(await drawn('relations', 'line')).toHaveLength(3);
  });

  test(
    'the badges of several overlays do not overlap, and nothing is left when they are off',
    inFirefoxLater,
    async () => {
      const html = () => browser.page.evaluate(() => document.documentElement.outerHTML);
      const before = await html();
      await toggle('Overlays', ...OVERLAYS);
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

      await toggle('Overlays', ...OVERLAYS);
      await expect.poll(html).toBe(before);
    },
  );

  test('the tree is copied as a snapshot, and shows what a click changed', inFirefoxLater, async () => {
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
  });

  test('a menu works by keyboard', inFirefoxLater, async () => {
    const { panel } = browser;
    const focused = () => panel.evaluate(() => document.activeElement.textContent.trim());
    await panel.click('.menu-button', 'Overlays');
    await expect.poll(focused).toBe('Landmarks');
    await panel.press('ArrowUp', 't', 'Enter');
    await expect.poll(() => panel.texts('[aria-checked=true]')).toEqual(['Target sizes']);
    await panel.press('Enter', 'Escape');
    await expect.poll(focused).toBe('Overlays');
    expect(await panel.texts('[role=menu]')).toEqual([]);
  });

  async function showOfferInSidebar() {
    await browser.panel.choose('Show', 'buttons');
    await activate('.row', 'Show offers');
    await activate('button', 'Inspect');
    await expect.poll(async () => (await browser.selection()).node).toBe('button#offer');
    return browser.showSidebar();
  }

  /** Changes the element, and waits until the sidebar says so. */
  async function hideOffer(sidebar) {
    await browser.page.evaluate(
      () => Object.assign(document.getElementById('offer'), { tabIndex: -1, ariaHidden: 'true' }) && null,
    );
    await sidebar.waitForText(/Screen readers do not meet it.*Not a stop. It has a negative tabindex/);
  }

  test('the sidebar explains the selected element, and follows its changes', RELEASE, async () => {
    await browser.page.evaluate(() => document.getElementById('offer').click());
    const sidebar = await showOfferInSidebar();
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
    await sidebar.waitForText('Low contrast');
    await hideOffer(sidebar);
  });

  // Only Chromium's DevTools can be audited from outside.
  describe.runIf(name === 'chromium')('Handrail finds no violation', RELEASE, () => {
    test('in the reading view, and in an open menu', async () => {
      const { panel } = browser;
      await panel.evaluate(fakeSpeech);
      await panel.choose('Show', 'reading');
      await activate('button', 'Speak');
      await panel.click('.row', 'navigation, Main');
      await activate('button', 'Read on');
      await expectNoViolationIn('panel');
      await panel.click('.menu-button', 'Overlays');
      await panel.click('.menu-item', 'Target sizes');
      await expect.poll(() => panel.texts('[role=menu] [aria-checked=true]')).toEqual(['Target sizes']);
      await expectNoViolationIn('panel');
    });

    test('in the sidebar', async () => {
      const sidebar = await showOfferInSidebar();
      await sidebar.withElement('button', 'Audit', (button) => button.click());
      await sidebar.waitForText('Low contrast');
      await hideOffer(sidebar);
      await expectNoViolationIn('sidebar');
    });
  });

  test('names stay text, and a page that never stops changing can still be read', inFirefoxLater, async () => {
    const { panel, page } = browser;
    await panel.choose('Show', 'buttons');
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
  });
});
