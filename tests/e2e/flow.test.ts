import { describe, expect, test } from 'vitest';
import { until } from '../../scripts/drivers/until';
import { goThroughCheckout, PLANTED, TYPED } from '../support/checkout';
import { BROWSERS, useExtension } from '../support/extension';
import { releaseInFirefox } from '../support/release';
import { framePage, PIXEL, useSite, wholePage } from '../support/site';

const site = useSite();

describe.each(BROWSERS)('%s', (name) => {
  const browser = useExtension(name);
  const checkout = () => `${site.origin}/demo/checkout.html`;

  /** The tab's result, as the background gives it to a panel. */
  const result = () =>
    browser.panel
      .evaluate(
        () =>
          new Promise((resolve) => {
            const port = chrome.runtime.connect();
            port.onMessage.addListener(({ type, result }) => {
              if (type !== 'result') return;
              resolve(JSON.stringify(result));
              port.disconnect();
            });
            port.postMessage({ tabId: chrome.devtools.inspectedWindow.tabId, wantsResult: true, lists: [] });
          }),
      )
      .then(JSON.parse);
  const faults = ({ findings }) => findings.map(({ rule, target }) => `${rule} ${target.join(' ')}`).sort();

  async function record(use) {
    const { panel } = browser;
    await panel.click('.toolbar button', 'Record');
    await panel.waitForText('Use the page, then press Stop');
    await use(browser.page);
    await panel.click('.toolbar button', 'Stop');
    await panel.withElement('.toolbar button', 'Record', () => true);
    return result();
  }

  test(
    'every fault planted in the checkout is found, and the timeline shows the journey',
    releaseInFirefox(name),
    async () => {
      const { panel } = browser;
      await browser.goto(checkout());
      const recorded = await record(goThroughCheckout);
      expect(faults(recorded)).toEqual(PLANTED);
      expect(JSON.stringify(recorded)).not.toContain(TYPED);
      expect(recorded.timeline.map(({ text }) => text)).toEqual(
        expect.arrayContaining(['typed in Email', 'Thank you. The receipt goes to ….']),
      );

      await panel.click('.row', 'Violation');
      expect(await panel.withElement('.detail-body dt', '', (term) => term.textContent)).toBe('Fix');

      await panel.choose('Show', 'announcement');
      await panel.fill('[type=search]', 'thank');
      await expect
        .poll(() => panel.texts('.row'))
        .toEqual([expect.stringMatching(/Spoken “Thank you.*” polite$/)]);
      await panel.click('.row');
      await panel.waitForText('p#thanks');
      await expect.poll(async () => (await browser.drawn('highlight', 'outline')).length).toBe(1);
    },
  );

  test('a widget with no keys fails 2.1.1, by real keys or by the user’s', releaseInFirefox(name), async () => {
    const { panel, page } = browser;
    await browser.goto(checkout());
    await record((page) => page.click('#next'));
    await panel.click('button', 'Widget test');
    await panel.evaluate(() =>
      chrome.devtools.inspectedWindow.eval('inspect(document.querySelector("#methods"))', () => {}),
    );
    await expect.poll(async () => (await browser.selection()).node).toContain('methods');
    await browser.showHandrail();
    await panel.click('button', 'Test this widget');
    const asked = new Set();
    await until(
      'the test to end',
      async () => {
        const [key] = await panel.texts('.notice kbd');
        if (key) {
          asked.add(key);
          await page.press(key.replace(/(\w+) Arrow/, 'Arrow$1').replace('Space', ' '));
          // The same key can be asked for twice in a row.
          await until(
            'the key to be taken',
            async () => (await panel.texts('.notice kbd'))[0] !== key,
            1000,
          ).catch(() => {});
        }
        return (await panel.text()).includes('This fails WCAG 2.1.1');
      },
      30_000,
    );
    expect(asked.has('Right Arrow')).toBe(name === 'firefox');
    expect(await panel.texts('.widget-keys tr')).toContainEqual(
      expect.stringMatching(/Right Arrow.*next item.*Nothing changed.*Fail/),
    );
    expect(faults(await result())).toContain('widget-inoperable #methods');
  });

  test(
    'the careful twin has no finding, and a recording continues on another origin',
    releaseInFirefox(name),
    async () => {
      const frame = site.add(
        framePage(`<h2>Note</h2><input id="framed"><p role="status" id="said"></p>
      <script>onmessage = () => (said.textContent = 'Hello from the frame')</script>`),
      );
      const elsewhere = site.add(
        wholePage(
          `<button onclick="this.ariaNotify('Hello'); frames[0].postMessage('', '*')">Greet</button><iframe title="Note" src="${frame}"></iframe>`,
        ),
        { crossOrigin: true },
      );
      await browser.goto(`${site.origin}/demo/checkout-careful.html`);
      const recorded = await record(async (page) => {
        await goThroughCheckout(page);
        // In Chromium the recording must also survive a stop of the worker.
        if (name === 'chromium') await browser.stopWorker();
        await browser.goto(elsewhere);
        await until('the frame’s recorder', async () =>
          faults(await result()).includes('label iframe #framed'),
        );
        await page.click('button', 'Greet');
      });
      expect(faults(recorded).filter((fault) => !fault.includes(' iframe '))).toEqual([]);
      expect(recorded.timeline.filter(({ kind }) => kind === 'announcement').map(({ text }) => text)).toEqual([
        'Basket updated: 2 packets of Assam Gold.',
        'Saved for later.',
        'Jasmine Pearls removed.',
        'Voucher applied: £2 off.',
        'The teas are reserved.',
        'Thank you. The receipt goes to ….',
        'Hello',
        'Hello from the frame',
      ]);
    },
  );

  test('Watch drops a finding that a change or a reload has fixed', async () => {
    const { panel, page } = browser;
    let body = `<img id="one" src="${PIXEL}"><img id="two" src="${PIXEL}">`;
    const url = site.add((response) => response.setHeader('content-type', 'text/html').end(wholePage(body)));
    const listed = () => panel.texts('.status');
    await browser.goto(url);
    await panel.click('[role=switch]', 'Watch');
    await expect.poll(listed).toEqual([expect.stringContaining('2 violations')]);
    await page.evaluate(() => document.querySelector('#one').setAttribute('alt', 'A teapot'));
    await expect.poll(listed).toEqual([expect.stringContaining('1 violation,')]);
    body = '<p>Mended</p>';
    await browser.goto(url);
    await expect.poll(listed).toEqual(['Quick audit: 0 violations, 0 to review']);
  });

  test('a recording can be opened again after an audit has replaced it', releaseInFirefox(name), async () => {
    const { panel } = browser;
    await browser.goto(checkout());
    await record((page) => page.click('#more'));
    await browser.goto(site.add(wholePage('')));
    await browser.audit();
    await panel.click('.tab-bar [role=tab]', 'Flow');
    await panel.click('.flow-kept li:last-child button', 'Open');
    await panel.waitForText('Clicked button “One more”');
  });

  test.runIf(name === 'chromium')('a closed tab leaves what was recorded so far', async () => {
    const tab = await browser.browser.context.newPage();
    await tab.goto(`${site.origin}/demo/checkout.html?closing`);
    const ask = (command, params) =>
      browser.inExtension(`const [{ id } = { id: tabId }] = await chrome.tabs.query({ url: '*://*/*?closing' });
          return (await chrome.runtime.sendMessage({ command: '${command}', tabId: id, params: ${JSON.stringify(params)} })).value`);
    await ask('setRecording', { on: true });
    await tab.click('#more');
    const newest = async () => (await ask('listRecordings', {}))[0];
    await expect.poll(newest).toMatchObject({ steps: 2 });
    await tab.close();
    await expect
      .poll(async () => {
        await ask('openRecording', { id: (await newest()).id });
        return (await result()).coverage.skipped;
      })
      .toContainEqual({ what: 'The end of the flow', why: expect.stringContaining('tab was closed') });
  });
});
