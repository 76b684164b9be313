import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { filterCases, readCases } from '../../bench/act/cases';
import { earlReport } from '../../bench/act/earl';
import { answerOf } from '../../bench/act/results';
import { score } from '../../bench/act/score';

const actCase = (path, expected) => ({ rule: 'aaaaaa', ruleName: 'A rule', title: path, expected, path });
const report = (...findings) => ({
  rules: { mine: { act: ['aaaaaa'] }, other: { act: [] } },
  pages: [{ findings: findings.map(([rule, outcome]) => ({ rule, outcome, message: 'Why' })) }],
});
const CASES = [
  actCase('/a', 'failed'),
  actCase('/b', 'failed'),
  actCase('/c', 'passed'),
  actCase('/d', 'inapplicable'),
];
const ANSWERS = {
  '/a': answerOf(report(['mine', 'review'], ['mine', 'violation']), 'aaaaaa'),
  '/b': answerOf(report(['mine', 'review']), 'aaaaaa'),
  '/c': answerOf(report(['other', 'violation']), 'aaaaaa'),
  '/d': answerOf(report(['mine', 'violation']), 'aaaaaa'),
};

test('only a violation from a rule that implements the ACT rule flags a case', () => {
  expect(score(CASES, ANSWERS)).toEqual({ found: 1, missed: 1, leftToReview: 1, wronglyFlagged: 1 });
  expect(answerOf(report(['mine', 'violation']), 'bbbbbb').outcome).toBe('untested');
});

test('the EARL report has each case’s outcome', () => {
  const [, ...subjects] = earlReport(CASES, ANSWERS)['@graph'];
  expect(subjects.map(({ assertions }) => assertions[0].result.outcome)).toEqual([
    'earl:failed',
    'earl:cantTell',
    'earl:passed',
    'earl:failed',
  ]);
});

test('a wrong folder, a missing page and an unknown rule stop the run', () => {
  const folder = mkdtempSync(join(tmpdir(), 'handrail-act-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(() => readCases(folder)).toThrow('cases.json could not be read');
  writeFileSync(join(folder, 'cases.json'), `\ufeff${JSON.stringify(CASES)}`);
  expect(() => readCases(folder)).toThrow('has no page /a');
  expect(() => filterCases(CASES, ['zzzzzz'])).toThrow('zzzzzz');
});
