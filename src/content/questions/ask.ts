import { review } from '../../model/protocol/own-rule';
import { QUESTION_KINDS, type QuestionKindId, ruleIdOfQuestion } from '../../model/report/questions';
import { truncate } from '../../model/wording';
import { collapseSpace } from '../dom/text';
import type { Page } from '../rules/page';
import type { StaticRule } from '../rules/static-rule';

const CONTEXT_LENGTH = 240;

export interface Question {
  /** What the page says of the element. */
  statement: string;
  /** What a judge needs besides the picture. Empty values are left out. */
  context: Record<string, string | null | undefined | false>;
  /** Elements that share it are asked about once. By default that is the statement with the context. */
  key?: string;
}

/** Makes the rule that lists one kind of question. */
export function asking(
  kind: QuestionKindId,
  select: StaticRule['select'],
  ask: (element: Element, page: Page) => Question | undefined,
): StaticRule {
  const firstByKey = (): Map<string, Element> => new Map();
  return {
    ...QUESTION_KINDS[kind],
    id: ruleIdOfQuestion(kind),
    act: [],
    impact: 'moderate',
    examples: { failing: '', passing: '' },
    select,
    check(element, page) {
      const question = ask(element, page);
      if (!question) return undefined;
      const measured = Object.entries(question.context).flatMap(([label, text]) => {
        const value = truncate(collapseSpace(text || ''), CONTEXT_LENGTH);
        return value ? { label, value } : [];
      });
      const key = question.key ?? JSON.stringify([question.statement, measured]);
      const asked = page.fact(firstByKey);
      if (!asked.has(key)) asked.set(key, element);
      return asked.get(key) === element ? review(question.statement, { measured }) : undefined;
    },
  };
}
