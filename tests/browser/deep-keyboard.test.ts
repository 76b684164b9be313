import { expect, test } from 'vitest';
import { casesOf, expectAnswer } from '../support/cases';
import { DEEP_AT_ONE_SIZE, deepPage, verdicts } from '../support/deep';
import { useEngine } from '../support/engine';
import { idOf } from '../support/findings';
import { RELEASE } from '../support/release';
import { framePage, srcdoc } from '../support/site';

const engine = useEngine();
const audit = (body, css, options) => engine.audit(deepPage(body, css), { ...DEEP_AT_ONE_SIZE, ...options });

test.each(casesOf('deep'))('%s gives its expected result', async (file, answer) => {
  const report = await engine.audit(`/cases/${file}`, { deep: true });
  expectAnswer(report, answer);
  expect(report.coverage.skipped).toEqual([]);
});

test('judges focus indicators by their pixels', async () => {
  const report = await audit(
    `<p><button id="reset">Reset</button> <button id="clear">Clear</button> <button id="white">White</button>
     <span class="clip"><button id="clipped">Clipped</button></span> <button id="faint">Faint</button>
     <span class="clip"><button id="corners">Corners</button></span>
     <button id="beside-spinner">Spinner</button><i class="spinner"></i></p>
     <p class="card"><a id="on-parent" href="#a">Parent</a></p>
     <p><button id="fades">Fades</button> <button id="two-tone">Two tones</button> <button id="inverts">Inverts</button>
     <input id="caret" aria-label="Caret"> <input id="no-caret" aria-label="No caret">
     <input id="custom" type="checkbox" class="away"><label for="custom">Custom</label></p>
     <p><a id="away" class="away" href="#b">Away</a> <a id="returns" class="away" href="#c">Returns</a>
     <a id="ghost" href="#d" style="opacity: 0">Ghost</a></p>
     <div><template shadowrootmode="closed"><button id="in-root" style="outline: 0">Root</button></template></div>
     <iframe title="Far" style="margin-top: 900px" src="${engine.site.add(
       framePage('<button id="framed" style="outline: 0">No ring</button> <button id="ringed">Ring</button>'),
       { crossOrigin: true },
     )}"></iframe>`,
    `button, a, input { outline: none }
     #clear:focus { outline: 3px solid transparent } #white:focus { outline: 3px solid #fff; outline-offset: 2px }
     .clip { display: inline-flex; overflow: hidden } #clipped { margin: 0 } #clipped:focus { outline: 2px solid; outline-offset: 2px }
     #corners { margin: 0; border: 0; border-radius: 3px } #corners:focus { box-shadow: 0 0 0 3px #024 }
     #faint:focus { outline: 3px solid #ddd; outline-offset: 3px }
     .spinner { display: inline-block; width: 20px; height: 20px; border-top: 4px solid; animation: spin 1s linear infinite }
     @keyframes spin { to { rotate: 360deg } }
     .card:focus-within { box-shadow: 0 0 0 3px #024 }
     #fades { transition: box-shadow 2s 0.5s } #fades:focus { box-shadow: 0 0 0 3px #024 }
     #two-tone:focus { box-shadow: 0 0 0 2px #fff, 0 0 0 4px #000 } #inverts:focus { background: #000; color: #fff }
     #no-caret { caret-color: transparent }
     .away { position: absolute; left: -999px } #returns:focus { position: static; outline: 2px solid }
     #custom:focus + label { outline: 2px solid }`,
  );
  expect(verdicts(report, /^focus-/)).toEqual({
    reset: 'focus-visible violation',
    clear: 'focus-visible violation',
    white: 'focus-visible violation',
    clipped: 'focus-visible violation',
    faint: 'focus-contrast violation',
    corners: 'focus-visible violation',
    'beside-spinner': 'focus-visible violation',
    'no-caret': 'focus-visible violation',
    away: 'focus-on-unseen violation',
    ghost: 'focus-on-unseen violation',
    'in-root': 'focus-visible violation',
    framed: 'focus-visible violation',
  });
  const { evidence } = report.findings.find(({ rule }) => rule === 'focus-contrast');
  expect(evidence.map(({ label }) => label)).toEqual(['Unfocused', 'Focused']);
  expect(evidence[0].src).not.toBe(evidence[1].src);
});

test('says why the ring of a hidden input, or a clipped ring, is not seen', async () => {
  const report = await audit(
    `<p><label><input type="checkbox"><b></b> Milk</label></p> <p><label class="ring"><input type="checkbox"><b></b> Sugar</label></p>
     <p><span><button>Clipped</button></span></p>`,
    `input { position: absolute; opacity: 0 } b { display: inline-block; width: 16px; height: 16px; border: 2px solid }
     .ring :focus + b, button:focus { outline: 3px solid #000; outline-offset: 4px } span { display: inline-flex; overflow: hidden }`,
  );
  expect(report.findings.filter(({ rule }) => rule === 'focus-visible').map(({ message }) => message)).toEqual([
    expect.stringContaining('its label has to show the focus'),
    expect.stringContaining('what they draw is clipped'),
  ]);
});

test('sees rings that scripts draw, and is not misled by what scripts move', RELEASE, async () => {
  const report = await audit(
    `<button id="late">Late</button> <button id="on-keyup">Keyup</button> <button id="bare">Bare</button><b id="count"></b>
     <script>
       late.onfocus = () => setTimeout(() => document.activeElement === late && late.classList.add('ring'), 150);
       document.getElementById('on-keyup').onkeyup = (event) => event.target.classList.add('ring');
       addEventListener('focusout', (event) => event.target.classList.remove('ring'));
       setInterval(() => { count.textContent = Math.random().toFixed(4) }, 40);
     </script>`,
    'button { outline: none } .ring { box-shadow: 0 0 0 3px #024 }',
  );
  expect(verdicts(report, /^focus-/)).toEqual({ bare: 'focus-visible violation' });
});

test('looks at a header that hides on scrolling as a visitor first meets it', async () => {
  const report = await audit(
    `<nav id="bar" style="position: fixed; top: 0; right: 0"><a href="#a">Teas</a></nav>
     <p style="margin-top: 2000px; background: linear-gradient(#fff, #eee)">Measured by pixels, far down</p>
     <script>onscroll = () => { bar.style.top = scrollY > 100 ? '-90px' : 0 }</script>`,
  );
  expect(verdicts(report, /^focus-/)).toEqual({});
});

test('asks for the area of an indicator, and for all of the control, at AAA', async () => {
  const report = await audit(
    `<p><button id="thin">Thin</button> <button id="thick">Thick</button> <button id="plain">Plain</button></p>
     <a id="half" href="#a" style="position: absolute; top: calc(100vh - 54px)">Half covered</a><div class="bar"></div>`,
    `#thin:focus { outline: 1px dotted #000 } #thick:focus { outline: 2px solid #000 }
     .bar { position: fixed; inset: auto 0 0; height: 40px; background: #dde }`,
    { standard: 'wcag22aaa' },
  );
  expect(verdicts(report, /^focus-/)).toEqual({
    thin: 'focus-appearance violation',
    half: 'focus-partly-obscured violation',
  });
});

test('finds what a sticky header hides on the way back, and passes what shows through', async () => {
  const links = Array.from(
    { length: 16 },
    (_, index) => `<p style="margin: 70px 0"><a href="#${index}">Link ${index}</a></p>`,
  ).join('');
  const header =
    'header { position: fixed; inset: 0 0 auto; height: 200px; background: #dde } main { padding-top: 200px }';
  const [hidden] = (await audit(`<header></header>${links}`, header)).findings.filter(
    ({ rule }) => rule === 'focus-obscured',
  );
  expect(hidden.message).toMatch(/Shift\+Tab.*under header/);
  const padded = await audit(
    `<header></header>${links}<div style="position: fixed; inset: 0"></div>
     <div style="position: fixed; inset: 50% 0 0; background: #0003"></div>`,
    `${header} html { scroll-padding-top: 220px; scroll-behavior: smooth }`,
  );
  expect(verdicts(padded, /^focus-/)).toEqual({});
});

test('tells traps from loops that can be left, and changes no value', async () => {
  const report = await audit(
    `<button>Start</button>
     <button id="refocus" onblur="setTimeout(() => this.focus(), 10)">Refocus</button> <button>Between</button>
     <button id="by-timer" onkeydown="setTimeout(() => this.focus(), 40)">Timer</button> <button>Next</button>
     <p class="loop"><a id="loop" href="#a">One</a> <a href="#b">Two</a></p>
     <input type="date" aria-label="Day">
     <textarea id="editor" aria-label="Code">text</textarea>
     <input id="one-way" aria-label="One way" onkeydown="if (event.key === 'Tab' && !event.shiftKey) event.preventDefault()">
     <iframe title="Inner" ${srcdoc(framePage('<input id="framed" aria-label="Code" onkeydown="event.preventDefault()">'))}></iframe>
     <button>End</button>
     <script>
       const [one, two] = document.querySelectorAll('.loop a');
       one.parentElement.onkeydown = (event) => {
         if (event.key === 'Tab') { event.preventDefault(); (event.target === one ? two : one).focus() }
       };
       let released = false;
       editor.onkeydown = (event) => {
         if (event.key === 'Tab' && !released) { event.preventDefault(); document.execCommand('insertText', false, '\\t') }
         released = event.key === 'Escape';
       };
       window.heard = [];
       for (const type of ['click', 'input', 'change', 'submit']) document.addEventListener(type, () => heard.push(type));
     </script>`,
  );
  expect(verdicts(report, /^(keyboard|focus)-/)).toEqual({
    refocus: 'keyboard-trap violation',
    'by-timer': 'keyboard-trap violation',
    loop: 'keyboard-trap violation',
    'one-way': 'keyboard-trap review',
    framed: 'keyboard-trap violation',
  });
  expect(await engine.page.evaluate('[editor.value, heard]')).toEqual(['text', []]);
}, 60_000);

test.each([
  ['Escape', 'if (event.key === "Escape") this.hidden = true', '', {}],
  ['a close button', '', '<button>Close</button>', {}],
  ['nothing', '', '', { first: 'keyboard-trap violation' }],
])('a modal that can be left with %s', async (_, onKey, button, expected) => {
  const report = await audit(
    `<a href="#a">Behind</a>
     <div id="modal" role="dialog" aria-modal="true" aria-label="Join" onkeydown='${onKey}'>
       <input id="first" aria-label="Name"><input aria-label="Email">${button}</div>
     <script>
       const stops = [...modal.children];
       modal.addEventListener('keydown', (event) => {
         if (event.key !== 'Tab') return;
         event.preventDefault();
         stops.at((stops.indexOf(event.target) + (event.shiftKey ? -1 : 1)) % stops.length).focus();
       });
       first.focus();
     </script>`,
    '#modal { position: fixed; inset: 0; background: #fff }',
  );
  expect(verdicts(report, /^(keyboard|focus)-/)).toEqual(expected);
  expect(report.coverage.skipped).toContainEqual({
    what: 'Focus on 1 control',
    why: expect.stringContaining('dialog'),
  });
});

test(
  'finds changes of context on focus, and stays on the page',
  RELEASE,
  async () => {
    const report = await audit(
      `<a id="skip" href="#gone">Skip to content</a> <a id="good-skip" href="#content">Skip to the form</a>
     <a id="dead-skip" href="#content" onclick="return false">Skip the links</a>
     <form id="content"><button id="leaves" type="button" onfocus="location = '/elsewhere'">Leaves</button>
     <button id="alerts" type="button" onfocus="alert('Hello')">Alerts</button>
     <button id="opens" type="button" onfocus="window.open('/elsewhere')">Opens</button>
     <input id="submits" aria-label="Submits" onfocus="this.form.requestSubmit()">
     <a id="drops" href="#a" onfocus="this.blur()">Drops</a>
     <button id="moves" type="button" onfocus="last.focus()">Moves</button></form>
     <div id="wrapper" tabindex="0" onfocus="hint.hidden = false">Shows a hint <span id="hint" hidden>Hint</span></div>
     <p style="display: flex"><button style="order: 2">Next</button><button id="back">Back</button></p>
     <button id="last">Last</button>`,
    );
    expect(verdicts(report, /^(keyboard-|focus-|skip-link-works)/)).toEqual({
      skip: 'skip-link-works violation',
      'dead-skip': 'skip-link-works review',
      leaves: 'focus-changes-context violation',
      alerts: 'focus-changes-context violation',
      opens: 'focus-changes-context violation',
      submits: 'focus-changes-context violation',
      drops: 'focus-dropped violation',
      moves: 'focus-changes-context violation',
      back: 'focus-order-visual review',
    });
    await expect
      .poll(() =>
        engine.page
          .context()
          .pages()
          .map((page) => page.url()),
      )
      .toEqual([report.url]);
  },
  60_000,
);

test('finds mouse-only controls, and passes delegation and roving focus', async () => {
  const report = await audit(
    `<div id="role" role="button">Role</div> <div id="attribute" onclick="save()">Attribute</div>
     <div id="react">React</div> <div id="vue">Vue</div> <div id="deaf" role="button" tabindex="0">Deaf</div>
     <div id="hears" role="button" tabindex="0" onclick="save()" onkeydown="save">Hears</div>
     <p><input id="agree" type="checkbox" style="display: none"><label id="label" for="agree">Agree</label></p>
     <ul id="list"><li><button><span id="inner">Delegated</span></button></li></ul>
     <div role="tablist"><div role="tab" tabindex="0">One</div><div role="tab" tabindex="-1">Two</div></div>
     <ul id="rows"><li id="action" data-action="open" style="cursor: pointer">Open</li><li data-action="track">Plain</li></ul>
     <div id="hover" class="menu">Teas<p><a href="/green">Green</a></p></div>
     <div class="menu focus"><a href="/pots">Pots</a><p><a href="/clay">Clay</a></p></div>
     <div class="menu"><button aria-expanded="false">Cups</button><p><a href="/china">China</a></p></div>
     <div role="button" aria-disabled="true">Disabled</div> <div role="button" hidden>Hidden</div>
     <p><img onclick="location = '/tea'" alt="" width="40" height="40" src="data:,"> <a href="/tea">Tea</a></p>
     <script>
       react.__reactProps$a = { onClick() {} };
       vue[Symbol('_vei')] = { onClick() {} };
       for (const element of [deaf, list, rows, inner, document.body]) element.addEventListener('click', () => {});
     </script>`,
    '.menu p { display: none } .menu:hover p, .focus:focus-within p { display: block }',
  );
  expect(verdicts(report, /^mouse-only/)).toEqual({
    role: 'mouse-only violation',
    attribute: 'mouse-only review',
    react: 'mouse-only review',
    vue: 'mouse-only review',
    deaf: 'mouse-only violation',
    label: 'mouse-only violation',
    action: 'mouse-only review',
    hover: 'mouse-only review',
  });
});

test('a mouse-only button is a fact where each of many items has one and nothing else', async () => {
  const items = (kind, beside = '') =>
    [1, 2, 3].map(
      (n) =>
        `<li>Tea ${n} <span id="${kind}-${n}" class="${kind}" onclick="drop()">Remove</span>${beside}</li>`,
    );
  const lists = [items('remove-btn'), items('bulk-btn', '<button>More</button>'), items('tag')];
  const toolbar = `<ul class="editor-toolbar">${items('tool-btn').join('')}</ul>`;
  const report = await audit(`<ul>${lists.flat().join('')}</ul>${toolbar}`, 'span { cursor: pointer }');
  expect(verdicts(report, /^mouse-only/)).toMatchObject({
    'remove-btn-2': 'mouse-only violation',
    'bulk-btn-2': 'mouse-only review',
    'tag-2': 'mouse-only review',
    'tool-btn-2': 'mouse-only review',
  });
});

test('says that only a mouse can operate something only where that is proved', async () => {
  const report = await audit(
    `<p><span id="idle" role="button">Idle</span> <span id="wired" role="button" onclick="save()">Wired</span></p>
     <nav onclick="go()"><a href="/">Shop</a> <span role="link" aria-current="step">Pay</span>
       <span id="step" role="link" aria-current="false">Ship</span></nav>
     <div role="toolbar" aria-label="Text"><button>Bold</button>
       <span role="radiogroup" aria-label="Align"><button role="radio" aria-checked="true" tabindex="-1">Left</button></span></div>
     <div role="toolbar" aria-label="Table" aria-keyshortcuts="Alt+F10"><button role="button" tabindex="-1">Row</button></div>
     <div role="toolbar" aria-label="Page"><button id="cut-off" role="button" tabindex="-1">Zoom</button></div>
     <div id="skipped">${'<span><button tabindex="-1">Tool</button></span>'.repeat(4)}</div>
     <div onkeydown="move()">${'<button tabindex="-1">Day</button>'.repeat(4)}</div>
     <p><button>Pages</button>${'<button tabindex="-1">Page</button>'.repeat(4)}</p>
     <tool-bar><button>Cut</button><button role="button" tabindex="-1">Paste</button></tool-bar>
     <script>
       customElements.define('tool-bar', class extends HTMLElement {
         constructor() { super(); this._internals = this.attachInternals(); this._internals.role = 'toolbar' }
       });
     </script>`,
  );
  expect(verdicts(report, /^(mouse-only|composite-no)/)).toEqual({
    idle: 'mouse-only review',
    wired: 'mouse-only violation',
    step: 'mouse-only violation',
    'cut-off': 'mouse-only violation',
    skipped: 'mouse-only review',
  });
});

test('finds menus and shapes that only the pointer opens', async () => {
  const menu = (id) => `<ul hidden><li><a href="/${id}/more">More</a></li></ul>`;
  const drawing = (id) =>
    `<svg width="60" height="30" aria-hidden="true"><rect id="${id}" width="20" height="20" style="cursor: pointer"/>
       <rect x="30" width="20" height="20" style="cursor: pointer"/></svg>`;
  const report = await audit(
    `<div><a id="beside" class="hovered" href="/teas">Teas</a>${menu('teas')}</div>
     <div id="focused" class="hovered"><a href="/pots">Pots</a>${menu('pots')}</div>
     <div class="hovered"><button id="toggle" aria-expanded="false">Cups</button>${menu('cups')}</div>
     <div id="styled"><a href="/trays" aria-expanded="false">Trays</a>${menu('trays')}</div>
     <div class="chart">${drawing('bar')}</div> <div>${drawing('inert')}</div>
     <button class="chart" aria-label="Chart">${drawing('icon')}</button>
     <script>
       for (const item of document.querySelectorAll('.hovered')) item.addEventListener('pointerenter', () => {});
       focused.addEventListener('focusin', () => {});
       for (const item of [toggle, ...document.querySelectorAll('.chart')]) item.addEventListener('click', () => {});
     </script>`,
    '#styled:hover ul { display: block }',
  );
  expect(Object.entries(verdicts(report, /^mouse-only/)).sort()).toEqual(
    ['bar', 'beside', 'styled'].map((id) => [id, 'mouse-only review']),
  );
});

test('takes only words about keys for advice on leaving a trap', async () => {
  const trap = (id, label) =>
    `<button id="${id}" onkeydown="if (event.key === 'Tab') event.preventDefault()">${label}</button>`;
  const report = await audit(
    `<p>Press kit: continue reading. Escape the city and move on.</p>
     ${trap('brew', 'How to brew')} ${trap('keys', 'Keyboard help')} <button>End</button>`,
  );
  expect(verdicts(report, /^keyboard-/)).toEqual({
    brew: 'keyboard-trap violation',
    keys: 'keyboard-trap review',
  });
});

test('holds what the markup predicts against the walk', async () => {
  const tabs = (id) =>
    `<div id="${id}" role="tablist" aria-label="Day"><button role="tab" aria-selected="true">Today</button>
       <button role="tab">Tomorrow</button></div>`;
  const report = await audit(
    `<div id="relay" aria-hidden="true" class="away"><textarea></textarea></div> <button id="pick">Pick</button>
     <div id="rests" aria-hidden="true"><button>Hidden</button></div> ${tabs('roving')} ${tabs('plain')}
     <script>
       relay.firstChild.addEventListener('focus', () => setTimeout(() => pick.focus()));
       roving.addEventListener('focusin', () => { roving.lastChild.tabIndex = -1 });
     </script>`,
    '.away { position: absolute; left: -999px }',
  );
  expect(verdicts(report, /^(aria-hidden-focus|composite-many|focus-changes)/)).toEqual({
    rests: 'aria-hidden-focus violation',
    plain: 'composite-many-tab-stops violation',
  });
});

test.each([
  ['keeps Tab', 'event.preventDefault()', 'review'],
  ['lets Tab out', '', 'violation'],
])('an open list that hides the page and %s', async (_, onKey, outcome) => {
  const report = await audit(
    `<div id="list" role="listbox" aria-label="Size" tabindex="-1" onkeydown="${onKey}"><p role="option">Small</p></div>
     <div id="app" aria-hidden="true"><button>Size</button></div><script>list.focus()</script>`,
  );
  expect(verdicts(report, /^aria-hidden-focus/)).toEqual({ app: `aria-hidden-focus ${outcome}` });
});

test('closes or looks past the overlays that focus opens', RELEASE, async () => {
  const report = await audit(
    `<p><button id="grey">Grey</button> <button id="faint">Faint</button>
     <button id="opens" onfocus="finder.showModal()">Find</button>
     <button onfocus="shade.hidden = false">Dim</button> <button id="bare">Bare</button></p>
     <dialog id="finder" aria-label="Finder"><input aria-label="Part"></dialog><div id="shade" hidden></div>`,
    `:focus { outline: 3px solid #888; outline-offset: 2px } #faint:focus { outline-color: #ccc } #bare:focus { outline: 0 }
     #shade { position: fixed; inset: 0; background: #000a }`,
  );
  expect(verdicts(report, /^focus-/)).toEqual({
    faint: 'focus-contrast violation',
    opens: 'focus-changes-context violation',
    bare: 'focus-visible violation',
  });
  expect(await engine.page.evaluate('[finder.open, shade.getAttribute("style")]')).toEqual([false, null]);
});

test('measures each fault itself, and waits for what comes late', async () => {
  const links = [1, 2, 3, 4, 5].map((n) => `<a href="#${n}" data-n="${n}" class="plain">Link ${n}</a>`);
  const report = await audit(
    `<p>${links.join(' ')} <b>Mark</b></p>
     <p><input type="range" aria-label="Heat"> <button aria-disabled="true" class="off">Off</button></p>
     <p style="margin: 1200px 0"><a href="#far">Far</a></p><a id="up" class="plain" href="#" hidden>Up</a>
     <script>onscroll = () => { up.hidden = scrollY < 100 }</script>`,
    `.plain, input { outline: none } p:has([data-n="5"]:focus) b { outline: 3px solid }
     .off:focus { outline: 3px solid #ddd } #up { position: fixed; right: 0; bottom: 0 }
     input, ::-webkit-slider-thumb { appearance: none; background: #555 }
     ::-webkit-slider-thumb { width: 16px; height: 16px; transition: box-shadow 0s 0.2s }
     :focus::-webkit-slider-thumb { box-shadow: 0 0 0 4px #fff }`,
  );
  expect(Object.keys(verdicts(report, /^focus-/))).toEqual([
    ...[1, 2, 3, 4].map((n) => expect.stringContaining(`#${n}`)),
    'up',
  ]);
});

test('measures the contrast that text has while its control has focus', async () => {
  const report = await audit(
    `<p><a id="skip" href="#end">Skip to the end</a> <a id="pales" href="#a">Pales</a>
     <a id="backed" href="#b"><span>Backed</span></a> <a id="inverts" href="#c">Inverts</a>
     <a id="large" href="#d">Large</a> <a id="always" href="#e" style="color: #aaa">Always pale</a></p><p id="end">End</p>`,
    `a { color: #024; position: relative } #skip { position: absolute; left: -999px; color: #999 } #skip:focus { position: static }
     #pales:focus, #large:focus { color: #888 } #large { font-size: 24px } #inverts:focus { color: #fff; background: #024 }
     #backed:focus::before { content: ''; position: absolute; inset: 0; z-index: -1; background: #468 }`,
  );
  expect(verdicts(report, /^focus-/)).toEqual({
    skip: 'focus-text-contrast violation',
    pales: 'focus-text-contrast violation',
    backed: 'focus-text-contrast violation',
  });
});

test('blames the right stop in a long row of plain ones, also where the handler is on the document', async () => {
  const ids = Array.from({ length: 60 }, (_, index) => `s${index}`);
  const report = await audit(
    `<p>${ids.map((id) => `<button id="${id}">${id}</button>`).join(' ')}</p><div id="cover"></div>
     <script>
       const { x, y, width, height } = s9.getBoundingClientRect();
       Object.assign(cover.style, { left: x - 1 + 'px', top: y - 1 + 'px', width: width + 2 + 'px', height: height + 2 + 'px' });
       document.addEventListener('focusin', ({ target }) => {
         if (target === s21) target.blur();
         if (target === s38) alert('Hello');
       });
     </script>`,
    '#cover { position: absolute; background: #fff }',
  );
  expect(verdicts(report, /^(keyboard-|focus-(dropped|changes|obscured|not-obscured))/)).toEqual({
    s9: expect.stringMatching(/obscured violation/),
    s21: 'focus-dropped violation',
    s38: 'focus-changes-context review',
  });
});

const rows = (count) =>
  Array.from({ length: count }, (_, index) => `<p><a id="row${index}" href="/${index}">Tea ${index}</a></p>`);

test(
  'on a long page, finds a cover that comes only on the way back, and one that lies still',
  RELEASE,
  async () => {
    const list = rows(90);
    list[60] = `<div style="position: relative">${list[60]}<div style="position: absolute; inset: -4px; background: navy"></div></div>`;
    const report = await audit(
      `<header id="bar" hidden>Teas</header>${list.join('')}
     <script>
       let last = 0;
       addEventListener('scroll', () => { if (scrollY < last && scrollY > 0) bar.hidden = false; last = scrollY });
     </script>`,
      'p { margin: 60px 0 } header { position: fixed; top: 0; width: 100%; height: 300px; background: #eee }',
      { rules: { ...DEEP_AT_ONE_SIZE.rules, 'focus-visible': false } },
    );
    const hidden = report.findings.filter(({ rule }) => rule === 'focus-obscured');
    const messageOf = (id) => hidden.find((finding) => idOf(finding) === id)?.message;
    expect(messageOf('row60')).toMatch(/^When Tab brings focus to it/);
    expect(hidden.filter(({ message }) => /^When Shift\+Tab.*header#bar/.test(message)).length).toBeGreaterThan(
      10,
    );
  },
);

test('finds what a handler on the document does only for Shift+Tab, far down a page', async () => {
  const report = await audit(`${rows(60).join('')}<script>
    document.addEventListener('keydown', (event) => {
      if (event.key === 'Tab' && event.shiftKey && event.target.id === 'row30') event.preventDefault();
    });
  </script>`);
  expect(report.findings.map((finding) => `${idOf(finding)} ${finding.rule}`)).toEqual(['row30 keyboard-trap']);
});
