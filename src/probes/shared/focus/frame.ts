import { elementOf } from '../../../content/dom/element-keys';
import { elementsOf } from '../core/frame/elements';
import { implement } from '../core/frame/implement';
import { currentState } from '../core/frame/probe-state';
import { ScrollPositions } from '../core/frame/scroll-positions';
import { FOCUS_CALLS } from './contract';
import { FocusDriver } from './frame/focus-driver';
import { describeFocusLoop } from './frame/focus-loop';
import { readFocus } from './frame/focus-reading';
import { OpenedLayers } from './frame/opened-layers';
import { ScrollReactions } from './frame/scroll-reactions';
import { stepBack } from './frame/step-back';
import { TabBatch } from './frame/tab-batch';

export default implement(FOCUS_CALLS, {
  scrollToStart() {
    currentState().part(ScrollPositions).restore();
    scrollTo({ top: 0, behavior: 'instant' });
  },
  noteOpenLayers: () => void currentState().part(OpenedLayers),
  hasFocus() {
    // After Tab has left the page, Blink has no focused frame until something in the page is focused again.
    if (!document.hasFocus()) {
      const driver = currentState().part(FocusDriver);
      if (!driver.moveToStart('-1')) window.focus();
      driver.move(null, { silent: true });
    }
    return document.hasFocus();
  },
  focusPageStart: () => currentState().part(FocusDriver).moveToStart(),
  moveFocus({ key, ...options }) {
    const element = key === null ? null : elementOf(key);
    return element !== undefined && currentState().part(FocusDriver).move(element, options);
  },
  readFocus: ({ again }) => readFocus(currentState(), again),
  beginBatch: (stops) => currentState().part(TabBatch).begin(stops),
  endBatch: () => currentState().part(TabBatch).end(),
  stepBack(keys) {
    const stops = elementsOf(keys);
    return stops.length === keys.length ? stepBack(currentState(), stops) : 0;
  },
  forgetScrolls: () => currentState().part(ScrollReactions).forget(),
  describeFocusLoop: (keys) => currentState().read(() => describeFocusLoop(elementsOf(keys))),
});
