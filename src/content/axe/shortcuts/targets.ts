/** Shortcuts for `target-size`. */
import type { PageNode } from '../tree/page-node';
import { grownRect } from '../tree/rect';
import { internals } from '../tree/tree-internals';
import type { BoxIndex } from './box-index';
import { perNode } from './remembered';
import { runAround } from './text-runs';

const { aria, dom } = internals.commons;

export const TARGET_SIZE = 24;
const FOCUSABLE_TAGS = new Set('a area button details input select summary textarea'.split(' '));

export function mayBeTarget(node: PageNode): boolean {
  return FOCUSABLE_TAGS.has(node.props.nodeName) || node.hasAttr('tabindex') || node.hasAttr('contenteditable');
}

/** Large enough with no target over it, or far enough from every other. */
export function hasRoom(node: PageNode, boxes: BoxIndex): boolean {
  const rect = node.boundingClientRect;
  const isLarge = rect.width >= TARGET_SIZE && rect.height >= TARGET_SIZE;
  return !boxes.some(
    isLarge ? rect : grownRect(rect, TARGET_SIZE + 1),
    (other) => other !== node && mayBeTarget(other),
  );
}

const isWidget = (node: PageNode): boolean => aria.getRoleType(node) === 'widget';

const isInTabbableWidget = perNode(
  ({ parent }): boolean =>
    parent !== null && ((isWidget(parent) && dom.isInTabOrder(parent)) || isInTabbableWidget(parent)),
);

/** The rule's own `matches`, in linear time. */
export function isTargetOutsideText(node: PageNode): boolean {
  return (
    node.props.nodeName !== 'area' &&
    !runAround(node)?.prose &&
    isWidget(node) &&
    node.actualNode.closest('svg') === null &&
    dom.isFocusable(node) &&
    (dom.isInTabOrder(node) || !isInTabbableWidget(node))
  );
}
