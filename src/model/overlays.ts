import type { ElementKey } from './node-handle';

export const OVERLAY_LABELS = {
  tabOrder: 'Tab order',
  headings: 'Headings',
} as const;

export type OverlayId = keyof typeof OVERLAY_LABELS;
export const OVERLAY_IDS = Object.keys(OVERLAY_LABELS) as OverlayId[];

export type LayerId = OverlayId | 'highlight';

export type Tone = 'blue' | 'purple' | 'green' | 'orange' | 'red' | 'grey' | 'pink';

/** One thing drawn on one element. A frame draws marks without knowing what they mean. */
export interface Mark {
  key: ElementKey;
  tone: Tone;
  outline: 'none' | 'solid' | 'dashed' | 'filled';
  badge?: string;
  /** Draw a line to this mark from another mark of the same layer and frame. */
  from?: ElementKey;
  /** The element may be clipped or off the page: keep its badge at the nearest edge. */
  pinned?: true;
}
