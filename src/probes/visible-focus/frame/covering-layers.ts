import { boxOf } from '../../../content/dom/boxes';
import { keyOf } from '../../../content/dom/element-keys';
import { isPainted } from '../../../content/dom/rendering';
import { centreOf } from '../../../model/pixels';
import type { ProbeState } from '../../shared/core/frame/probe-state';
import { Restyling } from '../../shared/core/frame/restyling';
import { NearbyLayers } from '../../shared/focus/frame/nearby-layers';
import { OpenedLayers } from '../../shared/focus/frame/opened-layers';

/** Makes an overlay that the walk has left open transparent, so that a stop is not measured through it. */
export class CoveringLayers {
  private lifted: Element[] = [];

  constructor(private readonly state: ProbeState) {}

  /** It differs whenever other layers are transparent. */
  get key(): string {
    return this.lifted.map(keyOf).join();
  }

  /** Gives the opened layers that lie over the middle of an element. */
  over(element: Element): Element[] {
    const above = this.state.part(NearbyLayers).above(element, centreOf(boxOf(element)));
    const opened = this.state.part(OpenedLayers);
    const layers = above.flatMap((hit) => opened.around(hit, element) ?? []);
    return [...new Set(layers)].filter(isPainted);
  }

  lift(layers: Element[]): void {
    const restyling = this.state.part(Restyling);
    restyling.undo();
    this.lifted = layers;
    for (const layer of layers) restyling.set(layer, { opacity: '0' });
    if (layers.length > 0) restyling.apply();
  }
}
