/** Brings a control into view, and finds where a click reaches it. */
import { centreOf, type Point, type Rect } from '../../model/pixels';
import type { Aim } from '../../model/protocol/explore-protocol';
import { advertisesShortcut, hasPointerCursor, keyboardAccessOf } from '../a11y/keyboard-access';
import { CONTROLS, FIELDS, LINKS, NATIVE_CONTROLS, RICH_EDITORS } from '../a11y/kinds';
import { labelsOf } from '../a11y/labels';
import { hasStructuralRole, roleOf } from '../a11y/roles';
import { isDisabled } from '../a11y/states';
import { isTabStop } from '../a11y/tab-order';
import { Describer } from '../describe/describer';
import { nearbyText } from '../describe/nearby-text';
import { nameOrText, shortLabel, shortSelector } from '../describe/short-label';
import { boxesOf } from '../dom/boxes';
import { keyOf } from '../dom/element-keys';
import { flatClosest, flatContains, flatParent } from '../dom/flat-tree';
import { elementAt } from '../dom/hit-test';
import type { ResolvedScope } from '../dom/scope';
import { hasWords, quoted } from '../dom/text';
import { isDestructive } from './destructive';

const MAX_NEIGHBOURS = 3;
const MAX_WRAPPERS = 3;

function pointsIn(box: Rect): Point[] {
  const { x, y } = centreOf(box);
  const [left, right] = [box.x + Math.min(6, box.width / 4), box.x + box.width - Math.min(6, box.width / 4)];
  const top = box.y + Math.min(6, box.height / 4);
  return [
    { x, y },
    { x: left, y },
    { x: right, y },
    { x, y: top },
    { x: left, y: top },
  ];
}

/** The input of a combobox often lies under its placeholder or its value. A user clicks the box around them. */
function boxesAround(element: Element): Element[] {
  const boxes: Element[] = [];
  if (!element.matches('input[role=combobox]')) return boxes;
  for (let box = flatParent(element); box && boxes.length < MAX_WRAPPERS; box = flatParent(box)) {
    if (box.matches('body, main, form') || box.querySelectorAll(FIELDS).length > 1) break;
    boxes.push(box);
  }
  return boxes;
}

/** The click must not land on another control inside it, nor on anything that the config keeps Explore away from. */
function pointOn(element: Element, allowed: ResolvedScope): Point | null {
  for (const part of [element, ...labelsOf(element), ...boxesAround(element)]) {
    const point = boxesOf(part)
      .slice(0, 2)
      .flatMap(pointsIn)
      .find(({ x, y }) => {
        const hit = elementAt(x, y);
        if (!hit || !flatContains(part, hit) || !allowed.covers(hit)) return false;
        const control = flatClosest(hit, (step) => step === part || step.matches(NATIVE_CONTROLS));
        return control === part || control === element;
      });
    if (point) return point;
  }
  return null;
}

function keysOf(element: Element): string[] {
  const role = roleOf(element);
  if (role === 'link') return ['Enter'];
  if (/checkbox|switch|radio/.test(role)) return ['Space', 'Enter'];
  return role === 'combobox' || element.hasAttribute('aria-haspopup')
    ? ['Enter', 'Space', 'ArrowDown']
    : ['Enter', 'Space'];
}

/** The picture of a card often leads where its title does. */
function hasLinkBeside(element: Element): boolean {
  const parent = flatParent(element);
  return [parent, parent && flatParent(parent)].some((around) => {
    if (!around || around.matches('body, main, section, header, nav, footer')) return false;
    const stops = [...around.querySelectorAll(CONTROLS)].filter(isTabStop);
    return stops.length <= MAX_NEIGHBOURS && stops.some((stop) => stop.matches(LINKS));
  });
}

/** An icon has no words to tell it by, so its tooltip, or its markup and the text near it, must do. */
function labelOf(element: Element): string {
  if (hasWords(nameOrText(element)))
    return shortLabel(element)
      .replace(/\s*\[icon\]\s*/g, ' ')
      .replace(/“ | ”/g, (quote) => quote.trim());
  const parent = flatParent(element);
  const wrapper = parent && parent.childElementCount <= 2 ? parent : undefined;
  const hint = [element, wrapper]
    .flatMap((part) => ['title', 'aria-label'].map((name) => part?.getAttribute(name) ?? ''))
    .find(hasWords);
  if (hint) return `${hasStructuralRole(element) ? roleOf(element) : shortSelector(element)} ${quoted(hint)}`;
  const near = nearbyText(element);
  return near ? `${shortSelector(element)} near ${quoted(near)}` : shortSelector(element);
}

export function scrollToReach(element: Element, allowed: ResolvedScope): void {
  if (!pointOn(element, allowed))
    element.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
}

export function aimAt(element: Element, allowed: ResolvedScope): Aim {
  const access = keyboardAccessOf(element);
  const otherWay = advertisesShortcut(element)
    ? 'shortcut'
    : access === 'none' && (flatClosest(element, RICH_EDITORS) ? 'editor' : hasLinkBeside(element) && 'link');
  return {
    element: { ...new Describer().describe(element), key: keyOf(element), position: 0 },
    label: labelOf(element),
    point: pointOn(element, allowed),
    isDestructive: isDestructive(element),
    isDisabled: isDisabled(element),
    access,
    keys: keysOf(element),
    isNative: element.matches(NATIVE_CONTROLS),
    looksOperable: hasPointerCursor(element) || element.matches(`${CONTROLS}, a, [onclick]`),
    ...(otherWay && { otherWay }),
  };
}
