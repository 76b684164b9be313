import type { RuleChecker } from './rule-checker';
import { BoxIndex } from './shortcuts/box-index';
import { LAYOUT_SHORTCUTS } from './shortcuts/layout-rules';
import { PartialGrid } from './shortcuts/partial-grid';
import { TARGET_SIZE } from './shortcuts/targets';
import type { PageNode } from './tree/page-node';
import type { PageTree } from './tree/page-tree';
import { grownRect } from './tree/rect';
import { withRememberedDom } from './tree/remembered-dom';

const NODES_BETWEEN_PAUSES = 50;

export function hasMoved(node: PageNode): boolean {
  const then = node.boundingClientRect;
  const now = node.dom.boundingRect(node.actualNode);
  return then.x !== now.x || then.y !== now.y || then.width !== now.width || then.height !== now.height;
}

/** The elements of a tree whose contrast or spacing may depend on others, which came after it was built. */
export function neighboursOf(newcomers: Element[], tree: PageTree): Element[] {
  const boxes = new BoxIndex(tree.elements);
  const found = new Set<Element>();
  for (const element of newcomers) {
    const rect = tree.root.dom.boundingRect(element);
    if (rect.width > 0) boxes.each(grownRect(rect, TARGET_SIZE), ({ actualNode }) => found.add(actualNode));
  }
  return [...found];
}

/**
 * Takes from each layout rule the elements that provably pass it or that it does not apply to, and has axe build its
 * grid for the rest. Gives those, by rule.
 */
export function* sift(
  tree: PageTree,
  work: Map<RuleChecker, PageNode[]>,
): Generator<undefined, Map<RuleChecker, PageNode[]>> {
  const sifted = new Map([...work.keys()].map((checker) => [checker, [] as PageNode[]]));
  if ([...work.values()].every((nodes) => nodes.length === 0)) return sifted;
  const boxes = new BoxIndex(tree.elements);
  const grid = new PartialGrid(tree, boxes);
  for (const [checker, nodes] of work) {
    const shortcut = LAYOUT_SHORTCUTS[checker.rule.id];
    const remains = (node: PageNode): boolean => {
      if (shortcut?.passes(node, boxes)) return false;
      // Whether text is in view is itself judged from the boxes.
      if (!checker.appliesTo(node)) return hasMoved(node);
      withRememberedDom(tree, () => shortcut?.need(node, grid));
      return true;
    };
    for (const [index, node] of nodes.entries()) {
      if (index % NODES_BETWEEN_PAUSES === 0) yield;
      if (orOnError(() => remains(node))) sifted.get(checker)?.push(node);
    }
  }
  yield* grid.build();
  return sifted;
}

/** The rule will meet the error again, and report it. */
function orOnError(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return true;
  }
}
