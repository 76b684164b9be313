import { type HeadingFault, headingFaults, type Listed } from '../../model/page-lists';
import type { TreeNode } from '../components/tree-rows';

export type OutlineHeading = Listed<'headings'> & { faults: HeadingFault[]; previousLevel: number | undefined };

/** Nests each heading under the nearest one before it with a lower level. */
export function headingOutline(
  headings: Listed<'headings'>[],
  isShown: (heading: OutlineHeading) => boolean = () => true,
): TreeNode<OutlineHeading>[] {
  const roots: TreeNode<OutlineHeading>[] = [];
  let open: Required<TreeNode<OutlineHeading>>[] = [];
  for (const [index, heading] of headings.entries()) {
    const previous = headings[index - 1];
    const item = { ...heading, faults: headingFaults(heading, previous), previousLevel: previous?.level };
    open = open.filter((section) => section.item.level < heading.level);
    if (!isShown(item)) continue;
    const node = { id: heading.node.key, item, children: [] };
    (open.at(-1)?.children ?? roots).push(node);
    open.push(node);
  }
  return roots;
}
