import { causeLabel, ruleOf } from '../model/report/causes';
import { basisText, targetText } from '../model/report/labels';
import { BY_MODEL, type Finding, type Report } from '../model/report/report';
import { sourceText, styleText } from '../model/report/source-text';
import { truncate } from '../model/wording';
import { inertText } from './ci-commands';
import { decisionText, gapsOf, judgementText, measuredText, plainText, stepText } from './text';

const COLUMNS = [
  'Page',
  'Outcome',
  'Impact',
  'Rule',
  'Title',
  'Criteria',
  'Message',
  'Selector',
  'HTML',
  'Near',
  'Measured',
  'When',
  'Where to fix',
  'Source',
  'How to fix',
  'Status',
  'Decision',
  'Cause',
  'Finding',
] as const;
type Row = Partial<Record<(typeof COLUMNS)[number], string | undefined>>;

const EXCEL_CELL_LENGTH = 32_000;

/**
 * A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. In locales that separate
 * lists with semicolons, Excel also starts a new cell after each semicolon.
 */
function cell(text = ''): string {
  const inert = truncate(inertText(plainText(text)), EXCEL_CELL_LENGTH)
    .replace(/^(?=\s*[=+\-@＝＋－＠])/, "'")
    .replace(/;(?="*[=+\-@])/g, '; ');
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/**
 * Writes one row for each finding and for each thing that was not checked. Excel needs the byte-order mark to recognise
 * UTF-8.
 */
export function toCsv(report: Report): string {
  const line = (row: Row): string => `${COLUMNS.map((column) => cell(row[column])).join(',')}\r\n`;
  function findingLine(url: string, finding: Finding, status: string | undefined): string {
    const rule = ruleOf(report.rules, finding.rule);
    const { source, style, decision, judgement } = finding;
    return line({
      Page: url,
      Outcome: finding.outcome,
      Impact: finding.impact,
      Rule: finding.rule,
      Title: rule.title,
      // A spreadsheet would turn a bare 1.4.3 into a date.
      Criteria: basisText(rule),
      Message: finding.message,
      Selector: targetText(finding.target),
      HTML: finding.html,
      Near: finding.near,
      Measured: measuredText(finding),
      When: stepText(finding),
      'Where to fix': causeLabel(finding),
      Source: [source && sourceText(source), style && styleText(style)].filter(Boolean).join('; '),
      'How to fix': rule.fix,
      Status: status,
      Decision: decision ? decisionText(decision) : judgement && judgementText(judgement),
      Cause: finding.cause,
      Finding: finding.id,
    });
  }
  const findings = report.pages.flatMap(({ url, findings, ignored = [], judged = [], fixed = [] }) => [
    ...findings.map((finding) => findingLine(url, finding, finding.baseline ?? 'open')),
    ...ignored.map((finding) => findingLine(url, finding, 'ignored')),
    ...judged.map((finding) => findingLine(url, finding, BY_MODEL)),
    ...fixed.map((finding) => findingLine(url, finding, 'fixed')),
  ]);
  const gaps = gapsOf(report).map(({ url, what, why }) =>
    line({ Page: url, Outcome: 'not checked', Title: what, Message: why }),
  );
  return `\ufeff${COLUMNS.join(',')}\r\n${findings.join('')}${gaps.join('')}`;
}
