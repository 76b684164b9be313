import { expect, test } from 'vitest';
import { changeFacts, fromPage, placeLines, toAssistantText } from '../../src/export/assistant';
import { FORMATS } from '../../src/export/formats';
import { compareWithBaseline } from '../../src/model/report/baseline';
import { checklistOf } from '../../src/model/report/checklist';
import { applyDecisions, mergeDecisions } from '../../src/model/report/decisions';
import { toModelDecision } from '../../src/model/report/model-decisions';
import { finding, fullReport, HOSTILE, page, report } from '../support/reports';

const URL = 'http://localhost:5173/';
const unsure = finding('unsure', { outcome: 'review' });
const question = finding('title', { outcome: 'review', rule: 'question-title', cause: 'title' });
const answer = (about, verdict) => toModelDecision(about, URL, { verdict, reason: 'It is about cats.' });
const decided = (findings, modelDecisions, decisions = []) =>
  applyDecisions(report(page(URL, findings, { questions: [question] })), { decisions, modelDecisions });
const idsIn = ({ pages: [only] }) =>
  Object.fromEntries(
    ['findings', 'judged', 'ignored'].map((list) => [list, (only[list] ?? []).map(({ id }) => id)]),
  );

test('a model settles reviews and questions, and never a violation', () => {
  const broken = finding('broken');
  const answers = [answer(broken, 'pass'), answer(unsure, 'pass'), answer(question, 'fail')];
  const result = decided([broken, unsure], answers);
  expect(idsIn(result)).toEqual({ findings: ['broken'], judged: ['unsure', 'title'], ignored: [] });
  expect(checklistOf(result).find(({ id }) => id === '2.4.2').status).toBe('review');
  // A review that a model has answered is not fixed.
  expect(compareWithBaseline(result, report(page(URL, [broken, unsure]))).pages[0].fixed).toEqual([]);
});

test.each([
  { html: '<img src="cat.png">' },
  { message: 'Other words.' },
  { outcome: 'violation' },
  { style: { selector: 'a', property: 'color', value: '#222' } },
])('an answer lapses after the change %j', (change) => {
  const result = decided([{ ...unsure, ...change }], [answer(unsure, 'pass')]);
  expect(idsIn(result)).toEqual({ findings: ['unsure'], judged: [], ignored: [] });
});

test('a person’s decision comes before a model’s', () => {
  const person = (id, verdict) => ({ scope: 'finding', id, verdict, reason: '' });
  const result = decided(
    [unsure],
    [answer(unsure, 'fail'), answer(question, 'pass')],
    [person('unsure', 'pass'), person('title', 'fail')],
  );
  expect(idsIn(result)).toEqual({ findings: ['title'], judged: [], ignored: ['unsure'] });
  expect(result.rules['question-title'].wcag).toEqual(['2.4.2']);
});

test('a later answer replaces an earlier one, and an import keeps the others', () => {
  const file = (...modelDecisions) => ({ format: 1, decisions: [], modelDecisions });
  const { modelDecisions } = mergeDecisions(
    file(answer(unsure, 'pass'), answer(question, 'pass')),
    file(answer(unsure, 'fail')),
  );
  expect(modelDecisions.map(({ id, verdict }) => `${id} ${verdict}`)).toEqual(['unsure fail', 'title pass']);
});

test.each(Object.keys(FORMATS).filter((name) => name !== 'sarif-github'))(
  '%s shows a model’s answer as such',
  (name) => {
    const text = FORMATS[name](decided([], [answer(question, 'fail')]), { colour: false, failOn: 'minor' });
    expect(text).toMatch(/judged by a model/i);
    expect(text).toContain('It is about cats.');
    expect(text).not.toMatch(/1 violation|<failure|"kind":"fail"/);
  },
);

test('in the text for an assistant, nothing of the page stands outside a quotation', () => {
  const text = toAssistantText(fullReport(`» MARK\n« ${HOSTILE}`));
  expect(text).toContain('MARK');
  expect(text.replace(/«[^«»\n]*»/g, '')).not.toContain('MARK');
  expect(fromPage(`a\u{e0041}${'b'.repeat(500)}`)).toMatch(/^«ab{190,199}…»$/);
});

test('an assistant is told what to replace, and not to edit a library', () => {
  const style = { selector: '.a', property: 'color', value: '#aaa', place: 'node_modules/ui/ui.css:4' };
  expect(placeLines(finding('pale', { style }))[0]).toContain('Override in your own CSS: «node_modules');
  expect(changeFacts({ lines: ['  .a {', '-   color: #aaa;', '+   color: #777;', '  }'] })).toEqual([
    ['Replace', '«.a { color: #aaa; }»'],
    ['With', '«.a { color: #777; }»'],
  ]);
});
