import { cached } from '../dom/page-cache';
import { inSteps } from '../jobs/slices';
import { showReachableContent } from './reachable';
import type { AxeChecker } from './rule-checker';
import { BoxIndex } from './shortcuts/box-index';
import { LAYOUT_SHORTCUTS } from './shortcuts/layout-rules';
import { PartialGrid } from './shortcuts/partial-grid';
import { TARGET_SIZE } from './shortcuts/targets';
import type { PageNode } from './tree/page-node';
import type { PageTree } from './tree/page-tree';
import { grownRect } from './tree/rect';
import { withRememberedDom } from './tree/remembered-dom';

const NODES_BETWEEN_PAUSES = 50;

const boxIndexOf = cached((tree: PageTree) => new BoxIndex(tree.elements));

/** Such a rule compares boxes that axe measured earlier with boxes that it measures now. */
export function readsLayout(rule: string): boolean {
  return rule in LAYOUT_SHORTCUTS;
}

export function hasMoved(node: PageNode): boolean {
  const then = node.boundingClientRect;
  const now = node.dom.boundingRect(node.actualNode);
  return then.x !== now.x || then.y !== now.y || then.width !== now.width || then.height !== now.height;
}

/** The elements of a tree whose contrast or spacing may depend on others, which came after it was built. */
export function neighboursOf(newcomers: Element[], tree: PageTree): Element[] {
  const boxes = boxIndexOf(tree);
  const found = new Set<Element>();
  for (const element of newcomers) {
    const rect = tree.root.dom.boundingRect(element);
    if (rect.width > 0) boxes.each(grownRect(rect, TARGET_SIZE), ({ actualNode }) => found.add(actualNode));
  }
  return [...found];
}

/**
 * Takes away the elements that provably pass a layout rule, or that it does not apply to. Gives the rest by rule, and
 * has axe build its grid for them.
 */
export function* applyLayoutShortcuts(
  tree: PageTree,
  work: Map<AxeChecker, PageNode[]>,
): Generator<undefined, Map<AxeChecker, PageNode[]>> {
  if ([...work.values()].every((nodes) => nodes.length === 0)) return work;
  yield* measureBoxes(tree);
  yield* showReachableContent(tree);
  const boxes = boxIndexOf(tree);
  if ([...work.keys()].some(({ layoutShortcut }) => !layoutShortcut)) return work;
  const remaining = new Map([...work.keys()].map((checker) => [checker, [] as PageNode[]]));
  const grid = new PartialGrid(tree, boxes);
  for (const [checker, nodes] of work) {
    const shortcut = checker.layoutShortcut;
    const remains = (node: PageNode): boolean => {
      if (shortcut?.passes(node, boxes)) return false;
      // Whether text is in view is itself judged from the boxes.
      if (!checker.appliesTo(node)) return hasMoved(node);
      withRememberedDom(tree, () => shortcut?.need(node, grid));
      return true;
    };
    for (const [index, node] of nodes.entries()) {
      if (index % NODES_BETWEEN_PAUSES === 0) yield;
      if (isTrueOrThrows(() => remains(node))) remaining.get(checker)?.push(node);
    }
  }
  yield* grid.build();
  return remaining;
}

/** All boxes must be from one scroll position. If any has moved in a pause, they are measured again, in one go. */
function* measureBoxes({ elements }: PageTree): Generator<undefined, void> {
  yield* inSteps(elements, (node) => node.boundingClientRect);
  const sample = elements.filter((_, index) => index % NODES_BETWEEN_PAUSES === 0);
  if (!sample.some(hasMoved)) return;
  for (const node of elements) node.forgetBox();
  for (const node of elements) void node.boundingClientRect;
}

/** The rule will meet the error again, and report it. */
function isTrueOrThrows(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return true;
  }
}
