import { expect, test } from 'vitest';
import { useEngine } from '../support/engine';
import { flagged } from '../support/findings';
import { FRAMED_IMAGES, framedPage } from '../support/framed-page';
import { wholePage } from '../support/site';

const engine = useEngine();

test.each([
  [{ include: '#top' }, ['top']],
  [{ include: '#cross-frame' }, ['cross-origin', 'nested']],
  [{ include: '#cross-frame >>> iframe >>> img, #open' }, ['nested', 'open']],
  [{ include: ['#cross-frame'], exclude: ['#cross-frame >>> iframe'] }, ['cross-origin']],
  [{ exclude: '#top, #same-frame' }, FRAMED_IMAGES.slice(2)],
])('%j covers %j', async (scope, images) => {
  expect(flagged(await engine.audit(framedPage(engine.site), scope), 'image-alt')).toEqual(images);
});

test('a selector that is invalid or matches nothing is an error, not a clean page', async () => {
  await engine.open(wholePage(''));
  await expect(engine.audit(null, { include: 'a[' })).rejects.toThrow('“a[” is not a valid CSS selector');
  await expect(engine.audit(null, { exclude: '>>' })).rejects.toThrow('not a valid CSS selector');
  await expect(engine.audit(null, { include: '#none' })).rejects.toThrow('Nothing in the page matches “#none”');
});

test('one idle selector among several is reported', async () => {
  const page = await engine.audit(wholePage(''), { include: ['h1', '#none'], exclude: '.advert' });
  expect(page.coverage.skipped).toEqual([{ what: 'Included selector “#none”', why: 'It matches nothing.' }]);
  expect(page.warnings).toEqual([expect.stringContaining('“.advert” matches nothing')]);
});

test('the standard decides which rules run', async () => {
  await engine.open(wholePage(''));
  const rulesOf = async (options) => (await engine.audit(null, options)).rules;
  const usual = await rulesOf({});
  expect(usual['target-size']).toMatchObject({ source: 'axe', level: 'AA', wcag: ['2.5.8'] });
  expect(usual['heading-order'].level).toBe('best-practice');
  expect(usual).not.toHaveProperty('color-contrast-enhanced');
  expect(await rulesOf({ standard: 'wcag22aaa' })).toHaveProperty('color-contrast-enhanced');
  expect(await rulesOf({ standard: 'en301549' })).not.toHaveProperty('target-size');
  expect(await rulesOf({ standard: 'section508' })).not.toHaveProperty('autocomplete-valid');
  expect(await rulesOf({ bestPractices: false })).not.toHaveProperty('heading-order');
});
