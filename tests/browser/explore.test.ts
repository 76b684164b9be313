import { expect, test } from 'vitest';
import { useEngine } from '../support/engine';
import { idOf } from '../support/findings';
import { RELEASE } from '../support/release';
import { wholePage } from '../support/site';

const engine = useEngine();

const explore = (body, settings = true, more = {}) =>
  engine.audit(wholePage(body), { config: false, explore: settings, ...more });
const behind = ({ findings }) => findings.filter(({ path }) => path);
const pathTo = (report, id) =>
  behind(report)
    .find((finding) => idOf(finding) === id)
    ?.path.map(({ text }) => text);
const picture = (id) => `<img id="${id}" width="20" height="20">`;

const NESTED = `<style>summary { padding: 8px }</style><details><summary>One</summary><details><summary>Two</summary>
  <details><summary>Three</summary>${picture('deep')}</details></details></details>`;

test('a finding has the path that leads to it, and the same id in each run', async () => {
  const first = await explore(NESTED);
  expect(pathTo(first, 'deep')).toEqual(['One', 'Two', 'Three'].map((name) => expect.stringContaining(name)));
  expect(behind(first)).toEqual([
    expect.objectContaining({ rule: 'image-alt', state: first.states.at(-1).id }),
  ]);
  expect(first.states.map(({ parent }) => parent)).toEqual([undefined, first.states[0].id, first.states[1].id]);
  expect(await engine.page.locator('details[open]').count()).toBe(0);

  const second = await engine.audit(undefined, { config: false, explore: true });
  expect(behind(second).map(({ id }) => id)).toEqual(behind(first).map(({ id }) => id));
});

test('what lies deeper than the limit is reported as not checked', async () => {
  const report = await explore(NESTED, { depth: 2 });
  expect(behind(report)).toEqual([]);
  expect(report.coverage.explore).toMatchObject({ found: 3, tried: 2 });
  expect(report.coverage.skipped).toEqual([
    expect.objectContaining({ why: expect.stringContaining('Raise the depth') }),
  ]);
});

test('a wizard without a form element is passed with plausible values', RELEASE, async () => {
  const report = await explore(`<section id="step"><label>Email <input type="email"></label>
      <label>ZIP code <input autocomplete="postal-code"></label><p id="error" hidden>Check your entries</p>
      <button onclick="next()">Continue</button></section>
    <script>function next() {
      const [mail, code] = [...step.querySelectorAll('input')].map(({ value }) => value);
      if (mail.includes('@') && /^\\d{5}$/.test(code)) step.innerHTML = '<h2>Delivery</h2>${picture('second-step')}';
      else error.hidden = false;
    }</script>`);
  expect(pathTo(report, 'second-step')).toEqual([
    'Fill in plausible values',
    expect.stringContaining('Continue'),
  ]);
  expect(behind(report).flatMap(({ rule }) => report.rules[rule].wcag)).toContain('4.1.3');
});

test(
  'the basket is opened again after an item was added, and a search field makes no form of the list',
  RELEASE,
  async () => {
    const cards = Array.from(
      { length: 20 },
      () => '<div><button onclick="count.textContent++">Add to basket</button></div>',
    );
    const report =
      await explore(`<input aria-label="Search"><button aria-expanded="false" onclick="show(this)">Basket (<span id="count">0</span>)</button>
    <div id="basket" hidden></div><div>${cards.join('')}</div>
    <script>function show(button) {
      basket.innerHTML = count.textContent > 0 ? '${picture('line')}' : 'Nothing here yet';
      button.ariaExpanded = !(basket.hidden = !basket.hidden);
    }</script>`);
    expect(pathTo(report, 'line')).toEqual([
      expect.stringContaining('Add to basket'),
      expect.stringContaining('Basket'),
    ]);
    expect(report.coverage.explore.tried).toBeLessThan(10);
  },
);

test('the page behind a dialog that is open at first is explored too', RELEASE, async () => {
  const report = await explore(`<details><summary>More</summary>${picture('behind')}</details>
    <dialog id="consent" aria-label="Cookies"><button onclick="consent.close()">Fine</button></dialog>
    <script>consent.showModal()</script>`);
  expect(pathTo(report, 'behind')).toEqual([expect.stringContaining('Fine'), expect.stringContaining('More')]);
});

test(
  'an error that replaces another is a state, and a path calls an icon by its tooltip',
  RELEASE,
  async () => {
    const report =
      await explore(`<section><label>Email <input id="mail"></label><p class="error" id="error"></p>
      <button onclick="error.textContent = mail.value ? 'Not an address' : 'Required'">Complete</button></section>
    <div><span title="Settings"><button onclick="more.hidden = false">⚙</button></span></div>
    <p id="more" hidden>${picture('icon')}</p>`);
    expect(report.states.map(({ label }) => label)).toContain('“Not an address”');
    expect(pathTo(report, 'icon')).toEqual(['Click button “Settings”']);
  },
);

test('a combobox is opened although its placeholder covers its input', RELEASE, async () => {
  const report = await explore(`<div style="position: relative; width: 200px" onclick="list.hidden = false">
      <input role="combobox" aria-label="Tea" aria-expanded="false" readonly>
      <span style="position: absolute; inset: 0">Choose</span></div><p id="list" hidden>${picture('option')}</p>`);
  expect(pathTo(report, 'option')).toEqual([expect.stringContaining('combobox “Tea”')]);
});

test('text that is rendered anew is no panel, and breadcrumbs are no status message', RELEASE, async () => {
  const report = await explore(`<div><button onclick="lines.innerHTML = lines.innerHTML">Tidy</button></div>
    <div id="lines"><div>Dear Sir</div></div>
    <div><button onclick="crumbs.innerHTML = '<p><a href=#lines>body</a></p>'">Select</button></div>
    <div class="status-bar" id="crumbs"></div>`);
  expect(
    behind(report)
      .map(({ rule }) => rule)
      .filter((rule) => rule !== 'target-size'),
  ).toEqual([]);
});

test('a tool whose tooltip names its key is not reported as mouse-only', RELEASE, async () => {
  const tool = (id, title) =>
    `<div id="${id}" title="${title}" style="cursor: pointer" onclick="${id}Note.hidden = false">${id}</div>
    <p id="${id}Note" hidden>About the ${id}</p>`;
  const report = await explore(
    `${tool('zoom', 'Zoom [Z]')}${tool('pen', 'Pen')}<div class="cm-editor">${tool('fold', 'Fold')}</div>`,
  );
  expect(
    behind(report)
      .filter(({ rule }) => rule === 'mouse-only')
      .map((finding) => `${idOf(finding)} ${finding.outcome}`),
  ).toEqual(['pen violation', 'fold review']);
});

test('a pager without an end ends by itself', RELEASE, async () => {
  const report = await explore(`<div id="list"></div><script>
    function render(page) { list.innerHTML = '<p>Page ' + page + '</p><button onclick="render(' + (page + 1) + ')">Older</button>' }
    render(1)</script>`);
  expect(report.coverage.explore.tried).toBeGreaterThan(0);
  expect(report.coverage.skipped).toEqual([]);
});

test('the demo has barriers that only Explore finds, and its careful twin has none', {
  ...RELEASE,
  timeout: 120_000,
}, async () => {
  const violationsOf = async (file) => {
    const { findings } = await engine.audit(`/demo/${file}`, { config: false, explore: true });
    return findings.filter(({ outcome }) => outcome === 'violation');
  };
  const rules = (await violationsOf('checkout.html')).filter(({ path }) => path).map(({ rule }) => rule);
  expect(new Set(rules).size).toBeGreaterThan(3);
  expect(await violationsOf('checkout-careful.html')).toEqual([]);
});

test('a dialog that ignores Escape is left by its Cancel button, without a reload', RELEASE, async () => {
  const dialog = (name) => `<button onclick="${name}.hidden = false">Open ${name}</button>
    <div id="${name}" role="dialog" aria-modal="true" aria-label="${name}" hidden style="position: fixed; inset: 0; background: white">
      ${picture(`${name}-picture`)}<p>The ${name}</p><button onclick="${name}.hidden = true">Cancel</button></div>`;
  let loads = 0;
  const counter = engine.site.add((response) => response.end(String(++loads)));
  const report = await explore(
    `${['teas', 'pots', 'cups'].map(dialog).join('')}<script>fetch('${counter}')</script>`,
    {
      depth: 1,
    },
  );
  expect(pathTo(report, 'cups-picture')).toEqual(['Click button “Open cups”']);
  // Once for the page, and once for its copy.
  expect(loads).toBe(2);
});

test('each tool of a long toolbar is tried, and so is a button in a component', RELEASE, async () => {
  const tools = [
    'pen',
    'line',
    'oval',
    'star',
    'text',
    'fill',
    'move',
    'crop',
    'blur',
    'glow',
    'tint',
    'flip',
    'turn',
  ];
  const report = await explore(`${tools.map((name) => `<button id="${name}">${name}</button>`).join('')}
    <button id="code" onclick="markup.hidden = false">code</button><div id="markup" hidden>${picture('last-tool')}</div>
    <span id="host" aria-haspopup="true"></span><div id="list" hidden>${picture('in-list')}</div>
    <div id="swatch" style="width: 40px"><span><i>red</i></span></div><div id="shades" hidden>${picture('shade')}</div>
    <script>
      host.attachShadow({ mode: 'open' }).innerHTML = '<button>Teas</button>';
      host.addEventListener('click', () => { list.hidden = false });
      swatch.addEventListener('click', () => { shades.hidden = false });
    </script>`);
  expect(pathTo(report, 'last-tool')).toEqual(['Click button “code”']);
  expect(pathTo(report, 'in-list')).toEqual(['Click button “Teas”']);
  expect(pathTo(report, 'shade')).toEqual([expect.stringContaining('red')]);
});
