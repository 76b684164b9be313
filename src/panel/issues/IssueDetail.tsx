import type { JSX } from 'preact';
import type { Presence } from '../../model/frame-protocol';
import type { Measurement, Outcome, Rule } from '../../model/report';
import { CRITERIA, isCriterionId, understandingUrl } from '../../model/wcag';
import { counted, formatCount, LEVEL_LABELS } from '../../model/wording';
import { Icon } from '../../ui/Icon';
import { ImpactLabel } from '../../ui/ImpactLabel';
import { Detail, Facts } from '../components/Detail';
import { AbsenceNotice, ElementCard } from '../components/ElementCard';
import { OUTCOME_TITLES } from './IssueRow';
import { findingRowId, type IssueItem, ruleRowId } from './issue-tree';
import { select, setExpanded } from './store';

const OUTCOME_MEANINGS: Record<Outcome, string> = {
  violation: 'Each of these breaks a rule for certain.',
  review: 'The automatic checks could not decide these. Each needs a look from you.',
};

function ExternalLink({ href, children }: { href: string; children: string }): JSX.Element {
  return (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
      <Icon name="external" />
    </a>
  );
}

function RuleLinks({ rule }: { rule: Rule }): JSX.Element {
  return (
    <>
      {rule.level === 'best-practice' && <span class="tag">{LEVEL_LABELS[rule.level]}</span>}
      {rule.wcag.filter(isCriterionId).map((id) => (
        <ExternalLink key={id} href={understandingUrl(id)}>
          {`WCAG ${id} ${CRITERIA[id].name} (${CRITERIA[id].level})`}
        </ExternalLink>
      ))}
      {rule.helpUrl && <ExternalLink href={rule.helpUrl}>Rule help</ExternalLink>}
    </>
  );
}

function Measured({ values }: { values: Measurement[] }): JSX.Element {
  return (
    <span class="inline-list">
      {values.map(({ label, value }) => (
        <span key={label}>
          <span class="soft">{label}</span>{' '}
          {/^#[\da-f]{6,8}$/i.test(value) && <span class="swatch" style={{ background: value }} />}
          <strong>{value}</strong>
        </span>
      ))}
    </span>
  );
}

function Pager({
  index,
  count,
  onGo,
}: {
  index: number;
  count: number;
  onGo(index: number): void;
}): JSX.Element {
  const step = (label: string, by: number): JSX.Element => (
    <button
      type="button"
      class="tool"
      aria-label={label}
      title={label}
      onClick={() => onGo((index + by + count) % count)}
    >
      <Icon name={by < 0 ? 'previous' : 'next'} />
    </button>
  );
  return (
    <span class="pager">
      {step('Previous element', -1)}
      <span role="status">{`${formatCount(index + 1)} of ${formatCount(count)}`}</span>
      {step('Next element', 1)}
    </span>
  );
}

export function IssueDetail({
  item,
  presence,
}: {
  item: IssueItem;
  presence: Presence | undefined;
}): JSX.Element | null {
  const onClose = (): void => select(undefined);
  if (item.kind === 'outcome') {
    const rules = new Set(item.findings.map(({ rule }) => rule)).size;
    return (
      <Detail title={OUTCOME_TITLES[item.outcome]} onClose={onClose}>
        <p>
          {counted(item.findings.length, 'finding')} from {counted(rules, 'rule')}.{' '}
          {OUTCOME_MEANINGS[item.outcome]}
        </p>
        <p class="soft">Select a rule to see who it blocks and how to fix it.</p>
      </Detail>
    );
  }
  const { group, rule } = item;
  const index = item.kind === 'finding' ? item.index : 0;
  const finding = group.findings[index];
  if (!finding) return null;
  const goTo = (to: number): void => {
    const next = group.findings[to];
    setExpanded(ruleRowId(group), true);
    select(next && findingRowId(next));
  };
  const isReview = finding.outcome === 'review';
  const count = group.findings.length;
  return (
    <Detail
      title={rule.title}
      tools={count > 1 && <Pager index={index} count={count} onGo={goTo} />}
      onClose={onClose}
    >
      <div class="inline-list rule-meta">
        <ImpactLabel impact={finding.impact} />
        {isReview && <span class="tag tag-warning">To review</span>}
        <RuleLinks rule={rule} />
      </div>
      <AbsenceNotice presence={presence} />
      <ElementCard element={finding} node={finding.node} />
      <Facts
        facts={[
          [isReview ? 'To check' : 'Problem', finding.message],
          ['Measured', finding.measured && <Measured values={finding.measured} />],
          ['Who is blocked', rule.blocks],
          [isReview ? 'If it fails' : 'How to fix', rule.fix],
        ]}
      />
    </Detail>
  );
}
