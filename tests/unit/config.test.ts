import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkRuleIds } from '../../src/cli/settings/rule-ids';
import { SETTINGS } from '../../src/cli/settings/settings';
import { savedForms, settingsFrom } from '../support/call-settings';
import { useFolder } from '../support/cli';

const SAMPLE = 'tests/fixtures/stored/config-1.json';
const folder = useFolder();

function withConfig(content, ...flags) {
  const file = join(folder, 'mon été.json');
  writeFileSync(file, content.constructor === Object ? JSON.stringify(content) : content);
  return settingsFrom('--config', file, ...flags);
}

test('the stored sample reads', () => {
  expect(settingsFrom('--config', SAMPLE)).toMatchObject({
    sitemap: [{ text: 'public/sitemap.xml', folder: 'tests/fixtures/stored' }],
    standard: 'wcag21aa',
    bestPractices: false,
    rules: { region: false, 'color-contrast-enhanced': true },
    viewport: [{ width: 1280 }, { width: 375, height: 667 }],
    headers: { 'x-preview': 'yes' },
    timeout: 45_000,
    ignore: [{ rule: 'color-contrast', selector: '.chat', reason: 'The vendor’s widget' }],
  });
});

test.each(Object.entries(savedForms(readFileSync(SAMPLE, 'utf8'))))('it reads the same with %s', (_, bytes) => {
  expect(withConfig(bytes)).toEqual(withConfig(readFileSync(SAMPLE)));
});

test('comments and trailing commas are allowed, and strings that look like them stay', () => {
  const { skip } = withConfig('{ // why\n "skip": ["http://a/*", "/*/b,]",], /* and */ }');
  expect(skip).toEqual(['http://a/*', '/*/b,]']);
});

test('paths start from the config file, and those of flags from here', () => {
  expect(withConfig({ baseline: 'known.json' }, '--out', 'report.txt')).toMatchObject({
    baseline: join(folder, 'known.json'),
    out: 'report.txt',
  });
});

test('a flag overrides the file, in both directions and rule by rule', () => {
  const config = {
    deep: true,
    bestPractices: false,
    standard: 'wcag2aa',
    rules: { region: false, list: 'off' },
  };
  expect(withConfig(config)).toMatchObject({ deep: true, bestPractices: false });
  expect(
    withConfig(config, '--no-deep', '--best-practices', '--standard', 'en301549', '--rule', 'list=on'),
  ).toMatchObject({
    deep: false,
    bestPractices: true,
    standard: 'en301549',
    rules: { region: false, list: true },
  });
});

test('a page on the command line replaces all sources of the file', () => {
  const { pages, sitemap } = withConfig({ pages: 'a.html', sitemap: 'map.xml' }, 'b.html');
  expect({ pages, sitemap }).toEqual({ pages: [{ text: 'b.html', folder: '.' }], sitemap: [] });
});

describe('a mistake names itself and what is right', () => {
  test.each([
    [{ viewports: [] }, /“viewports” in .* is unknown\. Did you mean “viewport”\?/],
    [{ 'fail-on': 'minor' }, /Did you mean “failOn”/],
    [{ ignore: [{ rule: 'list', reson: 'x' }] }, /“ignore\[0\]\.reson” .* Did you mean “reason”/],
    [{ ignore: [{ rule: 'list' }] }, /“ignore\[0\]\.reason” .* is missing\. It must be a few words/],
    [{ ignore: [{ reason: 'All of it' }] }, /“rule”, “cause”, “finding” or “selector”/],
    [{ workers: 0 }, /“workers” .* is 0\. It must be a whole number from 1 to 64/],
    [{ viewport: [] }, /one value or more/],
    [{ rules: ['region'] }, /an object such as/],
    [{ timeout: 30 }, /such as 30s/],
    [{ version: 2 }, /version 2.*Update Handrail/],
    ['{\n"deep": true\n"crawl": true }', /not valid JSON: see line 3/],
    ['[]', /holds no object/],
    [' ', /is empty/],
  ])('%j', (config, message) => expect(() => withConfig(config)).toThrow(message));

  test.each([
    [['--colour-schemes', 'dark'], 'The flag --colour-schemes is unknown. Did you mean --color-scheme?'],
    [['--shard', '9/8'], '--shard is "9/8". It must be a shard and the number of shards, such as 2/8.'],
    [['--fail-on', 'severe'], 'critical, serious, moderate, minor, none'],
    [['--config', 'nowhere.json'], 'There is no file “nowhere.json”'],
  ])('%j', (flags, message) => expect(() => settingsFrom(...flags)).toThrow(message));

  test.each([
    () => settingsFrom('--header', 'Bearer hunter2'),
    () => settingsFrom('--basic-auth', 'hunter2'),
    () => settingsFrom('--basicauth=me:hunter2'),
    () => withConfig('{ "basicAuth": hunter2 }'),
  ])('but repeats no secret (%#)', (call) => expect(call).toThrow(/^(?!.*hunter2)/s));

  test('a rule that does not exist', async () => {
    const ask = async () => ({ runnable: ['color-contrast'], unused: ['duplicate-id'] });
    const check = (rules, ignore = []) => checkRuleIds({ rules, ignore }, ask);
    await expect(check({ 'colour-contrast': false })).rejects.toThrow('Did you mean “color-contrast”?');
    await expect(check({}, [{ rule: 'navigation-ordr' }])).rejects.toThrow('“navigation-order”');
    await expect(check({ 'duplicate-id': true })).rejects.toThrow('does not run');
    await expect(check({ 'duplicate-id': false, 'color-contrast': true })).resolves.toBeUndefined();
  });
});

test('the docs have every flag and key', () => {
  const docs = readFileSync('docs/command-line.md', 'utf8');
  const names = Object.entries(SETTINGS).flatMap(([key, { flag }]) => [
    `\`${key}\``,
    ...(flag ? [`\`${flag.split(' ')[0]}`] : []),
  ]);
  expect(names.filter((name) => !docs.includes(name))).toEqual([]);
});
