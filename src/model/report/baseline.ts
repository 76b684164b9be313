import { groupBy } from '../group-by';
import { pairPages } from './page-pairing';
import type { Finding, PageReport, Report } from './report';

export interface Changes {
  new: number;
  unchanged: number;
  fixed: number;
}

/** Identical faults have the same id except for their number. */
function faultOf({ id }: Finding): string {
  return id.replace(/-\d+$/, '');
}

/** A new copy before known ones takes their numbers, so the text near each copy identifies it better than its id. */
const MATCH_KEYS: ((finding: Finding) => string)[] = [
  (finding) => `${faultOf(finding)} ${finding.outcome} ${finding.near} ${finding.html}`,
  (finding) => `${faultOf(finding)} ${finding.outcome} ${finding.near}`,
  (finding) => `${finding.id} ${finding.outcome}`,
  (finding) => `${faultOf(finding)} ${finding.outcome}`,
];

function match(findings: Finding[], earlier: Finding[]): { added: Set<Finding>; gone: Set<Finding> } {
  const added = new Set(findings);
  const gone = new Set(earlier);
  for (const keyOf of MATCH_KEYS) {
    const waiting = groupBy([...gone].reverse(), keyOf);
    for (const finding of added) {
      const partner = waiting.get(keyOf(finding))?.pop();
      if (!partner) continue;
      added.delete(finding);
      gone.delete(partner);
    }
  }
  // A review that has become a violation is new, but nothing was fixed. A violation that has become a review is
  // neither.
  const goneById = new Map([...gone].map((finding) => [finding.id, finding]));
  for (const finding of added) {
    const partner = goneById.get(finding.id);
    if (partner) gone.delete(partner);
    if (partner?.outcome === 'violation') added.delete(finding);
  }
  return { added, gone };
}

function comparePage<Page extends PageReport>(
  page: Page,
  earlier: PageReport | undefined,
  ran: Report['rules'],
): Page {
  const { added, gone } = match(
    [...page.findings, ...(page.ignored ?? []), ...(page.judged ?? [])],
    [...(earlier?.findings ?? []), ...(earlier?.ignored ?? []), ...(earlier?.judged ?? [])],
  );
  // A finding counts as fixed only if this audit looked for it.
  const reached = new Set(page.states?.map(({ id }) => id));
  const wasSought = ({ rule, path, state }: Finding): boolean =>
    Object.hasOwn(ran, rule) &&
    (!path ||
      (page.states !== undefined && (!state || reached.has(state) || page.coverage.skipped.length === 0)));
  const fixed = (page.error ? [] : (earlier?.findings ?? []))
    .filter((finding) => gone.has(finding) && wasSought(finding))
    .map(({ baseline: _, ...finding }) => finding);
  const findings = page.findings.map((finding) => ({
    ...finding,
    baseline: added.has(finding) ? 'new' : 'unchanged',
  }));
  return { ...page, findings, fixed };
}

/** Marks each finding as new or unchanged, and lists under `fixed` what has gone. Apply decisions first. */
export function compareWithBaseline(report: Report, baseline: Report): Report {
  const pairs = pairPages(report.pages, baseline.pages);
  return { ...report, pages: report.pages.map((page) => comparePage(page, pairs.get(page), report.rules)) };
}

/** Whether a finding fails a build: it is a violation, and no baseline knows it. */
export function isFailing({ outcome, baseline }: Finding): boolean {
  return outcome === 'violation' && baseline !== 'unchanged';
}

/** Counts the violations alone. Gives `undefined` for a report that was compared with nothing. */
export function changesOf({ pages }: Pick<Report, 'pages'>): Changes | undefined {
  if (!pages.some(({ fixed }) => fixed)) return undefined;
  const changes: Changes = { new: 0, unchanged: 0, fixed: 0 };
  for (const { findings, fixed = [] } of pages) {
    for (const { outcome, baseline = 'new' } of findings) if (outcome === 'violation') changes[baseline]++;
    changes.fixed += fixed.filter(({ outcome }) => outcome === 'violation').length;
  }
  return changes;
}

export function changesText({ new: added, fixed, unchanged }: Changes): string {
  return `${added.toLocaleString('en')} new, ${fixed.toLocaleString('en')} fixed, ${unchanged.toLocaleString('en')} unchanged`;
}
