/** What Explore asks of a frame in the sealed copy. */
import type { ElementKey } from '../page/node-handle';
import type { FrameScope } from '../page/scope';
import type { Point } from '../pixels';
import type { Rule } from '../report/report';
import type { LocatedElement } from './frame-protocol';
import type { RuleSelection } from './options';
import type { Placement, RecordedFinding, RecorderSettings } from './recording-protocol';

/** Finds an element again after a reload. Without `signature`, only the selectors count. */
export interface Locator {
  target?: string[];
  signature?: string;
  /** Its place among the rendered elements that have the same signature. */
  index?: number;
}

/** `hover` is for an element that shows something under the pointer, and is no control. */
export type ControlKind = 'press' | 'link' | 'submit' | 'toggle' | 'select' | 'text' | 'hover';

/**
 * - `stop`: Tab reaches it.
 * - `item`: a script may lead there by other keys, as in a menu.
 * - `part`: it lies in a control that Tab reaches, labels one, or stands beside a field that does the same.
 * - `holder`: it holds a tab stop, as a card holds its link.
 */
export type KeyboardAccess = 'stop' | 'item' | 'part' | 'holder' | 'none';

export type Refusal = 'disabled' | 'other-page' | 'file' | 'config' | 'covered' | 'gone';

export type FormValues = 'empty' | 'wrong' | 'plausible';

export interface Control {
  kind: ControlKind;
  locator: Locator;
  /** Equal for the same control in another state. */
  identity: string;
  /** Equal for copies of one component. */
  family: string;
  /** Its name without digits. */
  caption: string;
  refusal?: Refusal;
  /** What its markup and its name suggest. They decide only the order of the work. */
  hints: ControlHint[];
  /** The pattern of the widget that it belongs to, if the widget tests know it. */
  widget?: { pattern: 'menu' | 'tabs' | 'combobox'; identity: string };
  isDestructive: boolean;
}

/**
 * - `opens`, `closes`: it probably opens something, or closes what it lies in.
 * - `may-open`: only its words suggest that it opens something, as “Settings” does.
 * - `adds`, `shows-added`: such as “Add to basket”, and the basket's own button.
 * - `chooses`: a picker or an option that is no native field.
 * - `searches`: a field that may answer to typing by itself, with no button.
 * - `scripted`: a link that has a click handler of its own, or leads to a fragment.
 */
export type ControlHint =
  'opens' | 'may-open' | 'closes' | 'adds' | 'shows-added' | 'chooses' | 'searches' | 'scripted';

/** A control that has been found and scrolled into view. */
export interface Aim {
  element: LocatedElement;
  /** Such as `button “Sort”`. */
  label: string;
  /** Where a click reaches it, in the frame's viewport. It is `null` if something covers it. */
  point: Point | null;
  isDestructive: boolean;
  isDisabled: boolean;
  access: KeyboardAccess;
  /** The keys that its kind promises. */
  keys: string[];
  /** The browser turns those keys into a click. */
  isNative: boolean;
  /** It has the pointer cursor, a control's role or an `onclick`, so a click on it is meant to do something. */
  looksOperable: boolean;
  /** Its shortcut, one of the editor that it lies in, or a link beside it may do the same. */
  otherWay?: 'shortcut' | 'editor' | 'link';
}

/** What one frame has done since an action began. */
export interface Effect {
  /** The outermost elements that came into sight and are still there. */
  appeared: ElementKey[];
  /** Elements whose text or ARIA state has changed. */
  changed: ElementKey[];
  /** Anything that a user could notice has changed, apart from focus and hover styles. */
  isNoticeable: boolean;
  /** A class has changed, perhaps only that of a highlight. */
  hasRestyled: boolean;
  /** Content has gone, other than a dialog or a popup. */
  hasRemoved: boolean;
  /** A number has changed, such as the count of a basket. */
  hasCounted: boolean;
  /** It began when the button went down, before any click. */
  beganOnPress: boolean;
  opened?: 'modal' | 'popup';
  hasClosed: boolean;
  /** What appeared has controls, has fields or icons, or only says that more is coming. */
  hasControls: boolean;
  hasGraphics: boolean;
  isLoading: boolean;
  /** An error stands in the page. */
  showsError: boolean;
  /** The markup of what appeared without its text, and with it. */
  kind: string;
  content: string;
  /** Equal for actions that did the same. */
  summary: string;
  label: string;
  view: View;
  /** A flow check is still waiting for the page to do something. */
  isAwaited: boolean;
  hasNewFrames: boolean;
}

/** Enough of a page's state to tell whether an action has been undone. */
export interface View {
  /** The address, without a fragment that only scrolls. */
  route: string;
  /** How many dialogs and popups are open. */
  layers: number;
  /** The colours of the page. */
  theme: string;
  /** Focus is in the topmost of those. */
  holdsFocus: boolean;
}

export interface ExploreCalls {
  listExploreRules(selection: RuleSelection): Record<string, Rule>;
  /** It is safe to repeat. The placement's scope leaves out what the config keeps Explore away from. */
  startExploring(params: { settings: RecorderSettings; placement: Placement }): void;
  /** `new` is what the last action brought, and `form` the form of a button. */
  listControls(params: { within: 'page' | 'new' | { form: Locator }; scope?: FrameScope }): Control[];
  aim(locator: Locator): Aim | null;
  /** The top left corner of a child frame's viewport. */
  originOfFrame(key: ElementKey): Point | null;
  /** A point on what the last action brought, near the pointer. */
  pointInNew(): Point | null;
  /** Starts to follow an action. The flow checks report nothing of one that is not `judged`. */
  beginAction(params: { judged: boolean }): void;
  /** Waits until the DOM and its animations are still. */
  readEffect(): Effect;
  /** Ends all waiting of the flow checks, and gives their findings. Until the next action they report nothing. */
  endAction(): RecordedFinding[];
  /** Gives whether the element took focus. An edge is the first or last tab stop of the open dialog. */
  placeFocus(on: ElementKey | 'first stop' | 'last stop'): boolean;
  /** Fills in the form of a button, and gives how many fields it changed. */
  fillForm(params: { button: ElementKey; values: FormValues }): number;
  /** Types into a field, or gives a select its next option. Gives the new value, or `null` if there is none to give. */
  setField(params: { field: ElementKey; value?: string | undefined }): string | null;
}
