import { expect } from 'vitest';
import expected from '../fixtures/cases/expected.json' with { type: 'json' };
import { idOf } from './findings';

export function casesOf(mode) {
  return Object.entries(expected).filter(([, answer]) => answer.mode === mode);
}

/** Checks a page's report against its entry in `expected.json`. Any other WCAG violation is a false alarm. */
export function expectAnswer({ findings, rules, tabOrder }, answer) {
  const { violation = {}, violationOrReview = {}, nothing = {} } = answer;
  const outcomes = (id, criterion) =>
    findings
      .filter((finding) => idOf(finding) === id && rules[finding.rule].wcag.includes(criterion))
      .map(({ outcome }) => outcome);
  for (const [id, criterion] of Object.entries(violation))
    expect(outcomes(id, criterion), id).toContain('violation');
  for (const [id, criterion] of Object.entries(violationOrReview))
    expect(outcomes(id, criterion), id).not.toEqual([]);
  for (const [id, criterion] of Object.entries(nothing)) expect(outcomes(id, criterion), id).toEqual([]);
  const allowed = { ...violation, ...violationOrReview };
  const falseAlarms = findings.filter((finding) => {
    const { level, wcag } = rules[finding.rule];
    return finding.outcome === 'violation' && /^AA?$/.test(level) && !wcag.includes(allowed[idOf(finding)]);
  });
  expect(falseAlarms).toEqual([]);
  if (answer.tabOrder) expect(tabOrder.map(idOf)).toEqual(answer.tabOrder);
}
