/** Finds what a pointer can operate, whether or not its markup says so. */

import { areaOf } from '../../model/pixels';
import type { ControlKind } from '../../model/protocol/explore-protocol';
import { isInert } from '../a11y/inertness';
import { hasPointerCursor, pointerRootOf } from '../a11y/keyboard-access';
import { COMPOSITES, CONTROLS, isTextEntry, isToggleInput, NATIVE_CONTROLS } from '../a11y/kinds';
import { isBackdrop } from '../a11y/modality';
import { isControlSeen, isSeen } from '../a11y/visibility';
import { boxOf, viewport } from '../dom/boxes';
import { flatClosest, flatParent, type Root } from '../dom/flat-tree';
import { elementsIn } from '../dom/flat-walk';
import { onlyStopsClicks, type PageHandlers } from '../dom/page-handlers';
import { isRendered } from '../dom/rendering';
import { styleRulesOf } from '../dom/style-rules';
import { formSentBy } from './forms';

const DECLARED = `:is(${CONTROLS}, [aria-expanded], [aria-haspopup], [aria-pressed], [popovertarget], [commandfor]):not(${COMPOSITES}, option)`;
/** A handler on so large a part of the window listens for its descendants. */
const MAX_SHARE_OF_WINDOW = 0.4;
/** A listener on a box of this size is meant for that box, however much markup draws it. */
const MAX_BUTTON = { width: 200, height: 64 };

/** The elements whose `:hover` makes a style sheet show something else. */
function hoverHostsIn(root: Root): Element[] {
  const hosts = styleRulesOf(root)
    .rules.filter(
      ({ style }) =>
        !/^(none)?$/.test(style.display) || style.visibility === 'visible' || style.opacity === '1',
    )
    .flatMap(({ selector }) => selector.split(/,(?![^(]*\))/))
    .flatMap((selector) => /^([^(]*[^\s(>+~]):hover\s*[\s>+~]\s*\S/.exec(selector.trim())?.[1] ?? []);
  // `:is` ignores a selector that is invalid here, where a plain list would throw.
  return hosts.length > 0 ? [...root.querySelectorAll(`:is(${hosts.join()})`)] : [];
}

function controlsIn(element: Element): Element[] {
  return [...elementsIn(element)].filter((part) => part.matches(CONTROLS));
}

/** It is valid only while the DOM is unchanged. */
export class OperableFinder {
  private readonly hoverHosts: Set<Element>;

  constructor(
    private readonly handlers: PageHandlers,
    roots: Root[],
  ) {
    this.hoverHosts = new Set(roots.flatMap(hoverHostsIn));
  }

  kindOf(element: Element): ControlKind | undefined {
    if (element.matches('html, body, main')) return undefined;
    const kind = element.matches(DECLARED) ? this.declaredKind(element) : this.undeclaredKind(element);
    return kind && isControlSeen(element) && !isInert(element) ? kind : undefined;
  }

  private declaredKind(element: Element): ControlKind | undefined {
    if (element instanceof HTMLSelectElement) return 'select';
    if (isTextEntry(element)) return 'text';
    if (isToggleInput(element)) return isRendered(element) ? 'toggle' : undefined;
    if (element.matches('[type=range], [role=slider], [role=scrollbar]')) return undefined;
    // A wrapper that has the state is operated through the control in it.
    if (!element.matches(CONTROLS) && controlsIn(element).length > 0) return undefined;
    if (element.matches('a[href]:not([href="#"], [href^="javascript:"]), area')) return 'link';
    return formSentBy(element) ? 'submit' : 'press';
  }

  private undeclaredKind(element: Element): ControlKind | undefined {
    const listens = this.handlers.has(element, 'click') && !onlyStopsClicks(element);
    const mayClick = listens || (hasPointerCursor(element) && pointerRootOf(element) === element);
    const mayHover = this.hoverHosts.has(element) || this.handlers.has(element, 'hover');
    if (!mayClick && !mayHover) return undefined;
    const parent = flatParent(element);
    if (parent && flatClosest(parent, NATIVE_CONTROLS)) return undefined;
    if (areaOf(boxOf(element)) > MAX_SHARE_OF_WINDOW * areaOf(viewport()) || isBackdrop(element))
      return undefined;
    if (element instanceof HTMLLabelElement && element.control && isRendered(element.control)) return undefined;
    const inner = controlsIn(element).filter(isSeen);
    if (mayClick && this.isOwnTarget(element, inner)) return formSentBy(element) ? 'submit' : 'press';
    // Each control is hovered before it is clicked, and that hovers what lies around it too.
    return mayHover && inner.length === 0 ? 'hover' : undefined;
  }

  /** A handler around controls usually listens for them. A card or a row that looks clickable is a target itself. */
  private isOwnTarget(element: Element, inner: Element[]): boolean {
    if (inner.length > 0) return hasPointerCursor(element) && !element.shadowRoot;
    const isTarget = (part: Element): boolean => hasPointerCursor(part) && pointerRootOf(part) === part;
    // A custom element often listens for the one target that its shadow root draws.
    const parts = element.shadowRoot ? [...elementsIn(element)] : [...element.children];
    if (parts.some((part) => isTarget(part) && isSeen(part))) return false;
    const { width, height } = boxOf(element);
    const isSmall = width <= MAX_BUTTON.width && height <= MAX_BUTTON.height;
    return isSmall || hasPointerCursor(element) || !element.querySelector(':scope > * *');
  }
}
