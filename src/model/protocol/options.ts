import type { NodeHandle } from '../page/node-handle';
import { pathTo } from '../page/node-handle';
import { type FrameScope, parseSelectors, SELECTED_ELEMENT } from '../page/scope';
import type { LocaleId } from '../standards/locales';
import { type StandardId, standardRequires } from '../standards/standards';
import type { CriterionId } from '../standards/wcag';

export interface RuleSelection {
  standard: StandardId;
  bestPractices: boolean;
  /** Rules switched on or off by id, whatever the standard says. */
  rules?: Record<string, boolean>;
  /** Has axe look at every element itself. It is slow, and serves to check that the shortcuts hide nothing. */
  withoutShortcuts?: true;
}

export interface ExploreOptions {
  /** How many actions deep to go. Filling in a form and sending it are one action. */
  depth: number;
  timeMs: number;
  /** Selectors of the controls to keep away from. */
  skip: string[];
  /** Requests that may leave the copy although they are not reads, such as `POST /api/search`. */
  allow: string[];
}

export const DEFAULT_EXPLORE: ExploreOptions = { depth: 5, timeMs: 180_000, skip: [], allow: [] };

export interface AuditOptions extends RuleSelection {
  /** CSS selectors, in which `>>>` steps into a frame or shadow root. Empty means the whole page. */
  include: string[];
  exclude: string[];
  /** Also run the probes, which measure how the page behaves. */
  deep?: boolean;
  /** With `deep`, run only the probes with these ids. */
  probes?: string[];
  /** Then operate the page's controls in a sealed copy, and audit what appears. */
  explore?: ExploreOptions;
  /** With `deep`, keep pictures of the tab stops that pass too. */
  contactSheet?: boolean;
  /** Also list what a model can be asked. */
  withQuestions?: boolean;
  /** The language of axe's texts. English without it. */
  locale?: LocaleId;
  /** How many milliseconds to wait at most for the page to come to rest. */
  readyTimeout?: number;
  /** A story may render nothing, and that is no error. */
  mayBeBlank?: boolean;
  /** Audit this element alone. */
  element?: NodeHandle;
  /** Audit these elements alone. */
  elements?: NodeHandle[];
}

/** The part of the options that a frame needs to choose its rules. */
export function ruleSelectionOf({
  standard,
  bestPractices,
  rules,
  withoutShortcuts,
}: RuleSelection): RuleSelection {
  return { standard, bestPractices, ...(rules && { rules }), ...(withoutShortcuts && { withoutShortcuts }) };
}

export function isSelected(rule: string, criteria: readonly CriterionId[], selection: RuleSelection): boolean {
  const switched = selection.rules?.[rule];
  if (switched !== undefined) return switched;
  if (criteria.length === 0) return selection.bestPractices;
  return criteria.some((id) => standardRequires(selection.standard, id));
}

export function topScope(options: AuditOptions): FrameScope {
  const include = parseSelectors(options.include);
  for (const element of [options.element ?? [], options.elements ?? []].flat())
    include.push({ source: SELECTED_ELEMENT, steps: pathTo(element).map(({ key }) => ({ key })) });
  return { whole: include.length === 0, include, exclude: parseSelectors(options.exclude) };
}
