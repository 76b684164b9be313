import { addToGroup } from '../model/group-by';
import { changesOf, changesText } from '../model/report/baseline';
import { causesOf, ruleOf, type SiteCause } from '../model/report/causes';
import { tally } from '../model/report/grouping';
import { basisText, IMPACT_LABELS, targetText } from '../model/report/labels';
import {
  BY_MODEL,
  type Impact,
  type Outcome,
  type PageReport,
  type Report,
  type Source,
} from '../model/report/report';
import { counted, formatCount, truncate } from '../model/wording';
import { inertText } from './ci-commands';
import { exploredText, JUDGED_TITLE, judgedOf, plainText, stepText } from './text';

/** These limits keep the output for any site to a few screens. The other formats have everything. */
const SHOWN = {
  causes: { violation: 5, review: 2 } satisfies Record<Outcome, number>,
  elements: 3,
  notes: 10,
  pages: 5,
};
const LINE_LENGTH = 160;
const RULE_PREFIX = 'The rule ';
const INDENT = ' '.repeat(10);

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, magenta: 35, cyan: 36 } as const;
type Style = keyof typeof STYLES;
type Paint = (style: Style, text: string) => string;

const IMPACT_STYLES: Record<Impact, Style> = {
  critical: 'red',
  serious: 'magenta',
  moderate: 'yellow',
  minor: 'cyan',
};

/** Page text must not reach the terminal as escape sequences, line breaks, changes of direction or commands to CI. */
export function terminalText(text: string): string {
  return inertText(plainText(text));
}

const brief = (text: string, length = LINE_LENGTH): string => truncate(terminalText(text), length);

function placeText({ file, line }: Source = { framework: '' }): string {
  return file ? ` (${[file, line].filter(Boolean).join(':')})` : '';
}

function causeLines({ id, label, findings, pages }: SiteCause, isSite: boolean, paint: Paint): string[] {
  const [first] = findings;
  const spread = pages.length > 1 ? ` on ${counted(pages.length, 'page')}` : '';
  const reach = findings.length > 1 ? paint('bold', ` × ${formatCount(findings.length)}${spread}`) : '';
  const examples = isSite
    ? [[first.url, targetText(first.target)].filter((part) => part !== label).join('  ')]
    : findings.slice(0, SHOWN.elements).map(({ target }) => targetText(target));
  const more = isSite ? 0 : findings.length - examples.length;
  return [
    `${brief(label + placeText(first.source))}${reach} ${paint('dim', `(cause ${terminalText(id)})`)}`,
    `  ${paint('dim', brief(first.message, 2 * LINE_LENGTH))}`,
    ...(first.path ? [`  ${paint('cyan', 'Path:')} ${brief(stepText(first) ?? '', 4 * LINE_LENGTH)}`] : []),
    ...examples.filter((example) => example !== label).map((example) => `  ${brief(example, 2 * LINE_LENGTH)}`),
    ...(more > 0 ? [`  and ${formatCount(more)} more`] : []),
  ];
}

/** The causes share a rule and an outcome, and the worst comes first. */
function ruleLines(causes: [SiteCause, ...SiteCause[]], report: Report, paint: Paint): string[] {
  const [{ rule: id, outcome, impact }] = causes;
  const rule = ruleOf(report.rules, id);
  const isReview = outcome === 'review';
  const badge = paint(
    isReview ? 'cyan' : IMPACT_STYLES[impact],
    (isReview ? 'Review' : IMPACT_LABELS[impact]).padEnd(10),
  );
  const countOf = (some: SiteCause[]): string =>
    formatCount(some.reduce((sum, { findings }) => sum + findings.length, 0));
  const shown = causes.slice(0, SHOWN.causes[outcome]);
  const rest = causes.slice(shown.length);
  return [
    `${badge}${paint('bold', terminalText(rule.title))} × ${countOf(causes)} ${paint('dim', terminalText(`(${id}, ${basisText(rule)})`))}`,
    ...[
      ...shown.flatMap((cause) => causeLines(cause, report.pages.length > 1, paint)),
      ...(rest.length > 0 ? [`and ${countOf(rest)} from ${counted(rest.length, 'more cause')}`] : []),
      ...(rule.fix && !isReview ? [`${paint('green', 'Fix:')} ${terminalText(rule.fix)}`] : []),
    ].map((line) => INDENT + line),
    '',
  ];
}

/** The causes, by rule. Findings that a baseline knows are left out. */
export function findingLines(report: Report, paint: Paint = (_, text) => text): string[] {
  const pages = report.pages.map((page) => ({
    ...page,
    findings: page.findings.filter(({ baseline }) => baseline !== 'unchanged'),
  }));
  const byRule = new Map<string, [SiteCause, ...SiteCause[]]>();
  for (const cause of causesOf({ ...report, pages })) {
    const key = `${cause.outcome} ${cause.rule}`;
    addToGroup(byRule, key, cause);
  }
  return [...byRule.values()].flatMap((causes) => ruleLines(causes, report, paint));
}

/** Lists each text once, with the pages that it is about. */
function noteLines({ pages }: Report, heading: string, textsOf: (page: PageReport) => string[]): string[] {
  const urlsByText = new Map<string, string[]>();
  for (const page of pages) {
    for (const text of textsOf(page)) addToGroup(urlsByText, text, page.url);
  }
  const notes = [...urlsByText].slice(0, SHOWN.notes).flatMap(([text, urls]) => {
    const more = urls.length - SHOWN.pages;
    const where = [...urls.slice(0, SHOWN.pages), ...(more > 0 ? [`and ${counted(more, 'more page')}`] : [])];
    return [
      `${heading} ${terminalText(text)}`,
      ...(pages.length > 1 ? where.map((url) => `  ${terminalText(url)}`) : []),
    ];
  });
  const more = urlsByText.size - SHOWN.notes;
  return more > 0 ? [...notes, `${heading} ${formatCount(more)} more, which --format json lists.`] : notes;
}

function judgedLines(report: Report, paint: Paint): string[] {
  const failed = judgedOf(report).filter(({ judgement }) => judgement.verdict === 'fail');
  const lines = failed
    .slice(0, SHOWN.notes)
    .map(
      ({ target, judgement }) =>
        `${paint('cyan', `${JUDGED_TITLE} to fail:`)} ${brief(targetText(target))}. ${brief(judgement.reason)}`,
    );
  const more = failed.length - lines.length;
  return more > 0 ? [...lines, `${formatCount(more)} more, which --format json lists.`] : lines;
}

export function errorLines(report: Report, paint: Paint = (_, text) => text): string[] {
  return noteLines(report, paint('red', 'Not audited:'), ({ error }) => (error ? [error] : []));
}

/** Lists what the audit did not check, within its pages and outside them. */
export function gapLines(report: Report, paint: Paint = (_, text) => text): string[] {
  const { skipped = [] } = report;
  const leftOut = skipped.slice(0, SHOWN.notes).map(({ what, why }) => terminalText(`${what}. ${why}`));
  if (skipped.length > leftOut.length)
    leftOut.push(`${formatCount(skipped.length - leftOut.length)} more, which --format json lists.`);
  return [
    ...noteLines(report, paint('yellow', 'Not checked:'), ({ error, coverage }) =>
      error ? [] : coverage.skipped.map(({ what, why }) => `${what}. ${why}`),
    ),
    ...leftOut.map((text) => `${paint('yellow', 'Left out:')} ${text}`),
  ];
}

function listed(parts: string[]): string {
  const areRules = parts.length > 1 && parts.every((part) => part.startsWith(RULE_PREFIX));
  return areRules
    ? `Each of the rules ${parts.map((part) => part.slice(RULE_PREFIX.length)).join(', ')}`
    : parts.join('; ');
}

/** Lists all that was not checked, with each reason once. In jsdom, a dozen rules share theirs. */
export function gapLinesByReason({ pages }: Report): string[] {
  const partsByReason = new Map<string, string[]>();
  for (const { what, why } of pages.flatMap(({ coverage }) => coverage.skipped))
    addToGroup(partsByReason, why, what);
  return [...partsByReason].map(([why, parts]) => `Not checked: ${terminalText(`${listed(parts)}. ${why}`)}`);
}

export function summaryLine(report: Report): string {
  const audited = report.pages.filter(({ error }) => !error);
  const failed = report.pages.length - audited.length;
  const gaps = audited.flatMap(({ coverage }) => coverage.skipped).length;
  const ignored = audited.reduce((sum, page) => sum + (page.ignored?.length ?? 0), 0);
  const findings = audited.flatMap((page) => page.findings);
  const { violations, reviews } = tally(findings);
  const causes = new Set(findings.flatMap(({ outcome, cause }) => (outcome === 'violation' ? cause : []))).size;
  const found = counted(violations, 'violation') + (violations > 1 ? ` from ${counted(causes, 'cause')}` : '');
  const judged = judgedOf(report).length;
  const changes = changesOf(report);
  return [
    audited.length > 0 && `${found}, ${formatCount(reviews)} to review on ${counted(audited.length, 'page')}.`,
    report.pages.length === 0 && 'No page was audited.',
    changes && `Against the baseline: ${changesText(changes)}.`,
    ignored > 0 && `${formatCount(ignored)} ignored.`,
    judged > 0 && `${formatCount(judged)} ${BY_MODEL}.`,
    gaps > 0 && `${counted(gaps, 'part')} not checked.`,
    failed > 0 && `${counted(failed, 'page')} could not be audited.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function toTerminal(report: Report, { colour }: { colour: boolean }): string {
  const paint: Paint = (style, text) => (colour ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text);
  const [only, second] = report.pages;
  const foundNothing =
    only &&
    report.pages.every(
      ({ error, findings, ignored, judged }) => !error && !ignored && !judged && findings.length === 0,
    );
  const notes = [
    ...[exploredText(report) ?? []].flat().map(terminalText),
    ...noteLines(report, paint('yellow', 'Note:'), ({ warnings = [] }) => warnings),
    ...judgedLines(report, paint),
    ...gapLines(report, paint),
    ...errorLines(report, paint),
  ];
  return [
    ...(only && !second ? [paint('bold', terminalText(only.url)), ''] : []),
    ...findingLines(report, paint),
    ...(foundNothing ? ['The automatic checks found nothing.', ''] : []),
    ...(notes.length > 0 ? [...notes, ''] : []),
    paint('bold', summaryLine(report)),
    '',
  ].join('\n');
}
