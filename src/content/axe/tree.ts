import { axe, type VirtualNode } from './internals';

/** Builds axe's view of the document, which its rules, roles and names all read. Tear it down with the signal. */
export function buildTree(signal: AbortSignal): VirtualNode {
  axe.teardown();
  const tree = axe.utils.getFlattenedTree(document.documentElement);
  axe._tree = tree;
  axe._selectCache = [];
  signal.addEventListener('abort', () => axe.teardown());
  return tree[0] as VirtualNode;
}
