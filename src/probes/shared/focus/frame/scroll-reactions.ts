import { flatClosest } from '../../../../content/dom/flat-tree';
import { AnimationFreezer } from '../../core/frame/animation-freezer';
import type { ProbeState } from '../../core/frame/probe-state';

const UNANSWERED_SCROLLS = 4;

const scrollerOf = (element: Element): Element | null =>
  flatClosest(element, (step) => step !== element && (step.scrollTop !== 0 || step.scrollLeft !== 0));

/**
 * Scripts hear of a scroll only at the next paint, and may then add a tab stop or show a header. To wait for each paint
 * is slow, so this learns which scrollers no script answers to. Any change of the DOM makes it start again.
 */
export class ScrollReactions {
  private readonly unanswered = new Map<Element | null, number>();
  private changeCount = 0;

  constructor(private readonly state: ProbeState) {}

  /** Whether a scroll that has brought this element into view needs no wait. */
  isIgnored(element: Element): boolean {
    const { changeCount } = this.state.part(AnimationFreezer);
    if (changeCount !== this.changeCount) this.forget();
    this.changeCount = changeCount;
    return (this.unanswered.get(scrollerOf(element)) ?? 0) >= UNANSWERED_SCROLLS;
  }

  /** Call it for a scroll after which the page gets time to answer. */
  noteWait(element: Element): void {
    const scroller = scrollerOf(element);
    this.unanswered.set(scroller, (this.unanswered.get(scroller) ?? 0) + 1);
  }

  /** A page may answer to only one direction. */
  forget(): void {
    this.unanswered.clear();
  }
}
