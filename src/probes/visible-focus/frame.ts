import { elementOf, keyOf } from '../../content/dom/element-keys';
import { focusedElementOrBody } from '../../content/dom/flat-tree';
import { SLICE_MS } from '../../content/jobs/slices';
import { AnimationFreezer } from '../shared/core/frame/animation-freezer';
import { elementsOf } from '../shared/core/frame/elements';
import { implement } from '../shared/core/frame/implement';
import { currentState } from '../shared/core/frame/probe-state';
import { restoreScrollState } from '../shared/core/frame/scrolling';
import { ScrollReactions } from '../shared/focus/frame/scroll-reactions';
import { type FocusAppearance, type FocusRequest, VISIBLE_FOCUS_CALLS } from './contract';
import { focusAndRead, viewPositionOf } from './frame/focus-appearance';

function focusRequested({ key, via, silent }: FocusRequest): FocusAppearance | null {
  const element = elementOf(key);
  return element ? focusAndRead(currentState(), element, elementsOf(via), silent) : null;
}

export default implement(VISIBLE_FOCUS_CALLS, {
  focusAndRead: focusRequested,
  focusWhilePassed({ requests, passed }) {
    const endsAt = performance.now() + SLICE_MS;
    const appearances: (FocusAppearance | null)[] = [];
    for (const request of requests) {
      const appearance = focusRequested(request);
      appearances.push(appearance);
      if (!passed.includes(appearance?.styleKey ?? '') || performance.now() > endsAt) break;
      // A script may react to a scroll, and must get its turn.
      const focused = focusedElementOrBody();
      const hasScrolled = appearance?.scroll !== appearances[0]?.scroll;
      if (hasScrolled && !(focused && currentState().part(ScrollReactions).isIgnored(focused))) break;
    }
    return appearances;
  },
  readView(key) {
    const state = currentState();
    state.part(AnimationFreezer).finishAnimations();
    const focused = focusedElementOrBody();
    const subject = elementOf(key) ?? null;
    return {
      ...viewPositionOf(state, subject),
      focused: focused && keyOf(focused),
      changing: state.part(AnimationFreezer).changingBoxes(subject ?? undefined),
    };
  },
  scrollBack({ key, scroll }) {
    for (const element of elementsOf([key])) restoreScrollState(element, scroll);
  },
});
