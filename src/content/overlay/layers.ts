/** Keeps the overlay's layers painted while there are any, and leaves nothing behind when there are none. */
import { h, render } from 'preact';
import type { LayerId, Mark } from '../../model/overlays';
import { elementOf } from '../dom/element-keys';
import { allRoots, queryAllRoots } from '../dom/flat-tree';
import { Layer } from './layer';
import { Painting } from './painting';
import { layOut } from './scene';
import { Surface } from './surface';

/** Catches movement that fires no event, such as an animation or a script's layout. */
const POLL_MS = 150;
const WAKING_EVENTS = ['scroll', 'resize', 'toggle', 'transitionrun', 'animationstart'];
const TOP_LAYER = ':modal, :popover-open';

const layers = new Map<LayerId, Layer>();
let painter: Painter | undefined;
let isAbandoned = (): boolean => false;

class Painter {
  private readonly surface = new Surface();
  private readonly poll = setInterval(() => this.watchTopLayer(), POLL_MS);
  private roots: (Document | ShadowRoot)[] = [];
  private topLayer: Element[] = [];
  private painted = '';
  private frameRequest: number | undefined;

  readonly wake = (): void => {
    this.frameRequest ??= requestAnimationFrame(() => {
      this.frameRequest = undefined;
      // While things move, follow them frame by frame.
      if (this.paint()) this.wake();
    });
  };

  /** Scroll events do not leave a shadow root, so each root needs its own listener. */
  listenTo(roots: (Document | ShadowRoot)[]): void {
    for (const type of WAKING_EVENTS) {
      for (const root of [window, ...this.roots]) root.removeEventListener(type, this.wake, true);
      for (const root of roots.length > 0 ? [window, ...roots] : [])
        root.addEventListener(type, this.wake, true);
    }
    this.roots = roots;
  }

  /** Says whether anything changed. */
  paint(): boolean {
    const scenes = layOut(layers, this.surface.fit());
    const description = JSON.stringify(scenes);
    if (description === this.painted) return false;
    this.painted = description;
    render(h(Painting, { scenes }), this.surface.svg);
    return true;
  }

  dispose(): void {
    clearInterval(this.poll);
    if (this.frameRequest !== undefined) cancelAnimationFrame(this.frameRequest);
    this.listenTo([]);
    this.surface.remove();
  }

  private watchTopLayer(): void {
    if (isAbandoned()) {
      for (const id of [...layers.keys()]) draw(id, []);
      return;
    }
    const topLayer = queryAllRoots(`:is(dialog, [popover]):is(${TOP_LAYER})`, this.roots);
    if (document.fullscreenElement) topLayer.push(document.fullscreenElement);
    if (topLayer.some((element) => !this.topLayer.includes(element))) this.surface.raise();
    this.topLayer = topLayer;
    this.wake();
  }
}

export function draw(id: LayerId, marks: Mark[]): void {
  layers.get(id)?.dispose();
  const own = marks.filter(({ key }) => elementOf(key));
  // An SVG or XML document cannot render the surface.
  if (own.length > 0 && document.documentElement instanceof HTMLElement) {
    layers.set(id, new Layer(own, () => painter?.wake()));
  } else {
    layers.delete(id);
  }
  if (layers.size === 0) {
    painter?.dispose();
    painter = undefined;
    return;
  }
  painter ??= new Painter();
  painter.listenTo(allRoots());
  painter.paint();
}

export function clearOverlayWhen(condition: () => boolean): void {
  isAbandoned = condition;
}
