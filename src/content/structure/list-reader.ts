import type { FocusModel, ListItem } from '../../model/frame-protocol';
import type { ListName } from '../../model/page-lists';
import type { VirtualNode } from '../axe/internals';

export interface ListContext {
  /** The root of axe's tree, which is set up while a list is read. */
  root: VirtualNode;
  focusModel: FocusModel;
}

export type ListedElement<Name extends ListName> = Pick<ListItem<Name>, 'entry' | 'content'> & {
  element: Element;
};

/** Gives one document's part of a list in order, with its frames where their own parts belong. */
export type ListReader<Name extends ListName> = (context: ListContext) => Iterable<ListedElement<Name>>;
