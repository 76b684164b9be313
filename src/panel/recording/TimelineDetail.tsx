import type { JSX } from 'preact';
import type { LiveFinding } from '../../model/protocol/audit-result';
import type { Presence } from '../../model/protocol/frame-protocol';
import type { LiveEntry } from '../../model/protocol/recording-protocol';
import { basisText } from '../../model/report/labels';
import { counted } from '../../model/wording';
import { Detail, Facts } from '../components/Detail';
import { AbsenceNotice, ElementCard, LiveElementCard } from '../components/ElementCard';
import { relay } from '../relay';
import { clockText, type TimelineRow } from './timeline-rows';

const MAX_SHOWN = 5;

const POLITENESS = {
  polite: 'Polite: it waits for the screen reader to finish.',
  assertive: 'Assertive: it interrupts the screen reader.',
};

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function EntryFacts({ entry }: { entry: LiveEntry }): JSX.Element {
  const { step, ms, politeness, role, name, states, source, node } = entry;
  return (
    <>
      <Facts
        facts={[
          ['Time', clockText(ms) + (step ? `, step ${step}` : '')],
          ['Politeness', politeness && POLITENESS[politeness]],
          ['Role', role],
          ['Name', role && (name || 'None')],
          ['States', role && states?.join(', ')],
          ['Source', source && <code>{source}</code>],
        ]}
      />
      {node && <LiveElementCard node={node} />}
    </>
  );
}

function FindingFacts({ findings }: { findings: LiveFinding[] }): JSX.Element {
  const [first] = findings;
  const rule = first && relay.result.value?.rules[first.rule];
  const isReview = first?.outcome === 'review';
  return (
    <>
      {/* A panel docked at the bottom shows only a few lines, so what to do comes first. */}
      {!isReview && rule?.fix && <Facts facts={[['Fix', rule.fix]]} />}
      {findings.slice(0, MAX_SHOWN).map((finding) => (
        <div key={finding.id} class="flow-finding">
          <p>{finding.message}</p>
          <ElementCard element={finding} node={finding.node} />
        </div>
      ))}
      {findings.length > MAX_SHOWN && (
        <p class="soft">The Issues view has all {counted(findings.length, 'finding')}.</p>
      )}
      <Facts
        facts={[
          ['Basis', rule && `${basisText(rule)}${isReview ? ', to review' : ''}`],
          ['Step', first?.step && `${first.step.number}, ${first.step.text}`],
          ['Who is blocked', rule?.blocks],
          ['If it fails', isReview && rule?.fix],
        ]}
      />
    </>
  );
}

interface Props {
  row: TimelineRow;
  presence: Presence | undefined;
  onClose(): void;
}

export function TimelineDetail({ row, presence, onClose }: Props): JSX.Element {
  const { kind, text, entry, findings } = row;
  return (
    <Detail title={kind === 'announcement' ? `“${text}”` : capitalised(text)} onClose={onClose}>
      <AbsenceNotice presence={presence} />
      {entry && <EntryFacts entry={entry} />}
      {findings && <FindingFacts findings={findings} />}
    </Detail>
  );
}
