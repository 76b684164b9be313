/** Cleans text for all formats. Each format then escapes it in its own way. */

import { groupBy } from '../model/group-by';
import { changesOf, changesText } from '../model/report/baseline';
import type { Cause, PagedFinding } from '../model/report/causes';
import { standardOf } from '../model/report/checklist';
import { pathText } from '../model/report/exploration';
import { failedSnapshotsOf } from '../model/report/failures';
import {
  BY_MODEL,
  type Decided,
  type Finding,
  type ModelJudgement,
  type Report,
  type Skipped,
} from '../model/report/report';
import { STANDARDS } from '../model/standards/standards';
import { counted, formatCount } from '../model/wording';

export const NOT_CONFORMANCE =
  'Automatic checks find only some barriers. They cannot show that a page conforms: that takes the manual checks too.';

export const NOT_DEEP =
  'This was not a deep audit, so nothing tested the keyboard, focus indicators, narrow windows or zoom.';

/**
 * Returns one line without characters that XML forbids, that control a terminal, or that change the direction of the
 * surrounding text.
 */
export function plainText(text: string): string {
  return text.toWellFormed().replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]+/gu, ' ');
}

/** Returns the URL only if it is a web URL. A report that was read from a file may hold any text here. */
export function webAddress(address: string | undefined): string | undefined {
  return address && /^https?:\/\//.test(address) && URL.canParse(address) ? new URL(address).href : undefined;
}

export function measuredText({ measured = [] }: Finding): string {
  return measured.map(({ label, value }) => `${label}: ${value}`).join('; ');
}

/** When a finding shows: at a step of a recording, or after the path that Explore took. */
export function stepText({ step, path }: Finding): string | undefined {
  return path ? pathText(path) : step && `Step ${step.number}: ${step.text}`;
}

/** Such as `Explore tried 32 of 48 controls, and reached 8 states.` It then says why the others were skipped. */
export function exploredText({ pages }: Pick<Report, 'pages'>): string | undefined {
  const all = pages.flatMap(({ coverage }) => coverage.explore ?? []);
  if (all.length === 0) return undefined;
  const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);
  const [tried, found] = [sum(all.map((one) => one.tried)), sum(all.map((one) => one.found))];
  const states = sum(pages.map(({ states = [] }) => states.length));
  const reasons = [
    ...groupBy(
      all.flatMap(({ skipped }) => skipped),
      ({ why }) => why,
    ),
  ].map(([why, entries]) => `${why} (${formatCount(sum(entries.map(({ count }) => count)))})`);
  const skipped = reasons.length > 0 ? ` Why it skipped the others: ${reasons.join('. ')}.` : '';
  return `Explore tried ${formatCount(tried)} of ${counted(found, 'control')}, and reached ${counted(states, 'state')}.${skipped}`;
}

export function decisionText({ verdict, scope, reason }: Decided): string {
  const what = { ignore: 'Ignored', pass: 'Passed on review', fail: 'Failed on review' }[verdict];
  return `${what}${scope === 'finding' ? '' : ` with its ${scope}`}${reason ? `: ${reason}` : ''}`;
}

export const JUDGED_TITLE = 'Judged by a model';

export const JUDGED_MEANING =
  'These are a model’s opinions. They are not counted, and a person should confirm them.';

export function judgementText({ verdict, reason }: ModelJudgement): string {
  return `${verdict === 'pass' ? 'Passes' : 'Fails'}, ${BY_MODEL}: ${reason}`;
}

/** What a model has judged, its failures first. */
export function judgedOf({ pages }: Pick<Report, 'pages'>): (PagedFinding & { judgement: ModelJudgement })[] {
  const all = pages.flatMap(({ url, judged = [] }) =>
    judged.flatMap(({ judgement, ...finding }) => (judgement ? { ...finding, judgement, url } : [])),
  );
  return all.sort((a, b) => a.judgement.verdict.localeCompare(b.judgement.verdict));
}

export function standardText(report: Report): string {
  return STANDARDS[standardOf(report)].label;
}

export function reachText({ findings, pages = [] }: Cause & { pages?: string[] }): string {
  return (
    counted(findings.length, 'element') + (pages.length > 1 ? ` on ${formatCount(pages.length)} pages` : '')
  );
}

/** Such as `212 violations from 9 causes, 5 to review`. */
export function causesText(causes: Cause[]): string {
  const violated = causes.filter(({ outcome }) => outcome === 'violation');
  const size = (some: Cause[]): number => some.reduce((sum, { findings }) => sum + findings.length, 0);
  const from = violated.length > 0 ? ` from ${counted(violated.length, 'cause')}` : '';
  return `${counted(size(violated), 'violation')}${from}, ${formatCount(size(causes) - size(violated))} to review`;
}

/** The report in a few sentences. It never says “0 violations” of pages that were not read. */
export function verdictText(report: Report, causes: Cause[]): string {
  const failed = report.pages.filter(({ error }) => error).length;
  const changes = changesOf(report);
  const snapshots = report.pages.flatMap(failedSnapshotsOf).length;
  const wasRead = failed < report.pages.length || causes.length > 0;
  return [
    wasRead ? `${causesText(causes)}.` : 'Nothing was checked.',
    changes && `Against the baseline: ${changesText(changes)}.`,
    failed > 0 && `${counted(failed, 'page')} could not be audited.`,
    snapshots > 0 && `${counted(snapshots, 'snapshot')} did not match.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function gapsOf({ pages, skipped = [] }: Report): (Skipped & { url?: string })[] {
  return [
    ...pages.flatMap(({ url, error, coverage }) => {
      const gaps =
        error && coverage.skipped.length === 0 ? [{ what: 'The whole page', why: error }] : coverage.skipped;
      return gaps.map((gap) => ({ ...gap, url }));
    }),
    ...skipped,
  ];
}
