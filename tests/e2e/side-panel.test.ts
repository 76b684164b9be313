/** Handrail for those who never open DevTools. */
import { describe, expect, test } from 'vitest';
import { audit } from '../../dist/node/playwright.js';
import { BROWSERS, useNewExtension } from '../support/extension';
import { RELEASE, releaseInFirefox } from '../support/release';
import { PIXEL, useSite, wholePage } from '../support/site';

const site = useSite();
const SETTINGS = { withoutDevtools: true };
const faultyPage = () => site.add(wholePage(`<img id="tea" src="${PIXEL}"> <p><a href="/a"><i></i></a></p>`));

async function showIssues(browser) {
  const popup = await browser.openPopup();
  // The popup closes itself, sometimes before the click has been confirmed.
  await popup.click('button', 'Show issues and fixes').catch(() => {});
  return browser.sidePanel();
}

describe.each(BROWSERS)('%s', (name) => {
  const browser = useNewExtension(name, faultyPage, SETTINGS);

  test('a click in the popup puts a finding and its fix on the screen', releaseInFirefox(name), async () => {
    const side = await showIssues(browser);
    await side.waitForText(/Quick audit: 2 violations.*Image has no text alternative.*Describe it in alt/);
    await expect.poll(() => browser.drawn('issues', 'badge')).toHaveLength(2);
    expect(await side.withElement('.status', '', (bar) => bar.scrollWidth - bar.clientWidth)).toBe(0);

    await side.click('button', 'Inspect');
    await side.waitForText(/Role ima?ge?.*No name/);
    await side.click('[role=tab]', 'Structure');
    await expect.poll(() => side.texts('[role=treeitem]')).toEqual([expect.stringContaining('Test page')]);
  });

  test('a deep audit runs from it, and is kept when a quick one follows', RELEASE, async () => {
    const side = await showIssues(browser);
    await side.waitForText('Quick audit: ');
    await side.click('.toolbar button', 'Deep audit');
    await side.waitForText('Deep audit: ');
    expect(await side.text()).not.toMatch(/cancelled|incomplete/);
    await side.click('.toolbar button', 'Audit');
    await side.waitForText('Quick audit: ');
    await side.click('button', 'Back to the deep audit');
    await side.waitForText('Deep audit: ');
  });
});

describe('in Firefox', RELEASE, () => {
  const browser = useNewExtension('firefox', faultyPage, SETTINGS);
  const inChrome = (...script) => browser.browser.inChrome(...script);
  const openTab = (url) => inChrome('gBrowser.selectedTab = gBrowser.addTrustedTab(args[0])', url);
  const closeTab = () => inChrome('gBrowser.removeTab(gBrowser.selectedTab)');

  async function auditNewTab(side, url) {
    await openTab(url);
    await side.waitForText('No audit yet');
    const loaded = 'return !gBrowser.selectedTab.hasAttribute("busy") && gBrowser.currentURI.spec';
    await expect.poll(() => inChrome(loaded)).toBe(url);
    await side.click('.toolbar button', 'Audit');
  }

  test('the narrow sidebar leaves most of its height to the findings, and has its other controls one click away', async () => {
    const side = await showIssues(browser);
    await side.waitForText('Describe it in alt');
    expect(await side.evaluate(() => innerWidth)).toBeLessThan(340);
    expect(await side.withElement('.tree', '', (tree) => tree.getBoundingClientRect().top)).toBeLessThan(180);
    expect(await side.text()).not.toMatch(/Simulate|Watch/);
    const showsFilters = () => side.withElement('select', 'Impact', (select) => select.checkVisibility());
    expect(await showsFilters()).toBe(false);
    await side.click('button', 'More settings');
    await side.click('button', 'Filters');
    await side.waitForText(/Best practices.*Simulate.*Watch/);
    await expect.poll(showsFilters).toBe(true);
  });

  test('it follows the tab in front, and explains a closed tab, a browser page and lost access', async () => {
    const side = await showIssues(browser);
    await side.waitForText('2 violations');
    await auditNewTab(side, site.add(wholePage('<button></button>')));
    await side.waitForText(/1 violation.*Button has no name/);
    await closeTab();
    await side.waitForText(/2 violations.*The audited tab was closed/);

    await auditNewTab(side, 'about:license');
    await side.waitForText('one of the browser’s own pages');
    await closeTab();
    await side.waitForText('2 violations');

    await inChrome(
      `const { ExtensionPermissions } = ChromeUtils.importESModule('resource://gre/modules/ExtensionPermissions.sys.mjs');
       await ExtensionPermissions.remove(extension().id, { permissions: [], origins: ['<all_urls>'] }, extension())`,
    );
    await auditNewTab(side, site.add(wholePage(''), { crossOrigin: true }));
    await side.waitForText(/Handrail has no access to this site.*Allow/);
  });
});

describe('in Chromium', RELEASE, () => {
  const browser = useNewExtension('chromium', faultyPage, SETTINGS);

  test('it follows the tab in front, and says when an audited tab is closed', async () => {
    const side = await showIssues(browser);
    await side.waitForText('2 violations');
    const other = await browser.browser.context.newPage();
    await other.goto(site.add(wholePage('<button></button>')));
    await side.click('button', 'Check this page');
    await side.waitForText(/1 violation.*Button has no name/);
    await other.close();
    await side.waitForText(/2 violations.*The audited tab was closed/);
  });

  test('it works by keyboard alone', async () => {
    const side = await showIssues(browser);
    await side.waitForText('Describe it in alt');
    const tabTo = (selector) =>
      expect
        .poll(async () => {
          await side.press('Tab');
          return side.evaluate((wanted) => document.activeElement.matches(wanted), selector);
        })
        .toBe(true);
    await tabTo('.tree');
    await side.press('ArrowDown');
    await side.waitForText('Name it, best with visible text');
    await tabTo('.fix input');
    await side.press('A', 'Enter');
    await side.waitForText('It passes now.');
  });

  test('a deep audit goes on while another tab is in front', async () => {
    const side = await showIssues(browser);
    await side.click('button', 'Run a deep audit');
    await side.withElement('progress', '', () => true);
    const other = await browser.browser.context.newPage();
    await side.waitForText('No audit yet');
    await other.close();
    await side.waitForText('Deep audit: ');
    expect(await side.text()).not.toMatch(/cancelled|incomplete/);
  });

  test('it says why a page cannot be audited, and offers to get lost access back', async () => {
    const side = await showIssues(browser);
    await side.waitForText('2 violations');
    await browser.setSiteAccess('ON_CLICK');
    await browser.goto(site.add(wholePage(''), { crossOrigin: true }));
    // The settings were in a tab of their own, so the panel must first be back at this one.
    await side.waitForText('These results are old');
    await side.click('.toolbar button', 'Audit');
    await side.waitForText(/Handrail has no access to this site.*Allow/);
    await browser.goto('chrome://version');
    await side.click('.toolbar button', 'Audit');
    await side.waitForText('one of the browser’s own pages');
  });

  test('the deep audit finds no violation in its views, in its tools or in a card', {
    timeout: 240_000,
  }, async () => {
    // The watch for movement would add five seconds to each audit.
    const options = { deep: true, rules: { 'pause-movement': false } };
    const violationsIn = async (page) =>
      (await audit(page, options)).pages[0].findings
        .filter(({ outcome }) => outcome === 'violation')
        .map(({ rule, target, message }) => `${rule} ${target} ${message}`);
    const side = await showIssues(browser);
    await side.waitForText('Describe it in alt');
    await expect.poll(() => browser.drawn('issues', 'badge')).toHaveLength(2);
    await browser.page.press('F8');
    await expect.poll(browser.dialog).toBeDefined();
    const { html } = await browser.dialog();
    const panel = await browser.sidePanelPage();
    expect(await violationsIn(panel)).toEqual([]);
    await side.click('button', 'Inspect');
    await side.waitForText('How the name is computed');
    expect(await violationsIn(panel)).toEqual([]);
    for (const view of (await side.texts('.tab-bar [role=tab]')).slice(1)) {
      await side.click('.tab-bar [role=tab]', view);
      expect(await violationsIn(panel), view).toEqual([]);
    }
    await side.click('button', 'Check the contrast of two colours');
    await side.waitForText('Click the middle of a letter');
    await side.press('Escape');
    await side.fill('#colour-text', '#999');
    await side.fill('#colour-background', '#eee');
    await side.waitForText('Nearest pairs');
    expect(await violationsIn(panel)).toEqual([]);

    // An audit never enters Handrail's own root, so the card is audited as a page.
    const card = html
      .replace(/<dialog([^>]*) open=""/, '<dialog$1')
      .replace(/(<dialog[^>]*) style="[^"]*"/, '$1');
    await browser.goto(
      site.add(wholePage(`${card}<script>document.querySelector('dialog').showModal()</script>`)),
    );
    expect(await violationsIn(browser.tab)).toEqual([]);
  });
});
