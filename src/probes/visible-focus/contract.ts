import type { ElementKey } from '../../model/page/node-handle';
import type { Rect, Rgba } from '../../model/pixels';
import { defineContract } from '../shared/core/define-contract';

/** The first line of a text in a focused stop. */
export interface StopText {
  box: Rect;
  colour: Rgba;
  /** Without focus it had another colour, or was out of sight. */
  isRecoloured: boolean;
  isLarge: boolean;
}

export interface FocusAppearance {
  /** The box of the element, or of the label that shows instead of it. */
  box: Rect;
  /** The area in which an indicator is expected. */
  area: Rect;
  /** It stays equal as long as the frame neither scrolls nor changes. */
  viewKey: string;
  scroll: string;
  /** It is equal for stops that are sure to look the same. It is absent if that cannot be proved. */
  styleKey?: string;
  /** Its tag, classes and attribute names, by which a handler on an ancestor would pick it. */
  kind: string;
  stylesChanged: boolean;
  /** The control itself cannot be seen, and its label stands for it. */
  isShownByLabel: boolean;
  /** A script or the browser draws a part of it, so its look may change some time after focus comes or goes. */
  mayChangeLate: boolean;
  /** A handler for keys on it, or on an element around it, may be what draws its indicator. */
  mayNeedKey: boolean;
  isDisabled: boolean;
  texts: StopText[];
  hasBrowserRing: boolean;
  hasCaret: boolean;
  /** Why the element itself cannot be seen. */
  unseen?: string;
  /** If the user has clicked outside the page, no focus ring shows. */
  pageHasFocus: boolean;
  /** Boxes whose pixels may change by themselves. */
  changing: Rect[];
  /** The area of a 2 px line around the element. See https://www.w3.org/TR/WCAG22/#focus-appearance */
  perimeterArea: number;
}

export interface FocusRequest {
  key: ElementKey;
  via: ElementKey[];
  silent: boolean;
}

interface VisibleFocusCalls {
  /** Focuses a tab stop and scrolls it into view. If it takes no focus, the stops in `via` are focused first. */
  focusAndRead(request: FocusRequest): FocusAppearance | null;
  /** Does that for one stop after another. It ends at a stop whose `styleKey` has not passed, or after a slice of time. */
  focusWhilePassed(params: { requests: FocusRequest[]; passed: string[] }): (FocusAppearance | null)[];
  /** Finishes transitions, and then describes the view around an element. */
  readView(around: ElementKey): {
    viewKey: string;
    scroll: string;
    focused: ElementKey | null;
    changing: Rect[];
  };
  /** Restores a `scroll` value that `readView` gave for this element. */
  scrollBack(params: { key: ElementKey; scroll: string }): void;
}

export const VISIBLE_FOCUS_CALLS = defineContract<VisibleFocusCalls>('visible-focus');
