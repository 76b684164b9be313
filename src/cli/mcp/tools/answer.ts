import * as v from 'valibot';
import { fromPage, judgedFailures } from '../../../export/assistant';
import { ProblemError } from '../../../model/problem';
import { toModelDecision } from '../../../model/report/model-decisions';
import type { Finding } from '../../../model/report/report';
import { counted } from '../../../model/wording';
import type { AuditedPage } from '../audited-page';
import { argumentsOf, defineTool, described } from '../tool';
import { openQuestions } from './questions';

const MAX_ANSWERS = 100;
const MAX_REASON_LENGTH = 500;

/** The findings that an answer with this id is about. An earlier answer can be corrected. */
function findingsOf(audited: AuditedPage, id: string): Finding[] {
  const { findings, judged = [] } = audited.page;
  const isNamed = (finding: Finding): boolean => finding.id === id || finding.cause === id;
  const open = openQuestions(audited).filter((question) => question.some(isNamed));
  const answered = judged.filter((finding) => finding.id === id);
  if (open.length === 1 || answered.length > 0) return [...open.flat(), ...answered];
  const isViolation = findings.some((finding) => isNamed(finding) && finding.outcome === 'violation');
  throw new ProblemError(
    isViolation
      ? {
          message: `${fromPage(id, 40)} is a violation, and an answer cannot set a violation aside. Nothing was stored.`,
          next: 'Fix it in the source. If it is wrong, tell the user, who can ignore it.',
        }
      : {
          message: `No open question has the id ${fromPage(id, 40)}. Nothing was stored.`,
          next: 'Call questions, and give the ids that stand in brackets there.',
        },
  );
}

export const answerTool = defineTool({
  name: 'answer',
  title: 'Answer questions',
  description:
    'Stores your verdicts on what questions gave you, in the project’s decisions file, marked “judged by a model”. An answer lapses when its element changes. It cannot set a violation aside. After a “fail”, fix the element in the source and call recheck.',
  isReadOnly: false,
  input: argumentsOf({
    answers: v.pipe(
      v.array(
        argumentsOf({
          id: described(v.string(), 'The id in brackets, from questions'),
          verdict: v.picklist(['pass', 'fail'], 'It must be "pass" or "fail".'),
          reason: described(
            v.pipe(v.string(), v.regex(/\S/, 'Give a reason.'), v.maxLength(MAX_REASON_LENGTH)),
            'One sentence, for the person who will read the report',
          ),
        }),
        'It must be a list of objects with id, verdict and reason.',
      ),
      v.minLength(1),
      v.maxLength(MAX_ANSWERS),
    ),
  }),
  run({ answers }, { bench, pager }) {
    const audited = bench.last.page;
    const { scrub, settings } = audited.parts;
    audited.store(
      answers.flatMap(({ id, verdict, reason }) =>
        findingsOf(audited, id.replace(/[[\]\s]/g, '')).map((finding) =>
          toModelDecision(finding, audited.page.url, { verdict, reason: scrub(reason.trim()) }),
        ),
      ),
    );
    const [open, failures] = [openQuestions(audited).length, judgedFailures(audited.report)];
    const steps = [
      open > 0 && `call questions for the other ${open}`,
      failures.length > 0 && 'fix what fails, and call recheck',
    ].filter(Boolean);
    return pager.begin(
      [
        `Stored ${counted(answers.length, 'answer')} in ${settings.decisions}, as judged by a model. An answer holds for each element of its question.`,
        ...failures,
      ],
      steps.length > 0 ? `Next: ${steps.join('; ')}.` : 'No question is open.',
    );
  },
});
