import { readFileSync } from 'node:fs';
import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json' with { type: 'json' };
import { Ajv } from 'ajv';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { parse } from 'csv-parse/sync';
import { marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { reportJsonSchema, SCHEMA_FILE } from '../../scripts/report-schema';
import { FORMATS } from '../../src/export/formats';
import { toIssue } from '../../src/export/issue';
import { causesOf } from '../../src/model/report/causes';
import { finding, fullReport, HOSTILE, page, RULES, report } from '../support/reports';

const hostile = fullReport(HOSTILE);

test('the published schema is up to date, takes a full report and refuses a wrong one', () => {
  const schema = JSON.parse(readFileSync(SCHEMA_FILE, 'utf8'));
  expect(schema, 'run npm run docs:schema').toEqual(reportJsonSchema());
  const validate = new Ajv().compile(schema);
  expect(validate(JSON.parse(FORMATS.json(hostile)))).toBe(true);
  expect(validate(report(page('/', [finding('a', { outcome: 'maybe' })])))).toBe(false);
});

test.each(['html', 'markdown', 'csv', 'junit', 'sarif'])('%s says that a page was not audited', (format) => {
  const text = FORMATS[format](report(page('http://localhost/', [], { error: 'It timed out' })));
  expect(text).toContain('It timed out');
  expect(text).not.toMatch(/0 violations/);
});

describe('SARIF', () => {
  test('is valid', () => {
    const validate = addFormats(new Ajv04({ strict: false, unicodeRegExp: false })).compile(sarifSchema);
    validate(JSON.parse(FORMATS.sarif(hostile)));
    expect(validate.errors).toBeNull();
  });

  test('gives code scanning a rule, a relative path and a fingerprint of its own for each result', () => {
    const twice = report(
      page('http://localhost:5173/', [finding('a')]),
      page('http://localhost:5173/thé/', [finding('a')]),
    );
    const [{ tool, results }] = JSON.parse(FORMATS.sarif(twice)).runs;
    expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(['image-alt', 'image-alt']);
    expect(results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual([
      'index.html',
      'th%C3%A9/index.html',
    ]);
    expect(
      new Set(results.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash)).size,
    ).toBe(2);
  });

  test('keeps a run within the 5,000 results that GitHub shows', () => {
    const { runs } = JSON.parse(FORMATS.sarif(report(page('/', Array(5001).fill(finding('a'))))));
    expect(runs.map(({ results }) => results.length)).toEqual([5000, 1]);
  });
});

describe('CSV', () => {
  test('has a byte-order mark and a row for each finding and gap', () => {
    const text = FORMATS.csv(fullReport('Thé, "vert"'));
    expect(text).toMatch(/^\ufeffPage,.*\r\n/);
    const rows = parse(text, { bom: true, columns: true });
    expect(rows[0]).toMatchObject({ Message: 'Thé, "vert"', Criteria: 'WCAG 1.4.3 (AA)' });
    expect(rows.map(({ Status, Outcome }) => Status || Outcome).slice(-6)).toEqual([
      'open',
      'ignored',
      'judged by a model',
      'fixed',
      'not checked',
      'not checked',
    ]);
  });

  test.each([HOSTILE, '+1', '-1', '@SUM(A1)', '\t=1', '\r=1', ' =1', 'a;=1'])(
    'makes no formula of %j',
    (text) => {
      const csv = FORMATS.csv(fullReport(text));
      expect(
        parse(csv, { bom: true })
          .flat()
          .filter((cell) => /^\s*[=+\-@]/.test(cell)),
      ).toEqual([]);
      expect(csv).not.toMatch(/;"*[=+\-@]/);
    },
  );
});

describe('Markdown', () => {
  const tagsOf = (markdown) => marked.parse(markdown).match(/<[a-z][^>]*>/g);

  test.each([
    HOSTILE,
    '`',
    '# x',
    '1. x',
    '![x](x) <b>',
    'https://elsewhere.example www.elsewhere.example a@b.example',
    '*x* _x_ ~~x~~ \\',
  ])('renders %j with no more markup than plain words get', (text) =>
    expect(tagsOf(FORMATS.markdown(fullReport(text)))).toEqual(tagsOf(FORMATS.markdown(fullReport('tea')))),
  );

  test('an issue holds the page, the source, the diff and the elements', () => {
    const source = { framework: 'React', component: 'Card', file: 'src/Card.tsx', line: 31 };
    const [cause] = causesOf(
      report(page('http://localhost/', [finding('a', { source, near: 'Assam' }), finding('b')])),
    );
    const issue = toIssue(cause, RULES['image-alt'], { words: 'Dark leaves' });
    for (const part of [
      '`http://localhost/`',
      'Card, src/Card.tsx:31',
      '+ <img src="tea.png" alt="Dark leaves">',
      '`#a`, near “Assam”',
      '`#b`',
      '1.1.1',
    ]) {
      expect(issue).toContain(part);
    }
  });
});

test('JUnit fails a rule only for its new violations', () => {
  const xml = FORMATS.junit(
    report(
      page('/', [finding('a', { baseline: 'unchanged' }), finding('b', { rule: 'region', baseline: 'new' })]),
    ),
  );
  expect(xml).toContain('tests="4" failures="1" errors="0" skipped="1"');
  expect(xml).toContain('<skipped message="1 in the baseline">');
});
