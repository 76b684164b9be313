import { causesOf, ruleOf, type SiteCause } from '../model/report/causes';
import { checklistOf, STATUS_LABELS, VERDICT_LABELS } from '../model/report/checklist';
import { IMPACT_LABELS, targetText } from '../model/report/labels';
import type { Report } from '../model/report/report';
import { counted, formatCount } from '../model/wording';
import { causeMarkdown } from './issue';
import { blocks, code, prose, table } from './markdown-text';
import {
  decisionText,
  exploredText,
  gapsOf,
  JUDGED_TITLE,
  judgedOf,
  judgementText,
  NOT_CONFORMANCE,
  NOT_DEEP,
  reachText,
  standardText,
  verdictText,
} from './text';

/** GitHub shows at most 1 MB of a job's summary. */
const MAX_CAUSES = 150;
const MAX_LINES = 200;

function section(title: string, parts: string[], total: number, separator = '\n'): string | false {
  const more = total - parts.length;
  return (
    total > 0 &&
    blocks(
      `## ${title}`,
      parts.join(separator),
      more > 0 && `And ${formatCount(more)} more, which the CSV and JSON formats list.`,
    )
  );
}

function listSection<Item>(title: string, items: Item[], lineOf: (item: Item) => string): string | false {
  return section(
    title,
    items.slice(0, MAX_LINES).map((item) => `- ${lineOf(item)}`),
    items.length,
  );
}

export function toMarkdown(report: Report): string {
  const { pages, rules, date } = report;
  const causes = causesOf(report);
  const [violations = [], reviews = []] = ['violation', 'review'].map((kind) =>
    causes.filter(({ outcome }) => outcome === kind),
  );
  const headings = new Map(pages.map((page) => [page.url, page.headings]));
  const titleOf = ({ rule }: SiteCause): string => ruleOf(rules, rule).title;
  const details = (title: string, some: SiteCause[]): string | false => {
    const shown = some
      .slice(0, MAX_CAUSES)
      .map((cause) =>
        causeMarkdown(
          cause,
          ruleOf(rules, cause.rule),
          { headings: headings.get(cause.findings[0].url) },
          '###',
        ),
      );
    return section(title, shown, some.length, '\n\n');
  };
  const brief = (cause: SiteCause): string =>
    `${prose(titleOf(cause))}: ${code(cause.label)}, ${reachText(cause)}`;
  const overview = violations
    .slice(0, MAX_CAUSES)
    .map((cause) => [IMPACT_LABELS[cause.impact], titleOf(cause), cause.label, reachText(cause)]);
  const assessed = checklistOf(report).filter(({ verdict, notes }) => verdict || notes);
  const [only] = pages.length === 1 ? pages : [];
  return `${blocks(
    '# Accessibility report',
    [
      only ? code(only.url) : counted(pages.length, 'page'),
      standardText(report),
      date && prose(date.slice(0, 10)),
    ]
      .filter(Boolean)
      .join(', '),
    `**${verdictText(report, causes)}**`,
    report.deep ? NOT_CONFORMANCE : `${NOT_CONFORMANCE} ${NOT_DEEP}`,
    prose(exploredText(report) ?? ''),
    overview.length > 0 && table(['Impact', 'Problem', 'Where', 'Reach'], overview),
    listSection(
      'Not checked',
      gapsOf(report),
      ({ url, what, why }) => `${url && !only ? `${code(url)}: ` : ''}${prose(`${what}. ${why}`)}`,
    ),
    details('Violations', violations),
    details('To review', reviews),
    listSection('Fixed since the baseline', causesOf(report, 'fixed'), brief),
    listSection('Set aside', causesOf(report, 'ignored'), (cause) => {
      const { decision } = cause.findings[0];
      return `${brief(cause)}. ${prose(decision ? decisionText(decision) : '')}`;
    }),
    listSection(
      JUDGED_TITLE,
      judgedOf(report),
      ({ rule, target, judgement }) =>
        `${prose(ruleOf(rules, rule).title)}: ${code(targetText(target))}. ${prose(judgementText(judgement))}`,
    ),
    assessed.length > 0 && '## Manual verdicts',
    assessed.length > 0 &&
      table(
        ['Criterion', 'Automatic checks', 'Verdict', 'Notes'],
        assessed.map(({ id, name, status, verdict, notes = '' }) => [
          `${id} ${name}`,
          STATUS_LABELS[status],
          verdict ? VERDICT_LABELS[verdict] : '',
          notes,
        ]),
      ),
    !only &&
      listSection(
        'Pages',
        pages,
        ({ url, error, findings }) =>
          `${code(url)}: ${error ? 'not audited' : counted(findings.length, 'finding')}`,
      ),
  )}\n`;
}
