/**
 * The report that the panel shows and exports. It is the tab's audit or a saved one, with the decisions and the
 * baseline applied.
 */

import { computed, effect, signal } from '@preact/signals';
import browser from 'webextension-polyfill';
import type { NodeHandle } from '../../model/page/node-handle';
import { toProblem } from '../../model/problem';
import type { LiveFinding } from '../../model/protocol/audit-result';
import { toReport } from '../../model/protocol/to-report';
import { compareWithBaseline } from '../../model/report/baseline';
import { applyDecisions, type Decision, type Decisions, decisionKey } from '../../model/report/decisions';
import { siteOf } from '../../model/report/page-identity';
import type { Assessment, Finding, Report } from '../../model/report/report';
import { devtools } from '../devtools-bridge';
import { evaluateInPage } from '../devtools-bridge/bridge';
import { relay } from '../relay';
import type { SavedAudit } from './saved-audit';

export interface LoadedAudit {
  audit: SavedAudit;
  report: Report;
}

/** Only a finding of the tab's own audit has a live element, unless Explore found it in a copy that has closed. */
export type ShownFinding = Finding & { url: string; node?: NodeHandle };

const NO_DECISIONS: Decisions = { format: 1, decisions: [] };

export const opened = signal<LoadedAudit | null>(null);
export const baseline = signal<LoadedAudit | null>(null);
const storedDecisions = signal<Decisions>(NO_DECISIONS);
const inspectedUrl = signal('');

/** The report without decisions. It is saved in this form, so that decisions about it can still be undone. */
export const foundReport = computed<Report | null>(() => {
  const result = relay.result.value;
  return opened.value?.report ?? (result && toReport(result));
});

export const site = computed(() => siteOf(foundReport.value?.pages[0]?.url || inspectedUrl.value));
export const decisions = computed(() =>
  storedDecisions.value.site === site.value ? storedDecisions.value : NO_DECISIONS,
);
export const isRunning = computed(() => relay.state.value.running !== null);

/** A running audit is not compared with the baseline, because everything that it has not reached would look fixed. */
function withDecisionsAndBaseline(report: Report): Report {
  const decided = applyDecisions(report, decisions.value);
  const earlier = !isRunning.value && baseline.value?.report;
  return earlier ? compareWithBaseline(decided, applyDecisions(earlier, decisions.value)) : decided;
}

function withLiveNode(finding: LiveFinding): Finding {
  if (!finding.path) return finding;
  const { node: _, ...withoutNode } = finding;
  return withoutNode;
}

export const shownReport = computed<Report | null>(() => {
  const found = foundReport.value;
  const live = opened.value ? undefined : relay.result.value?.findings.map(withLiveNode);
  const questions = opened.value ? undefined : relay.result.value?.questions;
  return (
    found &&
    withDecisionsAndBaseline(
      live
        ? {
            ...found,
            pages: found.pages.map((page) => ({ ...page, findings: live, ...(questions && { questions }) })),
          }
        : found,
    )
  );
});

/** The shown report without the handles of live elements. */
export function exportedReport(): Report | null {
  return foundReport.value && withDecisionsAndBaseline(foundReport.value);
}

export async function changeDecisions(add: Partial<Decisions>, remove: Decision[] = []): Promise<void> {
  const change = { site: site.value, add: { ...NO_DECISIONS, ...add }, removeKeys: remove.map(decisionKey) };
  storedDecisions.value = await relay.send('changeDecisions', change);
}

export function assess(criterion: string, assessment: Assessment): Promise<void> {
  return changeDecisions({ checklist: { [criterion]: { ...assessment } } });
}

async function readDecisions(name: string): Promise<void> {
  try {
    const read = await relay.send('readDecisions', { site: name });
    const isNews = JSON.stringify(read) !== JSON.stringify(storedDecisions.peek());
    if (name === site.peek() && isNews) storedDecisions.value = read;
  } catch (error) {
    relay.problem.value = toProblem(error);
  }
}

/** The checklist needs the site even before the first audit, because it stores its verdicts by site. */
export async function readInspectedUrl(): Promise<void> {
  const url = devtools
    ? await evaluateInPage('location.href')
    : (await browser.tabs.get(relay.tabId.peek())).url;
  if (typeof url === 'string') inspectedUrl.value = url;
}

export function followSite(): void {
  effect(() => void readDecisions(site.value));
  // Another panel may have changed the decisions.
  addEventListener('focus', () => void readDecisions(site.peek()));
  effect(() => {
    if (isRunning.value) opened.value = null;
  });
}
