/** What lies on top at a place in the viewport. */

import { centreOf, grow, holds, type Rect } from '../../model/pixels';
import { boxOf, viewport } from './boxes';
import { clipOf } from './clipping';
import { flatContains, flatParent, type Root } from './flat-tree';
import { isOverlayHost } from './overlay-host';
import { cached, styleOf } from './page-cache';

/** From the top down, through shadow roots. */
export function elementsAt(x: number, y: number, root: Root = document): Element[] {
  const found = root
    .elementsFromPoint(x, y)
    .filter((hit) => (root === document ? !isOverlayHost(hit) : hit.getRootNode() === root));
  return found.flatMap((hit) => (hit.shadowRoot ? [...elementsAt(x, y, hit.shadowRoot), hit] : hit));
}

/** The element that a click at this place would go to, inside shadow roots too. */
export function elementAt(x: number, y: number): Element | null {
  let hit = document.elementFromPoint(x, y);
  // A marker of the Issues overlay takes clicks, but it is no part of the page.
  if (isOverlayHost(hit)) return elementsAt(x, y)[0] ?? null;
  while (hit?.shadowRoot) {
    const inner = hit.shadowRoot.elementFromPoint(x, y);
    if (inner?.getRootNode() !== hit.shadowRoot) break;
    hit = inner;
  }
  return hit;
}

/** The fixed or sticky box that carries the element, if there is one. */
export const floatingLayerOf = cached((element: Element): Element | null => {
  if (/fixed|sticky/.test(styleOf(element, 'position'))) return element;
  const parent = flatParent(element);
  return parent && floatingLayerOf(parent);
});

/** Whether a sticky header or the like lies over the middle of a rectangle that belongs to the element. */
export function isUnderFloatingLayer(element: Element, rect: Rect): boolean {
  const { x, y } = centreOf(rect);
  const top = elementAt(x, y);
  const layer = top && !flatContains(element, top) && floatingLayerOf(top);
  return Boolean(layer && !flatContains(layer, element));
}

/** All of it is in the viewport, with a margin above and below. */
export function isWhollyInView(element: Element, margin: number): boolean {
  const box = boxOf(element);
  const withMargin = { ...grow(box, margin), x: box.x, width: box.width };
  return holds(clipOf(element), box) && holds(viewport(), withMargin);
}

/** It is wholly in view, and no floating layer lies over it. */
export function isInClearView(element: Element, margin: number): boolean {
  return isWhollyInView(element, margin) && !isUnderFloatingLayer(element, boxOf(element));
}
