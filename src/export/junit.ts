import { escapeMarkup } from '../model/fixes/opening-tag';
import { addToGroup } from '../model/group-by';
import { isFailing } from '../model/report/baseline';
import { groupByCause, ruleOf } from '../model/report/causes';
import { type FailOn, failuresOf } from '../model/report/failures';
import { targetText } from '../model/report/labels';
import { questionKindOf } from '../model/report/questions';
import type { Finding, PageReport, Report, Skipped, SnapshotResult } from '../model/report/report';
import { counted } from '../model/wording';
import { inertMarkup } from './ci-commands';
import { JUDGED_MEANING, JUDGED_TITLE, judgedOf, judgementText, plainText, stepText } from './text';

interface TestCase {
  name: string;
  result?: { kind: 'failure' | 'error' | 'skipped'; message: string; lines?: string[] };
}

/** GitLab reads no report of 30 MB or more: https://docs.gitlab.com/ci/testing/unit_test_reports */
const MAX_BYTES = 29e6;
/** Each passing case takes about this many bytes. */
const CASE_BYTES = 150;

/** How much of a page is written. A large site gets the first form that fits. */
interface Form {
  listsPasses: boolean;
  listsSkips: boolean;
  maxLines: number;
}

const FORMS: Form[] = [
  { listsPasses: true, listsSkips: true, maxLines: Number.POSITIVE_INFINITY },
  { listsPasses: false, listsSkips: true, maxLines: Number.POSITIVE_INFINITY },
  { listsPasses: false, listsSkips: true, maxLines: 16 },
  { listsPasses: false, listsSkips: false, maxLines: 0 },
];

const xml = (text: string): string => inertMarkup(escapeMarkup(plainText(text)));

function ruleCase(id: string, findings: Finding[], failures: Set<Finding>, rules: Report['rules']): TestCase {
  const rule = ruleOf(rules, id);
  const name = `${id}: ${rule.title}`;
  if (findings.length === 0) return { name };
  const failing = findings.filter((finding) => failures.has(finding));
  const allowed = findings.filter(isFailing).length - failing.length;
  const reviews = findings.filter(({ outcome }) => outcome === 'review').length;
  const known = findings.length - failing.length - allowed - reviews;
  const message = [
    failing.length > 0 && counted(failing.length, 'violation'),
    allowed > 0 && `${counted(allowed, 'violation')} that --fail-on or the threshold allows`,
    known > 0 && `${known} in the baseline`,
    reviews > 0 && `${reviews} to review`,
  ]
    .filter(Boolean)
    .join(', ');
  if (failing.length === 0) return { name, result: { kind: 'skipped', message } };
  const lines = groupByCause(failing, rules).flatMap((cause) => [
    `${cause.label} (${cause.impact})`,
    ...cause.findings.flatMap((finding) => [
      `  ${targetText(finding.target)}`,
      `    ${finding.html}`,
      `    ${finding.message}`,
      ...(finding.path ? [`    Path: ${stepText(finding)}`] : []),
    ]),
  ]);
  return { name, result: { kind: 'failure', message, lines: [...lines, `Fix: ${rule.fix}`] } };
}

function gapCase({ what, why }: Skipped): TestCase {
  return { name: `Not checked: ${what}`, result: { kind: 'skipped', message: why } };
}

function snapshotCase({ file, message, diff }: SnapshotResult): TestCase {
  const name = `Snapshot: ${file}`;
  return message ? { name, result: { kind: 'failure', message, lines: diff?.split('\n') } } : { name };
}

function judgedCases(page: PageReport): TestCase[] {
  const lines = judgedOf({ pages: [page] }).map(
    ({ target, judgement }) => `${targetText(target)}: ${judgementText(judgement)}`,
  );
  return lines.length > 0
    ? [{ name: JUDGED_TITLE, result: { kind: 'skipped', message: JUDGED_MEANING, lines } }]
    : [];
}

function pageCases(page: PageReport, rules: Report['rules'], failOn: FailOn | undefined): TestCase[] {
  const { error, findings, coverage } = page;
  const failures = new Set(failuresOf(page, failOn));
  // After an error, a rule may not have run, so it is not listed as passed.
  const ran = error ? [] : Object.keys(rules).filter((rule) => !questionKindOf({ rule }));
  const byRule = new Map<string, Finding[]>(ran.map((id) => [id, []]));
  for (const finding of findings) addToGroup(byRule, finding.rule, finding);
  const rest: TestCase[] = error
    ? [{ name: 'The page can be audited', result: { kind: 'error', message: error } }]
    : coverage.skipped.map(gapCase);
  return [
    ...[...byRule].map(([id, own]) => ruleCase(id, own, failures, rules)),
    ...judgedCases(page),
    ...(page.snapshots ?? []).map(snapshotCase),
    ...rest,
  ];
}

function shortened(cases: TestCase[], { listsPasses, listsSkips, maxLines }: Form): TestCase[] {
  if (listsPasses) return cases;
  const skips = listsSkips ? [] : cases.filter(({ result }) => result?.kind === 'skipped');
  const listed = cases.flatMap(({ name, result }): TestCase | [] => {
    if (!result || (!listsSkips && result.kind === 'skipped')) return [];
    const { lines = [] } = result;
    const kept = [...lines.slice(0, maxLines), 'The other formats have the rest.'];
    return { name, result: lines.length > maxLines ? { ...result, lines: kept } : result };
  });
  const message = `${counted(skips.length, 'case')}. The other formats list them.`;
  if (skips.length > 0) listed.push({ name: 'Skipped cases', result: { kind: 'skipped', message } });
  return cases.some(({ result }) => !result) ? [...listed, { name: 'All other rules' }] : listed;
}

function totals(cases: TestCase[]): string {
  const count = (kind: string): number => cases.filter(({ result }) => result?.kind === kind).length;
  return `tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

function caseXml({ name, result }: TestCase, suite: string): string {
  const opening = `    <testcase name="${xml(name)}" classname="${xml(suite)}"`;
  if (!result) return `${opening}/>\n`;
  // Many readers show only the text of the element, and not its `message`.
  const { kind, message, lines = [message] } = result;
  return `${opening}>\n      <${kind} message="${xml(message)}">${lines.map(xml).join('\n')}</${kind}>\n    </testcase>\n`;
}

function write({ pages, rules, skipped = [] }: Report, failOn: FailOn | undefined, form: Form): string {
  const suites = [
    ...pages.map((page) => ({
      name: page.url,
      ms: page.timing.totalMs,
      cases: shortened(pageCases(page, rules, failOn), form),
    })),
    ...(skipped.length > 0 ? [{ name: 'Pages left out', ms: 0, cases: skipped.map(gapCase) }] : []),
  ];
  const body = suites.map(
    ({ name, ms, cases }) =>
      `  <testsuite name="${xml(name)}" ${totals(cases)} time="${(ms / 1000).toFixed(3)}">\n` +
      `${cases.map((one) => caseXml(one, name)).join('')}  </testsuite>\n`,
  );
  const all = totals(suites.flatMap(({ cases }) => cases));
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="Handrail" ${all}>\n${body.join('')}</testsuites>\n`;
}

/** A suite for each page and a test for each rule, so that a test keeps its name from one build to the next. */
export function toJunit(report: Report, { failOn }: { failOn?: FailOn } = {}): string {
  const hasTooManyPasses = report.pages.length * Object.keys(report.rules).length * CASE_BYTES > MAX_BYTES;
  let text = '';
  for (const form of FORMS.slice(hasTooManyPasses ? 1 : 0)) {
    text = write(report, failOn, form);
    if (new TextEncoder().encode(text).length <= MAX_BYTES) break;
  }
  return text;
}
