import type { ListItem, ListRequest } from '../../model/frame-protocol';
import type { ListName } from '../../model/page-lists';
import { buildTree } from '../axe/tree';
import { ChangeTracker } from '../dom/change-tracker';
import { Describer } from '../dom/describer';
import { keyOf } from '../dom/element-keys';
import type { Job } from '../jobs';
import { ResolvedScope } from '../scope';
import { readHeadings } from './headings';
import type { ListReader } from './list-reader';
import { readTabStops } from './tab-stops';

const READERS: { [Name in ListName]: ListReader<Name> } = {
  tabOrder: readTabStops,
  headings: readHeadings,
};

export function* readLists({ lists, scope, focusModel, withRefs }: ListRequest): Job<ListItem> {
  const lifetime = new AbortController();
  try {
    const root = buildTree(lifetime.signal);
    const resolved = new ResolvedScope(scope);
    const describer = new Describer(new ChangeTracker(lifetime.signal));
    for (const list of lists) {
      yield;
      for (const { element, entry, content } of READERS[list]({ root, focusModel })) {
        const isListed = entry !== undefined && resolved.covers(element);
        if (!element.isConnected || !(isListed || content)) continue;
        yield {
          list,
          key: keyOf(element),
          ...(content && { content }),
          ...(isListed && { entry }),
          ...(isListed && withRefs && { ref: describer.ref(element) }),
        };
      }
    }
  } finally {
    lifetime.abort();
  }
}
