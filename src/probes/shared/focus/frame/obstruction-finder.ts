import { labelsOf } from '../../../../content/a11y/labels';
import { boxOf } from '../../../../content/dom/boxes';
import { clipOf } from '../../../../content/dom/clipping';
import { alphaOf, opacityOf } from '../../../../content/dom/colour';
import { flatClosest, flatContains, isFrameElement, queryAllRoots } from '../../../../content/dom/flat-tree';
import { floatingLayerOf } from '../../../../content/dom/hit-test';
import { isPainted } from '../../../../content/dom/rendering';
import { areaOf, intersect, type Rect } from '../../../../model/pixels';
import { truncate } from '../../../../model/wording';
import type { ProbeState } from '../../core/frame/probe-state';
import type { Obstruction } from '../contract';
import { NearbyLayers } from './nearby-layers';

type Paint = 'opaque' | 'some' | 'none';

function paintOf(element: Element): Paint {
  const paints = [null, '::before', '::after'].map((pseudo): Paint => {
    const style = getComputedStyle(element, pseudo);
    if (pseudo && style.content === 'none') return 'none';
    const alpha = alphaOf(style.backgroundColor);
    if (alpha === 1 && !pseudo && opacityOf(element) === 1) return 'opaque';
    return alpha > 0.9 || style.backgroundImage !== 'none' ? 'some' : 'none';
  });
  if (paints[0] === 'opaque') return 'opaque';
  const isReplaced = isFrameElement(element) || element.matches('img, video, canvas, object, embed');
  return isReplaced || paints.includes('some') ? 'some' : 'none';
}

/** Gives nine points: the middle first, and then points just inside the edges and corners. */
function samplePoints({ x, y, width, height }: Rect): [number, number][] {
  const along = (start: number, length: number): number[] => {
    const inset = Math.min(1.5, length / 2);
    return [start + length / 2, start + inset, start + length - inset];
  };
  return along(x, width).flatMap((across) => along(y, height).map((down): [number, number] => [across, down]));
}

/** Finds what lies over a focused element. The host then confirms the result with screenshots. */
export class ObstructionFinder {
  readonly floating: Element[];
  /** These layers have `pointer-events: none`, so hit tests do not find them. */
  private readonly clickThrough: Element[];

  constructor(private readonly state: ProbeState) {
    this.floating = queryAllRoots('*', state.roots).filter((element) =>
      /fixed|sticky/.test(getComputedStyle(element).position),
    );
    this.clickThrough = this.floating.filter((element) => getComputedStyle(element).pointerEvents === 'none');
  }

  /**
   * `wholly` is true only if every sample point is covered. Partial cover counts only under a fixed or sticky box.
   */
  find(element: Element, within?: Rect): Obstruction | undefined {
    // Nothing hides what is transparent anyway, and `focus-on-unseen` reports that.
    if (!isPainted(element)) return undefined;
    const clip = clipOf(element);
    const boxes = within ? [within] : [...element.getClientRects()].filter(areaOf).slice(0, 3);
    const points = (boxes.length > 0 ? boxes : [boxOf(element)])
      .map((box) => intersect(box, clip))
      .filter(({ width, height }) => width > 1 && height > 1)
      .flatMap(samplePoints);
    const [middle] = points;
    if (!middle) return undefined;
    const box = boxOf(element);
    const mayBePartly = this.floating.some(
      (layer) => areaOf(intersect(boxOf(layer), box)) > 0 && !flatContains(layer, element),
    );
    if (!mayBePartly && !this.layerAt(element, ...middle)) return undefined;
    const hits = points.map((point) => this.layerAt(element, ...point));
    const wholly = hits.every(Boolean);
    const found = hits.find((hit) => hit && (wholly || (hit.opaque && floatingLayerOf(hit.layer))));
    if (!found) return undefined;
    const opaque = hits.every((hit) => !hit || hit.opaque);
    return { by: layerNameOf(found.layer), wholly, opaque };
  }

  private layerAt(element: Element, x: number, y: number): { layer: Element; opaque: boolean } | undefined {
    const point = { x, y, width: 0.1, height: 0.1 };
    const clickThroughHere = this.clickThrough.filter(
      (layer) => areaOf(intersect(boxOf(layer), point)) > 0 && isPainted(layer),
    );
    const labels = labelsOf(element);
    for (const hit of [...this.state.part(NearbyLayers).above(element, point), ...clickThroughHere]) {
      const paint = paintOf(hit);
      if (paint === 'none' || flatContains(hit, element) || labels.some((label) => flatContains(label, hit)))
        continue;
      const floating = floatingLayerOf(hit);
      const layer =
        floating && !flatContains(floating, element)
          ? floating
          : flatClosest(hit, (step) => getComputedStyle(step).position !== 'static');
      if (!layer || flatContains(layer, element) || isDrawnOverControl(layer, element)) continue;
      // Only a screenshot can tell whether a layer that hit tests do not find is in front or behind.
      return { layer, opaque: paint === 'opaque' && !clickThroughHere.includes(hit) };
    }
    return undefined;
  }
}

/** If a drawing lies exactly over a native control, the user sees the drawing as that control. */
function isDrawnOverControl(layer: Element, element: Element): boolean {
  return (
    element.matches('input, select') &&
    layer.parentElement === element.parentElement &&
    areaOf(boxOf(layer)) < 4 * areaOf(boxOf(element)) + 1200
  );
}

/** Such as `div.chat`. Causes are made from this text, and baselines store causes, so its form must not change. */
function layerNameOf(layer: Element): string {
  const id = layer.getAttribute('id');
  const [firstClass] = layer.classList;
  return truncate(layer.localName + (id ? `#${id}` : firstClass ? `.${firstClass}` : ''), 60);
}
