/** The calls with which the keyboard probes move and follow focus. */

import type { ElementKey } from '../../../model/page/node-handle';
import type { Rect } from '../../../model/pixels';
import { defineContract } from '../core/define-contract';

export interface Obstruction {
  by: string;
  wholly: boolean;
  /** The styles of the covering element show that nothing can be seen through it. */
  opaque: boolean;
}

export interface FocusedElement {
  key: ElementKey;
  name: string;
  tag: string;
  inScope: boolean;
  isFrame: boolean;
  /** Tab moves focus within the element, as it does in a date field or in the controls of a video. */
  hasInnerStops: boolean;
  /** The element has its own handler for gaining or losing focus. That handler may act after a delay. */
  reactsToFocus: boolean;
  /** The element has its own handler for keys. */
  reactsToKeys: boolean;
  /** The element is an editor whose handlers do not get the Tab key, because they would type a tab character. */
  isTabBlocked: boolean;
  box: Rect;
  obscuredBy?: Obstruction;
}

/** Gives whether the walk can press the next key at once, with nothing to wait for or to photograph. */
export function isPlainStop(stop: FocusedElement): boolean {
  const { inScope, isFrame, hasInnerStops, reactsToFocus, reactsToKeys, isTabBlocked, obscuredBy } = stop;
  return inScope && !(isFrame || hasInnerStops || reactsToFocus || reactsToKeys || isTabBlocked || obscuredBy);
}

/** Something that an element did when it received focus. */
export interface FocusEffect {
  key: ElementKey;
  kind: 'navigation' | 'route' | 'submit' | 'dropped' | 'moved' | 'passed-on';
  detail: string;
  /** For the kind `moved`, this is where focus went. */
  to?: ElementKey;
  /** Whether the element's own handler caused the effect. */
  byOwnHandler?: boolean;
  /** For the kind `moved`: focus went into an overlay that was not open before. */
  opensLayer?: boolean;
}

export interface FocusReading {
  focused: FocusedElement | null;
  /** What has happened since the previous reading. */
  effects: FocusEffect[];
  keyWasPrevented: boolean;
  /** The frame, or a box around the focused element, has scrolled since the previous reading, and scripts may answer. */
  hasScrolled: boolean;
}

/** Describes a group of elements among which focus goes in a circle. */
export interface FocusLoop {
  isDialog: boolean;
  hasCloseButton: boolean;
  hasButton: boolean;
  /** Arrow keys would change no value here. */
  takesArrows: boolean;
  /** What the page says about how to leave the loop. */
  advice?: string;
  /** The advice tells the user to press Escape. */
  adviceNamesEscape?: boolean;
}

interface FocusCalls {
  /** Scrolls to the top, as the page is when a visitor arrives. */
  scrollToStart(): void;
  /** Notes which overlays are open, before focus opens any. */
  noteOpenLayers(): void;
  hasFocus(): boolean;
  /** Makes the next Tab go to the first tab stop. Gives false if a modal dialog prevents that. */
  focusPageStart(): boolean;
  /** With `silent`, the page's handlers get no focus events. A `key` of `null` removes focus. */
  moveFocus(params: { key: ElementKey | null; silent?: boolean; scroll?: boolean }): boolean;
  /** `again` says that no key was pressed since the last reading, so the page itself caused any move of focus. */
  readFocus(params: { again: boolean }): FocusReading;
  /** Prepares for one Tab press for each of these stops. Gives false if this frame cannot follow them all. */
  beginBatch(stops: ElementKey[]): boolean;
  /** Gives the stops that focus has passed. The stop that has focus is not among them, and is still to be read. */
  endBatch(): FocusedElement[];
  /** Goes by script through the stops before the focused one. It gives how many it passed with nothing to note. */
  stepBack(stops: ElementKey[]): number;
  /** Call it when a walk turns round. */
  forgetScrolls(): void;
  describeFocusLoop(keys: ElementKey[]): FocusLoop;
}

export const FOCUS_CALLS = defineContract<FocusCalls>('shared/focus');
