/**
 * The order in which Tab moves through one document, as each engine has it.
 * https://html.spec.whatwg.org/#sequential-focus-navigation
 */

import { isScroller } from '../dom/clipping';
import { allRoots, flatChildren, flatClosest, flatParent, parentOrHost, queryAllRoots } from '../dom/flat-tree';
import { elementsIn, first } from '../dom/flat-walk';
import { cached, withCache } from '../dom/page-cache';
import { summaryOf } from '../dom/rendering';
import { inSteps } from '../jobs/slices';
import { focusGroupOf, withOneStopPerGroup } from './focus-groups';
import type { FocusModel } from './focusability';
import { declaredTabindex, engineFocusModel, isAvailable, isFocusable } from './focusability';
import { isInert } from './inertness';
import { RadioGroups } from './radio-groups';
import { inReadingFlow } from './reading-flow';

/** An element, with the stops of any scope that it owns. They move together when `tabindex` reorders them. */
interface Member {
  tabindex: number;
  stops: Element[];
}

/** Beside scrollers, all that can take focus. Slots are here because a closed root hides which of them takes a child. */
const MAY_BE_STOP = `a, area, button, input, select, textarea, details, summary, audio, video, object, iframe, frame,
  dialog, slot, [tabindex], [contenteditable]`;

/** Given the elements whose overflow lets them scroll, it passes over every branch that can hold no stop. */
export function computeTabOrder(mayScroll?: Element[]): Element[] {
  return withCache(() => new TabOrder(engineFocusModel(), mayScroll && new Set(mayScroll)).stops());
}

const canTakeFocus = cached(
  (element: Element): boolean => isAvailable(element, engineFocusModel()) && !isInert(element),
);

/** Puts the slowest answers that `computeTabOrder` needs into the active cache, with pauses. */
export function prepareTabOrder(): Generator<undefined, void> {
  return inSteps(queryAllRoots(MAY_BE_STOP), canTakeFocus);
}

/** It is of a kind that Tab stops on. Blink stops on a scroller only if no stop in it lets the keyboard scroll it. */
function wantsFocus(
  element: Element,
  model: FocusModel,
  mayScroll: boolean,
  holdsStop: () => boolean,
): boolean {
  if (element.shadowRoot?.delegatesFocus) return false;
  const isGecko = model === 'gecko';
  return (
    isFocusable(element) ||
    (isGecko && element instanceof HTMLDialogElement) ||
    (mayScroll && isScroller(element) && (isGecko || !holdsStop()))
  );
}

/** The browser supplies a summary to a `details` that has none, and Tab stops on that. */
function hasSuppliedSummary(element: Element): boolean {
  return (
    element instanceof HTMLDetailsElement && !summaryOf(element) && declaredTabindex(element) === undefined
  );
}

/** The stops inside it are ordered among themselves: https://html.spec.whatwg.org/#focus-navigation-scope-owner */
function ownsScope(element: Element): boolean {
  return (
    element.shadowRoot !== null || element instanceof HTMLSlotElement || element instanceof HTMLDetailsElement
  );
}

const isSkipped = (element: Element): boolean => (declaredTabindex(element) ?? 0) < 0;

const wholeTabOrder = cached(() => new Set(computeTabOrder()));

/** Whether the element is in `computeTabOrder`. Only for an item of a group does that take the whole order. */
export const isTabStop = cached((element: Element): boolean => {
  const model = engineFocusModel();
  const holdsStop = (): boolean => first(elementsIn(element), isTabStop) !== undefined;
  if (isSkipped(element) || !(wantsFocus(element, model, true, holdsStop) || hasSuppliedSummary(element)))
    return false;
  const parent = flatParent(element);
  if (!canTakeFocus(element)) return false;
  if (parent && flatClosest(parent, (around) => isSkipped(around) && ownsScope(around))) return false;
  const isInGroup = element.matches('input[type=radio i][name]') || focusGroupOf(element) !== undefined;
  return !isInGroup || wholeTabOrder().has(element);
});

class TabOrder {
  private readonly roots = allRoots();
  private readonly radios: RadioGroups;
  /** An open popover's stops follow the button that opened it, wherever the popover stands. */
  private readonly popoverByInvoker = new Map<Element, Element>();
  /** Counts up during the walk, which tells a scroller whether it holds a stop. */
  private found = 0;
  private readonly branches = new Set<Element>();

  constructor(
    private readonly model: FocusModel,
    private readonly mayScroll?: Set<Element>,
  ) {
    for (const element of mayScroll ? [...mayScroll, ...queryAllRoots(MAY_BE_STOP, this.roots)] : []) {
      for (let step: Element | null = element; step && !this.branches.has(step); step = parentOrHost(step)) {
        this.branches.add(step);
      }
    }
    this.radios = new RadioGroups(model, canTakeFocus);
    const invokers = queryAllRoots('[popovertarget], [commandfor]', this.roots);
    // Firefox writes a warning to the page's console when it resolves an empty reference, so none is resolved in vain.
    const isAnyOpen = invokers.length > 0 && queryAllRoots(':popover-open', this.roots).length > 0;
    for (const invoker of isAnyOpen ? invokers : []) {
      const popover: unknown =
        Reflect.get(invoker, 'popoverTargetElement') ?? Reflect.get(invoker, 'commandForElement');
      const opened =
        popover instanceof Element && popover.matches(':popover-open') && !popover.contains(invoker);
      if (opened && !this.isInvoked(popover) && canTakeFocus(invoker))
        this.popoverByInvoker.set(invoker, popover);
    }
  }

  stops(): Element[] {
    const stops = this.orderScope([document.documentElement]);
    // A scroller that held only such buttons becomes a stop itself, so the walk is done again.
    const all = this.radios.passOverLaterButtons(stops) ? this.orderScope([document.documentElement]) : stops;
    return queryAllRoots('[focusgroup]', this.roots).length > 0 ? withOneStopPerGroup(all) : all;
  }

  /** A positive `tabindex` counts within its own scope only. */
  private orderScope(elements: Element[]): Element[] {
    const members: Member[] = [];
    for (const element of elements) this.collect(element, members);
    const rank = ({ tabindex }: Member): number => tabindex || 2 ** 31;
    return members
      .filter(({ tabindex, stops }) => tabindex >= 0 && stops.length > 0)
      .sort((a, b) => rank(a) - rank(b))
      .flatMap(({ stops }) => stops);
  }

  private collect(element: Element, members: Member[]): void {
    if (this.mayScroll && !this.branches.has(element)) return;
    const member: Member = { tabindex: declaredTabindex(element) ?? 0, stops: [] };
    members.push(member);
    const foundBefore = this.found;
    const children = flatChildren(element).filter((child) => !this.isInvoked(child));
    const flow = inReadingFlow(element, children);

    if (flow) member.stops = flow.flatMap((item) => this.orderScope([item]));
    else if (element instanceof HTMLDetailsElement) member.stops = this.orderDetails(element, children);
    else if (ownsScope(element)) member.stops = this.orderScope(children);
    else for (const child of children) this.collect(child, members);

    if (member.tabindex >= 0 && this.isStop(element, this.found > foundBefore)) {
      member.stops.unshift(element);
      this.found++;
    }
    const popover = this.popoverByInvoker.get(element);
    if (popover) members.push({ tabindex: Math.max(member.tabindex, 0), stops: this.orderScope([popover]) });
  }

  /** The browser renders `details` through a shadow root with two slots. */
  private orderDetails(details: HTMLDetailsElement, children: Element[]): Element[] {
    const summary = summaryOf(details);
    const supplied = hasSuppliedSummary(details) && canTakeFocus(details);
    if (supplied) this.found++;
    return [
      ...(summary ? this.orderScope([summary]) : supplied ? [details] : []),
      ...this.orderScope(children.filter((child) => child !== summary)),
    ];
  }

  private isStop(element: Element, holdsStop: boolean): boolean {
    return (
      wantsFocus(element, this.model, this.mayScroll?.has(element) !== false, () => holdsStop) &&
      canTakeFocus(element) &&
      !this.radios.isRepresentedByAnother(element)
    );
  }

  private isInvoked(element: Element): boolean {
    return this.popoverByInvoker.size > 0 && [...this.popoverByInvoker.values()].includes(element);
  }
}
