import { expect, test } from 'vitest';
import { whyNotAPage } from '../../src/model/problem';

test.each(['Text/HTML; charset=utf-8', 'text/html, text/html', 'image/svg+xml'])('%s is a page', (type) => {
  expect(whyNotAPage(type)).toBeUndefined();
});

test('another type is refused by its name', () => {
  expect(whyNotAPage('text/csv; charset=utf-8').message).toBe('This is text/csv, not a web page.');
});
