import * as v from 'valibot';
import { causeHeading, changeFacts, factLines, fromPage, placeLines } from '../../../export/assistant';
import { judgementText, measuredText, plainText, stepText } from '../../../export/text';
import { diffOf } from '../../../model/fixes/diff';
import { suggestFix } from '../../../model/fixes/suggest';
import { ProblemError } from '../../../model/problem';
import { type Cause, causesOf, groupByCause, ruleOf } from '../../../model/report/causes';
import { targetText } from '../../../model/report/labels';
import { counted } from '../../../model/wording';
import { imageBlock } from '../answers';
import type { AuditedPage } from '../audited-page';
import { argumentsOf, defineTool, described } from '../tool';

const SHOWN_ELEMENTS = 8;
const MAX_PICTURES = 3;

export const causeArgument = described(
  v.string('It must be an id.'),
  'The id in brackets, from audit or recheck',
);

export function findCause({ report, page }: AuditedPage, written: string): Cause {
  const id = written.replace(/[[\]\s]/g, '');
  const single = [...page.findings, ...(page.judged ?? [])].filter((finding) => finding.id === id);
  const [cause] = [...causesOf(report).filter((one) => one.id === id), ...groupByCause(single, report.rules)];
  if (cause) return cause;
  throw new ProblemError({
    message: 'The last audit has no cause with that id.',
    next: 'Give an id that stands in brackets in its answer.',
  });
}

export const detailsTool = defineTool({
  name: 'details',
  title: 'Details of a cause',
  description:
    'Tells all about one cause of the last audit: its markup, what was measured, whom it blocks, how to reach it, the change to make, its elements, and a picture. Call it when the short form is not enough to make the fix.',
  isReadOnly: true,
  input: argumentsOf({ cause: causeArgument }),
  async run({ cause: id }, { bench, pager, signal }) {
    const audited = bench.openPage;
    const { report, page } = audited;
    const cause = findCause(audited, id);
    const [first] = cause.findings;
    const rule = ruleOf(report.rules, cause.rule);
    const suggestion = suggestFix(first, { headings: page.headings });
    const pictured = cause.findings.find(({ picture, evidence }) => picture || evidence?.length) ?? first;
    const pictures = ((await audited.picturesOf([pictured], signal)).get(pictured) ?? []).slice(
      0,
      MAX_PICTURES,
    );
    const facts = factLines([
      ['Rule', plainText(rule.title)],
      ['Who is blocked', plainText(rule.blocks)],
      ['Markup', fromPage(first.html, 600)],
      [cause.outcome === 'review' ? 'To check' : 'Problem', fromPage(first.message, 600)],
      ['Measured', first.measured && fromPage(measuredText(first), 600)],
      ['Answer', first.judgement && fromPage(judgementText(first.judgement), 400)],
      ['Path', first.path && fromPage(stepText(first) ?? '', 800)],
      ['Fix', plainText(suggestion?.summary ?? rule.fix)],
      ...(suggestion ? changeFacts(diffOf(first, suggestion)) : []),
      ['Or', suggestion?.alternative && plainText(suggestion.alternative.summary)],
      ['An example that passes', rule.examples && plainText(rule.examples.passing)],
      ['Pictures', pictures.map(({ label }) => plainText(label)).join('; ') || 'None could be taken'],
    ]);
    const shown = cause.findings.slice(0, SHOWN_ELEMENTS);
    const elements = shown.map(
      ({ target, near }) => `  ${fromPage(targetText(target), 160)}${near ? ` near ${fromPage(near)}` : ''}`,
    );
    const more = cause.findings.length - shown.length;
    const parts = [
      [causeHeading(cause, report), ...placeLines(first), ...facts].join('\n'),
      ['Elements:', ...elements, ...(more > 0 ? [`  and ${counted(more, 'more element')}`] : [])].join('\n'),
    ];
    const { content } = pager.begin(
      parts,
      'Next: edit the source and call recheck, or first test a CSS or attribute fix with try_fix.',
    );
    return { content: [...content, ...pictures.map(imageBlock)] };
  },
});
