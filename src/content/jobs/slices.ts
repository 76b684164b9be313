/** Long work runs in short slices, so that the page can answer its user in between. */
import { delay } from './delay';

/** A job yields an item, a promise to wait for, or nothing to mark a point where it can pause. */
export type Job<Item> = Generator<Item | Promise<unknown> | undefined, void>;

/** Below the 50 ms from which a task counts as long: https://w3c.github.io/longtasks/#sec-terminology */
export const SLICE_MS = 40;

/** Runs a job until the given time. It stops early, and gives the promise, when the job has to wait for one. */
export function runSlice<Item>(
  job: Job<Item>,
  until: number,
  items: Item[],
): 'done' | 'paused' | Promise<unknown> {
  do {
    const { value, done } = job.next();
    if (done) return 'done';
    if (value instanceof Promise) return value;
    if (value !== undefined) items.push(value);
  } while (performance.now() < until);
  return 'paused';
}

/** Runs some steps without a pause, and gives their result. */
export function runWhole<Result>(steps: Generator<undefined, Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

const ITEMS_BETWEEN_PAUSES = 200;

/** Does some quick work for each item, and marks points at which a job can pause. */
export function* inSteps<T>(items: Iterable<T>, work: (item: T) => unknown): Generator<undefined, void> {
  let count = 0;
  for (const item of items) {
    work(item);
    if (++count % ITEMS_BETWEEN_PAUSES === 0) yield;
  }
}

/** For an async loop that is no job. Await `pause` in each round: it waits only when the slice is used up. */
export class SliceTimer {
  private endsAt = performance.now() + SLICE_MS;

  async pause(): Promise<void> {
    if (performance.now() < this.endsAt) return;
    await delay(0);
    this.endsAt = performance.now() + SLICE_MS;
  }
}
