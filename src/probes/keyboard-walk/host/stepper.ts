import type { ElementKey } from '../../../model/page/node-handle';
import type { ProbeRun } from '../../shared/core/host/probe-run';
import { FOCUS_CALLS, isPlainStop } from '../../shared/focus/contract';
import type { Focused, FocusState, FocusTracker } from '../../shared/focus/host/focus-tracker';
import type { WalkedLoop } from '../../shared/focus/host/keyboard-record';

const BATCH_SIZES = { least: 2, most: 64 };

/** The stops that focus has passed with nothing to note, and where it is now. */
export interface Stride {
  passed: Focused[];
  at: FocusState;
}

/** Moves a walk on: by one key press, or by many stops where nothing is expected to happen. */
export class Stepper {
  /** The stops that a batch has passed. Neither focus nor Tab does anything there. */
  readonly quiet = new Map<ElementKey, Focused>();
  /** How many presses are sent together. It is 0 once that has proved unsafe on this page. */
  private batchSize = BATCH_SIZES.least;

  /** For a walk backwards, `forwards` is the stepper of the walk forwards. */
  constructor(
    private readonly run: ProbeRun,
    private readonly tracker: FocusTracker,
    readonly chord: WalkedLoop['chord'],
    private readonly forwards?: Stepper,
  ) {}

  /** `ahead` gives the stops that should come next, up to a count. */
  async goOn(from: Focused | null, ahead: (count: number) => ElementKey[]): Promise<Stride> {
    if (!from || !isPlainStop(from) || this.run.frames.length > 1 || this.batchSize === 0) return this.press();
    const stride =
      (await this.stepBack(ahead(BATCH_SIZES.most))) ?? (await this.pressThrough(ahead(this.batchSize)));
    if (stride.passed.length === 0 || this.run.interruptions.length === 0) return stride;
    // Nothing tells which of the stops has opened the alert or the window, so they are walked again one by one.
    this.batchSize = 0;
    await this.tracker.jumpTo(from);
    this.run.interruptions.length = 0;
    return this.press();
  }

  private async press(passed: Focused[] = []): Promise<Stride> {
    return { passed, at: await this.tracker.press(this.chord) };
  }

  private async stepBack(stops: ElementKey[]): Promise<Stride | undefined> {
    const quiet: Focused[] = [];
    for (const key of stops) {
      const stop = this.forwards?.quiet.get(key);
      if (!stop) break;
      quiet.push(stop);
    }
    if (quiet.length === 0) return undefined;
    const count = await this.run.askTop(FOCUS_CALLS).stepBack(quiet.map(({ key }) => key));
    return count > 0 ? this.press(quiet.slice(0, count)) : undefined;
  }

  private async pressThrough(stops: ElementKey[]): Promise<Stride> {
    // Stops that need no real key are left to the script.
    const firstQuiet = stops.findIndex((key) => this.forwards?.quiet.has(key));
    const pressed = firstQuiet < 0 ? stops : stops.slice(0, firstQuiet);
    if (pressed.length < 2) return this.press();
    const passed = await this.tracker.pressThrough(this.chord, pressed);
    if (!passed) {
      this.batchSize = 0;
      return this.press();
    }
    const at = await this.tracker.read();
    for (const stop of passed) this.quiet.set(stop.key, stop);
    const size =
      passed.length + 1 === pressed.length ? 2 * this.batchSize : (this.batchSize + passed.length) >> 1;
    // A handler on the window would still get the presses that are held back.
    this.batchSize = at.keyWasPrevented ? 0 : Math.max(BATCH_SIZES.least, Math.min(BATCH_SIZES.most, size));
    return { passed, at };
  }
}
