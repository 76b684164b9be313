import { queryAllRoots } from '../dom/flat-tree';
import { deepActiveElement, FocusDriver } from './focus-driver';
import { addSheet } from './restyling';
import { ScrollPositions } from './scroll-positions';
import type { Session } from './session';

/** Notes the user's scroll positions, focus and selection, which come back when the session ends. */
export function keepPageState(session: Session): void {
  const positions = session.part(ScrollPositions);
  const active = deepActiveElement();
  const hadFocus = window === window.top || document.hasFocus();
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = getSelection() ?? {};

  // A smooth scroll would still be under way when a probe measures.
  const isSmooth = (element: Element): boolean => getComputedStyle(element).scrollBehavior === 'smooth';
  const scrollers = queryAllRoots('*', session.roots).filter(
    (element) => element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth,
  );
  if ([document.documentElement, ...scrollers].some(isSmooth))
    session.onEnd(addSheet(session.roots, '* { scroll-behavior: auto !important }'));

  const driver = session.part(FocusDriver);
  session.onEnd(() => {
    if (driver.hasMoved) {
      driver.restore(hadFocus ? active : null);
      // A field has a selection of its own, which the driver has put back.
      if (!active?.matches('input, textarea')) {
        if (anchorNode?.isConnected && focusNode?.isConnected)
          getSelection()?.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
        else getSelection()?.removeAllRanges();
      }
    }
    positions.restore();
  });
}
