import type { TabStop } from '../../model/page/page-lists';
import { declaredTabindex } from '../a11y/focusability';
import { findGeneratedText } from '../a11y/generated-content';
import { iconNameOf } from '../a11y/icon-name';
import { nameOf } from '../a11y/names';
import { roleOf } from '../a11y/roles';
import { computeTabOrder, prepareTabOrder } from '../a11y/tab-order';
import { isControlSeen } from '../a11y/visibility';
import { isFrameElement } from '../dom/flat-tree';
import type { ListContext, ListedElement } from './list-reader';

const NODES_BETWEEN_PAUSES = 500;

export function* readTabStops({
  tree,
  isForReport,
}: ListContext): Generator<ListedElement<'tabOrder'> | undefined> {
  const mayScroll: Element[] = [];
  for (const [index, node] of tree.elements.entries()) {
    if (node.mayScroll) mayScroll.push(node.actualNode);
    if (index % NODES_BETWEEN_PAUSES === 0) yield;
  }
  yield* prepareTabOrder();
  findGeneratedText(tree.elements.length);
  for (const element of computeTabOrder(mayScroll)) {
    const tabindex = declaredTabindex(element) ?? 0;
    const name = nameOf(element);
    const icon = !isForReport && iconNameOf(element, name);
    const entry: TabStop = {
      role: roleOf(element),
      name,
      ...(icon && { icon }),
      ...(tabindex > 0 && { tabindex }),
      ...(!isForReport && !isControlSeen(element) && { unseen: true }),
    };
    yield { element, entry, ...(isFrameElement(element) && { content: 'instead' }) };
  }
}
