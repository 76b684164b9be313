import { allRoots, queryAllRoots } from '../../../content/dom/flat-tree';
import { isOverlayHost } from '../../../content/dom/overlay-host';
import { Watchdog } from '../../../content/jobs/watchdog';
import { wasRestyled } from '../../shared/core/frame/restyling';
import { isNamedCarousel } from '../../shared/motion/frame/carousels';

/** The criterion covers movement that lasts longer than this. See https://www.w3.org/TR/WCAG22/#pause-stop-hide */
export const LONG_MS = 5000;
const MIN_WATCH_MS = LONG_MS + 200;
const MAX_WATCH_MS = 11_000;
const ABANDONED_MS = 120_000;
const MAX_ELEMENTS = 300;
/** Changes that are closer together than this count as one change. */
const MIN_INTERVAL_MS = 150;
/**
 * The first change may come just after the watch began, so it does not tell the interval. The watch waits this long
 * for a second change.
 */
const SLOW_INTERVAL_MS = 6000;
const VISIBLE_PROPERTIES =
  'transform translate opacity visibility display left top margin-left background-image background-position'.split(
    ' ',
  );
const SCHEDULES = /setInterval|setTimeout|requestAnimationFrame|WebSocket|EventSource|Worker|import\b|\beval\b/;

export interface Update {
  element: Element;
  /** The times of the changes, in ms since the watch began. */
  times: number[];
  changesText: boolean;
}

/**
 * Describes what a reader would notice: the words, the picture, the position, and whether the element shows. A change
 * of colour does not count.
 */
function appearanceOf(element: Element): [text: string, rest: string] {
  const style = getComputedStyle(element);
  const inline = (element as HTMLElement).style;
  const rest = [
    VISIBLE_PROPERTIES.map((name) => style.getPropertyValue(name)),
    [element, element.firstElementChild].map((part) => part?.getAttribute('src')),
    [element.scrollLeft, element.scrollTop, inline?.transform, inline?.left],
    element.getAnimations().length > 0 ? element.getAttribute('class') : '',
  ];
  return [(element.textContent ?? '').slice(0, 2000), rest.join()];
}

/** Gives whether any script could change the page later. If none can, there is no need to wait. */
function maySchedule(): boolean {
  return allRoots().some((root) =>
    [...root.querySelectorAll('script, [onload]')].some((source) => {
      if (source.matches('script[type*=json], script[type*=template]')) return false;
      return (
        source.matches('script[src]') ||
        SCHEDULES.test(source.getAttribute('onload') ?? '') ||
        (source.localName === 'script' && SCHEDULES.test(source.textContent ?? ''))
      );
    }),
  );
}

/** Notes what changes while nobody touches the page. It can run during the quick audit, because that only reads. */
class UpdateWatch {
  /** Other probes are at work, so a change proves nothing, and only stillness does. */
  isBesideProbes = false;
  private readonly startedAt = performance.now();
  private readonly updates = new Map<Element, Update & { appearance: [string, string] }>();
  private readonly observer = new MutationObserver((records) => {
    const ofPage = records.filter(
      ({ attributeName, target }) => !(attributeName === 'style' && wasRestyled(target) && this.isBesideProbes),
    );
    for (const target of new Set(ofPage.map((record) => record.target))) this.note(target);
  });
  private readonly onScroll = ({ target }: Event): void => {
    // The probes scroll panes up and down. A slide show scrolls sideways.
    if (target instanceof Element && !(this.isBesideProbes && target.scrollLeft === 0)) this.note(target);
  };
  private readonly watchdog = new Watchdog(ABANDONED_MS, () => this.stop());
  private readonly isWorthWaiting = maySchedule();

  constructor() {
    for (const root of allRoots())
      this.observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    addEventListener('scroll', this.onScroll, true);
  }

  /**
   * After a change, the watch goes on for 1.5 times the longest interval so far, to see whether the change repeats.
   */
  remainingMs(): number {
    if (!this.isWorthWaiting && this.updates.size === 0) return 0;
    if (this.isBesideProbes && this.updates.size > 0) return 0;
    const open = this.grouped().filter((update) => !keepsChanging(update));
    const dueAt = open.map(({ times }) => {
      const longestGap = Math.max(...times.map((time, index) => time - (times[index - 1] ?? 0)));
      return (times.at(-1) ?? 0) + Math.max(longestGap * 1.5, times.length === 1 ? SLOW_INTERVAL_MS : 0);
    });
    const until = Math.min(Math.max(MIN_WATCH_MS, ...dueAt), MAX_WATCH_MS);
    return Math.max(0, until - (performance.now() - this.startedAt));
  }

  /** A carousel may pause while a probe has scrolled it away or given it focus, so it needs an undisturbed watch. */
  isStill(): boolean {
    if (this.isBesideProbes && !this.isWorthWaiting) return true;
    if (this.updates.size > 0) return false;
    return this.isBesideProbes || !queryAllRoots('[class], [id], [aria-roledescription]').some(isNamedCarousel);
  }

  stop(): Update[] {
    this.watchdog.stop();
    this.observer.disconnect();
    removeEventListener('scroll', this.onScroll, true);
    return this.grouped().filter(keepsChanging);
  }

  /** The slides of a carousel change in turn, so changes of several siblings count as changes of their parent. */
  private grouped(): Update[] {
    const updates = [...this.updates.values()].filter(({ element }) => element.isConnected);
    const byParent = new Map<Element | null, Update[]>();
    for (const update of updates) {
      const parent = update.changesText ? update.element : update.element.parentElement;
      byParent.set(parent, [...(byParent.get(parent) ?? []), update]);
    }
    return [...byParent].flatMap(([parent, members]) => {
      if (!parent || members.length === 1 || parent.matches('body, main')) return members;
      const all = members.flatMap(({ times }) => times).sort((a, b) => a - b);
      const times = all.filter((time, index) => time - (all[index - 1] ?? -Infinity) > MIN_INTERVAL_MS / 2);
      return { element: parent, times, changesText: members.some(({ changesText }) => changesText) };
    });
  }

  private note(node: Node): void {
    const element =
      node instanceof Element ? node : node instanceof ShadowRoot ? node.host : node.parentElement;
    if (!element || element.matches('html, head, head *') || isOverlayHost(element)) return;
    const now = performance.now() - this.startedAt;
    if (this.isBesideProbes && now > MIN_WATCH_MS) return;
    const known = this.updates.get(element);
    if (known ? now - (known.times.at(-1) ?? 0) < MIN_INTERVAL_MS : this.updates.size >= MAX_ELEMENTS) return;
    const appearance = appearanceOf(element);
    if (!known) this.updates.set(element, { element, times: [now], changesText: false, appearance });
    else if (String(appearance) !== String(known.appearance)) {
      known.changesText ||= appearance[0] !== known.appearance[0];
      known.appearance = appearance;
      known.times.push(now);
    }
  }
}

/**
 * Two changes may only be a page that loads in steps. They count only if their timing fits a slow, regular interval.
 */
function keepsChanging({ times }: Update): boolean {
  const [first = 0, second = 0] = times;
  const gap = second - first;
  const last = times.at(-1) ?? 0;
  const beganAt = first <= gap * 1.2 + MIN_INTERVAL_MS ? 0 : first;
  return last - beganAt > LONG_MS && (times.length > 2 || (beganAt === 0 && gap >= 2000));
}

let watch: UpdateWatch | undefined;

export function watchUpdates(): void {
  watch?.stop();
  watch = new UpdateWatch();
}

export function remainingWatchMs(): number {
  return watch?.remainingMs() ?? 0;
}

export function isStill(): boolean {
  return watch?.isStill() ?? true;
}

export function watchBesideProbes(): void {
  if (watch) watch.isBesideProbes = true;
}

/** Ends the watch, and gives the elements that kept changing. */
export function takeUpdates(): Update[] {
  const updates = watch?.stop() ?? [];
  watch = undefined;
  return updates;
}
