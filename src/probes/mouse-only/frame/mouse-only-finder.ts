import { declaredTabindex, isFocusable } from '../../../content/a11y/focusability';
import { isInert } from '../../../content/a11y/inertness';
import { hasPointerCursor, isKeyOperatedGroup } from '../../../content/a11y/keyboard-access';
import { COMPOSITES } from '../../../content/a11y/kinds';
import { controlOf } from '../../../content/a11y/labels';
import { renderedText } from '../../../content/a11y/rendered-text';
import { explicitRoleOf, roleOf } from '../../../content/a11y/roles';
import { ariaValueOf, hasState, isDisabled } from '../../../content/a11y/states';
import { isHiddenFromScreenReaders, isSeen } from '../../../content/a11y/visibility';
import { Vocabulary } from '../../../content/a11y/vocabulary';
import { authorNames } from '../../../content/describe/author-names';
import { boxOf, isInViewport, viewport } from '../../../content/dom/boxes';
import { keyOf } from '../../../content/dom/element-keys';
import { flatClosest, flatParent, queryAllRoots } from '../../../content/dom/flat-tree';
import { isRendered } from '../../../content/dom/rendering';
import { areaOf } from '../../../model/pixels';
import { type Judgement, review, violation } from '../../../model/protocol/own-rule';
import { HandlerRegistry, onlyStopsClicks } from '../../shared/core/frame/handler-registry';
import type { ProbeState } from '../../shared/core/frame/probe-state';
import type { ElementJudgement } from '../../shared/core/judgements';
import { findHoverMenus } from './hover-menus';
import { KeyboardReach, leadsTo } from './keyboard-reach';
import { findSkippedButtons } from './skipped-buttons';
import { ACTIONS, hasControlRole, NATIVELY_OPERATED } from './widget-kinds';

const BUTTON_CLASSES = new Vocabulary({ en: '*btn*, *button*' });
const CONTROL_CLASSES = new Vocabulary({ en: '*btn*, *button*, *toggle*, *link*' });

const SHORT_TEXT = 60;
const MIN_ITEMS = 3;

const SHORTCUTS = '[aria-keyshortcuts], [accesskey]';

const kindOf = (element: Element): string => `${element.localName}.${element.getAttribute('class')}`;

/** Gives whether it is a part of a drawing that has the pointer cursor, and does not inherit it. */
function isMarkedShape(element: Element): element is SVGElement {
  if (!(element instanceof SVGGraphicsElement) || !element.ownerSVGElement || !hasPointerCursor(element))
    return false;
  const parent = flatParent(element);
  return parent !== null && !hasPointerCursor(parent);
}

/** The last link of a breadcrumb and a read-only checkbox only show a state. */
function onlyShowsState(element: Element): boolean {
  const isCurrent = !/^(false)?$/.test(ariaValueOf(element, 'aria-current') ?? '');
  return isCurrent || flatClosest(element, (step) => hasState(step, 'aria-readonly')) !== null;
}

class MouseOnlyFinder {
  /** For each kind of element with a click handler, this has the parents of all elements of that kind. */
  private readonly parentsByKind = new Map<string, Set<Element | null>>();
  /** The drawings in which a shape has been reported. */
  private readonly drawings = new Set<Element>();
  private readonly reach: KeyboardReach;
  private readonly handlers: HandlerRegistry;

  constructor(
    state: ProbeState,
    private readonly seesListeners: boolean,
  ) {
    this.reach = state.part(KeyboardReach);
    this.handlers = state.part(HandlerRegistry);

    for (const element of queryAllRoots('[class]', state.roots)) {
      if (!this.handlers.has(element, 'click')) continue;
      const kind = kindOf(element);
      this.parentsByKind.set(
        kind,
        (this.parentsByKind.get(kind) ?? new Set<Element | null>()).add(flatParent(element)),
      );
    }
  }

  judge(element: Element): Judgement | undefined {
    const isWidget = hasControlRole(element);
    const isClickable = this.handlers.has(element, 'click') || this.isDelegatedTo(element);
    const labelled = element instanceof HTMLLabelElement && controlOf(element);
    if (labelled) return this.judgeLabel(element, labelled);
    if (!isWidget && isMarkedShape(element)) {
      const judged = this.judgeShape(element);
      if (judged) return judged;
    }
    if (!isWidget && !isClickable) return undefined;
    if (element.matches('html, body, dialog, form, :disabled') || !this.isOperable(element)) return undefined;
    if (this.reach.stops.has(element)) return isClickable ? this.judgeStop(element) : undefined;
    if (this.reach.holdsStop.has(element)) return isClickable ? this.judgeCard(element) : undefined;
    if (this.reach.isServedByAnother(element)) return undefined;
    return isWidget ? this.judgeWidget(element) : this.judgeClickable(element);
  }

  /**
   * Gives whether the element is marked as an action and looks like one, while a handler on an ancestor gets its
   * clicks.
   */
  private isDelegatedTo(element: Element): boolean {
    if (!element.matches(ACTIONS) || element.matches(NATIVELY_OPERATED) || !hasPointerCursor(element))
      return false;
    return this.handlers.reaches(element, 'click');
  }

  private isOperable(element: Element): boolean {
    return (
      !isDisabled(element) &&
      !isInert(element) &&
      isSeen(element) &&
      getComputedStyle(element).pointerEvents !== 'none'
    );
  }

  /**
   * If the input of a custom checkbox has `display: none`, it cannot take focus, but a click on its label still
   * operates it.
   */
  private judgeLabel(label: HTMLLabelElement, control: HTMLElement): Judgement | undefined {
    if (!control.matches('input:is([type=checkbox], [type=radio], [type=file]):enabled')) return undefined;
    if (isRendered(control) || !this.isOperable(label)) return undefined;
    if (this.reach.holdsStop.has(label) || this.reach.isServedByAnother(label)) return undefined;
    const fact = 'A click on this label operates an input that is not displayed, and so cannot take focus.';
    const measured = [{ label: 'Input', value: `type="${control.getAttribute('type')}"` }];
    const hasStandIn = [label.previousElementSibling, label.nextElementSibling].some(
      (next) =>
        next &&
        this.reach.holdsStop.has(next) &&
        (explicitRoleOf(next) !== undefined || control.matches('[type=file]')),
    );
    return hasStandIn
      ? review(`${fact} Check that the control beside it does the same.`, { measured })
      : violation(`${fact} Hide the input by clipping it instead.`, { measured });
  }

  private judgeWidget(element: Element): Judgement | undefined {
    const role = explicitRoleOf(element) ?? '';
    const measured = [{ label: 'Role', value: role }];
    const composite = flatClosest(element, isKeyOperatedGroup);
    if (onlyShowsState(element) && !this.handlers.has(element, 'click')) return undefined;
    if (composite?.matches(`${SHORTCUTS}, :has(${SHORTCUTS})`) || element.matches(SHORTCUTS)) return undefined;
    // A script focuses a popup when it opens it, or a field points into it with `aria-activedescendant`.
    const isPopup = composite !== null && ['menu', 'listbox'].includes(roleOf(composite));
    if (isPopup && (isFocusable(element) || isFocusable(composite))) return undefined;
    if (this.reach.hasNeighbourFor(element) && !composite) return undefined;
    if (isPopup || (isFocusable(element) && this.mayGetFocusByScript(composite)))
      return review(`Tab does not reach this ${role}. Check that another key does, or does the same.`, {
        measured,
      });
    if (isHiddenFromScreenReaders(element)) return undefined;
    const why = composite
      ? `neither it nor anything else in its ${roleOf(composite)} is a tab stop`
      : 'it cannot take focus';
    const fact = `It has the role ${role}, but ${why}`;
    return this.answersClicks(element)
      ? violation(`${fact}, so only a mouse can operate it.`, { measured })
      : review(`${fact}. No handler for clicks was found. Check whether a mouse can operate it.`, { measured });
  }

  private mayGetFocusByScript(composite: Element | null): boolean {
    if (!composite || !['tablist', 'radiogroup', 'toolbar'].includes(roleOf(composite))) return true;
    // Editors lead into their toolbars by a shortcut, which they may hear in a frame of their own.
    if (roleOf(composite) === 'toolbar') return !this.seesListeners || this.handlers.reaches(composite, 'key');
    // A script may give a widget its tab stop only when it scrolls into view.
    return !isInViewport(boxOf(composite)) && this.handlers.reaches(composite, 'key');
  }

  private answersClicks(element: Element): boolean {
    const answers = (part: Element): boolean =>
      part.matches(NATIVELY_OPERATED) || this.handlers.has(part, 'click');
    return this.handlers.reaches(element, 'click') || [element, ...element.querySelectorAll('*')].some(answers);
  }

  /**
   * A map or a chart hears the clicks for all its shapes, and marks those that answer with the pointer cursor. That
   * the map itself takes focus does not bring the keyboard to a shape. One shape stands for its whole drawing.
   */
  private judgeShape(shape: SVGElement): Judgement | undefined {
    const drawing = shape.ownerSVGElement;
    if (!drawing || this.drawings.has(drawing)) return undefined;
    if (this.reach.holdsStop.has(shape) || isFocusable(shape) || !this.isOperable(shape)) return undefined;
    const isControl = (step: Element): boolean =>
      step.matches(`${NATIVELY_OPERATED}, ${COMPOSITES}, label`) ||
      hasControlRole(step) ||
      (step instanceof SVGElement && step !== drawing && isFocusable(step));
    if (flatClosest(shape, isControl) || !this.handlers.reaches(shape, 'click')) return undefined;
    // The rule for any other clickable element reports a shape that has its own handler and no tab stop around it.
    if (this.handlers.has(shape, 'click') && !this.reach.isServedByAnother(shape)) return undefined;
    this.drawings.add(drawing);
    return review(
      'This shape looks clickable, and a handler gets its clicks, but it cannot take focus. Check that the keyboard can do the same, for the other shapes of this drawing too.',
      { measured: [{ label: 'Handler', value: this.describeHandler(shape) }] },
    );
  }

  private judgeClickable(element: Element): Judgement | undefined {
    const text = renderedText(element);
    // A click on the backdrop of a dialog does the same as Escape.
    if (areaOf(boxOf(element)) > 0.6 * areaOf(viewport()) && (text === '' || !hasPointerCursor(element)))
      return undefined;
    if (element.matches('audio, video, iframe') || this.reach.hasNeighbourFor(element)) return undefined;
    const descendants = [...element.querySelectorAll('*')].slice(0, 100);
    // Widgets inside the element are reported one by one, and nobody can use a disabled control.
    const isApart = (inside: Element): boolean =>
      hasControlRole(inside) ||
      this.isDelegatedTo(inside) ||
      isMarkedShape(inside) ||
      inside.matches(':disabled');
    if (descendants.some(isApart)) return undefined;
    const looksLikeControl =
      [element, ...descendants].some(hasPointerCursor) ||
      element.matches('a, button, img, svg, [onclick]') ||
      this.handlers.has(element, 'framework-click') ||
      CONTROL_CLASSES.occursIn(authorNames(element)) ||
      (text !== '' &&
        text.length <= SHORT_TEXT &&
        !element.matches('p, section, article, main, header, footer'));
    if (!looksLikeControl || onlyStopsClicks(element)) return undefined;
    const fact = 'It answers to a click, but the keyboard cannot reach it';
    const measured = [
      { label: 'Handler', value: this.describeHandler(element) },
      { label: 'Cursor', value: getComputedStyle(element).cursor },
    ];
    return this.isOnlyButtonOfItem(element)
      ? violation(`${fact}. It is the button of a repeated item that has no other control.`, { measured })
      : review(`${fact}. Check whether another control does the same.`, { measured });
  }

  /** If each of many items has its own button, no control elsewhere on the page can do the same job. */
  private isOnlyButtonOfItem(element: Element): boolean {
    const parent = flatParent(element);
    const isCalledButton = BUTTON_CLASSES.occursIn(element.getAttribute('class') ?? '');
    if (!parent || !isCalledButton || !hasPointerCursor(element) || hasPointerCursor(parent)) return false;
    // If the host does not see all listeners, it may have missed a key listener.
    if (!this.seesListeners || this.handlers.has(element, 'key')) return false;
    // The groups of a toolbar are no items, and its tools often have shortcuts.
    if (flatClosest(parent, '[role=toolbar], [class*=toolbar i]')) return false;
    const row = flatClosest(parent, (step) => step.matches('li, tr, article')) ?? parent;
    return (
      !this.reach.holdsControl.has(row) && (this.parentsByKind.get(kindOf(element))?.size ?? 0) >= MIN_ITEMS
    );
  }

  /**
   * A click handler around real controls usually delegates, or makes their target larger. It is reported only if it
   * clearly leads somewhere else.
   */
  private judgeCard(element: Element): Judgement | undefined {
    const action = element.getAttribute('onclick') ?? '';
    const address =
      /(?:location(?:\.href)?\s*=|location\.assign\(|open\()\s*['"]([^'"]+)['"]\s*(?:[;,)]|$)/.exec(
        action,
      )?.[1];
    if (!address || [...element.querySelectorAll('a[href]')].some((link) => leadsTo(action, link)))
      return undefined;
    return review(
      `A click on it leads to ${address}, and none of the links in it does. Check that the keyboard can get there.`,
      {
        measured: [{ label: 'Handler', value: this.describeHandler(element) }],
      },
    );
  }

  /** Browsers turn Enter into a click only for native controls. Any other tab stop needs a key handler. */
  private judgeStop(element: Element): Judgement | undefined {
    if (!this.seesListeners || element.matches(NATIVELY_OPERATED) || declaredTabindex(element) === undefined)
      return undefined;
    if (this.handlers.reaches(element, 'key') || this.handlers.has(element, 'focus')) return undefined;
    if (
      (element as HTMLElement).isContentEditable ||
      element.querySelector(NATIVELY_OPERATED) ||
      element.shadowRoot
    )
      return undefined;
    const measured = [{ label: 'Handler', value: this.describeHandler(element) }];
    const fact = 'It takes focus and answers to a click, but nothing listens for a key';
    if (hasControlRole(element)) return violation(`${fact}, so Enter and Space do nothing.`, { measured });
    return hasPointerCursor(element) ? review(`${fact}. Check what the click does.`, { measured }) : undefined;
  }

  private describeHandler(element: Element): string {
    if (element.hasAttribute('onclick')) return 'onclick attribute';
    if (!this.handlers.has(element, 'click')) return 'delegated listener';
    return this.handlers.has(element, 'framework-click') ? 'component prop' : 'event listener';
  }
}

/** Finds controls that a mouse can operate and a keyboard cannot. See https://www.w3.org/TR/WCAG22/#keyboard */
export async function findMouseOnly(state: ProbeState, seesListeners: boolean): Promise<ElementJudgement[]> {
  const finder = new MouseOnlyFinder(state, seesListeners);
  const judgements: ElementJudgement[] = [];
  await state.readEach(queryAllRoots('*', state.roots), (element) => {
    const judged = state.scope.covers(element) && finder.judge(element);
    if (judged) judgements.push({ key: keyOf(element), ...judged });
  });
  const named = new Set(judgements.map(({ key }) => key));
  const groups = state.read(() => [
    ...findHoverMenus(state, seesListeners),
    ...findSkippedButtons(state, named),
  ]);
  return [...judgements, ...groups.filter(({ key }) => !named.has(key))];
}
