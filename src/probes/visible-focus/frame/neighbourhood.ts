import { boxesOf, boxOf } from '../../../content/dom/boxes';
import { alphaOf } from '../../../content/dom/colour';
import { flatChildren, flatClosest, flatContains, hasMoreChildrenThan } from '../../../content/dom/flat-tree';
import { elementsAt } from '../../../content/dom/hit-test';
import { areaOf, distanceTo, grow, type Point } from '../../../model/pixels';
import type { ProbeState } from '../../shared/core/frame/probe-state';
import { NearbyLayers } from '../../shared/focus/frame/nearby-layers';

/** To read more boxes than this takes longer than a hit test. */
const MAX_CHILDREN = 300;

/** Gives the descendants whose boxes hold the point, or `undefined` if there are too many to look through. */
function descendantsAt(parent: Element, point: Point): Element[] | undefined {
  if (hasMoreChildrenThan(parent, MAX_CHILDREN)) return undefined;
  const found: Element[] = [];
  for (const child of flatChildren(parent)) {
    const box = boxOf(child);
    // A slot has no box, but its content may have one.
    if (areaOf(box) > 0 && distanceTo(point, box) > 0) continue;
    const inside = descendantsAt(child, point);
    if (!inside) return undefined;
    if (boxesOf(child).some((part) => areaOf(part) > 0 && distanceTo(point, part) === 0)) found.push(child);
    found.push(...inside);
  }
  return found;
}

/** Where no positioned box is near, a neighbour lies in the innermost ancestor that reaches the point. */
function neighboursAt(state: ProbeState, element: Element, point: Point): Element[] {
  const holdsPoint = (step: Element): boolean =>
    getComputedStyle(step).display !== 'inline' && distanceTo(point, boxOf(step)) === 0;
  const around = !state.part(NearbyLayers).mayCover(element, point) && flatClosest(element, holdsPoint);
  const hits = (around && descendantsAt(around, point)) || elementsAt(point.x, point.y);
  return hits.filter((hit) => !flatContains(hit, element) && !flatContains(element, hit));
}

/**
 * Describes what other elements, apart from ancestors, paint around the element. That paint could cover a focus ring,
 * or be its background.
 */
export function neighbourhoodOf(state: ProbeState, element: Element): string | undefined {
  const { x, y, width, height } = grow(boxOf(element), 1.5);
  const others = [y, y + height].flatMap((edge) => neighboursAt(state, element, { x: x + width / 2, y: edge }));
  const paints = others.map((hit) => {
    const { position, backgroundColor, backgroundImage } = getComputedStyle(hit);
    const isBlank = alphaOf(backgroundColor) === 0 && backgroundImage === 'none';
    if (hit.matches('img, video, canvas, svg') || backgroundImage !== 'none') return undefined;
    return isBlank ? '' : position + backgroundColor;
  });
  return paints.includes(undefined) ? undefined : [...new Set(paints.filter(Boolean))].sort().join();
}
