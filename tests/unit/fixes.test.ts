import { readdirSync } from 'node:fs';
import { differenceHueChroma, oklch, wcagContrast } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writtenPart } from '../../src/content/describe/stable-names';
import { specificity } from '../../src/content/tracing/specificity';
import { partsOfLine } from '../../src/model/fixes/changed-words';
import { nearestPassing, passingPairs, readColour } from '../../src/model/fixes/colour';
import { diffOf } from '../../src/model/fixes/diff';
import { suggestFix } from '../../src/model/fixes/suggest';
import { LOCALE_IDS } from '../../src/model/standards/locales';
import { finding } from '../support/reports';

function diff(rule, html, more = {}, context = {}) {
  const faulty = finding('a', { rule, html, ...more });
  return diffOf(faulty, suggestFix(faulty, context)).lines;
}

test('the nearest grey that passes on white is the well-known one', () => {
  expect(nearestPassing('#999999', '#ffffff', 4.5)).toBe('#767676');
  expect(nearestPassing('#999999', '#777777', 7)).toBeUndefined();
});

test('a suggested colour passes, only just, and keeps its hue', () => {
  const colour = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
  const holds = (text, background) => {
    fc.pre(wcagContrast(text, background) < 4.5);
    const suggested = nearestPassing(text, background, 4.5);
    expect(wcagContrast(suggested, background)).toBeGreaterThanOrEqual(4.5);
    expect(wcagContrast(suggested, background)).toBeLessThan(4.7);
    expect(Math.abs(differenceHueChroma(oklch(text), oklch(suggested)))).toBeLessThan(0.02);
  };
  fc.assert(fc.property(colour, colour, holds), { seed: Number(process.env.FC_SEED ?? 7), numRuns: 300 });
});

test('words are asked for, never invented, and are escaped', () => {
  expect(diff('image-alt', '<img src="tea.png">')[1]).toBe(
    '+ <img src="tea.png" alt="[what the image shows]">',
  );
  expect(diff('image-alt', '<img src="tea.png">', {}, { words: '"Tea" & <cake>' })[1]).toContain(
    'alt="&quot;Tea&quot; &amp; &lt;cake&gt;"',
  );
});

test.each([
  ['anchor-as-button', '<a href="#" class="buy">Buy</a>', '+ <button class="buy" type="button">'],
  ['tabindex', '<input tabindex="3" name="q">', '+ <input tabindex="0" name="q">'],
  [
    'meta-viewport',
    '<meta content="width=device-width, user-scalable=no">',
    '+ <meta content="width=device-width">',
  ],
  ['aria-allowed-attr', '<p aria-sort="none" aria-busy="true">', '+ <p aria-busy="true">'],
])('%s has a diff', (rule, html, added) => {
  expect(diff(rule, html, { message: 'Not allowed: aria-sort="none"' })[1]).toBe(added);
});

test('an outline goes into the rule that removed it only if that rule is about focus', () => {
  const style = (selector) => ({ style: { selector, sheet: 'a.css', property: 'outline', value: 'none' } });
  expect(diff('focus-visible', '<a>', style('a:focus'))[1]).toBe('-   outline: none;');
  expect(diff('focus-visible', '<a>', style('*, :focus, a, a:focus'))[0]).toBe(
    '+ :focus-visible, a:focus-visible {',
  );
});

test.each([
  ['#a .b c', 1_001_001],
  ['a:hover::before', 1002],
  [':where(#a) :is(.b, #c)', 1_000_000],
  ['li:nth-child(2n + 1) > [data-x="#a.b"]', 2001],
  ['.md\\:flex', 1000],
  ['a:before', 2],
  [':nth-child(2 of .a)', 2000],
  [':host(.a)', 2000],
  ['::slotted(#x)', 1_000_001],
])('the specificity of %s', (selector, expected) => {
  expect(specificity(selector)).toBe(expected);
});

test('of a name, only the written words count', () => {
  const names = [
    'product-image',
    'cartButton',
    'field-17',
    'btn-a3f9c1',
    'kqZvWp',
    'x1lliihq',
    ':r5:',
    'css-abedo',
  ];
  expect(names.map(writtenPart)).toEqual(['product-image', 'cart-button', 'field', 'btn', '', '', '', '']);
});

test('every locale of axe-core is offered', () => {
  const files = readdirSync('node_modules/axe-core/locales').filter((name) => /^[a-z].*\.json$/.test(name));
  expect(LOCALE_IDS.toSorted()).toEqual(
    ['en', ...files.map((name) => name.slice(0, -5).replace('_', '-'))].sort(),
  );
});

test('a language that was detected is not asked for', () => {
  const message = 'The page’s text is marked as lang="en". It reads as German, which is lang="de".';
  expect(diff('page-language-mismatch', '<html lang="en">', { message })[1]).toBe('+ <html lang="de">');
  expect(diff('html-has-lang', '<html>')[1]).toContain('[language code');
});

test('every pair that the contrast picker proposes passes, and there is always one', () => {
  const colour = fc
    .integer({ min: 0, max: 0xffffff })
    .map((value) => `#${value.toString(16).padStart(6, '0')}`);
  const holds = (text, background, ratio) => {
    fc.pre(wcagContrast(text, background) < ratio);
    const ratios = passingPairs({ text, background }, ratio).map((pair) =>
      wcagContrast(pair.text, pair.background),
    );
    expect(ratios).not.toEqual([]);
    expect(Math.min(...ratios)).toBeGreaterThanOrEqual(ratio);
  };
  fc.assert(fc.property(colour, colour, fc.constantFrom(3, 4.5, 7), holds), { seed: 2026 });
});

test.each([
  ['61AFFE', undefined, '#61affe'],
  [' #999; ', undefined, '#999999'],
  ['Navy', undefined, '#000080'],
  ['rgb(97, 175, 254)', undefined, '#61affe'],
  ['hsl(0 100% 50%)', undefined, '#ff0000'],
  ['oklch(1 0 0)', undefined, '#ffffff'],
  ['rgba(255, 255, 255, 0.25)', '#212529', '#595c5f'],
  ['#0008', undefined, undefined],
  ['bluish', '#fff', undefined],
  ['constructor', '#fff', undefined],
  ['rgb(1, 2', '#fff', undefined],
  ['color(', '#fff', undefined],
  ['', '#fff', undefined],
])('the typed colour “%s” over %s is %s', (typed, below, expected) => {
  expect(readColour(typed, below)).toBe(expected);
});

test('no typed text makes the reading of a colour throw', () => {
  const part = fc.constantFrom(
    'rgb(',
    'oklch(',
    'hsl(',
    'color(',
    'srgb',
    '1',
    '5%',
    '2px',
    'none',
    ' ',
    ',',
    '/',
    ')',
    '#',
  );
  fc.assert(
    fc.property(fc.array(part), (parts) => /^(#[\da-f]{6})?$/.test(readColour(parts.join(''), '#fff') ?? '')),
    { numRuns: 3000 },
  );
});

test.each([
  [
    ['- <a class="b c" href="/">', '+ <a class="b c" href="/" title="b c">'],
    [[], ['title="b c"']],
  ],
  [
    ['- <h4 id="a" tabindex="2">', '+ <h2 id="a">'],
    [['h4', 'tabindex="2"'], ['h2']],
  ],
  [
    ['  p {', '-   color: #aaa;', '+   color: #767676;', '  }'],
    [[], ['#aaa'], ['#767676'], []],
  ],
  [
    ['+ p {', '+   color: #767676;', '+ }'],
    [[], [], []],
  ],
  [
    ['-   outline: none;', '+   outline: 2px solid;'],
    [['none'], ['2px solid']],
  ],
])('the changed words of %j are marked', (lines, changed) => {
  const parts = lines.map((_, index) => partsOfLine(lines, index));
  expect(parts.map((line) => line.map(({ text }) => text).join(''))).toEqual(lines);
  expect(parts.map((line) => line.filter(({ isChanged }) => isChanged).map(({ text }) => text))).toEqual(
    changed,
  );
});
