import type { JSX } from 'preact';
import type { Outcome } from '../../model/report';
import { formatCount, LEVEL_LABELS } from '../../model/wording';
import { ImpactLabel } from '../../ui/ImpactLabel';
import { Markup } from '../components/Markup';
import type { IssueItem } from './issue-tree';

export const OUTCOME_TITLES: Record<Outcome, string> = { violation: 'Violations', review: 'To review' };

export function IssueRow({ item }: { item: IssueItem }): JSX.Element {
  if (item.kind === 'finding') return <Markup class="row-text" html={item.finding.html} />;
  if (item.kind === 'outcome') {
    return (
      <>
        <strong class="row-text">{OUTCOME_TITLES[item.outcome]}</strong>{' '}
        <strong class="row-count">{formatCount(item.findings.length)}</strong>
      </>
    );
  }
  const { group, rule } = item;
  return (
    <>
      <ImpactLabel impact={group.impact} />{' '}
      <span class="row-text" title={rule.title}>
        {rule.title}
      </span>{' '}
      {rule.level === 'best-practice' && <span class="tag">{LEVEL_LABELS[rule.level]}</span>}{' '}
      <span class="row-count">{formatCount(group.findings.length)}</span>
    </>
  );
}
