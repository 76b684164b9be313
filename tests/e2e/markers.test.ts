/** What the user operates in the page itself: the markers with their cards, and the two pickers. */
import { describe, expect, test } from 'vitest';
import { BROWSERS, useExtension } from '../support/extension';
import { RELEASE, releaseInFirefox } from '../support/release';
import { framePage, PIXEL, useSite, wholePage } from '../support/site';

const site = useSite();
const STRICT_CSP = { 'content-security-policy': "default-src 'none'; frame-src *; img-src data:" };

describe.each(BROWSERS)('%s', (name) => {
  const browser = useExtension(name);
  const inFirefoxLater = releaseInFirefox(name);
  const dialogText = async () => (await browser.dialog())?.text;
  const selectedRow = () => browser.panel.texts('[role=treeitem][aria-selected=true]');
  const boxOf = (selector) =>
    browser.page.withElement(selector, '', (it) => it.getBoundingClientRect().toJSON());

  async function clickIn({ x, y, width, height }) {
    const point = [Math.round(x + width / 2), Math.round(y + height / 2)];
    await browser.page.driver.moveTo?.(...point);
    await browser.page.driver.clickAt(...point);
  }

  async function showMarkers(url, count) {
    await browser.goto(url);
    await browser.panel.click('button', 'Markers');
    await expect.poll(() => browser.drawn('issues', 'badge')).toHaveLength(count);
    return browser.drawn('issues', 'badge');
  }

  test('a marker opens a card and selects its row, and F8 goes on into a frame', inFirefoxLater, async () => {
    const { page, panel } = browser;
    const frame = site.add(framePage('<p><button id="framed"></button></p>'), { crossOrigin: true });
    const body = `<p><img id="tea" src="${PIXEL}"></p><iframe title="Inner" height="60" src="${frame}"></iframe>`;
    const markers = await showMarkers(site.add(wholePage(body), { headers: STRICT_CSP }), 2);
    const before = await boxOf('iframe');
    await clickIn(markers.find(({ isTop }) => isTop).box);
    await expect
      .poll(dialogText)
      .toMatch(/1 of 2 Image has no text alternative.*Who is blocked.*How to fix.*alt=/);
    await expect.poll(selectedRow).toEqual([expect.stringContaining('id="tea"')]);
    expect(await browser.dialog()).toMatchObject({ focused: 'Issues', box: { width: 380 } });
    expect(await boxOf('iframe')).toEqual(before);

    await page.press('F8');
    await expect.poll(dialogText).toContain('Button has no name');
    await expect.poll(selectedRow).toEqual([expect.stringContaining('id="framed"')]);
    await page.press('Escape');
    await expect.poll(dialogText).toBeUndefined();
    await panel.click('button', 'Markers');
    await expect.poll(() => page.evaluate(() => document.documentElement.childElementCount)).toBe(2);
  });

  test('Tab reaches the markers, and an audit meets neither them nor a card', RELEASE, async () => {
    const { page, panel } = browser;
    await showMarkers(site.add(wholePage(`<img src="${PIXEL}"> <button id="last">Last</button>`)), 1);
    await page.click('#last');
    await page.press('Tab', 'Enter');
    await expect.poll(dialogText).toContain('Image has no text alternative');
    await browser.audit('Deep audit');
    await panel.waitForText('Deep audit: 1 violation, 0 to review');
    await expect.poll(() => browser.drawn('issues', 'badge')).toHaveLength(1);
  });

  test('a marker works over a modal dialog, which stays open', RELEASE, async () => {
    const { page } = browser;
    const body = `<dialog aria-label="Offer" onclick="this.close()" style="padding: 40px"><img src="${PIXEL}"><button>Close</button></dialog>
      <script>document.querySelector('dialog').showModal()</script>`;
    const [{ box }] = await showMarkers(site.add(wholePage(body)), 1);
    await clickIn(box);
    await expect.poll(dialogText).toContain('Image has no text alternative');
    await page.press('Shift+Tab');
    await expect.poll(browser.dialog).toMatchObject({ focused: 'Close (Escape)' });
    await page.press('Shift+Tab');
    await expect.poll(browser.dialog).toMatchObject({ focused: 'Issues' });
    await page.press('Escape');
    await expect.poll(dialogText).toBeUndefined();
    expect(await page.evaluate(() => document.querySelector('dialog').open)).toBe(true);
  });

  test('a closed drawer gets no marker, and a card keeps clear of the scroll bar', RELEASE, async () => {
    const body = `<nav style="position: fixed; top: 100px; left: -200px; width: 200px"><button style="width: 100%; height: 30px"></button></nav>
      <p style="height: 3000px; text-align: right"><img src="${PIXEL}"></p>`;
    const [{ box }] = await showMarkers(site.add(wholePage(body)), 1);
    await clickIn(box);
    await expect.poll(dialogText).toContain('Image has no text alternative');
    const width = await browser.page.evaluate(() => document.documentElement.clientWidth);
    expect((await browser.dialog()).box.right).toBeLessThanOrEqual(width - 8);
  });

  test('a page that the user cannot scroll moves only as far as it must', RELEASE, async () => {
    const { page, panel } = browser;
    const body = `<img src="${PIXEL}" style="position: absolute; top: calc(100vh + 80px); height: 20px">
      <div style="height: 300vh"></div>`;
    await browser.goto(site.add(wholePage(body, '<style>body { overflow: hidden }</style>')));
    await browser.audit();
    await panel.click('[role=treeitem]', 'Image has no text alternative');
    await expect.poll(() => page.evaluate(() => Math.round(scrollY))).toBe(100);
  });

  test('the element picker reaches into a control that holds others', RELEASE, async () => {
    const { panel } = browser;
    const body = '<div role="button" tabindex="0"><h2>Teas</h2><a href="/a"><b>Assam</b></a></div>';
    await browser.goto(site.add(wholePage(body)));
    for (const [selector, facts] of Object.entries({
      h2: /Role heading, level 2 Name Teas/,
      b: /Role link Name Assam/,
    })) {
      await panel.click('button', 'Pick an element');
      await expect.poll(() => browser.drawn('legend', 'legend')).toHaveLength(1);
      await clickIn(await boxOf(selector));
      await panel.waitForText(facts);
      await expect.poll(() => browser.drawn('legend', 'legend')).toEqual([]);
    }
  });

  test(
    'the element picker explains an element without clicking it, and scopes an audit',
    inFirefoxLater,
    async () => {
      const { page, panel } = browser;
      const body = `<img src="${PIXEL}"><button id="pay" aria-pressed="true" style="color: #999; background: #fff" onclick="this.remove()">Pay</button>`;
      await browser.goto(site.add(wholePage(body)));
      await panel.click('button', 'Pick an element');
      await expect.poll(() => browser.drawn('legend', 'legend')).toHaveLength(1);
      await clickIn(await boxOf('#pay'));
      await panel.waitForText(/Role button Name Pay States pressed .* 2\.84:1 Below 4\.5:1/);
      await browser.audit('Audit this element');
      await panel.waitForText(/#pay.*1 violation.*Low contrast/);
      expect(await page.texts('#pay')).toEqual(['Pay']);
    },
  );

  test('the element picker measures again when the pointer has left the element', RELEASE, async () => {
    const { page, panel } = browser;
    const style = '<style>a { color: #999 } a:hover { color: #000 }</style>';
    await browser.goto(site.add(wholePage('<a href="/a">Teas</a>', style)));
    await panel.click('button', 'Pick an element');
    await expect.poll(() => browser.drawn('legend', 'legend')).toHaveLength(1);
    await clickIn(await boxOf('a'));
    await panel.waitForText(/21:1 .* Measured with the pointer on it/);
    // The driver has a pointer for each document, where a user has one.
    const away = { x: 300, y: 200, eventData: { type: 'mousemove' } };
    if (name === 'firefox') await browser.browser.dispatch('page', 'synthesizeMouseAtPoint', away);
    else await page.driver.moveTo(away.x, away.y);
    await panel.evaluate(() => document.documentElement.dispatchEvent(new PointerEvent('pointerenter')));
    await panel.waitForText('2.84:1 Below');
    expect(await panel.text()).not.toContain('pointer on it');
  });

  test('the element picker works by keyboard, and names the findings inside an element', RELEASE, async () => {
    const { page, panel } = browser;
    await browser.goto(
      site.add(
        wholePage('<button id="start">Start</button><h2><a href="/a" style="color: #aaa">Teas</a></h2>'),
      ),
    );
    await browser.audit();
    await page.click('#start');
    await panel.click('button', 'Pick an element');
    await expect.poll(() => browser.drawn('legend', 'legend')).toHaveLength(1);
    await page.evaluate(() => document.querySelector('a').focus());
    await page.press('Shift+Tab', 'Tab', 'ArrowUp', 'Enter');
    await panel.waitForText(/Role heading, level 2 Name Teas.*Inside it: Low contrast \(1\)/);
  });

  test('the contrast picker takes two pixels, and proposes pairs that pass', RELEASE, async () => {
    const { page, panel } = browser;
    const patch = (id, colour) => `<p id="${id}" style="height: 40px; margin: 0; background: ${colour}"></p>`;
    await browser.goto(site.add(wholePage(patch('white', '#fff') + patch('blue', '#61affe'))));
    await panel.click('button', 'Check the contrast of two colours');
    await expect.poll(dialogText).toContain('Text colour');
    const white = await boxOf('#white');
    await clickIn(white);
    await expect.poll(dialogText).toContain('Background colour #ffffff');
    await page.press(...Array(4).fill('Shift+ArrowDown'), 'Enter');
    await panel.waitForText(/2\.31:1 .* Text Fails 4\.5:1 .* #ffffff on #2979c4 4\.5\d?:1/);
    await expect.poll(dialogText).toBeUndefined();

    await panel.fill('#colour-text', 'bluish');
    await panel.waitForText('The text colour is not a colour yet');
    await panel.fill('#colour-text', 'rgb(0 0 0 / 50%)');
    await panel.fill('#colour-background', '#fff8');
    await panel.waitForText('The background is translucent');
    await panel.fill('#colour-background', 'white');
    await panel.waitForText('3.94:1');
  });
});
