import * as v from 'valibot';
import { fromPage } from '../../../export/assistant';
import type { PageLists } from '../../../model/page/page-lists';
import { readingLines, spokenLine } from '../../../model/page/reading';
import { audibleText } from '../../../model/page/semantics';
import { topScope } from '../../../model/protocol/options';
import { argumentsOf, defineTool, described } from '../tool';

const PARTS = ['outline', 'reading', 'tab-order'] as const;
const MAX_INDENT = 8;

const indent = (depth: number): string => ' '.repeat(Math.min(depth, MAX_INDENT));
const named = ({ role, name }: { role: string; name: string }): string =>
  `${role} ${audibleText(name) ? fromPage(name, 120) : '(no name)'}`;

function linesOf({
  landmarks = [],
  headings = [],
  tree = [],
  tabOrder = [],
}: PageLists): Record<(typeof PARTS)[number], string[]> {
  return {
    outline: [
      `Landmarks (${landmarks.length}):`,
      ...landmarks.map(({ depth, role, name }) => indent(depth + 1) + (name ? named({ role, name }) : role)),
      `Headings (${headings.length}):`,
      ...headings.map(({ level, name }) => indent(level) + named({ role: `h${level}`, name })),
    ],
    'tab-order': [
      `Tab order (${tabOrder.length}):`,
      ...tabOrder.map((stop, index) => ` ${index + 1}. ${named(stop)}`),
    ],
    reading: [
      'As a screen reader reads it:',
      ...readingLines(tree).map(
        (line) => indent(line.depth + 1) + fromPage(spokenLine(line), 300) + (line.unnamed ? ' (no name)' : ''),
      ),
    ],
  };
}

export const structureTool = defineTool({
  name: 'structure',
  title: 'The page as a screen reader meets it',
  description:
    'Shows the last audited page as assistive technology meets it: its landmarks and headings, the order in which Tab moves, and each line that a screen reader speaks. Use it to see whether names, roles and order make sense.',
  isReadOnly: true,
  input: argumentsOf({ part: v.optional(described(v.picklist(PARTS), 'Only this part')) }),
  async run({ part }, { bench, pager, signal }) {
    const audited = bench.openPage;
    const { result, scrub } = audited.parts;
    const { lists, skipped, echoes } = await audited.use(signal, (live) =>
      live.readLists(['landmarks', 'headings', 'tabOrder', 'tree'], topScope(result.options)),
    );
    const lines = linesOf(scrub(echoes.clean(lists)));
    const gaps = scrub(skipped).map(({ what, why }) => `Not read: ${fromPage(`${what}. ${why}`)}`);
    return pager.begin([...gaps, ...(part ? lines[part] : Object.values(lines).flat())], '', '\n');
  },
});
