/** A model's answers to reviews and questions. They are opinions, so they are kept apart from all that counts. */
import * as v from 'valibot';
import { groupBy } from '../group-by';
import { isSamePage, pageKey } from './page-identity';
import { BY_MODEL, type Finding, type PageReport } from './report';
import { JudgementSchema } from './report-schema';

export const ModelDecisionSchema = v.looseObject({
  ...JudgementSchema.entries,
  /** The id of the review or the question. */
  id: v.pipe(v.string(), v.nonEmpty()),
  page: v.string(),
  /** What the model was shown. The answer lapses when this changes. */
  shown: v.string(),
  date: v.exactOptional(v.string()),
});
export type ModelDecision = v.InferOutput<typeof ModelDecisionSchema>;

function shownOf({ html, message, measured = [], style }: Finding): string {
  // A contrast that nothing could measure was judged from the picture, so the declared colours stand for that.
  const declared = [style, style?.background].flatMap((one) =>
    [one?.value ?? [], one?.variable?.value ?? []].flat(),
  );
  return [html, message, ...measured.map(({ label, value }) => `${label}: ${value}`), ...declared].join('\n');
}

export function toModelDecision(
  finding: Finding,
  page: string,
  { verdict, reason }: Pick<ModelDecision, 'verdict' | 'reason'>,
): ModelDecision {
  const date = new Date().toISOString();
  return { id: finding.id, page, verdict, reason, by: BY_MODEL, shown: shownOf(finding), date };
}

/** A later answer about the same element replaces the earlier one. */
export function mergeModelDecisions(earlier: ModelDecision[], later: ModelDecision[]): ModelDecision[] {
  return [...new Map([...earlier, ...later].map((one) => [`${one.id} ${pageKey(one.page)}`, one])).values()];
}

/** Gives the function that adds a model's answer to a finding of this page, if one holds. A violation never gets one. */
export function judgeFor(decisions: readonly ModelDecision[], url: string): (finding: Finding) => Finding {
  const byId = groupBy(decisions, ({ id }) => id);
  return (finding) => {
    const holds = ({ page, shown }: ModelDecision): boolean =>
      isSamePage(page, url) && shown === shownOf(finding);
    const answer = finding.outcome === 'review' ? byId.get(finding.id)?.findLast(holds) : undefined;
    if (!answer) return finding;
    return { ...finding, judgement: { verdict: answer.verdict, reason: answer.reason, by: BY_MODEL } };
  };
}

/**
 * Marks the reviews that a model has answered, and adds the questions that it has answered. The other questions are
 * dropped: nothing suggests a fault there.
 */
export function withJudgements<Page extends PageReport>(page: Page, decisions: readonly ModelDecision[]): Page {
  const { questions = [], ...rest } = page;
  const judge = judgeFor(decisions, page.url);
  const answered = questions.map(judge).filter(({ judgement }) => judgement);
  return { ...rest, findings: [...page.findings.map(judge), ...answered] } as Page;
}

/** Moves what only a model has judged to `judged`. A person's decision comes before a model's. */
export function setJudgedApart<Page extends PageReport>(page: Page): Page {
  const isJudged = ({ judgement, decision }: Finding): boolean => Boolean(judgement && !decision);
  const judged = [...(page.judged ?? []), ...page.findings.filter(isJudged)];
  return judged.length > 0
    ? { ...page, findings: page.findings.filter((one) => !isJudged(one)), judged }
    : page;
}
