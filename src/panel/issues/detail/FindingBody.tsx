import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { toAssistantText } from '../../../export/assistant';
import { toIssue } from '../../../export/issue';
import { decisionText, judgementText, stepText } from '../../../export/text';
import { suggestFix } from '../../../model/fixes/suggest';
import type { Presence } from '../../../model/protocol/frame-protocol';
import { causeLabel, type SiteCause } from '../../../model/report/causes';
import { embeddedEvidence, isEmbedded } from '../../../model/report/evidence';
import type { Decided } from '../../../model/report/report';
import { ImpactLabel } from '../../../ui/ImpactLabel';
import { COPY_REFUSED, copyText } from '../../actions';
import { Facts } from '../../components/Detail';
import { AbsenceNotice, ElementCard } from '../../components/ElementCard';
import { Path } from '../../components/Path';
import { confirm } from '../../confirmation';
import { trial } from '../../fixes/store';
import { type ShownFinding, shownReport } from '../../reports/shown-report';
import type { IssueGroup } from '../issue-tree';
import { sections } from '../store';
import { Decide } from './Decide';
import { FixCard } from './FixCard';
import { Evidence, Measured, RuleExamples, RuleLinks } from './parts';
import { ComponentPlace, StylePlace } from './SourcePlace';

interface Props {
  finding: ShownFinding;
  group: IssueGroup;
  /** What the selected row stands for. */
  scope: Decided['scope'];
  presence: Presence | undefined;
}

export function FindingBody({ finding, group: { rule, section, lang }, scope, presence }: Props): JSX.Element {
  const [words, setWords] = useState('');
  const { source, style, decision, judgement, measured, node } = finding;
  const report = shownReport.value;
  const pages = report?.pages ?? [];
  // A fix and a decision apply to the whole cause, including the findings that the filters hide.
  const siblings = sections.value[section].filter(({ cause }) => cause === finding.cause);
  const label = causeLabel(finding);
  const context = {
    words: words.trim() || undefined,
    headings: pages.find(({ url }) => url === finding.url)?.headings,
  };
  const suggestion = section === 'fixed' ? undefined : suggestFix(finding, context);
  const evidence = [...embeddedEvidence(finding), ...[finding.picture ?? []].flat().filter(isEmbedded)];
  const isReview = finding.outcome === 'review';

  function copy(write: (cause: SiteCause) => string, done: string): void {
    const findings: [ShownFinding, ...ShownFinding[]] = [
      finding,
      ...siblings.filter((other) => other !== finding),
    ];
    const cause = {
      ...finding,
      id: finding.cause,
      label,
      findings,
      pages: [...new Set(findings.map(({ url }) => url))],
    };
    confirm(copyText(write(cause)) ? done : COPY_REFUSED);
  }

  const message = <span lang={lang}>{finding.message}</span>;
  const fix = suggestion ? (
    <FixCard {...{ finding, siblings, label, suggestion, words }} onWords={setWords} />
  ) : (
    rule.fix
  );
  return (
    <>
      {/* A panel docked at the bottom shows only a few lines, so what to do comes first. */}
      {isReview ? (
        <Facts
          facts={[
            ['Answer', judgement && judgementText(judgement)],
            ['To check', message],
          ]}
        />
      ) : (
        fix && (
          <div>
            <h3 class="visually-hidden">How to fix</h3>
            {fix}
          </div>
        )
      )}
      <div class="inline-list rule-meta">
        <ImpactLabel impact={finding.impact} />
        {section === 'review' && <span class="tag tag-warning">To review</span>}
        {finding.baseline === 'new' && <span class="tag tag-warning">New</span>}
        {section === 'fixed' && <span class="tag">Fixed</span>}
        <RuleLinks rule={rule} />
      </div>
      {section !== 'fixed' && (
        <Decide {...{ finding, siblings, label, rule, scope }}>
          <button
            type="button"
            class="button"
            onClick={() => copy((cause) => toIssue(cause, rule, context), 'Copied as Markdown.')}
          >
            Copy as issue
          </button>
          {report && (
            <button
              type="button"
              class="button"
              onClick={() =>
                copy((cause) => toAssistantText(report, cause), 'Copied. Paste it to your assistant.')
              }
            >
              Copy for an assistant
            </button>
          )}
        </Decide>
      )}
      {finding.path && <Path url={finding.url} path={finding.path} target={finding.target} />}
      {/* A tried fix may have replaced the element. */}
      <AbsenceNotice presence={node && trial.value?.subject !== finding.cause ? presence : undefined} />
      <ElementCard element={finding} node={node} />
      <Facts
        facts={[
          ['Decision', decision && decisionText(decision)],
          ['Problem', !isReview && message],
          ['When', !finding.path && stepText(finding)],
          ['Page', pages.length > 1 && finding.url],
          ['Only at', finding.variants?.join(', ')],
          ['Evidence', evidence.length > 0 && <Evidence images={evidence} />],
          ['Component', source && <ComponentPlace source={source} isLive={node !== undefined} />],
          ['If it fails', isReview && fix],
          ['Style', style && <StylePlace style={style} isLive={node !== undefined} />],
          ['Measured', measured && <Measured values={measured} />],
          ['Who is blocked', rule.blocks],
          ['Rule', <span lang={lang}>{rule.title}</span>],
        ]}
      />
      {rule.examples && <RuleExamples examples={rule.examples} />}
    </>
  );
}
