/** Goes backwards by script through stops at which Shift+Tab can hold no surprise. */

import { focusedElementOrBody } from '../../../../content/dom/flat-tree';
import { SLICE_MS } from '../../../../content/jobs/slices';
import { AnimationFreezer } from '../../core/frame/animation-freezer';
import type { ProbeState } from '../../core/frame/probe-state';
import { restoreScrollState, scrollStateOf } from '../../core/frame/scrolling';
import { FocusDriver } from './focus-driver';
import { ObstructionFinder } from './obstruction-finder';
import { visiblePartOf } from './visible-part';

const SHIFT_TAB = {
  key: 'Tab',
  code: 'Tab',
  keyCode: 9,
  which: 9,
  shiftKey: true,
  bubbles: true,
  cancelable: true,
  composed: true,
};

/** The page's handlers get the key, and the script then moves focus as the browser would. */
function stepQuietly(state: ProbeState, from: Element, to: Element): boolean {
  const [driver, freezer] = [state.part(FocusDriver), state.part(AnimationFreezer)];
  const { changeCount } = freezer;
  from.dispatchEvent(new KeyboardEvent('keydown', SHIFT_TAB));
  if (!driver.hasIgnoredKey() || !driver.move(to, { scroll: true }) || !driver.hasOnlyArrivedAt(to))
    return false;
  freezer.finishAnimations();
  return (
    freezer.changeCount === changeCount &&
    !state.read(() => state.part(ObstructionFinder).find(visiblePartOf(to)))
  );
}

/**
 * Gives how many of the stops it has passed. A step at which anything happens is taken back, and the host repeats it
 * with a real key. So no finding rests on focus that a script has set.
 */
export function stepBack(state: ProbeState, stops: Element[]): number {
  const driver = state.part(FocusDriver);
  const endsAt = performance.now() + SLICE_MS;
  for (const [passed, to] of stops.entries()) {
    const from = focusedElementOrBody();
    // Shift+Tab may enter a group of radio buttons at its other end.
    if (!from || to.matches('[type=radio]') || performance.now() > endsAt) return passed;
    const scroll = scrollStateOf(to);
    const isQuiet = stepQuietly(state, from, to);
    if (!isQuiet) {
      restoreScrollState(to, scroll);
      driver.move(from, { silent: true });
    }
    driver.takeEvents(false);
    if (!isQuiet) return passed;
  }
  return stops.length;
}
