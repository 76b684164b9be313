import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useEngine } from '../support/engine';
import { idOf } from '../support/findings';
import { focusPage, walkWithTab } from '../support/focus-pages';
import { framePage } from '../support/site';

const engine = useEngine();

async function expectRealOrder(html) {
  const { tabOrder } = await engine.audit(html, { standard: 'wcag2aa', bestPractices: false });
  const { page } = engine;
  const walked = await walkWithTab({
    evaluate: (fn) => page.evaluate(fn),
    pressTab: () => page.keyboard.press('Tab'),
  });
  expect(tabOrder.map(idOf)).toEqual(walked);
}

test('the computed order is the one that Tab takes, on random pages', { timeout: 600_000 }, async () => {
  const { FC_SEED = 2026, FC_RUNS = 25 } = process.env;
  await fc.assert(fc.asyncProperty(focusPage, expectRealOrder), {
    seed: Number(FC_SEED),
    numRuns: Number(FC_RUNS),
  });
});

test.each([
  [
    'an open popover follows its button',
    `<button id="open" popovertarget="menu">Menu</button><button id="between">b</button>
     <div id="menu" popover="manual"><button id="item">Item</button></div>
     <script>document.getElementById('open').click()</script>`,
  ],
  [
    'the fallback of a canvas takes focus',
    '<canvas><button id="drawn">b</button><button id="gone" hidden>b</button></canvas>',
  ],
  [
    'a checked radio button that is out of the order stands for no other',
    '<input id="a" type="radio" name="r" tabindex="-1" checked><input id="b" type="radio" name="r">',
  ],
  [
    'a scroller that holds only the rest of a radio group is a stop',
    `<input id="a" type="radio" name="r">
     <div id="scroller" style="height: 9px; overflow: auto"><input id="b" type="radio" name="r"></div>`,
  ],
  ['details with no summary is a stop', '<details id="bare"><button id="folded">b</button></details>'],
  [
    'radio buttons of one name are two groups in two forms',
    '<form><input id="a" type="radio" name="r"></form><form><input id="b" type="radio" name="r" checked></form>',
  ],
])('%s', (_, body) => expectRealOrder(framePage(`<button id="edge" tabindex="1">edge</button>${body}`)));
