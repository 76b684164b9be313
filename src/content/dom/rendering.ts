import { flatClosest } from './flat-tree';

export function imageOfArea(area: HTMLAreaElement): HTMLImageElement | undefined {
  const map = area.closest('map');
  if (!map) return undefined;
  const images = (area.getRootNode() as ParentNode).querySelectorAll<HTMLImageElement>('img[usemap]');
  return [...images].find(({ useMap }) => [`#${map.name}`, `#${map.id}`].includes(useMap));
}

/** Whether the element has a box, or lends its children to its parent's. */
export function isRendered(element: Element): boolean {
  const boxed =
    element instanceof HTMLAreaElement
      ? imageOfArea(element)
      : flatClosest(element, (candidate) => getComputedStyle(candidate).display !== 'contents');
  return boxed?.checkVisibility({ visibilityProperty: true }) ?? false;
}
