import { axe, type VirtualNode } from './internals';
import { asVirtual } from './tree/page-node';
import { PageTree } from './tree/page-tree';
import { internals } from './tree/tree-internals';

/** Sets up axe's view of the document, which its rules, roles and names all read. Tear it down with the signal. */
export function buildPageTree(signal: AbortSignal): PageTree {
  axe.teardown();
  const tree = new PageTree();
  internals._cache.set('nodeMap', tree.byNode);
  axe._tree = [asVirtual(tree.root)];
  axe._selectCache = [];
  signal.addEventListener('abort', () => axe.teardown());
  return tree;
}

export function buildTree(signal: AbortSignal): VirtualNode {
  return asVirtual(buildPageTree(signal).root);
}
