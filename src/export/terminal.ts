import { groupByRule, type RuleGroup, tally } from '../model/grouping';
import type { Impact, PageReport, Report, Rule } from '../model/report';
import { targetText } from '../model/scope';
import { basisText, counted, formatCount, IMPACT_LABELS, tallyText, truncate } from '../model/wording';

const SHOWN_ELEMENTS = 3;
const LINE_LENGTH = 160;
const INDENT = ' '.repeat(12);

const STYLES = { bold: 1, dim: 2, red: 31, yellow: 33, magenta: 35, cyan: 36 } as const;
type Paint = (style: keyof typeof STYLES, text: string) => string;

const IMPACT_STYLES: Record<Impact, keyof typeof STYLES> = {
  critical: 'red',
  serious: 'magenta',
  moderate: 'yellow',
  minor: 'cyan',
};

/** Page text must not reach the terminal as escape sequences, line breaks or changes of direction. */
function plain(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ');
}

function groupLines(
  { rule: id, impact, outcome, findings }: RuleGroup,
  rule: Rule | undefined,
  paint: Paint,
): string[] {
  const label = (outcome === 'review' ? 'Review' : IMPACT_LABELS[impact]).padEnd(10);
  const about = [id, rule && basisText(rule)].filter(Boolean).join(', ');
  const shown = findings.slice(0, SHOWN_ELEMENTS);
  const sharesMessage = shown.every(({ message }) => message === shown[0]?.message);
  const more = findings.length - shown.length;
  const messageLine = (message = ''): string => paint('dim', truncate(plain(message), 2 * LINE_LENGTH));
  return [
    `  ${paint(outcome === 'review' ? 'cyan' : IMPACT_STYLES[impact], label)}${paint('bold', rule?.title ?? id)}` +
      ` × ${formatCount(findings.length)} ${paint('dim', `(${about})`)}`,
    ...[
      ...(sharesMessage ? [messageLine(shown[0]?.message)] : []),
      ...shown.flatMap(({ target, message }) => [
        truncate(plain(targetText(target)), LINE_LENGTH),
        ...(sharesMessage ? [] : [`  ${messageLine(message)}`]),
      ]),
      ...(more > 0 ? [`and ${formatCount(more)} more`] : []),
      ...(rule && outcome === 'violation' ? [`Fix: ${rule.fix}`] : []),
    ].map((line) => INDENT + line),
    '',
  ];
}

function pageLines(page: PageReport, rules: Report['rules'], paint: Paint): string[] {
  const { url, error, findings, coverage, warnings = [] } = page;
  const notes = [
    ...(error
      ? [`  ${paint('red', 'Not audited:')} ${plain(error)}`]
      : coverage.skipped.map(
          ({ what, why }) => `  ${paint('yellow', 'Not checked:')} ${plain(`${what}. ${why}`)}`,
        )),
    ...warnings.map((warning) => `  ${paint('yellow', 'Note:')} ${plain(warning)}`),
  ];
  return [
    paint('bold', plain(url)),
    '',
    ...groupByRule(findings, rules).flatMap((group) => groupLines(group, rules[group.rule], paint)),
    ...(findings.length === 0 && !error ? ['  The automatic checks found nothing.', ''] : []),
    ...(notes.length > 0 ? [...notes, ''] : []),
  ];
}

export function summaryLine({ pages }: Report): string {
  const audited = pages.filter(({ error }) => !error);
  const failed = pages.length - audited.length;
  const gaps = audited.flatMap(({ coverage }) => coverage.skipped).length;
  const counts = tallyText(tally(audited.flatMap(({ findings }) => findings)));
  return [
    audited.length > 0 && `${counts} on ${counted(audited.length, 'page')}.`,
    gaps > 0 && `${counted(gaps, 'part')} not checked.`,
    failed > 0 && `${counted(failed, 'page')} could not be audited.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function toTerminal(report: Report, { colour }: { colour: boolean }): string {
  const paint: Paint = (style, text) => (colour ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text);
  const pages = report.pages.flatMap((page) => pageLines(page, report.rules, paint));
  return [...pages, paint('bold', summaryLine(report)), ''].join('\n');
}
