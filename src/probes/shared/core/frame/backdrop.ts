import { boxOf } from '../../../../content/dom/boxes';
import { alphaOf } from '../../../../content/dom/colour';
import { flatParent } from '../../../../content/dom/flat-tree';
import { shift } from '../../../../model/pixels';

/** Copies of one card have the same part of a gradient or a picture behind them. */
function partOfPicture(painter: Element, element: Element): string | undefined {
  const { background, backgroundAttachment } = getComputedStyle(painter);
  if (backgroundAttachment !== 'scroll' || painter.matches('html, body')) return undefined;
  const { x, y, width, height } = boxOf(painter);
  const place = shift(boxOf(element), { x: -x, y: -y });
  return [background, ...[width, height, place.x, place.y, place.width, place.height].map(Math.round)].join();
}

/**
 * Describes what the element's ancestors paint behind it, and the effects that they apply to it. Gives `undefined` if
 * no other element can be known to have the same.
 */
export function backdropOf(element: Element): string | undefined {
  const layers: string[] = [];
  for (let step = flatParent(element); step; step = flatParent(step)) {
    const { backgroundImage, backgroundColor, opacity, filter, clipPath, maskImage } = getComputedStyle(step);
    const picture = backgroundImage === 'none' ? '' : partOfPicture(step, element);
    if (picture === undefined || clipPath !== 'none' || maskImage !== 'none') return undefined;
    if (picture) layers.push(picture);
    if (alphaOf(backgroundColor) > 0 || opacity !== '1' || filter !== 'none')
      layers.push(backgroundColor, opacity, filter);
  }
  return layers.join();
}
