import type { AuditResult, LiveFinding } from '../../model/audit-result';
import { groupByRule, type RuleGroup } from '../../model/grouping';
import { type Impact, type Level, OUTCOMES, type Outcome, type Rule } from '../../model/report';
import { searchFor } from '../components/search';
import type { TreeNode } from '../components/tree-rows';

export interface Filters {
  query: string;
  outcome: Outcome | 'all';
  impact: Impact | 'all';
  level: Level | 'all';
}

export const NO_FILTERS: Filters = { query: '', outcome: 'all', impact: 'all', level: 'all' };

export type IssueItem =
  | { kind: 'outcome'; outcome: Outcome; findings: LiveFinding[] }
  | { kind: 'rule'; group: RuleGroup<LiveFinding>; rule: Rule }
  | { kind: 'finding'; group: RuleGroup<LiveFinding>; rule: Rule; finding: LiveFinding; index: number };

export function filterFindings({ findings, rules }: AuditResult, filters: Filters): LiveFinding[] {
  const matches = searchFor(filters.query);
  return findings.filter(({ rule: id, outcome, impact, message, html, target }) => {
    const rule = rules[id];
    return (
      (filters.outcome === 'all' || filters.outcome === outcome) &&
      (filters.impact === 'all' || filters.impact === impact) &&
      (filters.level === 'all' || filters.level === rule?.level) &&
      matches(id, rule?.title, message, html, ...target, ...(rule?.wcag ?? []))
    );
  });
}

export function ruleRowId({ outcome, rule }: RuleGroup): string {
  return `${outcome} ${rule}`;
}

/** A finding's own id changes when the audit ends; its element's key does not. */
export function findingRowId({ outcome, rule, node }: LiveFinding): string {
  return `${outcome} ${rule} ${node.key}`;
}

function ruleNode(group: RuleGroup<LiveFinding>, rule: Rule): TreeNode<IssueItem> {
  return {
    id: ruleRowId(group),
    item: { kind: 'rule', group, rule },
    children: group.findings.map((finding, index) => ({
      id: findingRowId(finding),
      item: { kind: 'finding', group, rule, finding, index },
    })),
  };
}

/** Violations and reviews, each by rule, each with its elements. */
export function issueTree(findings: LiveFinding[], rules: Record<string, Rule>): TreeNode<IssueItem>[] {
  const groups = groupByRule(findings, rules);
  return OUTCOMES.flatMap((outcome) => {
    const own = groups.filter((group) => group.outcome === outcome);
    if (own.length === 0) return [];
    return {
      id: outcome,
      item: { kind: 'outcome', outcome, findings: own.flatMap((group) => group.findings) },
      children: own.flatMap((group) => {
        const rule = rules[group.rule];
        return rule ? ruleNode(group, rule) : [];
      }),
    };
  });
}

export function findingsOf(item: IssueItem): LiveFinding[] {
  if (item.kind === 'outcome') return item.findings;
  return item.kind === 'rule' ? item.group.findings : [item.finding];
}
