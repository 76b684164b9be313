import type { Pixels, Size } from '../../model/pixels';

/** A `KeyboardEvent.key` after any modifiers, as in `Tab`, `Shift+Tab` or `Control+m`. */
export type KeyChord = string;

/** What the page did that a frame's own script cannot see or undo. */
export interface Interruption {
  kind: 'dialog' | 'window';
  /** The dialog's text, or the window's address. */
  detail: string;
}

/** What a host can do beyond calling frames. A method is missing where the browser does not allow it. */
export interface Capabilities {
  /** Makes the page the focused one, though the user is in DevTools. Check `document.hasFocus()` afterwards. */
  giveFocus(): Promise<void>;
  /** A real press and release, which the page cannot tell from the user's. */
  pressKey(chord: KeyChord, holdMs?: number): Promise<void>;
  /** The viewport, in device pixels. */
  capture(): Promise<Pixels>;
  /** Lays the page out at a width in CSS pixels. `null` puts it back. The height follows only with `setsHeight`. */
  resize(size: Size | null): Promise<void>;
  setsHeight: true;
  /** Such as `{ 'prefers-reduced-motion': 'reduce' }`. `null` puts it back. */
  emulateMedia(features: Record<string, string> | null): Promise<void>;
  /** Runs a self-contained function in the page's own world of every frame. */
  runInPages(script: (argument: string) => void, argument: string): Promise<void>;
  /** Such a function can call the console's `getEventListeners`. */
  seesListeners: true;
  /** From now on dismisses dialogs and closes new windows, and tells the listener of each. */
  guard(listener: (interruption: Interruption) => void): Promise<void>;
}

export type Capability = keyof Capabilities;

export interface PageControl extends Partial<Capabilities> {
  /** Aborts with a `ProblemError` when the browser or the user takes the control away. */
  readonly lost: AbortSignal;
  /** Undoes all that was done through this control. It never rejects, and may be called twice. */
  release(): Promise<void>;
}
