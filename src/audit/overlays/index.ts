import type { OverlayId } from '../../model/overlays';
import type { ListReading } from '../read-lists';
import { headingsOverlay } from './headings';
import type { Overlay } from './overlay';
import { tabOrderOverlay } from './tab-order';

export const OVERLAYS: Record<OverlayId, Overlay> = {
  tabOrder: tabOrderOverlay,
  headings: headingsOverlay,
};

export async function drawOverlay(layer: OverlayId, { lists, frames }: ListReading): Promise<void> {
  const pageMarks = OVERLAYS[layer].marks(lists);
  // A frame that has gone since it was read has nothing to draw on.
  await Promise.allSettled(
    frames.map((frame) => {
      const marks = pageMarks.flatMap(({ node, ...mark }) =>
        node.frame === frame.id ? { ...mark, key: node.key } : [],
      );
      return frame.call('draw', { layer, marks });
    }),
  );
}
