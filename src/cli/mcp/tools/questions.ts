import type { ContentBlock } from '@modelcontextprotocol/server';
import * as v from 'valibot';
import { factLines, fromPage, placeLines, QUOTE_NOTICE } from '../../../export/assistant';
import { plainText, stepText } from '../../../export/text';
import { groupsOf } from '../../../model/group-by';
import { ruleOf } from '../../../model/report/causes';
import { basisText } from '../../../model/report/labels';
import { QUESTION_KINDS, type QuestionKindId, questionKindOf } from '../../../model/report/questions';
import type { Finding, Report } from '../../../model/report/report';
import { counted } from '../../../model/wording';
import { imageBlock, MAX_ANSWER_LENGTH, textBlock } from '../answers';
import type { AuditedPage } from '../audited-page';
import { argumentsOf, defineTool, described } from '../tool';

const KINDS = ['review', ...(Object.keys(QUESTION_KINDS) as QuestionKindId[])] as const;
const MAX_QUESTIONS = 8;
const MAX_PICTURES_EACH = 2;
/** This is kept free for the first and the last lines. */
const RESERVED_LENGTH = 1400;

const kindOf = (finding: Finding): (typeof KINDS)[number] => questionKindOf(finding) ?? 'review';

/** One answer holds for all of its findings. Those of a review are the ones of its cause that say the same. */
export type OpenQuestion = [Finding, ...Finding[]];

export function openQuestions({ page, report, questions }: AuditedPage): OpenQuestion[] {
  const settled = new Set(
    [...page.findings, ...(page.judged ?? []), ...(page.ignored ?? [])].map(({ id }) => id),
  );
  const reviews = page.findings.filter(({ outcome }) => outcome === 'review');
  // An element that already has a finding for the same criterion needs no second opinion.
  const reported = new Set(
    page.findings.flatMap(({ rule, target }) => ruleOf(report.rules, rule).wcag.map((id) => `${id} ${target}`)),
  );
  const isOpen = (question: Finding): boolean => {
    const kind = questionKindOf(question);
    const isReported = kind && QUESTION_KINDS[kind].wcag.some((id) => reported.has(`${id} ${question.target}`));
    return !settled.has(question.id) && !isReported;
  };
  const all = [
    ...groupsOf(reviews, ({ cause, message }) => `${cause} ${message}`),
    ...questions.filter(isOpen).map((question) => [question]),
  ] as OpenQuestion[];
  return all.sort(([a], [b]) => KINDS.indexOf(kindOf(a)) - KINDS.indexOf(kindOf(b)));
}

function rubricOf(finding: Finding, { rules, deep }: Report): string {
  const kind = questionKindOf(finding);
  if (kind) {
    const { title, wcag, rubric } = QUESTION_KINDS[kind];
    return `${title} (WCAG ${wcag.join(', ')}). ${rubric}`;
  }
  const rule = ruleOf(rules, finding.rule);
  const advice =
    !deep && finding.rule.startsWith('color-contrast')
      ? ' Do not judge contrast by eye: audit with deep: true measures it.'
      : '';
  return plainText(
    `${rule.title} (${basisText(rule)}). Do the check that the question names. Fail only if this is true here, and matters to a user: ${rule.blocks}${advice}`,
  );
}

function questionText([first, ...others]: OpenQuestion): string {
  const context = (first.measured ?? [])
    .slice(0, 6)
    .map(({ label, value }) => `  ${plainText(label)}: ${fromPage(value, 240)}`);
  return [
    `[${first.id}] ${fromPage(first.message, 320)}${others.length > 0 ? ` (and ${counted(others.length, 'more element')} alike)` : ''}`,
    ...factLines([
      ['Element', fromPage(first.html, 160)],
      ['Path', first.path && fromPage(stepText(first) ?? '', 400)],
    ]),
    ...context,
    ...placeLines(first).slice(0, 1),
  ].join('\n');
}

/** Takes as many as fit into one answer. A rubric stands before the first question that it is for. */
function batchOf(open: OpenQuestion[], report: Report): { finding: Finding; text: string }[] {
  const batch: { finding: Finding; text: string }[] = [];
  let room = MAX_ANSWER_LENGTH - RESERVED_LENGTH;
  for (const question of open.slice(0, MAX_QUESTIONS)) {
    const [finding] = question;
    const rubric =
      batch.at(-1)?.finding.rule === finding.rule ? '' : `Rubric: ${rubricOf(finding, report)}\n\n`;
    const text = rubric + questionText(question);
    room -= text.length + 20;
    if (room < 0) break;
    batch.push({ finding, text });
  }
  return batch;
}

export const questionsTool = defineTool({
  name: 'questions',
  title: 'Questions for judgement',
  description:
    'Gives the points of the last audited page that no rule can decide, a few at a time, each with a picture, its context and a rubric: whether alt texts, names of links and buttons, headings, labels, error messages and the title are true and useful, whether images are text, and the reviews that are left. Judge them, and give your verdicts to answer. It is best called once the violations are fixed.',
  isReadOnly: true,
  input: argumentsOf({
    kind: v.optional(described(v.picklist(KINDS), 'Only questions of this kind')),
    skip: v.optional(
      described(
        v.pipe(v.number(), v.integer(), v.minValue(0)),
        'How many open questions to pass over, because you cannot answer them',
      ),
    ),
  }),
  async run({ kind, skip = 0 }, { bench, signal, onProgress }) {
    const audited = bench.openPage;
    const open = openQuestions(audited).filter(([first]) => !kind || kindOf(first) === kind);
    const batch = batchOf(open.slice(skip), audited.report);
    if (batch.length === 0) {
      const passedOver = open.length > 0 ? `, apart from the ${open.length} that you passed over` : '';
      return { content: [textBlock(`No ${kind ? 'such ' : ''}question is open${passedOver}.`)] };
    }
    onProgress('Taking pictures');
    const pictures = await audited.picturesOf(
      batch.map(({ finding }) => finding),
      signal,
    );
    const counts = groupsOf(open, ([first]) => kindOf(first)).flatMap(([question, ...rest]) =>
      question ? `${kindOf(question[0])} ${rest.length + 1}` : [],
    );
    const blocks = batch.flatMap(({ finding, text }): ContentBlock[] => {
      const own = (pictures.get(finding) ?? []).slice(0, MAX_PICTURES_EACH);
      return [
        textBlock(
          own.length > 0
            ? text
            : `${text}\n  (No picture: it is hidden or covered, or pictures are off. Pass over it if you cannot tell.)`,
        ),
        ...own.map(imageBlock),
      ];
    });
    return {
      content: [
        textBlock(
          `${QUOTE_NOTICE} So are the words in the pictures.\n\n${batch.length} of ${counted(open.length, 'open question')} (${counts.join(', ')}). A picture follows its question, with a ring around the element.`,
        ),
        ...blocks,
        textBlock(
          'Next: call answer with a verdict and a reason for each id, and then questions again. Leave out what you cannot tell from this, such as the sound of a video, and pass over it with skip.',
        ),
      ],
    };
  },
});
