import { JUDGED_TITLE } from '../../export/text';
import { groupByCause, ruleOf } from '../../model/report/causes';
import { groupByRule, type RuleGroup } from '../../model/report/grouping';
import type { Impact, Level, Outcome, Report, Rule } from '../../model/report/report';
import { shortTitle } from '../../model/report/short-title';
import { isCriterionId } from '../../model/standards/wcag';
import { searchFor } from '../components/search';
import type { TreeNode } from '../components/tree-rows';
import type { ShownFinding } from '../reports/shown-report';

export interface Filters {
  query: string;
  outcome: Outcome | 'new' | 'all';
  impact: Impact | 'all';
  level: Level | 'all';
}

export const NO_FILTERS: Filters = { query: '', outcome: 'all', impact: 'all', level: 'all' };

export const SECTION_TITLES = {
  violation: 'Violations',
  review: 'To review',
  judged: JUDGED_TITLE,
  fixed: 'Fixed',
  ignored: 'Set aside',
} as const;
export type Section = keyof typeof SECTION_TITLES;
export type Sections = Record<Section, ShownFinding[]>;
export const ISSUE_SECTIONS = Object.keys(SECTION_TITLES) as Section[];

export type Grouping = 'cause' | 'rule';

export interface IssueGroup {
  rowId: string;
  section: Section;
  rule: Rule;
  /** What is wrong, in a few words. */
  title: string;
  /** The language of the rule's texts, if it is not English. */
  lang: string | undefined;
  impact: Impact;
  /** A group by cause has a label. A group by rule has none. */
  label: string | undefined;
  findings: ShownFinding[];
}

export type IssueItem =
  | { kind: 'section'; section: Section; findings: ShownFinding[]; causes: number }
  | { kind: 'group'; group: IssueGroup }
  | { kind: 'finding'; group: IssueGroup; finding: ShownFinding; index: number };

export function sectionsOf(report: Report | null): Sections {
  const list = (name: 'findings' | 'judged' | 'ignored' | 'fixed'): ShownFinding[] =>
    (report?.pages ?? []).flatMap((page) =>
      (page[name] ?? []).map((finding) => ({ ...finding, url: page.url })),
    );
  const open = list('findings');
  const withOutcome = (wanted: Outcome): ShownFinding[] => open.filter(({ outcome }) => outcome === wanted);
  return {
    violation: withOutcome('violation'),
    review: withOutcome('review'),
    judged: list('judged'),
    fixed: list('fixed'),
    ignored: list('ignored'),
  };
}

function filterFor(filters: Filters, report: Report): (finding: ShownFinding) => boolean {
  const query = filters.query.trim();
  const matches = searchFor(query);
  return ({ rule: id, outcome, baseline, impact, message, html, target, causeLabel, near, source, url }) => {
    const { title, level, wcag } = ruleOf(report.rules, id);
    const titles = query && `${title} ${shortTitle({ rule: id, outcome }, report)}`;
    return (
      ['all', outcome, baseline].includes(filters.outcome) &&
      ['all', impact].includes(filters.impact) &&
      ['all', level].includes(filters.level) &&
      // A plain text search for 1.4.1 would also find 1.4.10.
      (isCriterionId(query)
        ? wcag.includes(query)
        : matches(id, titles, message, html, causeLabel, near, source?.file, url, ...target, ...wcag))
    );
  };
}

/** A live finding's own id changes when the audit ends; its element's key does not. */
export function findingRowId(section: Section, { rule, node, url, id, step }: ShownFinding): string {
  return `${section} ${rule} ${node && !step ? node.key : `${url} ${id}`}`;
}

function groupsOf(
  section: Section,
  findings: ShownFinding[],
  { rules, locale }: Report,
  grouping: Grouping,
): IssueGroup[] {
  const found: (RuleGroup<ShownFinding> & { id?: string; label?: string })[] =
    grouping === 'cause' ? groupByCause(findings, rules) : groupByRule(findings, rules);
  return found.map((group) => {
    const rule = ruleOf(rules, group.rule);
    return {
      rowId: `${section} ${group.outcome} ${group.rule} ${group.id}`,
      section,
      rule,
      title: shortTitle(group, { rules, locale }),
      lang: rule.source === 'axe' ? locale : undefined,
      impact: group.impact,
      label: group.label,
      findings: group.findings,
    };
  });
}

/** Groups each section by cause or by rule, and lists the elements of each group. */
export function issueTree(
  sections: Sections,
  report: Report,
  filters: Filters,
  grouping: Grouping,
): TreeNode<IssueItem>[] {
  const isShown = filterFor(filters, report);
  return ISSUE_SECTIONS.flatMap((section): TreeNode<IssueItem> | [] => {
    const findings = sections[section].filter(isShown);
    if (findings.length === 0) return [];
    return {
      id: section,
      item: { kind: 'section', section, findings, causes: new Set(findings.map(({ cause }) => cause)).size },
      children: groupsOf(section, findings, report, grouping).map((group) => ({
        id: group.rowId,
        item: { kind: 'group', group },
        children: group.findings.map((finding, index) => ({
          id: findingRowId(section, finding),
          item: { kind: 'finding', group, finding, index },
        })),
      })),
    };
  });
}

export function findingsOf(item: IssueItem): ShownFinding[] {
  if (item.kind === 'section') return item.findings;
  return item.kind === 'group' ? item.group.findings : [item.finding];
}
