/** The calls that any probe may need. */

import type { ElementKey } from '../../../model/page/node-handle';
import type { Rect, Size } from '../../../model/pixels';
import { defineContract } from './define-contract';

/** Facts about a frame that let a probe skip work which cannot find anything. */
export interface FrameTraits {
  hasScripts: boolean;
  hasFloatingContent: boolean;
  /** The first tab stop of an open dialog that is meant to hold focus. */
  dialogStart?: ElementKey;
}

export interface Shown {
  key: ElementKey;
  box: Rect;
}

interface CoreCalls {
  /** Waits `ms` for the page's scripts, and then until the browser has painted. */
  awaitPaint(ms: number): void;
  viewportSize(): Size;
  /** Gives the box in which an `iframe` shows its document, and the part of that box that can be seen. */
  frameWindow(key: ElementKey): { origin: Rect; visible: Rect } | null;
  /** Scrolls to the first element, and gives all of the elements that are then in view. */
  showElements(keys: ElementKey[]): Shown[];
  /** Keeps the first few elements of each tag and class. */
  sampleElements(keys: ElementKey[]): ElementKey[];
  /** Where text that the user typed is drawn. It is `null` if the document has none. */
  typedBoxes(): Rect[] | null;
  /** Removes the styles that a probe has set through `Restyling`. */
  undoRestyling(): void;
}

export const CORE_CALLS = defineContract<CoreCalls>('shared/core');
