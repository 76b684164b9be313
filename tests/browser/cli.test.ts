import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { handrail, useFolder } from '../support/cli';
import { flagged } from '../support/findings';
import { PIXEL, useSite, wholePage } from '../support/site';

const site = useSite();
const folder = useFolder();
const FAULTY = wholePage(`<img id="bare" src="${PIXEL}">`);

test('a clean page exits 0', async () => {
  const { code, stdout } = await handrail(['audit', site.add(wholePage('<p>Fine</p>'))]);
  expect(stdout).toContain('0 violations, 0 to review on 1 page.');
  expect(code).toBe(0);
});

test('violations exit 1, and page text cannot steer the terminal', async () => {
  const url = site.add(wholePage(`<img id="a\u001b[31m" src="${PIXEL}"><div role="\u001b[2Jx">Odd</div>`));
  const { code, stdout } = await handrail(['audit', url]);
  expect(stdout).toMatch(/Critical +Images must have alternative text/);
  expect(stdout).not.toContain('\u001b');
  expect(code).toBe(1);
});

test('--include, --exclude, --viewport, --standard and --out apply to a file', async () => {
  const file = join(folder, 'my café.html');
  const images = ['narrow', 'wide', 'left-out'].map((id) => `<img id="${id}" src="${PIXEL}">`).join('');
  const style = '<style>@media (width < 500px) { #wide { display: none } }</style>';
  writeFileSync(file, wholePage(`<section>${images}</section><button></button>`, style));
  const out = join(folder, 'reports', 'report.json');
  const flags = '--include section --exclude #left-out --viewport 400x700 --standard wcag2aa --format json';
  const { code, stdout } = await handrail(['audit', file, ...flags.split(' '), '--out', out]);
  const { format, rules, pages } = JSON.parse(readFileSync(out, 'utf8'));
  expect({ code, stdout, format }).toEqual({ code: 1, stdout: '', format: 1 });
  expect(pages[0].findings).toHaveLength(1);
  expect(flagged(pages[0], 'image-alt')).toEqual(['narrow']);
  expect(rules).not.toHaveProperty('target-size');
});

test('a page that cannot be audited exits 2, and the others are still reported in order', async () => {
  const sources = [
    site.add('Not here', { status: 404 }),
    site.add(FAULTY),
    site.add('{}', { headers: { 'content-type': 'application/json' } }),
    'http://127.0.0.1:1/',
    'no-such-file.html',
  ];
  const { code, stdout } = await handrail(['audit', ...sources, '--format', 'json']);
  const { pages } = JSON.parse(stdout);
  expect(pages.map(({ url }) => url)).toEqual(sources);
  expect(pages.map(({ error }) => error)).toEqual([
    expect.stringContaining('404'),
    undefined,
    expect.stringContaining('not a web page'),
    expect.stringContaining('port'),
    expect.stringContaining('There is no file'),
  ]);
  expect(flagged(pages[1], 'image-alt')).toEqual(['bare']);
  expect(pages[1].timing.totalMs).toBeGreaterThanOrEqual(pages[1].timing.firstFindingsMs);
  expect(code).toBe(2);
});

describe('a wrong call exits 2 and says what to do', () => {
  test.each([
    [['--standard', 'wcag3'], 'wcag22aa'],
    [['--viewport', 'wide'], '1280x800'],
    [['--formt', 'json'], '--format'],
    [['--out', folder], 'it is a folder'],
  ])('%j', async (flags, advice) => {
    const { code, stderr } = await handrail(['audit', site.add(FAULTY), ...flags]);
    expect(stderr).toContain(advice);
    expect(code).toBe(2);
  });

  test('a browser that is not there', async () => {
    const out = join(folder, 'never.json');
    const env = { HANDRAIL_BROWSER: join(folder, 'no-browser') };
    const { code, stderr } = await handrail(['audit', site.add(FAULTY), '--out', out], { env });
    expect(stderr).toContain('HANDRAIL_BROWSER');
    expect(existsSync(out)).toBe(false);
    expect(code).toBe(2);
  });
});
