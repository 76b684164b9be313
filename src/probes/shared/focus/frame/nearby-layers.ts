import { boxOf, viewport } from '../../../../content/dom/boxes';
import { clipsOverflow } from '../../../../content/dom/clipping';
import { flatClosest, flatContains, queryAllRoots } from '../../../../content/dom/flat-tree';
import { elementsAt } from '../../../../content/dom/hit-test';
import { isRendered } from '../../../../content/dom/rendering';
import { distanceTo, enclose, grow, overlaps, type Point, type Rect } from '../../../../model/pixels';
import { AnimationFreezer } from '../../core/frame/animation-freezer';
import type { ProbeState } from '../../core/frame/probe-state';
import { scrollStateOf } from '../../core/frame/scrolling';

/** After the DOM has changed, the layers are listed again once it has stayed the same for this many questions. */
const QUESTIONS_BEFORE_LISTING = 12;
/** To read more boxes than this takes longer than a hit test. */
const MAX_NEARBY = 300;

const VIEWS_BETWEEN_CHECKS = 8;

const positionOf = (element: Element): string => getComputedStyle(element).position;
const isPositioned = (element: Element): boolean => positionOf(element) !== 'static';

/** Its box, with what overflows it. */
function extentOf(layer: Element): Rect {
  const box = boxOf(layer);
  const overflow = { ...box, width: layer.scrollWidth, height: layer.scrollHeight };
  return clipsOverflow(layer) ? box : enclose([box, overflow]);
}

/**
 * Tells which positioned boxes lie over an element. The first hit test after a move of focus makes the browser prepare a
 * paint, which takes milliseconds on a long page. So the boxes are compared first, and most points need no hit test.
 */
export class NearbyLayers {
  private layers: Element[] | undefined;
  private nearby: Element[] = [];
  private view: string | undefined;
  private changeCount = -1;
  private questions = 0;
  private views = 0;
  /** A hit test has found a layer that the boxes did not show, such as a backdrop that a pseudo-element draws. */
  private isMisled = false;

  constructor(private readonly state: ProbeState) {}

  /** The elements that a hit test finds above the element. It is empty if none of them can belong to a layer. */
  above(element: Element, point: Point): Element[] {
    return this.mayCover(element, point) ? hitsAbove(element, point) : [];
  }

  /** If this is false, the only positioned boxes at the point are the element's ancestors and descendants. */
  mayCover(element: Element, point: Point): boolean {
    const layers = this.listLayers();
    if (!layers || this.isMisled) return true;
    const view = scrollStateOf(element);
    const isNewView = view !== this.view;
    if (isNewView) this.nearby = layersNearViewport(layers);
    this.view = view;
    if (this.nearby.length > MAX_NEARBY) return true;
    const isForeign = (layer: Element): boolean =>
      !flatContains(layer, element) && !flatContains(element, layer);
    if (this.nearby.some((layer) => distanceTo(point, extentOf(layer)) === 0 && isForeign(layer))) return true;
    // A hit test now and then checks that the boxes tell the truth.
    if (isNewView && this.views++ % VIEWS_BETWEEN_CHECKS === 0)
      this.isMisled = hitsAbove(element, point).some((hit) =>
        [flatClosest(hit, isPositioned)].some((layer) => layer && isForeign(layer)),
      );
    return this.isMisled;
  }

  private listLayers(): Element[] | undefined {
    const { changeCount } = this.state.part(AnimationFreezer);
    if (changeCount !== this.changeCount) {
      this.changeCount = changeCount;
      this.layers = this.view = undefined;
      this.questions = this.views = 0;
    }
    if (++this.questions > QUESTIONS_BEFORE_LISTING)
      this.layers ??= queryAllRoots('*', this.state.roots).filter(isPositioned);
    return this.layers;
  }
}

function hitsAbove(element: Element, { x, y }: Point): Element[] {
  const stack = elementsAt(x, y);
  const depth = stack.findIndex((hit) => flatContains(element, hit) || flatContains(hit, element));
  return depth < 0 ? stack : stack.slice(0, depth);
}

/** Focus may show a hidden layer, so such a layer counts as being where its parent is. */
function layersNearViewport(layers: Element[]): Element[] {
  const area = grow(viewport(), innerHeight);
  return layers.filter((layer) => {
    const shown = flatClosest(layer, isRendered);
    return !shown || overlaps(grow(boxOf(shown), 1), area) || positionOf(layer) === 'fixed';
  });
}
