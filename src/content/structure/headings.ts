import { axe } from '../axe/internals';
import { isFrameElement } from '../dom/flat-tree';
import type { ListContext, ListedElement } from './list-reader';
import { nameOf, roleOf } from './semantics';

/** ARIA's level for a heading that states none. */
const DEFAULT_LEVEL = 2;

function levelOf(heading: Element): number {
  const declared = Number.parseInt(heading.getAttribute('aria-level') ?? '', 10);
  return declared >= 1 ? declared : Number(/^h([1-6])$/.exec(heading.localName)?.[1] ?? DEFAULT_LEVEL);
}

export function* readHeadings({ root }: ListContext): Generator<ListedElement<'headings'>> {
  for (const node of axe.utils.querySelectorAll(root, 'h1, h2, h3, h4, h5, h6, [role], iframe, frame')) {
    const element = node.actualNode;
    if (isFrameElement(element)) yield { element, content: 'instead' };
    else if (roleOf(element) === 'heading' && axe.commons.dom.isVisibleToScreenReaders(node)) {
      yield { element, entry: { level: levelOf(element), name: nameOf(element) } };
    }
  }
}
