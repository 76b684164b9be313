import type { ElementKey } from '../../../model/page/node-handle';
import type { ProbeRun } from '../../shared/core/host/probe-run';
import { FOCUS_CALLS } from '../../shared/focus/contract';
import type { Focused, FocusState, FocusTracker } from '../../shared/focus/host/focus-tracker';
import type { Place } from '../../shared/focus/host/keyboard-record';
import { keyboardOf } from '../../shared/focus/host/keyboard-record';
import type { FocusEffects } from './focus-effects';
import type { ObscuredCheck } from './obscured';
import type { Stepper } from './stepper';

/**
 * A page with infinite scrolling has no last stop, so the walk ends this many stops after the computed order does.
 */
const MAX_EXTRA_STOPS = 100;
const MAX_INNER_STOPS = { control: 15, frame: 100 };
/** If scripts handle every stop of a page, waiting at each one would be too slow. */
const MAX_WAITS = { focus: 40, keys: 15 };

/** A slow machine makes a walk longer. It is given up only when it reaches no new stop for this long. */
const STALLED_MS = 45_000;

/** An overlay may fade out before it closes, so the walk looks this many times. */
const CLOSING_READINGS = 4;

export type Ending = 'end' | 'dialog' | 'endless' | 'stalled';

export interface WalkParts {
  run: ProbeRun;
  tracker: FocusTracker;
  effects: FocusEffects;
  obscured: ObscuredCheck;
}

/** Gives whether only a part of the page is audited. */
export function isScoped(run: ProbeRun): boolean {
  const { include, exclude, element } = run.setting.options;
  return include.length + exclude.length > 0 || element !== undefined;
}

/** Walks through the page once in one direction. It presses real keys if the host can. */
export class Walker {
  readonly visited = new Map<ElementKey, Focused>();
  private readonly numbers: Map<ElementKey, number>;
  /** The stops that were visited since the last jump. */
  private trail: Focused[] = [];
  private previous: Focused | null = null;
  /** The index of the last expected stop that was reached or tried. */
  private reached = -1;
  private readonly waits = { focus: 0, keys: 0 };
  private progressAt = Date.now();

  constructor(
    private readonly parts: WalkParts,
    readonly stepper: Stepper,
    private readonly expected: Place[],
    private readonly onProgress: (fraction: number) => void,
  ) {
    this.numbers = new Map(expected.map(({ key }, index) => [key, index]));
  }

  /** Without `start`, focus must be just before the first stop. */
  async walk(start?: Place): Promise<Ending> {
    const { run } = this.parts;
    let target = start;
    let repeats = 0;
    for (let idle = 0; Date.now() - this.progressAt < STALLED_MS; ) {
      if (!run.control.pressKey) target ??= this.nextExpected();
      if (!run.control.pressKey && !target) return 'end';
      const isJump = target !== undefined;
      const at = await this.arrive(target ? await this.goTo(target) : await this.goOn());
      const { here } = at;
      target = undefined;
      if (!run.control.pressKey) {
        if (here && !this.visited.has(here.key)) await this.visit(here);
        continue;
      }
      if (!here && at.effects.length > 0 && idle++ < this.expected.length) continue;
      const isSame = here !== null && here.key === this.previous?.key && !isJump;
      repeats = isSame ? repeats + 1 : 0;
      const innerStops = here?.isFrame
        ? MAX_INNER_STOPS.frame
        : here?.hasInnerStops
          ? MAX_INNER_STOPS.control
          : 0;
      if (isSame && !at.keyWasPrevented && repeats < innerStops) continue;

      if (here?.inScope && !this.visited.has(here.key)) {
        await this.visit(here);
        if (this.visited.size > this.expected.length + MAX_EXTRA_STOPS) return 'endless';
        continue;
      }
      const isAtEnd = here ? here.inScope && this.hasWrapped(at) : !isJump;
      // If a stop has moved focus ahead, the walk has missed the stops in between, so it is not over yet.
      if (isAtEnd && !isScoped(run) && keyboardOf(run).withFocusSideEffects.size === 0) return 'end';
      if (here?.inScope && !isAtEnd && !isJump && !here.isFrame && (await this.noteLoop(here))) return 'dialog';
      target = this.nextExpected();
      if (!target) return 'end';
    }
    return 'stalled';
  }

  private nextExpected(): Place | undefined {
    return this.expected.find(({ key }, index) => index > this.reached && !this.visited.has(key));
  }

  /** The stops that should come next. It is empty if one of them has been visited. */
  private stopsAhead(count: number): ElementKey[] {
    const number = this.previous ? this.numbers.get(this.previous.key) : undefined;
    if (number === undefined) return [];
    const ahead = this.expected.slice(number + 1, number + 1 + count).map(({ key }) => key);
    return ahead.some((key) => this.visited.has(key)) ? [] : ahead;
  }

  private async goOn(): Promise<FocusState> {
    const { passed, at } = await this.stepper.goOn(this.previous, (count) => this.stopsAhead(count));
    for (const stop of passed) await this.visit(stop);
    return at;
  }

  private goTo(target: Place): Promise<FocusState> {
    this.progressAt = Date.now();
    this.reached = Math.max(this.reached, this.numbers.get(target.key) ?? -1);
    const { run, tracker } = this.parts;
    if (!run.control.pressKey) return tracker.moveTo(target);
    this.trail = [];
    this.previous = null;
    return tracker.jumpTo(target);
  }

  /** If focus is somewhere unexpected, a timer of the page may be about to move it. So this waits and reads again. */
  private async arrive(first: FocusState): Promise<FocusState> {
    const { tracker, effects } = this.parts;
    const { here } = first;
    const number = here ? this.numbers.get(here.key) : undefined;
    const isInner =
      here?.key === this.previous?.key && !first.keyWasPrevented && (here?.hasInnerStops || here?.isFrame);
    const isCritical = !isInner && (!here || here.isFrame || this.visited.has(here.key));
    const isUnexpected =
      (number === undefined && !isInner && this.visited.size < this.expected.length) ||
      here?.reactsToFocus ||
      this.previous?.reactsToFocus;
    const shouldWait =
      isCritical ||
      (isUnexpected && this.waits.focus++ < MAX_WAITS.focus) ||
      (this.previous?.reactsToKeys && this.waits.keys++ < MAX_WAITS.keys);
    const at = shouldWait ? await tracker.confirm(first) : first;
    await effects.note(at, this.previous, this.visited);
    return this.closeOpenedLayer(at);
  }

  /**
   * A stop may open an overlay and move focus into it. The overlay would then cover the page for the rest of the
   * audit. So this presses Escape, and goes on from that stop, whose handlers are muted by now.
   */
  private async closeOpenedLayer(at: FocusState): Promise<FocusState> {
    const { run, tracker } = this.parts;
    const { withFocusSideEffects } = keyboardOf(run);
    const opener = at.effects.find(({ key, opensLayer }) => opensLayer && withFocusSideEffects.has(key));
    if (!opener || !run.control.pressKey) return at;
    let after = await tracker.press('Escape');
    for (let readings = 0; readings < CLOSING_READINGS; readings++) {
      after = await tracker.confirm(after);
      if (after.here?.key !== at.here?.key) return { ...(await tracker.jumpTo(opener)), effects: [] };
    }
    return at;
  }

  private async visit(here: Focused): Promise<void> {
    this.visited.set(here.key, here);
    this.trail.push(here);
    this.previous = here;
    this.progressAt = Date.now();
    const number = this.numbers.get(here.key) ?? -1;
    // A script may have sent focus to a stop far ahead. The stops in between must then still be visited.
    if (number === this.reached + 1) this.reached = number;
    this.onProgress(Math.min(1, this.visited.size / this.expected.length));
    await this.parts.obscured.check(here, this.parts.run.control.pressKey ? this.stepper.chord : 'a script');
  }

  /** In a window without a toolbar, focus leaves the page after the last stop and comes back to the first stop. */
  private hasWrapped({ here, effects, keyWasPrevented, wasPulledBack }: FocusState): boolean {
    const isPlain = !keyWasPrevented && effects.length === 0;
    return isPlain && here?.key === this.expected[0]?.key && (wasPulledBack || !this.nextExpected());
  }

  /**
   * Records a focus loop. Gives whether it belongs to a dialog, in which case the page behind is not meant to be
   * reached.
   */
  private async noteLoop(here: Focused): Promise<boolean> {
    const { run } = this.parts;
    const from = this.trail.findIndex(({ key }) => key === here.key);
    const members = from < 0 ? [] : this.trail.slice(from);
    const { loops, withFocusSideEffects } = keyboardOf(run);
    if (members.length === 0) return false;
    const isKnown = loops.some((loop) =>
      loop.members.some(({ key }) => members.some((member) => member.key === key)),
    );
    if (!isKnown) loops.push({ members, chord: this.stepper.chord });
    for (const { key, reactsToFocus } of members) if (reactsToFocus) withFocusSideEffects.add(key);
    const keys = members.filter(({ frame }) => frame === here.frame).map(({ key }) => key);
    const description = await run.ask(here.frame, FOCUS_CALLS).describeFocusLoop(keys);
    return Boolean(description?.isDialog) && !here.frame.owner;
  }
}
