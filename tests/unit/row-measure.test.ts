import { expect, test } from 'vitest';
import { rowMeasure } from '../../src/panel/issues/row-measure';
import { finding } from '../support/reports';

const measured = (label, value, ...colours) =>
  finding('a', { measured: [{ label, value }, ...colours.map((value) => ({ label: 'Colour', value }))] });

test('a row of different ratios shows their range, with the colours of the lowest', () => {
  const pale = measured('Contrast', '2.32:1', '#aaaaaa', '#ffffff');
  const grey = measured('Contrast', '4.47:1', '#777777', '#ffffff');
  expect(rowMeasure([grey, pale])).toEqual({ value: '2.32–4.47:1', colours: ['#aaaaaa', '#ffffff'] });
  expect(rowMeasure([grey, grey])).toEqual({ value: '4.47:1', colours: ['#777777', '#ffffff'] });
});

test('a row shows no value that only some of its findings have', () => {
  expect(rowMeasure([measured('Size', '18 × 10 px'), measured('Size', '12 × 10 px')])).toBeUndefined();
  expect(rowMeasure([measured('Contrast', '2.32:1'), finding('b', { measured: [] })])).toBeUndefined();
});
