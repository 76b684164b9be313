/** How a keyboard user gets at something that a click operates, as far as the markup tells. */

import type { KeyboardAccess } from '../../model/protocol/explore-protocol';
import { flatClosest, flatParent } from '../dom/flat-tree';
import { elementsIn, first } from '../dom/flat-walk';
import { styleOf } from '../dom/page-cache';
import { isRendered } from '../dom/rendering';
import { COMPOSITE_ITEM_ROLES } from './aria-roles';
import { isCustomElement } from './element-internals';
import { isFocusable } from './focusability';
import { CONTROLS, FIELDS } from './kinds';
import { controlOf } from './labels';
import { roleOf } from './roles';
import { isTabStop } from './tab-order';

const KEY_OPERATED_ROLES = new Set([...Object.keys(COMPOSITE_ITEM_ROLES), 'toolbar', 'application']);

const NAMES_A_SHORTCUT = /\b(ctrl|control|strg|cmd|alt)\s*[-+ ]\s*\w\b|⌘\s*\w/i;
/** Tooltips of drawing tools name a single key, as in “Zoom [Z]” or “Pen (P)”. */
const NAMES_A_KEY = /\s[[(][A-Z][\])/]/;

/** A widget in which keys other than Tab reach the items. */
export function isKeyOperatedGroup(element: Element): boolean {
  return KEY_OPERATED_ROLES.has(roleOf(element)) && (element.hasAttribute('role') || isCustomElement(element));
}

export function hasPointerCursor(element: Element): boolean {
  return styleOf(element, 'cursor') === 'pointer';
}

/** The pointer cursor is inherited, so this gives the element on which it starts, or the item of a list. */
export function pointerRootOf(element: Element): Element | undefined {
  if (!hasPointerCursor(element)) return undefined;
  const parent = flatParent(element);
  const goesOn = parent && !parent.matches('body') && !element.matches('li, tr, th');
  return (goesOn && pointerRootOf(parent)) || element;
}

/** It tells the user of a shortcut that does the same. */
export function advertisesShortcut(element: Element): boolean {
  const hints = ['title', 'aria-label'].map((name) => element.getAttribute(name));
  return (
    element.matches('[aria-keyshortcuts], [accesskey]') ||
    NAMES_A_KEY.test(hints.join(' ')) ||
    NAMES_A_SHORTCUT.test([element.textContent.slice(0, 200), ...hints].join(' '))
  );
}

/** Such as the button that clears a field, or the icon that opens its list. */
function standsBesideField(element: Element): boolean {
  const parent = flatParent(element);
  if (!parent || parent.matches('body, main, section, form') || /\p{L}{2}/u.test(element.textContent))
    return false;
  const [only, another] = [...elementsIn(parent)].filter(isTabStop);
  return !another && Boolean(only?.matches(FIELDS)) && !only?.matches('[type=password], [type=checkbox]');
}

export function keyboardAccessOf(element: Element): KeyboardAccess {
  if (isTabStop(element) || element.matches('input[type=radio], option')) return 'stop';
  const serves = (step: Element): boolean =>
    step instanceof HTMLLabelElement
      ? [controlOf(step)].some((control) => control && isRendered(control))
      : step.matches(CONTROLS) && !isKeyOperatedGroup(step) && isTabStop(step);
  if (flatClosest(element, serves)) return 'part';
  if (first(elementsIn(element), isTabStop)) return 'holder';
  if (standsBesideField(element)) return 'part';
  return isFocusable(element) || flatClosest(element, isKeyOperatedGroup) ? 'item' : 'none';
}
