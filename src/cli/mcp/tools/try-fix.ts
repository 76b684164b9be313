import * as v from 'valibot';
import { fromPage } from '../../../export/assistant';
import type { Change, TrialOutcome } from '../../../model/fixes/edit';
import { suggestFix } from '../../../model/fixes/suggest';
import { ProblemError } from '../../../model/problem';
import { questionKindOf } from '../../../model/report/questions';
import type { Finding, PageReport } from '../../../model/report/report';
import { counted, formatCount } from '../../../model/wording';
import { argumentsOf, defineTool, described } from '../tool';
import { causeArgument, findCause } from './details';

const SHOWN = 6;
const MAX_CSS_LENGTH = 20_000;
/** None of these makes the page load or run anything. */
const HARMLESS_ATTRIBUTES =
  /^(aria-[a-z]+|role|alt|title|lang|dir|tabindex|id|for|class|style|type|name|value|placeholder|autocomplete|scope|headers|hidden|inert|required|disabled|readonly|controls|muted|autofocus|accesskey)$/;

/** A backslash can stand before any letter of a CSS name, or begin its code. */
function loadsFiles(css: string): boolean {
  return /\\[\da-f]/i.test(css) || /(url|src|image-set)\(|@import/i.test(css.replaceAll('\\', ''));
}

function ownChange(css: string | undefined, attributes: Record<string, string | null>): Change {
  const refused = Object.entries(attributes).find(
    ([name, value]) => value !== null && !HARMLESS_ATTRIBUTES.test(name),
  );
  if (refused || loadsFiles(`${css ?? ''} ${attributes.style ?? ''}`))
    throw new ProblemError({
      message: `${refused ? 'One of these attributes' : 'This CSS'} could load or run something, so it cannot be tried.`,
      next: 'Make that change in the source, and call recheck.',
    });
  if (css !== undefined && !/\{[^}]*:/.test(css))
    throw new ProblemError({
      message: '“css” has no rule.',
      next: 'Write it with its selector, such as “.price { color: #333 }”.',
    });
  const edits = Object.entries(attributes).map(([name, value]) => ({
    kind: 'attribute' as const,
    name,
    value,
  }));
  return { edits, ...(css && { css }) };
}

function suggestedChange(finding: Finding, { headings }: PageReport): Change {
  const suggestion = suggestFix(finding, { headings });
  if (suggestion && !suggestion.asks) return { edits: suggestion.edits };
  throw new ProblemError({
    message: suggestion
      ? 'This fix needs words that only you can write.'
      : 'Handrail has no ready fix for this cause.',
    next: 'Give “css” or “attributes”.',
  });
}

function outcomeLines({ tried, remaining, worse, alsoFixed }: TrialOutcome): string[] {
  const verdict =
    remaining.length > 0
      ? 'It does not work'
      : worse.length > 0
        ? 'It works, but harms something else'
        : 'It works';
  return [
    `${verdict}: ${formatCount(tried - remaining.length)} of ${counted(tried, 'element')} now pass.`,
    ...[...new Set(remaining)].slice(0, SHOWN).map((message) => `Still failing: ${fromPage(message, 300)}`),
    ...worse.slice(0, SHOWN).map(({ text }) => `Worse: ${fromPage(text)}`),
    ...(worse.length > SHOWN ? [`${formatCount(worse.length - SHOWN)} more got worse.`] : []),
    ...(alsoFixed > 0 ? [`It also fixes ${counted(alsoFixed, 'other element')}.`] : []),
  ];
}

function nextStepAfter({ remaining, worse }: TrialOutcome): string {
  if (remaining.length > 0)
    return 'try another fix. CSS that is invalid, or weaker than the page’s own rule, has no effect';
  return worse.length > 0
    ? 'try a narrower selector or another value'
    : 'make it in the source, and call recheck';
}

export const tryFixTool = defineTool({
  name: 'try_fix',
  title: 'Try a fix in the page',
  description:
    'Tests a CSS or attribute fix for one cause in the open page, before you edit any file. It says whether the elements pass and whether anything else got worse, and then takes the change back. With neither css nor attributes, it tries the fix that Handrail suggests. It is most useful for colours and focus rings.',
  isReadOnly: true,
  input: argumentsOf({
    cause: causeArgument,
    css: v.optional(
      described(
        v.pipe(v.string(), v.maxLength(MAX_CSS_LENGTH)),
        'Rules that are added after the page’s own, such as ".price { color: #333 }"',
      ),
    ),
    attributes: v.optional(
      described(
        v.record(v.string(), v.nullable(v.string())),
        'Set on each element of the cause. null removes one',
      ),
    ),
  }),
  async run({ cause: id, css, attributes = {} }, { bench, pager, signal, onProgress }) {
    const audited = bench.openPage;
    const { rule, findings } = findCause(audited, id);
    const nodes = audited.liveOf(findings).map(({ node }) => node);
    if (nodes.length === 0 || questionKindOf({ rule }))
      throw new ProblemError({
        message:
          nodes.length === 0
            ? 'Explore found this behind an action, so it is not in the open page.'
            : 'No rule can check this: it needs judgement.',
        next: 'Edit the source, and call recheck.',
      });
    const isOwn = css !== undefined || Object.keys(attributes).length > 0;
    const change = isOwn ? ownChange(css, attributes) : suggestedChange(findings[0], audited.page);
    onProgress('Trying the fix');
    const { result, scrub } = audited.parts;
    const outcome = await audited.use(signal, (live) => live.tryFix(result, { rule, nodes, change }));
    return pager.begin(
      outcomeLines(scrub(outcome)),
      `The change is taken back, and no file has changed. Next: ${nextStepAfter(outcome)}.`,
      '\n',
    );
  },
});
