import { addToGroup } from '../../../model/group-by';
import { tokensOf } from '../../dom/text';
import { axe } from '../internals';
import type { PageTree } from '../tree/page-tree';

const CACHE_KEY = 'idRefsByRoot';

/**
 * To learn what refers to an id, axe reads nine attributes of every element in one task. This gives it the same lists,
 * from only the elements that have such an attribute.
 */
export function listIdReferences({ roots, root: { dom } }: PageTree): void {
  if (axe._cache.get(CACHE_KEY)) return;
  const names = Object.entries(axe.utils.getStandards().ariaAttrs).flatMap(([name, { type }]) =>
    /^idrefs?$/.test(type) ? name : [],
  );
  const referrers = ['label[for]', ...names.map((name) => `[${name}]`)].join();
  const lists = roots.map((root) => {
    const byId = new Map<string, Element[]>();
    for (const element of root.querySelectorAll(referrers)) {
      const labelled = element instanceof HTMLLabelElement ? dom.getAttribute.call(element, 'for') : null;
      const ids = [
        ...(labelled === null ? [] : [labelled]),
        ...names.flatMap((name) => tokensOf(element, name)),
      ];
      for (const id of ids) addToGroup(byId, id, element);
    }
    return [root instanceof Document ? root.documentElement : root, byId] as const;
  });
  axe._cache.set(CACHE_KEY, new Map(lists));
}
