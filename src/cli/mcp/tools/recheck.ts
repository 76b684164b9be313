import { causeHeading, causeText, judgedFailures, summaryText } from '../../../export/assistant';
import { compareWithBaseline } from '../../../model/report/baseline';
import { causesOf, groupByCause } from '../../../model/report/causes';
import type { Finding, PageReport } from '../../../model/report/report';
import { counted, formatCount } from '../../../model/wording';
import { argumentsOf, defineTool } from '../tool';
import { nextStepOf } from './audit';

const titled = (title: string, parts: string[]): string[] => (parts.length > 0 ? [title, ...parts] : []);

export const recheckTool = defineTool({
  name: 'recheck',
  title: 'Audit again after an edit',
  description:
    'Call it after you have edited the source. It reloads the last audited page, audits it in the same way, and says what is fixed, what remains and what is new. To add deep or explore, call audit.',
  isReadOnly: false,
  input: argumentsOf({}),
  async run(_, context) {
    const { request, page: before } = context.bench.last;
    const audited = await context.bench.audit(request, context);
    const { report } = audited;
    const compared = compareWithBaseline(report, before.report);
    const { findings, fixed = [] } = compared.pages[0] as PageReport;
    const causesBefore = new Set(before.page.findings.map(({ cause }) => cause));
    // An edit may change an element's id and leave its fault.
    const isNew = ({ baseline, cause }: Finding): boolean => baseline === 'new' && !causesBefore.has(cause);
    const added = new Set(findings.filter(isNew).map(({ cause }) => cause));
    const open = causesOf(report);
    const stillOpen = new Set(open.map(({ id }) => id));
    const gone = groupByCause(fixed, report.rules).filter(({ id }) => !stillOpen.has(id));
    const [fresh, remaining] = [
      open.filter(({ id }) => added.has(id)),
      open.filter(({ id }) => !added.has(id)),
    ];
    // An edit may move a cause to another line, and Explore may not come as far as before.
    const accounted = new Set([...stillOpen, ...gone.map(({ id }) => id)]);
    const stillThere = new Set([...findings, ...(audited.page.judged ?? [])].map(({ id }) => id));
    const unseen = causesOf(before.report).filter(
      (cause) => !accounted.has(cause.id) && !cause.findings.some(({ id }) => stillThere.has(id)),
    );
    const lapsed = (before.page.judged ?? []).filter(
      ({ id }) => !audited.page.judged?.some((one) => one.id === id),
    );
    const counts = [
      `Causes since the last audit, reviews included: ${formatCount(gone.length)} fixed, ${formatCount(remaining.length)} remaining, ${formatCount(fresh.length)} new.`,
      unseen.length > 0 && `${counted(unseen.length, 'earlier cause')} could not be checked again.`,
      lapsed.length > 0 &&
        `A model’s answer has lapsed for ${counted(lapsed.length, 'element')} that changed or went.`,
    ]
      .filter(Boolean)
      .join('\n');
    const parts = [
      `${summaryText(report)}\n${counts}`,
      ...titled(
        'New:',
        fresh.map((cause) => causeText(cause, report)),
      ),
      ...titled('Remaining:', [
        ...remaining.map((cause) => causeText(cause, report)),
        ...judgedFailures(report),
      ]),
      ...titled(
        'Fixed:',
        gone.map((cause) => causeHeading(cause, before.report)),
      ),
      ...titled(
        'Not checked again. To confirm one, audit with steps that lead to it:',
        unseen.map((cause) => causeHeading(cause, before.report)),
      ),
    ];
    return context.pager.begin(parts, nextStepOf(audited));
  },
});
