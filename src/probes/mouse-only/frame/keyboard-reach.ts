import { isFocusable } from '../../../content/a11y/focusability';
import { isKeyOperatedGroup } from '../../../content/a11y/keyboard-access';
import { controlOf } from '../../../content/a11y/labels';
import { referenced } from '../../../content/a11y/references';
import { explicitRoleOf } from '../../../content/a11y/roles';
import { computeTabOrder } from '../../../content/a11y/tab-order';
import { nameOrText } from '../../../content/describe/short-label';
import { flatClosest, flatParent } from '../../../content/dom/flat-tree';
import { isDisplayed } from '../../../content/dom/rendering';
import { HandlerRegistry } from '../../shared/core/frame/handler-registry';
import type { ProbeState } from '../../shared/core/frame/probe-state';
import { hasControlRole, NATIVELY_OPERATED } from './widget-kinds';

/** Knows which elements the keyboard can operate, either directly or through another control. */
export class KeyboardReach {
  readonly stops: Set<Element>;
  /** The tab stops and all their ancestors. */
  readonly holdsStop = new Set<Element>();
  /** The same as `holdsStop`, but without the boxes that take focus only so that they can be scrolled. */
  readonly holdsControl = new Set<Element>();
  private readonly controlled = new Set<Element>();
  private readonly handlers: HandlerRegistry;

  constructor(state: ProbeState) {
    this.handlers = state.part(HandlerRegistry);
    this.stops = new Set(computeTabOrder());
    for (const stop of this.stops) {
      addWithAncestors(this.holdsStop, stop);
      if (isFocusable(stop)) addWithAncestors(this.holdsControl, stop);
      for (const name of ['aria-controls', 'aria-owns'])
        for (const target of referenced(stop, name)) this.controlled.add(target);
    }
  }

  /**
   * Gives whether a control next to the element does the same. Examples are the button that clears a field, and the
   * picture beside a link.
   */
  hasNeighbourFor(element: Element): boolean {
    const parent = flatParent(element);
    if (!parent || !this.holdsStop.has(parent)) return false;
    const stops = [...parent.querySelectorAll('*')].filter((other) => this.stops.has(other));
    const action = element.getAttribute('onclick') ?? element.getAttribute('href') ?? '';
    const isGroup = !parent.matches('body, main, section, form');
    const label = isGroup ? nameOrText(element) : '';
    // The arrow of a disclosure is often a second button, which the author has taken out of the tab order.
    const expanded = element.getAttribute('aria-expanded');
    const doesTheSame = (stop: Element): boolean =>
      leadsTo(action, stop) ||
      (isGroup &&
        expanded !== null &&
        stop.getAttribute('aria-expanded') === expanded &&
        isFocusable(element)) ||
      (isGroup && (stop.getAttribute('onclick') === action || (label !== '' && nameOrText(stop) === label)));
    if (stops.some(doesTheSame)) return true;
    const [only] = stops;
    const isCompact = stops.length === 1 && isGroup;
    const isFieldPart = Boolean(only?.matches('input, select, [role=combobox], [role=spinbutton]'));
    return (
      isCompact &&
      (element.matches('img') || (isFieldPart && (isFocusable(element) || !explicitRoleOf(element))))
    );
  }

  /**
   * Gives whether the element lies inside a control, is the label of one, or is an item that arrow keys reach from
   * one.
   */
  isServedByAnother(element: Element): boolean {
    if (element.matches('input[type=radio], option')) return true;
    const isControl = (step: Element): boolean =>
      (this.stops.has(step) &&
        (step.matches(NATIVELY_OPERATED) || hasControlRole(step) || this.handlers.has(step, 'key'))) ||
      this.labelsReachable(step) ||
      (isKeyOperatedGroup(step) && (this.holdsStop.has(step) || this.controlled.has(step)));
    return flatClosest(element, isControl) !== null;
  }

  private labelsReachable(element: Element): boolean {
    const control = element instanceof HTMLLabelElement ? controlOf(element) : null;
    return control !== null && this.canReach(control);
  }

  private canReach(control: Element): boolean {
    return this.stops.has(control) || (control.matches('[type=radio]') && isDisplayed(control));
  }
}

function addWithAncestors(elements: Set<Element>, element: Element): void {
  for (let step: Element | null = element; step && !elements.has(step); step = flatParent(step))
    elements.add(step);
}

export function leadsTo(action: string, link: Element): boolean {
  const href = link.getAttribute('href');
  return href !== null && href.length > 1 && action.includes(href);
}
