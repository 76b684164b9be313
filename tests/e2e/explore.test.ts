import { describe, expect, onTestFinished, test } from 'vitest';
import { until } from '../../scripts/drivers/until';
import { useExtension } from '../support/extension';
import { storedResult } from '../support/extension-data';
import { expectFaultAnswer, faultsOf } from '../support/faults';
import { RELEASE } from '../support/release';
import { EXPECTED_READS, fillStorage, readStorage, SEAL_SETTINGS, startLeakySite } from '../support/seal';
import { useSite, wholePage } from '../support/site';

const site = useSite();

describe('Explore in Chromium', () => {
  const browser = useExtension('chromium');
  // This clicks by script. Chrome's debugging banner would move a button away from a real click.
  const press = (text, selector = 'button') =>
    browser.panel.withElement(selector, text, (one) => one.click() ?? true);
  const tabCount = () => browser.inExtension('return (await chrome.tabs.query({})).length');
  const ruleCount = () =>
    browser.inExtension('return (await chrome.declarativeNetRequest.getSessionRules()).length');

  async function start({ skip = [], allow = [] } = {}) {
    await press('Explore');
    await browser.panel.waitForText('cannot know if a plain GET request changes something');
    await browser.panel.fill('[name=skip]', skip.join('\n'));
    await browser.panel.fill('[name=allow]', allow.join('\n'));
    await press('Start exploring');
  }

  const untilDone = () => until('the end', async () => /Tried \d+ of/.test(await browser.panel.text()), 80_000);

  test.each(faultsOf('explore'))('is right about %s', RELEASE, async (file, answer) => {
    await browser.goto(`${site.origin}/faults/${file}`);
    await start();
    await untilDone();
    expectFaultAnswer(JSON.parse(await browser.panel.evaluate(storedResult)), answer);
  });

  test('lists the states, and Show me takes a path in a copy', async () => {
    await browser.goto(site.add(wholePage('<details><summary>Abroad</summary><input id="code"></details>')));
    const tabs = await tabCount();
    await start();
    await untilDone();
    await press('Click button “Abroad”', '[role=treeitem]');
    await press('', '.explore-findings button');
    await browser.panel.waitForText('Who is blocked');
    expect(await browser.panel.texts('.path li')).toEqual(['Click button “Abroad”']);
    await expect.poll(tabCount).toBe(tabs);

    await press('Show me');
    const isCopy = (page) => page !== browser.tab && page.url() === browser.tab.url();
    const copy = await until('the copy', () => browser.browser.context.pages().find(isCopy));
    await copy.waitForSelector('details[open]');
    expect(await browser.page.evaluate(() => document.querySelector('details').open)).toBe(false);
    await copy.close();
    await expect.poll(ruleCount).toBe(0);
  });

  async function openLeakyPage() {
    const leaky = await startLeakySite();
    onTestFinished(leaky.close);
    await browser.goto(leaky.url);
    await browser.page.evaluate(fillStorage);
    await browser.page.waitForText('loaded');
    return leaky;
  }

  test('only reads leave the copy, and nothing that it stores reaches the profile', RELEASE, async () => {
    const leaky = await openLeakyPage();
    const before = await browser.page.evaluate(readStorage);
    await start(SEAL_SETTINGS);
    await untilDone();
    expect(leaky.escaped()).toEqual([]);
    expect(await browser.page.evaluate(readStorage)).toBe(before);
    expect(EXPECTED_READS.filter((read) => !leaky.arrived.includes(read))).toEqual([]);
  });

  const losses = {
    'the worker stops': () => browser.stopWorker(),
    // The banner is outside any page, so this does what its button does.
    async 'the debugger is detached'() {
      const tabId = await browser.inExtension(
        'return (await chrome.declarativeNetRequest.getSessionRules())[0].condition.tabIds[0]',
      );
      await browser.inExtension(`await chrome.debugger.detach({ tabId: ${tabId} })`);
      const [worker] = browser.browser.context.serviceWorkers();
      await worker.evaluate((tabId) => chrome.debugger.onDetach.dispatch({ tabId }, 'canceled_by_user'), tabId);
    },
    'the user cancels': () => press('Cancel'),
  };

  test.each(Object.keys(losses))('the copy closes and nothing gets out when %s', RELEASE, async (loss) => {
    const leaky = await openLeakyPage();
    const tabs = await tabCount();
    await start(SEAL_SETTINGS);
    // From then on, the page tries a write many times a second.
    await until('the first action', () => leaky.arrived.includes('GET /in/worker'));
    await losses[loss]();
    await expect.poll(tabCount).toBe(tabs);
    await expect.poll(ruleCount).toBe(0);
    await browser.panel.waitForText('not checked');
    expect(leaky.escaped()).toEqual([]);
  });
});

describe('Explore in Firefox', () => {
  const browser = useExtension('firefox');

  test('says why it cannot run, and what to use instead', RELEASE, async () => {
    await browser.panel.click('.toolbar button', 'Explore');
    await browser.panel.waitForText('Explore in Chrome or from the command line');
    await browser.panel.click('[role=tab]', 'States');
    await browser.panel.waitForText('Explore does not run in this browser');
    expect(await browser.panel.texts('.explore-setup, .confirmation')).toEqual([]);
  });
});
