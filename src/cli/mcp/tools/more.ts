import * as v from 'valibot';
import { argumentsOf, defineTool, described } from '../tool';

export const moreTool = defineTool({
  name: 'more',
  title: 'The next page of an answer',
  description:
    'Gives the next page of the last long answer, without auditing again. Call it when an answer says that it has more pages.',
  isReadOnly: true,
  input: argumentsOf({
    page: v.optional(described(v.pipe(v.number(), v.integer(), v.minValue(1)), 'A page other than the next')),
  }),
  run: ({ page }, { pager }) => pager.page(page),
});
