/** The sections of the HTML report. A section with no content is `undefined`. */

import type { ComponentChildren } from 'preact';
import { causesOf, ruleOf, type SiteCause } from '../../model/report/causes';
import { type ChecklistItem, STATUS_LABELS, VERDICT_LABELS } from '../../model/report/checklist';
import { tally } from '../../model/report/grouping';
import { IMPACT_LABELS, targetText } from '../../model/report/labels';
import { IMPACTS, type Outcome, type Report } from '../../model/report/report';
import { shortTitle } from '../../model/report/short-title';
import { formatCount } from '../../model/wording';
import {
  decisionText,
  exploredText,
  gapsOf,
  JUDGED_MEANING,
  judgedOf,
  judgementText,
  NOT_CONFORMANCE,
  NOT_DEEP,
  plainText,
  reachText,
  standardText,
  verdictText,
} from '../text';
import { CauseCard } from './CauseCard';
import { imagesOf } from './images';
import { Chart, Code, Quoted, Table } from './parts';

const FIRST_FIXES = 10;

const titleOf = (report: Report, cause: SiteCause): string => plainText(shortTitle(cause, report));

function langOf({ rules, locale }: Report, { rule }: SiteCause): string | undefined {
  return ruleOf(rules, rule).source === 'axe' ? locale : undefined;
}

export function summary(report: Report, causes: SiteCause[], checklist: ChecklistItem[]): ComponentChildren {
  const { byImpact } = tally(report.pages.flatMap(({ findings }) => findings));
  const violated = causes.filter(({ outcome }) => outcome === 'violation');
  const judged = checklist.filter(({ verdict }) => verdict);
  const criteria = Object.entries(STATUS_LABELS).map(([tone, label]) => ({
    label,
    tone,
    count: checklist.filter(({ status }) => status === tone).length,
  }));
  return (
    <>
      <p class="verdict">{verdictText(report, causes)}</p>
      <p>A cause is one place to edit: fixing it removes all of its violations. {NOT_CONFORMANCE}</p>
      {judged.length > 0 && (
        <p>
          A person has judged {judged.length} of the {checklist.length} criteria, and failed{' '}
          {judged.filter(({ verdict }) => verdict === 'fail').length}.
        </p>
      )}
      <div class="charts">
        <Chart
          title="Violations by impact"
          bars={IMPACTS.map((tone) => ({ label: IMPACT_LABELS[tone], tone, count: byImpact[tone] }))}
        />
        <Chart title={`Criteria of ${standardText(report)}`} bars={criteria} />
      </div>
      {violated.length > 0 && (
        <Table
          label="What to fix first"
          head={['What to fix first', 'Where', 'Impact', 'Elements']}
          rows={violated.slice(0, FIRST_FIXES).map((cause, index) => [
            <a href={`#violation-${index + 1}`} lang={langOf(report, cause)}>
              {titleOf(report, cause)}
            </a>,
            <Code text={cause.label} />,
            <span class={`toned ${cause.impact}`}>{IMPACT_LABELS[cause.impact]}</span>,
            formatCount(cause.findings.length),
          ])}
        />
      )}
    </>
  );
}

export function causeCards(report: Report, causes: SiteCause[], outcome: Outcome): ComponentChildren {
  const own = causes.filter((cause) => cause.outcome === outcome);
  const headings = new Map(report.pages.map((page) => [page.url, page.headings]));
  if (own.length === 0) return undefined;
  const images = imagesOf(causes);
  return own.map((cause, index) => (
    <CauseCard
      id={`${outcome}-${index + 1}`}
      cause={cause}
      title={titleOf(report, cause)}
      rule={ruleOf(report.rules, cause.rule)}
      lang={langOf(report, cause)}
      headings={headings.get(cause.findings[0].url)}
      images={images.get(cause)}
      isSite={report.pages.length > 1}
    />
  ));
}

export function closedCauses(report: Report, list: 'ignored' | 'fixed', label: string): ComponentChildren {
  const rows = causesOf(report, list).map((cause) => {
    const reasons = new Set(cause.findings.flatMap(({ decision }) => (decision ? decisionText(decision) : [])));
    return [
      <span lang={langOf(report, cause)}>{titleOf(report, cause)}</span>,
      <Code text={cause.label} />,
      reachText(cause),
      ...(list === 'ignored'
        ? [
            <span class="notes">
              <Quoted text={[...reasons].join('; ')} />
            </span>,
          ]
        : []),
    ];
  });
  const head = ['Problem', 'Where', 'Reach', ...(list === 'ignored' ? ['Decision'] : [])];
  return rows.length > 0 ? <Table label={label} head={head} rows={rows} /> : undefined;
}

export function judgedTable(report: Report): ComponentChildren {
  const rows = judgedOf(report).map(({ rule, target, judgement }) => [
    plainText(ruleOf(report.rules, rule).title),
    <Code text={targetText(target)} />,
    <span class="notes">
      <Quoted text={judgementText(judgement)} />
    </span>,
  ]);
  return rows.length > 0 ? (
    <>
      <p>{JUDGED_MEANING}</p>
      <Table label="A model’s answers" head={['Question', 'Element', 'Answer']} rows={rows} />
    </>
  ) : undefined;
}

export function notChecked(report: Report): ComponentChildren {
  const gaps = gapsOf(report);
  return (
    <>
      {gaps.length > 0 && (
        <ul>
          {gaps.map(({ url, what, why }) => (
            <li class="address">
              <strong>
                <Quoted text={what} />.
              </strong>{' '}
              <Quoted text={why} /> {url && report.pages.length > 1 && <Code text={url} />}
            </li>
          ))}
        </ul>
      )}
      <p>
        {!report.deep && `${NOT_DEEP} `}
        {gaps.length === 0 && 'Every frame in scope was read. '}
        {plainText(
          exploredText(report) ??
            'The checks saw each page in one state, without its closed menus and dialogs.',
        )}{' '}
        A person must still check each criterion that has no verdict in the checklist.
      </p>
    </>
  );
}

export function checklistTable(checklist: ChecklistItem[]): ComponentChildren {
  const rows = checklist.map((item) => [
    `${item.id} ${item.name} (${item.level})`,
    <span class={item.violations + item.reviews + item.ignored > 0 ? `toned ${item.status}` : undefined}>
      {STATUS_LABELS[item.status]}
    </span>,
    <>
      {item.verdict ? <strong>{VERDICT_LABELS[item.verdict]}</strong> : <span class="soft">None</span>}
      {item.notes && <div class="notes">{item.notes.split('\n').map(plainText).join('\n')}</div>}
    </>,
    item.en301549 ?? <span class="soft">No</span>,
    item.section508 ?? <span class="soft">No</span>,
  ]);
  return (
    <Table
      label="Checklist"
      head={['Criterion', 'Automatic checks', 'Verdict', 'EN 301 549', 'Section 508']}
      rows={rows}
    />
  );
}

export function pagesTable({ pages }: Report): ComponentChildren {
  const rows = pages.map(({ url, error, findings }) => {
    const { violations, reviews } = tally(findings);
    return [
      <Code text={url} />,
      ...[violations, reviews].map((count) => (error ? 'Not audited' : formatCount(count))),
    ];
  });
  return pages.length > 1 ? (
    <Table label="Pages" head={['Page', 'Violations', 'To review']} rows={rows} />
  ) : undefined;
}

export function timelineTable({ pages }: Report): ComponentChildren {
  const rows = pages.flatMap(({ timeline = [] }) =>
    timeline.map(({ ms, kind, text }) => [
      `${(ms / 1000).toFixed(1)} s`,
      kind,
      <span class="notes">
        <Quoted text={text} />
      </span>,
    ]),
  );
  return rows.length > 0 ? (
    <Table label="Recording" head={['Time', 'Event', 'What happened']} rows={rows} />
  ) : undefined;
}
