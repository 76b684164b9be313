import type { Embedding } from '../../model/protocol/frame-protocol';
import type { PageTree } from '../axe';
import { runWhole } from '../jobs/slices';

/** A search through all of a page's links or the like, with points at which it can pause. */
export type Search<T> = (page: Page) => Generator<undefined, T>;

/** One state of a document, and what rules have worked out about it. It lives as long as axe's tree. */
export class Page {
  private readonly facts = new Map<unknown, unknown>();

  constructor(
    readonly embedding: Embedding,
    readonly tree: PageTree,
  ) {}

  all(selector: string): Element[] {
    return this.tree.query(selector);
  }

  /** Computes a value once, however many rules and elements ask for it. The function is the cache key. */
  fact<T>(compute: (page: Page) => T): T {
    if (!this.facts.has(compute)) this.facts.set(compute, compute(this));
    return this.facts.get(compute) as T;
  }

  /** Runs a search once, and keeps its result. */
  *learn<T>(search: Search<T>): Generator<undefined, T> {
    if (!this.facts.has(search)) this.facts.set(search, yield* search(this));
    return this.facts.get(search) as T;
  }

  /** The result of a search. If no rule has named it as its `search` yet, it runs now, without a pause. */
  found<T>(search: Search<T>): T {
    return runWhole(this.learn(search));
  }
}
