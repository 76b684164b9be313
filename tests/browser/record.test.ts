import { expect, test } from 'vitest';
import { audit, record } from '../../dist/node/playwright.js';
import { goThroughCheckout, PLANTED } from '../support/checkout';
import { useEngine } from '../support/engine';
import { flagged, idOf } from '../support/findings';
import { clickAll, entries, flowPage, HELPERS, recordFlow, verdicts } from '../support/flows';
import { framePage, PIXEL, wholePage } from '../support/site';

const engine = useEngine();

test('each state is audited, and each finding comes once, with its step', async () => {
  const source = flowPage(
    `<img id="always" src="${PIXEL}">
    <button id="menu" onclick="$('slot').innerHTML = $('slot').innerHTML ? '' : '<button id=nameless></button>'">Menu</button><div id="slot"></div>
    <button id="reveal" onclick="document.body.classList.add('more')">More</button><input id="unlabelled">
    <button id="fade" onclick="append('<p id=fading>Readable in the end</p>')">Fade</button>
    <button id="root" onclick="append('<x-late></x-late>'); customElements.define('x-late', class extends HTMLElement {
      constructor() { super(); this.attachShadow({ mode: 'open' }).innerHTML = '<a id=rooted href=#></a>' } })">Root</button>`,
    `<style>body:not(.more) #unlabelled { display: none } #fading { animation: in .4s } @keyframes in { from { opacity: .1 } }</style>`,
  );
  const flow = await recordFlow(engine, source, (page) =>
    clickAll(page, 'menu menu menu menu reveal fade root'),
  );
  expect(
    flow.findings
      .filter(({ rule }) => rule !== 'target-size')
      .map((one) => [idOf(one), one.rule, one.step.number]),
  ).toEqual([
    ['always', 'image-alt', 1],
    ['nameless', 'button-name', 2],
    ['unlabelled', 'label', 6],
    ['rooted', 'link-name', 8],
  ]);
  expect(flow.findings[1]).toMatchObject({
    html: '<button id="nameless"></button>',
    target: ['#nameless'],
    step: { text: 'clicked button “Menu”' },
  });
  expect(flow.timeline.find(({ kind }) => kind === 'focus')).toMatchObject({ role: 'button', name: 'Menu' });
  expect(flow.timeline.map(({ ms }) => ms)).toEqual(flow.timeline.map(({ ms }) => ms).sort((a, b) => a - b));
  expect(flow.headings).toHaveLength(1);
  for (const { rule } of flow.findings) expect(flow.rules[rule]).toBeDefined();

  const identities = (findings) => findings.map(({ id, cause }) => `${id} ${cause}`);
  const audited = (await audit(engine.page)).pages[0].findings;
  expect(identities(flow.findings)).toEqual(expect.arrayContaining(identities(audited)));
});

test('a recording follows navigations and frames of other origins, and holds nothing typed', async () => {
  const { site } = engine;
  const secrets = { email: 'ada@lovelace.example', password: 'Tr0ub4dor&3', card: '4111 1111 1111 1111' };
  const card = site.add(
    framePage(`${HELPERS}<label>Card <input id="card"></label><p role="status" id="said"></p>
      <button id="check" onclick="$('said').textContent = 'Checked ' + $('card').value.replaceAll(' ', ''); document.body.insertAdjacentHTML('beforeend', '<input id=framed>')">Check</button>`),
  );
  const last = site.add(wholePage('<p>Done</p>'));
  const second = site.add(
    flowPage(`<iframe title="Card" src="${card}"></iframe><img id="second" src="${PIXEL}" data-for="${secrets.email}">
      <script>document.title = '${secrets.email}'</script>`),
    { crossOrigin: true },
  );
  const flow = await recordFlow(
    engine,
    flowPage(`<form onsubmit="location = '${second}#' + new URLSearchParams(new FormData(this)); return false">
      <label>Email <input id="email" name="email" oninput="$('echo').textContent = 'Sending to ' + value"></label><p id="echo" role="status"></p>
      <label>Password <input id="password" name="password" type="password" oninput="setAttribute('value', value)"></label><button>Sign in</button></form>`),
    async (page) => {
      await page.locator('#email').pressSequentially(secrets.email);
      await page.fill('#password', secrets.password);
      await page.keyboard.press('Enter');
      await page.frameLocator('iframe').locator('#card').fill(secrets.card);
      await page.frameLocator('iframe').locator('#check').click();
      await page.goto(last);
    },
  );
  expect(entries(flow, 'action')).toEqual([
    'typed in Email',
    'typed in Password',
    'pressed Enter on textbox “Password”',
    'typed in Card',
    'clicked button “Check”',
  ]);
  expect(entries(flow, 'load').slice(1)).toEqual([`opened ${second}#email=…&password=…`, `opened ${last}`]);
  expect(entries(flow, 'announcement').slice(-2)).toEqual(['Sending to …', 'Checked …']);
  expect(flagged(flow, 'image-alt')).toEqual(['second']);
  expect(flow.findings.find(({ rule }) => rule === 'label').target).toEqual(['iframe', '#framed']);
  expect(JSON.stringify({ ...flow, rules: {} })).not.toMatch(/ada@|lovelace|Tr0ub|1111 ?1111/i);
  expect(verdicts(flow).filter((verdict) => verdict.endsWith('violation'))).toEqual([]);
});

test('the page is left as it was found, and a closed tab leaves what was recorded', async () => {
  const page = await engine.browser.newPage();
  await page.goto(
    engine.site.add(flowPage(`<button id="add" onclick="append('<img id=added>')">Add</button>`)),
  );
  await page.evaluate('window.before = [Element.prototype.ariaNotify, HTMLElement.prototype.focus, open]');
  const first = await record(page);
  await expect(record(page)).rejects.toThrow('being recorded already');
  expect(await first.stop()).toBe(await first.stop());
  expect(
    await page.evaluate(
      '[Element.prototype.ariaNotify, HTMLElement.prototype.focus, open].map((now, at) => now === before[at])',
    ),
  ).toEqual([true, true, true]);

  const second = await record(page);
  await page.setContent(
    flowPage(
      `<button id="add" onclick="document.body.append(document.createElement('input'))">New</button>`,
    ).replace(HELPERS, ''),
  );
  await clickAll(page, 'add add');
  await page.close();
  const [flow] = (await second.stop()).pages;
  expect(entries(flow, 'action')).toEqual(['clicked button “New”', 'clicked button “New”']);
  expect(flow.findings.map(({ rule }) => rule)).toContain('label');
  expect(flow.coverage.skipped).toContainEqual({
    what: 'The end of the flow',
    why: expect.stringContaining('closed'),
  });
  await expect(record(page)).rejects.toThrow('closed');
});

test('the demo’s checkout gives the findings that the panel gives, from a recording that starts on a blank page', async () => {
  const page = await engine.browser.newPage();
  const recording = await record(page);
  await page.goto(`${engine.site.origin}/demo/checkout.html`);
  await goThroughCheckout({
    click: (selector) => page.click(selector),
    waitForText: (text) => page.getByText(text).waitFor(),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
  });
  const [flow] = (await recording.stop()).pages;
  await page.close();
  expect(flow.url).toMatch(/checkout\.html$/);
  expect(flow.findings.map(({ rule, target }) => `${rule} ${target}`).sort()).toEqual(PLANTED);
  expect(flow.findings.find(({ rule }) => rule === 'dialog-focus-returns').step.text).toBe(
    'clicked button “Close”',
  );
});
