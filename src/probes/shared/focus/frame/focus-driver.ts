import { COMPOSITES, withRole } from '../../../../content/a11y/kinds';
import { nameOf } from '../../../../content/a11y/names';
import { renderedText } from '../../../../content/a11y/rendered-text';
import { isControlSeen } from '../../../../content/a11y/visibility';
import { nameOrText, shortSelector } from '../../../../content/describe/short-label';
import { boxOf } from '../../../../content/dom/boxes';
import { keyOf } from '../../../../content/dom/element-keys';
import {
  flatClosest,
  flatContains,
  focusedElementOrBody,
  isFrameElement,
} from '../../../../content/dom/flat-tree';
import { delay } from '../../../../content/jobs/delay';
import { HandlerRegistry } from '../../core/frame/handler-registry';
import type { ProbeState } from '../../core/frame/probe-state';
import { scrollStateOf } from '../../core/frame/scrolling';
import type { FocusEffect, FocusReading } from '../contract';
import { OpenedLayers } from './opened-layers';
import { ScrollReactions } from './scroll-reactions';
import { ValueGuard } from './value-guard';

/** Within one of these, an element may pass focus on to another. */
const FOCUS_GROUPS = `${COMPOSITES}, ${withRole(['toolbar', 'combobox'])}, label`;
/** What a page does later than this after a focus event is not counted as an effect of the focus. */
const CAUSE_MS = 1000;

interface NavigateEvent extends Event {
  destination: { url: string; sameDocument: boolean };
  navigationType: string;
  userInitiated: boolean;
}

/** Gives false for an empty or unseen element that only passes focus on, such as the guards at the two ends of a dialog. */
function isControl(element: Element): boolean {
  const { width, height } = boxOf(element);
  const hasPurpose =
    element.matches('input, select, textarea, button') ||
    nameOf(element) !== '' ||
    renderedText(element) !== '';
  return width > 1 && height > 1 && hasPurpose && isControlSeen(element);
}

/** Moves focus, notes where the page moves it, and stops any navigation that focus causes. */
export class FocusDriver {
  hasMoved = false;
  readonly muted = new Set<Element>();
  /** Gives true for a key event that the page must not get. */
  holdsBack: ((event: KeyboardEvent) => boolean) | undefined;
  private lastFocused: Element | null = null;
  private arrivals: Element[] = [];
  private effects: FocusEffect[] = [];
  private last: { element: Element; at: number } | undefined;
  private isDispatching = false;
  private isSilent = false;
  private scroll = '';
  private key: KeyboardEvent | undefined;
  private restoreRoot: (() => void) | undefined;
  private readonly values: ValueGuard;

  constructor(private readonly state: ProbeState) {
    this.values = state.part(ValueGuard);
    const active = focusedElementOrBody();
    if (active) this.values.note(active);
    for (const type of ['focus', 'focusin', 'blur', 'focusout']) {
      state.listen(type, (event) => {
        const [target] = event.composedPath();
        if (!(target instanceof Element)) return;
        if (type === 'focus') this.onFocus(target);
        if (this.isSilent || this.muted.has(target)) event.stopImmediatePropagation();
      });
    }
    for (const type of ['keydown', 'keyup'])
      state.listen<KeyboardEvent>(type, (event) => {
        if (this.holdsBack?.(event)) {
          event.preventDefault();
          event.stopImmediatePropagation();
        } else if (type === 'keydown') this.key = event;
      });
    state.listen('submit', (event) => {
      if (!this.noteEffect('submit', '')) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    });
    const navigation = Reflect.get(window, 'navigation') as EventTarget | undefined;
    const onNavigate = (event: Event): void => this.onNavigate(event as NavigateEvent);
    navigation?.addEventListener?.('navigate', onNavigate);
    state.signal.addEventListener('abort', () => navigation?.removeEventListener?.('navigate', onNavigate));
  }

  move(element: Element | null, { silent = false, scroll = false } = {}): boolean {
    this.hasMoved = true;
    this.isSilent = silent;
    this.arrivals = [];
    try {
      const options = { preventScroll: !scroll, focusVisible: true };
      if (element) (element as HTMLElement).focus?.(options);
      else (focusedElementOrBody() as HTMLElement | null)?.blur?.();
    } finally {
      this.isSilent = false;
    }
    this.restoreRoot?.();
    this.values.undoChanges();
    return focusedElementOrBody() === element;
  }

  /**
   * Focuses the root element. From there Tab goes to the lowest positive `tabindex` and then to the rest, as it does
   * from the address bar.
   */
  moveToStart(tabindex = '1'): boolean {
    const root = document.documentElement;
    this.move(null, { silent: true });
    const original = root.getAttribute('tabindex');
    root.setAttribute('tabindex', tabindex);
    this.move(root, { silent: true });
    this.restoreRoot = () => {
      this.restoreRoot = undefined;
      if (original === null) root.removeAttribute('tabindex');
      else root.setAttribute('tabindex', original);
    };
    this.arrivals = [];
    return root.matches(':focus');
  }

  restore(active: Element | null): void {
    // The handler of a trap would take focus back at once, so it gets no event.
    const current = focusedElementOrBody();
    const silent = current !== null && this.state.part(HandlerRegistry).has(current, 'focus');
    if (active?.isConnected) {
      if (current !== active) this.move(null, { silent });
      (active as HTMLElement).focus({ preventScroll: true });
    } else {
      this.move(null, { silent });
      if (window === window.top) this.moveToStart('-1');
      this.isSilent = true;
      document.documentElement.blur();
    }
    this.restoreRoot?.();
  }

  /** Gives whether the last key has moved focus to this element, and nothing else has happened. */
  hasOnlyArrivedAt(element: Element): boolean {
    const isDirect = this.arrivals.length === 1 && this.arrivals[0] === element && !this.key?.defaultPrevented;
    return isDirect && this.effects.length === 0 && !this.awaitsScroll(element);
  }

  /** Gives whether the page has neither stopped the last key, nor moved focus, nor done anything else about it. */
  hasIgnoredKey(): boolean {
    return !this.key?.defaultPrevented && this.arrivals.length + this.effects.length === 0;
  }

  /** Gives what has happened since the previous call. */
  takeEvents(again: boolean): Omit<FocusReading, 'focused'> {
    this.restoreRoot?.();
    this.values.undoChanges();
    const active = focusedElementOrBody();
    const first = again ? this.lastFocused : this.arrivals[0];
    this.lastFocused = active;
    const effects = this.effects;
    if (first && first !== active) effects.push(this.effectOfLeaving(first, active));
    const keyWasPrevented = this.key?.defaultPrevented ?? false;
    this.arrivals = [];
    this.effects = [];
    this.key = undefined;
    const hasScrolled = active !== null && this.awaitsScroll(active);
    if (hasScrolled) this.state.part(ScrollReactions).noteWait(active);
    if (active) this.scroll = scrollStateOf(active);
    return { effects, keyWasPrevented, hasScrolled };
  }

  private awaitsScroll(element: Element): boolean {
    return scrollStateOf(element) !== this.scroll && !this.state.part(ScrollReactions).isIgnored(element);
  }

  private effectOfLeaving(from: Element, to: Element | null): FocusEffect {
    const key = keyOf(from);
    const byOwnHandler = this.state.part(HandlerRegistry).has(from, 'focus');
    const widget = flatClosest(from, FOCUS_GROUPS) ?? from;
    const isHarmless =
      !from.isConnected || isFrameElement(from) || !isControl(from) || (to && flatContains(widget, to));
    if (isHarmless) return { key, kind: 'passed-on', detail: '' };
    if (!to) return { key, kind: 'dropped', detail: '', byOwnHandler };
    const name = nameOrText(to);
    const detail = name ? `“${name}”` : shortSelector(to);
    const opensLayer = this.state.part(OpenedLayers).around(to, from) !== null;
    return { key, kind: 'moved', detail, to: keyOf(to), byOwnHandler, opensLayer };
  }

  private onFocus(element: Element): void {
    this.hasMoved = true;
    if (element === document.documentElement) return;
    this.values.note(element);
    this.arrivals.push(element);
    this.last = { element, at: performance.now() };
    this.isDispatching = true;
    void delay(0).then(() => {
      this.isDispatching = false;
    });
  }

  private onNavigate(event: NavigateEvent): void {
    const { destination, navigationType, userInitiated } = event;
    if (userInitiated || !event.cancelable) return;
    // Some pages rewrite their address while they are scrolled. That changes nothing for the user.
    const isRoute = destination.sameDocument;
    if (isRoute && (navigationType !== 'push' || !this.isDispatching)) return;
    if (this.noteEffect(isRoute ? 'route' : 'navigation', destination.url)) event.preventDefault();
  }

  private noteEffect(kind: FocusEffect['kind'], detail: string): boolean {
    if (!this.last || performance.now() - this.last.at > CAUSE_MS) return false;
    const { element } = this.last;
    const byOwnHandler = this.isDispatching || this.state.part(HandlerRegistry).has(element, 'focus');
    this.effects.push({ key: keyOf(element), kind, detail, byOwnHandler });
    return true;
  }
}
