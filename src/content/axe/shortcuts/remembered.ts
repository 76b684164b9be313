import type { PageNode } from '../tree/page-node';

/** Works a value out once for each node. Nodes last as long as their tree, so nothing goes stale. */
export function perNode<T>(compute: (node: PageNode) => T): (node: PageNode) => T {
  const known = new WeakMap<PageNode, T>();
  return (node) => {
    let value = known.get(node);
    if (value === undefined && !known.has(node)) {
      value = compute(node);
      known.set(node, value);
    }
    return value as T;
  };
}

export function styleOf(node: PageNode, property: string): string {
  return node.getComputedStylePropertyValue(property);
}
