import { describe, expect, test } from 'vitest';
import { BROWSERS, useExtension, useNewExtension } from '../support/extension';
import { FRAMED_IMAGES, framedPage } from '../support/framed-page';
import { RELEASE, releaseInFirefox } from '../support/release';
import { PIXEL, useSite, wholePage } from '../support/site';

const site = useSite();
const ROW = '[role=treeitem]';
const IMAGES = 'Image has no text alternative';
const demo = () => `${site.origin}/demo/`;

describe.each(BROWSERS)('%s, with a tab that was opened before the install', RELEASE, (name) => {
  const browser = useNewExtension(name, demo);

  test('the tab is audited', async () => {
    await browser.panel.waitForText('No audit yet');
    await browser.audit();
    expect((await browser.panel.texts(`${ROW}[aria-level="2"]`))[0]).toMatch(/^Critical/);
  });
});

describe('in Firefox', () => {
  const firefox = useExtension('firefox');

  test('an audit with markers writes nothing to the page’s console', RELEASE, async () => {
    const body = `<a href="#">Top</a><label for="">Tea</label><input list="" aria-describedby="">
      <input role="combobox" aria-expanded="false" aria-activedescendant="" aria-controls="">
      <label>Milk <select></select></label> <button popovertarget="">Sugar</button> <button commandfor="">Ice</button>`;
    await firefox.goto(
      site.add(wholePage(body), { headers: { 'content-security-policy': "style-src 'none'" } }),
    );
    await firefox.browser.inEveryFrame('Services.console.reset(); return []');
    const read = 'return Services.console.getMessageArray().map(({ message }) => message)';
    await firefox.audit('Markers');
    await expect.poll(() => firefox.drawn('issues', 'badge')).not.toEqual([]);
    // This error shows that the console is read, and that all earlier messages have arrived.
    await firefox.page.evaluate(() => {
      document.body.append(Object.assign(document.createElement('script'), { text: 'throw "The end"' }));
    });
    await expect.poll(async () => String(await firefox.browser.inEveryFrame(read))).toContain('The end');
    expect(await firefox.browser.inEveryFrame(read)).toEqual([[expect.stringContaining('The end')]]);
  });

  test('no keyboard shortcut is the access key of a menu', RELEASE, async () => {
    const commands = await firefox.panel.evaluate(() => chrome.runtime.getManifest().commands);
    const letters = Object.values(commands).map(({ suggested_key }) => suggested_key.default.at(-1));
    const taken = await firefox.browser.inChrome(
      `return [...document.querySelectorAll('#main-menubar > menu')].map((menu) => menu.getAttribute('accesskey')?.toUpperCase())`,
    );
    expect(taken).toContain('H');
    expect(letters.filter((letter) => taken.includes(letter))).toEqual([]);
  });
});

describe.each(BROWSERS)('%s', (name) => {
  const browser = useExtension(name);
  const inFirefoxLater = releaseInFirefox(name);
  const ruleRows = () => browser.panel.texts(`${ROW}[aria-level="2"]`);
  const imageRows = async () =>
    (await browser.panel.texts(`${ROW}[aria-level="3"]`)).map((html) => /id="(.+?)"/.exec(html)?.[1]);

  async function audit(url) {
    await browser.goto(url);
    await browser.audit();
  }

  /** Audits a page whose faults are images, and lists them under their rule. */
  async function listImages(url) {
    const { panel } = browser;
    await audit(url);
    await panel.click('button', 'Grouping and language');
    await panel.click('[role=menuitemradio]', 'Rule');
    await panel.press('Escape');
    const isOpen = await panel.withElement(ROW, IMAGES, (row) => row.ariaExpanded === 'true');
    if (!isOpen) await panel.click(ROW, IMAGES);
  }

  async function inspect(id) {
    await browser.panel.click(ROW, `id="${id}"`);
    await browser.panel.withElement('.element-html', `id="${id}"`, () => true);
    await browser.panel.click('button', 'Inspect');
  }

  test('the worst findings come first, and the badge counts them', async () => {
    await audit(demo());
    const rows = await ruleRows();
    expect(rows[0]).toMatch(/^Critical/);
    expect(rows).toContainEqual(expect.stringMatching(/^Moderate Heading skips a level .* Best practice 1$/));
    const [total] = await browser.panel.texts(`${ROW}[aria-level="1"]`);
    await expect.poll(browser.badge).toBe(total.replace(/^Violations from \d+ causes /, ''));
  });

  test('search and filters narrow the list, and the details explain a finding', inFirefoxLater, async () => {
    const { panel } = browser;
    await audit(demo());
    await panel.fill('[type=search]', 'contrast THRESHOLDS');
    await panel.choose('Outcome', 'violation');
    await expect.poll(ruleRows).toEqual([expect.stringContaining('contrast')]);
    await panel.click(ROW, 'contrast');
    await panel.waitForText(/How to fix .* WCAG 1\.4\.3 .* Rule help .* Contrast [\d.]+:1 .* Who is blocked/);
    await panel.choose('Impact', 'minor');
    await panel.click('button', 'Clear filters');
    await expect.poll(async () => (await ruleRows()).length).toBeGreaterThan(5);
    await panel.click('button', 'Clear selection');
  });

  test('the characters of an icon font never show as empty boxes', inFirefoxLater, async () => {
    const { panel } = browser;
    const body = `<a href="/a">&#xf0e0; Mailbox</a> <a href="/b">&#xf002;</a>
      <a href="/c"><i class="fa-solid fa-fw fa-2x fa-trash">&#xf1f8;</i></a>`;
    await audit(site.add(wholePage(body)));
    await panel.click(`${ROW}[aria-level="2"]`);
    await panel.waitForText('&#xf002;');
    expect(await panel.text()).not.toMatch(/\p{Co}/u);
    await panel.click('.tab-bar [role=tab]', 'Keyboard');
    await panel.waitForText(/Mailbox.*\[icon\].*\[trash icon\]/);
    expect(await panel.text()).not.toMatch(/\p{Co}/u);
  });

  test('hovering over a row outlines its element until the pointer leaves', inFirefoxLater, async () => {
    const { panel, page } = browser;
    const point = (type) =>
      panel.withElement(ROW, IMAGES, (row, type) => row.dispatchEvent(new PointerEvent(type)), type);
    await audit(site.add(wholePage(`<img src="${PIXEL}" width="40" height="40">`)));
    await point('pointermove');
    await expect.poll(() => browser.drawn('hover', 'outline')).toHaveLength(1);
    expect(await browser.drawn('highlight', 'outline')).toEqual([]);
    await point('pointerleave');
    await expect.poll(() => page.evaluate(() => !document.querySelector('handrail-overlay'))).toBe(true);
  });

  test('a navigation marks the results as old', async () => {
    await audit(site.add(wholePage(`<img src="${PIXEL}">`)));
    await expect.poll(browser.badge).toBe('1');
    await browser.goto(site.add(wholePage('')));
    await browser.panel.waitForText('These results are old');
    await expect.poll(browser.badge).toBe('');
    await browser.audit();
    expect(await browser.panel.text()).not.toContain('These results are old');
  });

  test('every kind of frame and shadow root is audited, and a selected row is outlined in its frame', async () => {
    await listImages(framedPage(site));
    await expect.poll(imageRows).toEqual(FRAMED_IMAGES);
    expect(await browser.panel.text()).not.toMatch(/not checked|These results are old/);
    await browser.panel.click(ROW, 'id="nested"');
    await expect.poll(() => browser.drawn('highlight', 'outline')).toMatchObject([{ isTop: false }]);
  });

  test(
    'Inspect reveals an element in the page, in a closed root and in frames',
    releaseInFirefox(name),
    async () => {
      await listImages(framedPage(site));
      for (const [id, node] of [
        ['top', 'img#top'],
        ['closed', 'img#closed'],
        ['srcdoc', 'img#srcdoc'],
        ['cross-origin', name === 'firefox' ? 'iframe#cross-frame' : 'img#cross-origin'],
      ]) {
        await inspect(id);
        await expect
          .poll(browser.selection)
          .toEqual({ node, panel: name === 'firefox' ? 'inspector' : 'elements' });
        await browser.showHandrail();
        if (node.startsWith('iframe')) await browser.panel.waitForText('the frame is selected instead');
      }
    },
  );

  test(
    'an audit can be scoped to the element selected in the Elements panel',
    releaseInFirefox(name),
    async () => {
      await listImages(framedPage(site));
      await inspect('closed');
      await expect.poll(async () => (await browser.selection()).node).toBe('img#closed');
      await browser.showHandrail();
      await browser.panel.choose('Scope', 'selection');
      await browser.panel.withElement('.bar-note code', '#closed', () => true);
      await browser.audit();
      await expect.poll(imageRows).toEqual(['closed']);
    },
  );

  test('selectors scope an audit, and a wrong one says so', inFirefoxLater, async () => {
    const { panel } = browser;
    await listImages(framedPage(site));
    await panel.choose('Scope', 'selectors');
    await panel.fill('.selector-field input', '#cross-frame >>> iframe');
    await browser.audit();
    await expect.poll(imageRows).toEqual(['nested']);
    await panel.fill('.selector-field input', 'a[');
    await browser.audit();
    await panel.waitForText('“a[” is not a valid CSS selector');
    await browser.audit('Use the whole page');
    await expect.poll(imageRows).toEqual(FRAMED_IMAGES);
  });

  test('selecting scrolls to the element, and one that has gone says so', inFirefoxLater, async () => {
    const { panel, page } = browser;
    const images = `<img id="far" src="${PIXEL}"><img id="brief" src="${PIXEL}">`;
    await listImages(site.add(wholePage(`<div style="height: 3000px"></div>${images}`)));
    await page.evaluate(() => document.getElementById('brief').remove());
    await panel.click(ROW, 'id="far"');
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(2000);
    await panel.click(ROW, 'id="brief"');
    await panel.waitForText('no longer in the page');
  });

  test('the list works by keyboard alone, and renders only the rows in view', inFirefoxLater, async () => {
    const { panel } = browser;
    const images = Array.from({ length: 600 }, (_, index) => `<img id="i${index}" src="${PIXEL}">`);
    await listImages(site.add(wholePage(images.join(''))));
    await panel.withElement('button', 'Grouping and language', (button) => button.focus());
    await panel.press('Tab', 'End');
    await expect
      .poll(() => panel.texts(`${ROW}[aria-selected=true]`))
      .toEqual([expect.stringContaining('i599')]);
    expect((await panel.texts(ROW)).length).toBeLessThan(60);
    await panel.press('ArrowLeft', 'ArrowLeft');
    await expect.poll(imageRows).toEqual([]);
  });

  test('settings and results outlive the panel', inFirefoxLater, async () => {
    const { panel } = browser;
    await panel.choose('Standard', 'en301549');
    await audit(site.add(wholePage(`<img src="${PIXEL}">`.repeat(6))));
    await browser.reloadPanel();
    await panel.withElement('main', '6 violations', () => true);
    expect(await panel.withElement('select', 'Standard', (select) => select.value)).toBe('en301549');
  });
});
