import type { NodeHandle } from './node-handle';
import { type StandardId, standardRequires } from './standards';
import type { CriterionId } from './wcag';

export interface RuleSelection {
  standard: StandardId;
  bestPractices: boolean;
}

export interface AuditOptions extends RuleSelection {
  /** CSS selectors, in which `>>>` steps into a frame or shadow root. Empty means the whole page. */
  include: string[];
  exclude: string[];
  /** Audit this element alone. */
  element?: NodeHandle;
}

export function isSelected(criteria: readonly CriterionId[], selection: RuleSelection): boolean {
  if (criteria.length === 0) return selection.bestPractices;
  return criteria.some((id) => standardRequires(selection.standard, id));
}
