/** The criteria of a standard, with what the audit and a person have to say of each. */

import { DEFAULT_STANDARD, STANDARD_IDS, type StandardId, standardRequires } from '../standards/standards';
import { CRITERIA, type Criterion, type CriterionId } from '../standards/wcag';
import { ruleOf } from './causes';
import steps from './checklist-steps.json' with { type: 'json' };
import type { Assessment, Report } from './report';

/** None of these says that a criterion is met: only a person's verdict can. */
export const STATUS_LABELS = {
  failed: 'Failed',
  review: 'To review',
  'nothing-found': 'Nothing found automatically',
  manual: 'Manual',
} as const;
export type CriterionStatus = keyof typeof STATUS_LABELS;

export const VERDICT_LABELS = { pass: 'Passes', fail: 'Fails', 'not-applicable': 'Not applicable' } as const;

export interface ChecklistItem extends Criterion, Assessment {
  id: CriterionId;
  status: CriterionStatus;
  violations: number;
  reviews: number;
  /** Findings that were ignored, which is not to say that they pass. */
  ignored: number;
  /** How many rules ran for it. */
  rules: number;
  steps: string[];
  /** The clause of EN 301 549 v3.2.1, or of v4.1.1 if that is the standard. Both have WCAG's criteria in clause 9. */
  en301549: string | undefined;
  /** The provision of Section 508, which adopts WCAG 2.0's by reference. */
  section508: string | undefined;
}

const STEPS: Record<CriterionId, string[]> = steps;

export function standardOf({ standard }: Pick<Report, 'standard'>): StandardId {
  return STANDARD_IDS.find((id) => id === standard) ?? DEFAULT_STANDARD;
}

function countByRule({ pages }: Report): Map<string, { violations: number; reviews: number; ignored: number }> {
  const counts = new Map<string, { violations: number; reviews: number; ignored: number }>();
  const add = (rule: string, kind: 'violations' | 'reviews' | 'ignored'): void => {
    const count = counts.get(rule) ?? { violations: 0, reviews: 0, ignored: 0 };
    count[kind]++;
    counts.set(rule, count);
  };
  for (const { findings, ignored = [], judged = [] } of pages) {
    // A model's answer does not settle a criterion.
    for (const { rule } of judged) add(rule, 'reviews');
    for (const { rule, outcome } of findings) add(rule, outcome === 'violation' ? 'violations' : 'reviews');
    for (const { rule, decision } of ignored) if (decision?.verdict !== 'pass') add(rule, 'ignored');
  }
  return counts;
}

export function checklistOf(report: Report, standard = standardOf(report)): ChecklistItem[] {
  const counts = countByRule(report);
  const wasRead = report.pages.some(({ error }) => !error);
  const ids = (Object.keys(CRITERIA) as CriterionId[]).filter((id) => standardRequires(standard, id));
  return ids.map((id) => {
    const rules = Object.keys(report.rules).filter((rule) => ruleOf(report.rules, rule).wcag.includes(id));
    const [violations = 0, reviews = 0, ignored = 0] = (['violations', 'reviews', 'ignored'] as const).map(
      (kind) => rules.reduce((sum, rule) => sum + (counts.get(rule)?.[kind] ?? 0), 0),
    );
    const quiet = wasRead && rules.length > 0 ? 'nothing-found' : 'manual';
    const { verdict, notes } = report.checklist?.[id] ?? {};
    return {
      id,
      ...CRITERIA[id],
      status: violations > 0 ? 'failed' : reviews + ignored > 0 ? 'review' : quiet,
      violations,
      reviews,
      ignored,
      rules: rules.length,
      steps: STEPS[id],
      en301549: standardRequires(standard === 'en301549-v4' ? standard : 'en301549', id)
        ? `9.${id}`
        : undefined,
      section508: standardRequires('section508', id) ? 'E205.4' : undefined,
      ...(verdict && { verdict }),
      ...(notes && { notes }),
    };
  });
}
