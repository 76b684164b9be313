import type { KeyboardWalk } from '../page/keyboard-walk';
import type { ElementKey, NodeHandle } from '../page/node-handle';
import type { Problem } from '../problem';
import type { ExploredState } from '../report/exploration';
import type { Finding, PageReport, Rule, Skipped } from '../report/report';
import type { AuditOptions } from './options';
import type { LiveEntry } from './recording-protocol';

export interface LiveFinding extends Finding {
  node: NodeHandle;
  /** The selectors of the user's ignores that cover it, if it was found in a copy of the page that has since closed. */
  within?: string[];
}

/** One page's audit, with handles to the live elements. */
export interface AuditResult extends Omit<PageReport, 'findings' | 'questions' | 'error'> {
  options: AuditOptions;
  /** When it started, in ISO 8601. */
  date: string;
  /** The token of the document that was audited. */
  document: string;
  rules: Record<string, Rule>;
  findings: LiveFinding[];
  questions?: LiveFinding[];
  timeline?: LiveEntry[];
  keyboard?: KeyboardWalk;
  /** Why the audit stopped early. What it had found by then is kept. */
  problem?: Problem;
}

export type AuditEvent =
  | { type: 'started'; result: AuditResult }
  /** The findings' ids are provisional until the audit ends. */
  | { type: 'findings'; findings: LiveFinding[] }
  /** Reviews that a probe has decided. */
  | { type: 'withdrawn'; findings: { rule: string; key: ElementKey; message: string }[] }
  | { type: 'state'; state: ExploredState }
  | { type: 'skipped'; skipped: Skipped }
  | { type: 'progress'; label: string; fraction: number };

export function emptyResult(options: AuditOptions): AuditResult {
  return {
    url: '',
    document: '',
    options,
    date: new Date().toISOString(),
    rules: {},
    timing: { firstFindingsMs: 0, totalMs: 0 },
    coverage: { skipped: [] },
    findings: [],
    tabOrder: [],
    headings: [],
  };
}

/** The result so far, for those who follow an audit through its events. */
export function applyEvent(result: AuditResult | null, event: AuditEvent): AuditResult | null {
  if (event.type === 'started') return event.result;
  if (!result || event.type === 'progress') return result;
  if (event.type === 'findings') {
    // Explore's ids are final, and one that is known already replaces a review.
    const proved = new Set(event.findings.flatMap(({ id, path }) => (path ? id : [])));
    const kept = proved.size > 0 ? result.findings.filter(({ id }) => !proved.has(id)) : result.findings;
    return { ...result, findings: kept.concat(event.findings) };
  }
  if (event.type === 'state') return { ...result, states: [...(result.states ?? []), event.state] };
  if (event.type === 'withdrawn') {
    const gone = new Set(event.findings.map(({ rule, key, message }) => rule + key + message));
    return {
      ...result,
      findings: result.findings.filter(({ rule, node, message }) => !gone.has(rule + node.key + message)),
    };
  }
  return { ...result, coverage: { ...result.coverage, skipped: [...result.coverage.skipped, event.skipped] } };
}
