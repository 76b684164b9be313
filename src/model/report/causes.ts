import { truncate } from '../wording';
import { targetText } from './labels';
import { type Finding, IMPACTS, type Impact, OUTCOMES, type Outcome, type Report, type Rule } from './report';

const LABEL_LENGTH = 120;

/** The findings that one fix would remove. They share a rule and an outcome. */
export interface Cause<F extends Finding = Finding> {
  id: string;
  rule: string;
  outcome: Outcome;
  /** The worst among its findings. */
  impact: Impact;
  /** Where the fix goes, such as `button.star in ProductCard`. */
  label: string;
  findings: [F, ...F[]];
}

export type PagedFinding = Finding & { url: string };

export interface SiteCause extends Cause<PagedFinding> {
  /** The URL of each page that has it, in the report's order. */
  pages: string[];
}

/** An imported report may name a rule that it does not describe. */
export function ruleOf(rules: Record<string, Rule>, id: string): Rule {
  const known = Object.hasOwn(rules, id) ? rules[id] : undefined;
  return known ?? { title: id, source: 'axe', level: 'best-practice', wcag: [], act: [], blocks: '', fix: '' };
}

export function causeLabel({ causeLabel, target }: Finding): string {
  return truncate(causeLabel ?? targetText(target), LABEL_LENGTH);
}

/** Sorts violations before reviews, then by impact, then WCAG before best practice, then by the number of findings. */
export function groupByCause<F extends Finding>(
  findings: Iterable<F>,
  rules: Record<string, Rule>,
): Cause<F>[] {
  const causes = new Map<string, Cause<F>>();
  for (const finding of findings) {
    const { cause: id, rule, outcome, impact } = finding;
    // A review that the user has failed is a violation, while the others of its cause are still reviews.
    const key = `${outcome} ${rule} ${id}`;
    const cause = causes.get(key);
    if (!cause) causes.set(key, { id, rule, outcome, impact, label: causeLabel(finding), findings: [finding] });
    else {
      cause.findings.push(finding);
      if (IMPACTS.indexOf(impact) < IMPACTS.indexOf(cause.impact)) cause.impact = impact;
    }
  }
  const isAdvice = ({ rule }: Cause): number => Number(ruleOf(rules, rule).level === 'best-practice');
  return [...causes.values()].sort(
    (a, b) =>
      OUTCOMES.indexOf(a.outcome) - OUTCOMES.indexOf(b.outcome) ||
      IMPACTS.indexOf(a.impact) - IMPACTS.indexOf(b.impact) ||
      isAdvice(a) - isAdvice(b) ||
      b.findings.length - a.findings.length ||
      Number(a.rule > b.rule) - Number(a.rule < b.rule),
  );
}

/** The causes of a whole report, across its pages. `list` picks which of a page's findings. */
export function causesOf(
  { pages, rules }: Report,
  list: 'findings' | 'ignored' | 'judged' | 'fixed' = 'findings',
): SiteCause[] {
  const findings = pages.flatMap((page) =>
    (page[list] ?? []).map((finding) => ({ ...finding, url: page.url })),
  );
  return groupByCause(findings, rules).map((cause) => ({
    ...cause,
    pages: [...new Set(cause.findings.map(({ url }) => url))],
  }));
}
