import type { Judgement, OwnRule } from '../../model/protocol/own-rule';
import type { Page, Search } from './page';

/** A rule that is decided from the document as it stands. */
export interface StaticRule extends OwnRule {
  /** What it applies to: a CSS selector, which is tried in every shadow root too, or a search of its own. */
  select: string | ((page: Page) => Element[]);
  /** A long search that `select` reads with `page.found`. It runs first, with pauses. */
  search?: Search<unknown>;
  /** It is about the page as a whole, so it runs in the top document alone, and only if all of that is in scope. */
  pageLevel?: true;
  /** Waits for what the check needs, such as a video's metadata. The runner limits the wait. */
  prepare?(elements: Element[], page: Page): Promise<unknown>;
  /** Gives nothing for an element that passes. */
  check(element: Element, page: Page): Judgement | undefined;
}
