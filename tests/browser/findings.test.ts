import { expect, test } from 'vitest';
import { useEngine } from '../support/engine';
import { PIXEL, wholePage } from '../support/site';

const engine = useEngine();
const CARD = `<div class="card"><img class="photo" src="${PIXEL}"></div>`;
const imageFindings = async (body) =>
  (await engine.audit(wholePage(body))).findings.filter(({ rule }) => rule === 'image-alt');

test('ids survive unrelated edits, and one more copy of a fault has a new one', async () => {
  const before = (await imageFindings(CARD + CARD)).map(({ id }) => id);
  const after = (await imageFindings(`<p>News</p><section>${CARD + CARD + CARD}</section>`)).map(
    ({ id }) => id,
  );
  expect(after.slice(0, 2)).toEqual(before);
  expect(new Set(after).size).toBe(3);
});

test('copies of a component share a cause, and another fault has its own', async () => {
  const [first, second, logo] = await imageFindings(`${CARD + CARD}<p><img class="logo" src="${PIXEL}"></p>`);
  expect(first.cause).toBe(second.cause);
  expect(logo.cause).not.toBe(first.cause);
});

test('each target selects its element alone, whatever its id and classes', async () => {
  const attributes = [
    'id="1 a"',
    'id="twice"',
    'id="twice"',
    'class="a:b"',
    'class="same"',
    'class="same"',
    '',
  ];
  const findings = await imageFindings(
    attributes.map((own, index) => `<img data-n="${index}" ${own} src="${PIXEL}">`).join(''),
  );
  const selected = await engine.page.evaluate(
    (selectors) =>
      selectors.map((selector) => [...document.querySelectorAll(selector)].map((img) => img.dataset.n)),
    findings.map(({ target }) => target[0]),
  );
  expect(selected).toEqual(attributes.map((_, index) => [String(index)]));
});

test('a contrast finding has its measured values', async () => {
  const { findings } = await engine.audit(wholePage('<p style="color: #999; background: #fff">Pale text</p>'));
  expect(findings).toMatchObject([{ rule: 'color-contrast', outcome: 'violation', impact: 'serious' }]);
  expect(findings[0].measured).toContainEqual({ label: 'Contrast', value: '2.84:1' });
});

test('what a user typed is in no report', async () => {
  const page = await engine.audit(
    wholePage('<input type="password" value="hunter2"><textarea>hunter2</textarea>'),
  );
  expect(page.findings.filter(({ rule }) => rule === 'label')).toHaveLength(2);
  expect(JSON.stringify(page)).not.toContain('hunter2');
});
