import { expect, test, vi } from 'vitest';
import { audit as auditPage } from '../../dist/node/playwright.js';
import { DEEP, DEEP_AT_ONE_SIZE, deepPage, verdicts } from '../support/deep';
import { useEngine } from '../support/engine';
import { RELEASE } from '../support/release';

const engine = useEngine();
const audit = (body, css, options = DEEP) => engine.audit(deepPage(body, css), options);
const SENTENCE =
  'Every order is packed by hand and sent within two working days, wrapped in paper that can be composted.';

test('decides contrast by pixels, anywhere on the page', async () => {
  const report = await audit(
    `<p id="mixed" style="color: #fff; width: 150px; background: linear-gradient(90deg, #000, #fff)">Across the gradient</p>
     <p id="swallowed" style="color: #fff; background: linear-gradient(90deg, #000 60px, #fff 60px)">Half of it is lost</p>
     <p id="short" style="color: #fff; background: linear-gradient(90deg, #000 30%, #fff)">At the dark end</p>
     <p id="wide-gamut" style="color: oklch(0.8 0.05 250)" class="pale">Another colour space</p>
     <p id="large" style="color: #888; font-size: 24px" class="pale">Large text</p>
     <p id="thin" style="color: #666; font: 100 12px serif" class="pale">Thin text</p>
     <p id="see-through" style="color: #0005" class="pale">See-through text</p>
     <p id="halo" style="color: #fff; text-shadow: 1px 1px #000, -1px -1px #000, 1px -1px #000, -1px 1px #000, 0 0 2px #000" class="pale">Outlined</p>
     <p id="veiled" class="pale veiled">Under a veil</p>
     <p id="stencil" style="color: transparent; background: linear-gradient(#024, #402) text">Gradient letters</p>
     <p id="stack" class="pale" style="color: #999; font-family: sans-serif, 'Segoe UI Symbol'">Words, in no icon font</p>
     <p><input aria-label="Empty" class="pale"></p>
     <p id="filtered" style="filter: opacity(0.3)">Filtered</p> <p style="color: #aaa; filter: brightness(0.3)">Darkened</p>
     <p id="on-shadow" style="box-shadow: inset 0 0 0 99px #024">Dark on an inset shadow</p>
     <p style="animation: fade 2.5s">Fades in</p> <p id="blinks" style="animation: fade 9999s infinite">Never settles</p>
     <p><input id="hint" aria-label="Tea" placeholder="Oolong" class="faint"> <input aria-label="Pot" placeholder="Clay">
     <input aria-label="Cup" placeholder="China" class="faint" disabled> <input aria-label="Lid" placeholder=" " class="faint"></p>
     <div tabindex="0" style="height: 60px; overflow: auto; margin-top: 1500px">
       <p id="scrolled" style="color: #bbb; margin-top: 400px" class="pale">Deep in a scroller</p></div>`,
    `.pale { background: linear-gradient(#fff, #f6f6f6) } .faint::placeholder { color: #ccc }
     @keyframes fade { from { opacity: 0.2 } }
     .veiled { position: relative } .veiled::after { content: ''; position: absolute; inset: 0; background: #fffc }`,
    DEEP_AT_ONE_SIZE,
  );
  expect(verdicts(report, /^color-contrast/)).toEqual({
    mixed: 'color-contrast review',
    swallowed: 'color-contrast review',
    'wide-gamut': 'color-contrast violation',
    'see-through': 'color-contrast violation',
    veiled: 'color-contrast violation',
    stack: 'color-contrast violation',
    filtered: 'color-contrast violation',
    'on-shadow': 'color-contrast violation',
    blinks: 'color-contrast review',
    hint: 'color-contrast violation',
    scrolled: 'color-contrast violation',
  });
  const scrolled = report.findings.find(({ html }) => html.includes('id="scrolled"'));
  expect(scrolled.measured).toContainEqual({ label: 'Text', value: '#bbbbbb' });
  expect(scrolled.evidence).toHaveLength(1);
});

test('measures text on a dark canvas, and text that a fixed box scrolls to', async () => {
  const report = await audit(
    `<p id="dim" style="color: #444">Dim</p> <p style="color: #9cf">Bright</p>
     <div tabindex="0" style="position: fixed; inset: 50% 0 0; overflow: auto; background: #fff; color: #111">
       <p style="margin-top: 900px">Dark</p><p id="below" style="color: #bbb">Pale</p></div>`,
    ':root { color-scheme: dark } body { background: none; color: #eee }',
    DEEP_AT_ONE_SIZE,
  );
  expect(verdicts(report, /^color-contrast/)).toEqual({
    dim: 'color-contrast violation',
    below: 'color-contrast violation',
  });
});

test('measures fields, icons and links in text', async () => {
  const icon = (colour) =>
    `<svg width="20" height="20" aria-hidden="true"><path d="M2 2 18 18M18 2 2 18" stroke="${colour}"/></svg>`;
  const report = await audit(
    `<p><input id="pale" aria-label="A" style="border: 1px solid #ddd"> <input id="dark" aria-label="B" style="border: 1px solid #777">
     <input id="lined" aria-label="C" style="border: 0; border-bottom: 1px solid #333"> <input id="plain" aria-label="D">
     <input id="off" aria-label="E" style="border: 1px solid #ddd" disabled></p>
     <p style="border: 1px solid #333; padding: 6px"><input id="wrapped" aria-label="F" style="border: 0"></p>
     <p><button id="pale-icon" aria-label="Close">${icon('#ccc')}</button> <button id="dark-icon" aria-label="Close">${icon('#777')}</button>
     <button id="worded">${icon('#ccc')} Close</button>
     <button id="sunk-icon" aria-label="Close" class="round">${icon('#246')}</button> <button aria-label="Close" class="round">${icon('#fff')}</button></p>
     <p><label><input type="checkbox" class="away"><i id="pale-box" class="box"></i> Gift</label>
     <label><input type="checkbox" class="away"><i class="box" style="border-color: #555"></i> Card</label></p>
     <p><input id="g" type="radio" class="away"><label id="pale-ring" for="g" class="ring" style="--ring: #ddd">Green</label>
     <input id="b" type="radio" class="away"><label for="b" class="ring" style="--ring: #555">Black</label></p>
     <p class="prose">Read the long story of <a id="by-colour" href="#a">tea</a> or the long story of <a id="by-font" href="#b"><code>coffee</code></a> today.</p>`,
    `button { border: 0; background: none } .prose { background: linear-gradient(#fff, #eee) }
     .prose a { color: #135; text-decoration: none } .round { background: #024; border-radius: 50%; padding: 8px }
     .away { position: absolute; opacity: 0 } .box { display: inline-block; width: 20px; height: 20px; border: 1px solid #ddd }
     .ring { position: relative; margin-left: 40px }
     .ring::before { content: ''; position: absolute; left: -26px; width: 16px; height: 16px; border: 2px solid var(--ring); border-radius: 50% }`,
    DEEP_AT_ONE_SIZE,
  );
  expect(verdicts(report, /^(non-text|link-in-text)/)).toEqual({
    pale: 'non-text-contrast violation',
    'pale-icon': 'non-text-contrast violation',
    'sunk-icon': 'non-text-contrast violation',
    'pale-box': 'non-text-contrast violation',
    'pale-ring': 'non-text-contrast violation',
    'by-colour': 'link-in-text-block violation',
  });
});

test('decides the sizes of targets whose content overflows them', async () => {
  const link = (id, size, gap) =>
    `<a id="${id}" href="#${id}" aria-label="${id}" style="display: block; width: 14px; height: 14px; margin-bottom: ${gap}px">
      <i style="display: block; width: ${size}px; height: ${size}px"></i></a>`;
  const links = { close: [16, 4], closer: [16, 40], spaced: [16, 40], large: [26, 12], larger: [26, 12] };
  const body = Object.entries(links)
    .map(([id, sizes]) => link(id, ...sizes))
    .join('');
  expect(verdicts(await audit(body, '', {}), /^target-size/)).toMatchObject({
    close: 'target-size review',
    closer: 'target-size review',
  });
  expect(verdicts(await audit(body, '', DEEP_AT_ONE_SIZE), /^target-size/)).toEqual({
    close: 'target-size violation',
    closer: 'target-size violation',
  });
});

test('goes on past a probe that fails, and says so', async () => {
  await engine.open(deepPage('<button id="bare" style="outline: 0">Bare</button>'));
  const refusal = vi.spyOn(engine.page, 'setViewportSize').mockRejectedValueOnce(new Error('no such window'));
  const report = await engine.audit(null, DEEP).finally(() => refusal.mockRestore());
  expect(report.coverage.skipped).toEqual([
    { what: 'Reflow (1.4.10)', why: expect.stringContaining('no such window') },
  ]);
  expect(report.timing.probes.map(({ id }) => id)).toContain('orientation');
  expect(verdicts(report, /^focus-/)).toEqual({ bare: 'focus-visible violation' });
});

test('names what does not reflow, and passes what needs two dimensions', async () => {
  const cells = (tag) => `<tr>${`<${tag}>Measurement</${tag}>`.repeat(8)}</tr>`;
  const report = await audit(
    `<section><div id="fixed" style="min-width: 600px"><p>${SENTENCE}</p></div></section>
     <div id="row" style="display: flex">${'<p style="flex: 0 0 200px">A card</p>'.repeat(3)}</div>
     <p id="unbroken">${'long'.repeat(20)}</p>
     <div style="overflow-x: hidden"><p id="cut" style="width: 900px">${SENTENCE}</p></div>
     <p id="slid" style="translate: 220px">${SENTENCE}</p>
     <table>${cells('th')}${cells('td')}</table> <pre>${SENTENCE}</pre>
     <div style="display: flex; overflow-x: auto" tabindex="0">${'<p style="flex: 0 0 200px">A card</p>'.repeat(3)}</div>
     <p style="position: absolute; left: 100%; width: 200px">A drawer</p>
     <p style="white-space: nowrap; overflow: hidden; text-overflow: ellipsis" title="${SENTENCE}">${SENTENCE}</p>`,
  );
  expect(verdicts(report, /^(reflow|text-)/)).toEqual({
    fixed: 'reflow violation',
    row: 'reflow violation',
    unbroken: 'reflow violation',
    cut: 'reflow violation',
    slid: 'reflow review',
  });
});

test('finds text that spacing or zoom cuts off, and passes text hidden on purpose', async () => {
  const lines = 'Doors open<br>at seven<br>and close<br>at ten';
  const report = await audit(
    `<p id="narrow" style="width: 11ch; font-family: monospace; white-space: nowrap; overflow: hidden">Add to cart</p>
     <p id="spills" style="height: 4.4em; line-height: 1.1">${lines}</p><div style="margin-top: -30px">Whatever comes next</div>
     <p id="by-window" style="height: 15vh; overflow: hidden">${lines}</p>
     <p style="height: 4.4em; line-height: 1.1; overflow: auto" tabindex="0">${lines}</p>
     <p style="position: absolute; width: 1px; height: 1px; overflow: hidden">${SENTENCE}</p>
     <p style="max-height: 0; overflow: hidden">${SENTENCE}</p>
     <p style="display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 1; overflow: hidden; max-width: 280px">${SENTENCE}</p>
     <p style="height: 3.5em; max-width: 280px; overflow: hidden">${SENTENCE}</p><button aria-expanded="false">Read more</button>
     <div style="width: 280px; overflow: hidden"><div style="display: flex; width: 560px">
       <a href="#1" style="width: 280px">One</a><a href="#2" style="width: 280px">Two</a></div></div>
     <p id="never-grows" style="font-size: 1.4vw">Sized by <b>the window</b></p>
     <p style="font-size: calc(1rem + 0.5vw)">Partly so</p> <p class="halved">Halved once</p>`,
    '#spills { margin-bottom: 32px } .halved { font-size: 32px } @media (width < 700px) { .halved { font-size: 16px } }',
  );
  expect(verdicts(report, /^(reflow|text-)/)).toEqual({
    narrow: 'text-spacing violation',
    spills: 'text-spacing violation',
    'never-grows': 'text-resize violation',
    'by-window': expect.stringContaining('text-resize violation'),
  });
});

test.each([
  ['turns its content', '@media (orientation: portrait) { main { rotate: -90deg } }', 'violation'],
  [
    'asks to be turned',
    '@media (orientation: portrait) { #plea { display: block; position: fixed; inset: 0; background: #fff } }',
    'violation',
  ],
  [
    'turns only an arrow',
    '@media (orientation: portrait) { i { display: inline-block; rotate: 90deg } }',
    undefined,
  ],
])('orientation: a page that %s', async (_, css, outcome) => {
  const report = await audit(
    `<p>${SENTENCE} <i>→</i></p><div id="plea">Please rotate your device</div>`,
    `#plea { display: none } ${css}`,
  );
  expect(
    report.findings.filter(({ rule }) => rule === 'orientation').map((finding) => finding.outcome),
  ).toEqual(outcome ? [outcome] : []);
});

/** A tone, or silence, as a WAV file. */
function sound(seconds, volume) {
  const samples = Buffer.from(
    Array.from({ length: 8000 * seconds }, (_, index) => 128 + volume * Math.sin(index / 3)),
  );
  const header = Buffer.from(
    'RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data....',
    'latin1',
  );
  header.writeUInt32LE(36 + samples.length, 4);
  header.writeUInt32LE(samples.length, 40);
  const file = Buffer.concat([header, samples]);
  return engine.site.add(file, { headers: { 'content-type': 'audio/wav', 'content-length': file.length } });
}

test(
  'finds what moves or sounds with no way to stop it',
  RELEASE,
  async () => {
    const report = await audit(
      `<p id="ticker" style="animation: slide 2s infinite">Sale ends today</p> <p style="animation: slide 1s 3">Settles soon</p>
     <p>Visitors: <span id="counter"></span></p> <p id="brief"></p>
     <section><p id="news"></p><button aria-controls="news">Pause</button></section>
     <div role="progressbar" aria-label="Loading" style="width: 90px; height: 9px; animation: slide 1s infinite"></div>
     <audio id="loud" autoplay src="${sound(20, 60)}"></audio> <audio autoplay src="${sound(20, 0)}"></audio>
     <audio autoplay src="${sound(2, 60)}"></audio> <audio id="stoppable" autoplay controls src="${sound(20, 60)}"></audio>
     <script>
       let beat = 0;
       setInterval(() => { counter.textContent = news.textContent = 'No. ' + ++beat; if (beat < 4) brief.textContent = 'Step ' + beat }, 500);
     </script>`,
      '@keyframes slide { to { translate: 20px } }',
      { deep: true, rules: { ...DEEP_AT_ONE_SIZE.rules, 'pause-movement': true, 'reduced-motion': true } },
    );
    expect(verdicts(report, /^(pause-movement|no-autoplay|sound-|reduced-motion)/)).toEqual({
      ticker: 'pause-movement violation, reduced-motion review',
      counter: 'pause-movement violation',
      loud: 'no-autoplay-audio violation',
      stoppable: 'sound-unasked violation',
    });
  },
  60_000,
);

test.each([
  [
    'an update that begins while other probes run',
    `setInterval(() => { news.textContent = 'No. ' + ++beat }, 2500)`,
    ['news'],
  ],
  [
    'no update in an answer to focus',
    `addEventListener('focusin', () => setTimeout(() => { news.textContent = 'No. ' + ++beat }))`,
    [],
  ],
])('the watch for movement finds %s', { ...RELEASE, timeout: 60_000 }, async (_, script, ids) => {
  const report = await audit(
    `<p id="news">No. 0</p><p><a href="#a">Teas</a> and <a href="#b">pots</a></p><script>let beat = 0; ${script}</script>`,
    '',
    { deep: true, rules: { ...DEEP_AT_ONE_SIZE.rules, 'pause-movement': true } },
  );
  expect(Object.keys(verdicts(report, /^pause-movement/))).toEqual(ids);
});

const stateOf = () =>
  engine.page.evaluate(`({
    html: document.documentElement.outerHTML, focus: document.activeElement.id, size: [innerWidth, innerHeight],
    scroll: [scrollY, box.scrollTop], selection: [field.selectionStart, field.selectionEnd, field.value],
    sheets: document.adoptedStyleSheets.length, rates: document.getAnimations().map(({ playbackRate }) => playbackRate),
    reduces: matchMedia('(prefers-reduced-motion)').matches })`);

test.each(['ends', 'is cancelled'])('leaves the page as found when it %s', async (how) => {
  await engine.open(
    deepPage(
      `<p style="color:#999;  background: linear-gradient(#fff, #eee); animation: spin 9s infinite">Pale</p><a href="#a">Top</a>
       <div id="box" style="height: 80px; overflow: auto; margin: 900px 0"><p style="height: 300px"></p><a href="#b">Deep</a></div>
       <input id="field" aria-label="Name" value="Oolong"><p style="height: 900px"></p><a href="#c">End</a>`,
      'html { scroll-behavior: smooth } @keyframes spin { to { translate: 1px } }',
    ),
  );
  await engine.page.evaluate(`field.focus({ preventScroll: true }); field.setSelectionRange(1, 3); box.scrollTop = 30;
    scrollTo({ top: 700, behavior: 'instant' })`);
  const before = await stateOf();
  const cancel = new AbortController();
  const auditing = auditPage(engine.page, { deep: true, standard: 'wcag22aaa', signal: cancel.signal });
  if (how === 'ends') await auditing;
  else {
    const rejected = expect(auditing).rejects.toThrow(/cancelled/);
    await engine.page.waitForFunction('innerWidth < 1280', undefined, { polling: 5 });
    cancel.abort();
    await rejected;
  }
  expect(await stateOf()).toEqual(before);
});

test(
  'ends on a page that scrolls for ever, and says what it left',
  RELEASE,
  async () => {
    const report = await audit(
      `<div id="feed"><p><a href="#0">Post</a></p></div>
     <script>feed.addEventListener('focusin', (event) => {
       if (event.target.parentElement === feed.lastElementChild) feed.append(feed.firstElementChild.cloneNode(true)) })</script>`,
      '',
      DEEP_AT_ONE_SIZE,
    );
    expect(report.coverage.skipped).toContainEqual({
      what: expect.stringMatching(/^Tab stops after/),
      why: expect.stringContaining('kept adding'),
    });
  },
  60_000,
);

test('keeps its findings when the page goes away', async () => {
  await engine.open(
    deepPage(
      '<img id="unnamed" src="data:,"><input id="field" aria-label="Name" onfocus="window.reached = true">',
    ),
  );
  const auditing = engine.audit(undefined, { deep: true });
  await engine.page.waitForFunction('window.reached', undefined, { polling: 5 });
  await engine.page.goto(engine.site.add(deepPage('')));
  const report = await auditing;
  expect(verdicts(report, /^image-alt/)).toEqual({ unnamed: 'image-alt violation' });
  expect(report.coverage.skipped).toContainEqual({
    what: 'Reflow (1.4.10)',
    why: expect.stringContaining('navigated'),
  });
});

test('the demo shop has barriers that only a deep audit finds', RELEASE, async () => {
  const rules = (await engine.audit('/demo/', DEEP)).findings.map(({ rule }) => rule);
  expect(rules).toEqual(expect.arrayContaining(['focus-visible', 'mouse-only']));
});
