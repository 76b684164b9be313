import { Action, type Effect } from './action';
import type { Clock } from './clock';
import { closestMatch } from './looks';
import { CONTROLS, isToggleInput, isTypedIn } from './naming';
import type { PageObserver } from './page-observer';

export interface ActionListener {
  /** The last moment of the state that the action is about to change. */
  before(): void;
  began(action: Action): void;
  /** An event of the action is on its way to the page's handlers. */
  handling(): void;
  /** It turned out to change a field. */
  changed(field: Element): void;
}

/** How long after an action its timers may still be taken to answer it. */
const ANSWER_MS = 1500;
const MODIFIERS = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Fn)$/;
const EDITING_KEYS = /^(Backspace|Delete|ArrowLeft|ArrowRight|Home|End|Dead|Process|Unidentified)$/;

export function focusedElement(): Element | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active === document.body || active === document.documentElement ? null : active;
}

/** The event's path stops at a closed root, so the pointer's position leads on from there. */
export function pointedElement(event: MouseEvent): Element | undefined {
  let [target] = event.composedPath();
  while (target instanceof Element && target.shadowRoot?.mode === 'closed') {
    const inner = target.shadowRoot.elementFromPoint(event.clientX, event.clientY);
    if (!inner || inner.getRootNode() !== target.shadowRoot) break;
    target = inner;
  }
  return target instanceof Element ? target : undefined;
}

/** A character is never named: it may be part of something typed. */
function keyName({ key, shiftKey }: KeyboardEvent): string {
  if (key === ' ') return 'Space';
  if (!/^[A-Z]\w+$/.test(key)) return 'a character key';
  return shiftKey && key === 'Tab' ? 'Shift+Tab' : key;
}

/** Turns input events into actions, and keeps what follows from each. */
export class UserActions {
  current: Action;
  private recent: Action[] = [];
  /** The page's timer count when the event under way began. */
  private timersBefore: number | undefined;
  private isPressed = false;

  constructor(
    observer: PageObserver,
    private readonly clock: Clock,
    private readonly listener: ActionListener,
  ) {
    this.current = new Action('none', undefined, clock.now());
    observer.listen(window, 'pointerdown', (event: PointerEvent) => {
      this.isPressed = true;
      this.beginClick(event);
    });
    observer.listen(window, 'click', (event: MouseEvent) => this.onClick(event));
    observer.listen(window, 'keydown', (event: KeyboardEvent) => this.onKey(event));
    for (const type of ['pointerup', 'keyup']) observer.listen(window, type, () => this.handle());
    for (const type of ['beforeinput', 'input', 'change']) {
      observer.listenInRoots(type, (event) => this.onInput(event));
    }
    for (const type of ['submit', 'invalid']) {
      observer.listenInRoots(type, ({ target }) => {
        // Pages also call `checkValidity()` as the user types.
        if (!(target instanceof Element) || (type === 'invalid' && !this.current.activates)) return;
        this.current.submitted = target.closest('form') ?? undefined;
      });
    }
  }

  /** Whether the page's handlers for an input event are running, or have only just run. */
  get isHandling(): boolean {
    return this.timersBefore !== undefined;
  }

  /** Call it once the task of an event is over. */
  endHandling(): void {
    if (this.timersBefore === undefined) return;
    this.current.leftWork ||= this.clock.pageTimers() > this.timersBefore;
    this.timersBefore = undefined;
  }

  /** An effect that comes later than its event may answer any recent action, since a script acts faster than a page. */
  note(effect: Effect): void {
    const now = this.clock.now();
    const { current } = this;
    current.note(effect, now);
    if (this.isHandling) return;
    for (const earlier of this.recent) {
      if (now - earlier.lastAt < ANSWER_MS && (earlier.leftWork || !current.leftWork))
        earlier.note(effect, now);
    }
  }

  private begin(type: Action['type'], target: Element | undefined, key?: string): void {
    this.listener.before();
    const now = this.clock.now();
    this.recent = [...this.recent, this.current].filter(({ lastAt }) => now - lastAt < ANSWER_MS);
    this.current = new Action(type, target, now, key);
    this.listener.began(this.current);
    this.handle();
  }

  private handle(): void {
    if (this.current.type === 'none') return;
    this.current.lastAt = this.clock.now();
    this.timersBefore ??= this.clock.pageTimers();
    this.listener.handling();
  }

  private beginClick(event: MouseEvent): void {
    const hit = pointedElement(event);
    const control = hit && closestMatch(hit, `${CONTROLS}, label`);
    this.begin('click', (control instanceof HTMLLabelElement ? control.control : control) ?? hit);
  }

  /** A click with no press before it comes from a screen reader or from a script. */
  private onClick(event: MouseEvent): void {
    const followsPress = this.isPressed && event.isTrusted;
    this.isPressed = false;
    if (followsPress || this.isHandling) this.handle();
    else this.beginClick(event);
    const { target } = this.current;
    // Handlers of the click run before the `input` event.
    if (target && isToggleInput(target) && this.current.activates) this.current.changedValue = true;
  }

  private onKey(event: KeyboardEvent): void {
    if (!event.key || MODIFIERS.test(event.key)) return;
    this.isPressed = false;
    const target = focusedElement() ?? undefined;
    const key = keyName(event);
    const types = key === 'a character key' || key === 'Space' || EDITING_KEYS.test(key);
    const isNewLine = key === 'Enter' && !(target instanceof HTMLInputElement) && this.isTypingIn(target);
    if (target && isTypedIn(target) && (types || isNewLine)) this.type(target);
    else if (event.repeat && key !== 'Tab' && this.current.key === key) this.handle();
    else this.begin('key', target, key);
  }

  private isTypingIn(field: Element | undefined): boolean {
    return this.current.type === 'typing' && this.current.target === field;
  }

  private type(field: Element): void {
    if (this.isTypingIn(field)) this.handle();
    else this.begin('typing', field);
  }

  private onInput(event: Event): void {
    const [first] = event.composedPath();
    if (!(first instanceof Element)) return;
    const field = first.shadowRoot?.activeElement ? (focusedElement() ?? first) : first;
    if (!field.matches('input, select, textarea') && !isTypedIn(field)) return;
    const { current } = this;
    // A text field fires `change` when it is left, and pages fire both events for their own fields.
    if (isTypedIn(field) && event.type === 'change') return;
    if (!event.isTrusted && this.isHandling && field !== current.target) return;
    const isSameAction = this.isHandling || (field === current.target && !isTypedIn(field));
    if (isTypedIn(field) ? event.isTrusted || !isSameAction : !isSameAction) this.type(field);
    else this.handle();
    if (event.type === 'beforeinput') return;
    this.current.changedValue = true;
    this.listener.changed(field);
  }
}
