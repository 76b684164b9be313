import type { Frame } from '../../../audit/frame';
import type { ElementKey } from '../../../model/page/node-handle';
import { areaOf, overlaps, type Rect } from '../../../model/pixels';
import type { ProbeRun } from '../../shared/core/host/probe-run';
import { shoot } from '../../shared/core/host/screenshots';
import type { Shot } from '../../shared/core/host/shot';
import { FOCUS_CALLS } from '../../shared/focus/contract';
import { keyboardOf } from '../../shared/focus/host/keyboard-record';
import type { FocusAppearance } from '../contract';
import { VISIBLE_FOCUS_CALLS } from '../contract';
import {
  type IndicatorMeasure,
  MARKED_DIFFERENCE,
  measureIndicator,
  type Pixel,
  repeatedChanges,
  steadyChanges,
} from './indicator';

const MIN_PIXELS = 4;
/** Painting an anti-aliased edge twice can change a few of its pixels slightly. */
const NOISE_PIXELS = 30;
/** This is the time to wait for an indicator that a script adds late or fades in. */
const SCRIPT_MS = 350;
const MAX_SCRIPT_WAITS = 25;
const DISTURBED = 'Something beside it changed during the measurement.';
const NOT_BY_KEY = 'A script gave it focus, and its handler for keys may draw more.';
const WHOLE_VIEW: Rect = { x: 0, y: 0, width: 1e5, height: 1e5 };

export interface StopToMeasure {
  frame: Frame;
  key: ElementKey;
  /** The stops that come before it in its frame. */
  via: ElementKey[];
  silent: boolean;
}

export interface IndicatorShots {
  unfocused: Shot;
  focused: Shot;
  /** It is absent if focus changes no pixel. */
  measure?: IndicatorMeasure;
  /** The page changed too much in that area for a measurement. */
  isTooNoisy?: boolean;
  /** Why a fault in this measurement would not be a fact. */
  doubt?: string;
}

function isStronger(one: IndicatorMeasure, other: IndicatorMeasure | undefined): boolean {
  return !other || one.strongArea > other.strongArea || (one.contrast >= 3 && other.contrast < 3);
}

/**
 * Takes screenshots of tab stops with and without focus. All stops of one screenful share the screenshot without
 * focus.
 */
export class IndicatorCamera {
  private baseline: { frame: Frame; viewKey: string; shot: Shot } | undefined;
  private waits = 0;
  /** The kinds of stop at which a wait has shown that no script answers to focus. */
  private readonly unanswered = new Set<string>();

  constructor(private readonly run: ProbeRun) {}

  /**
   * The stop must have focus, and `appearance` must describe it in that state. With `isGlance`, one screenshot is
   * enough, because the caller knows what to expect.
   */
  async measureStop(
    subject: StopToMeasure,
    appearance: FocusAppearance,
    isGlance = false,
  ): Promise<IndicatorShots> {
    const { run, baseline } = this;
    const focused = await shoot(run, subject.frame);
    const state = await run.ask(subject.frame, VISIBLE_FOCUS_CALLS).readView(subject.key);
    if (state?.focused !== subject.key) return this.measureCarefully(subject, appearance);
    const isShared =
      baseline?.frame === subject.frame &&
      baseline.viewKey === appearance.viewKey &&
      JSON.stringify(baseline.shot.view) === JSON.stringify(focused.view);
    const unfocused = isShared ? baseline.shot : (await this.shootUnfocused(subject)).shot;
    const isStatic = !state.changing.some((box) => overlaps(box, appearance.area));
    const near = this.measure(unfocused, focused, appearance, focused.changesFrom(unfocused, appearance.area));
    if (isGlance) return { unfocused, focused, ...(near && { measure: near }) };
    // A shared screenshot may be out of date, so it is trusted only if it confirms what the styles say.
    const isClear =
      near && isStatic && appearance.stylesChanged && (appearance.hasBrowserRing || near.contrast >= 3);
    if (isClear || appearance.hasCaret) return { unfocused, focused, ...(isClear && { measure: near }) };
    if (
      !run.hasScripts &&
      !appearance.mayChangeLate &&
      isStatic &&
      focused.changesFrom(unfocused, WHOLE_VIEW).length < MIN_PIXELS
    )
      return { unfocused, focused };
    return this.measureCarefully(subject, appearance);
  }

  private async measureCarefully(subject: StopToMeasure, appearance: FocusAppearance): Promise<IndicatorShots> {
    const { mayChangeLate, mayNeedKey, stylesChanged } = appearance;
    const kind = `${subject.frame.id} ${appearance.kind}`;
    let waits =
      mayChangeLate || (this.run.hasScripts && !this.unanswered.has(kind) && this.waits++ < MAX_SCRIPT_WAITS);
    const first = await this.shootUnfocused(subject, mayChangeLate);
    const { shot: focused, byKey, viewKey } = await this.shootFocused(subject, first.scroll, waits);
    if (waits && !mayChangeLate && viewKey === first.viewKey) {
      this.unanswered.add(kind);
      waits = false;
    }
    const taken = { unfocused: first.shot, focused, ...(mayNeedKey && !byKey && { doubt: NOT_BY_KEY }) };
    if (focused.changesFrom(first.shot, WHOLE_VIEW).length < MIN_PIXELS) return taken;
    const second = await this.shootUnfocused(subject, waits);
    const [without, withFocus] = [[first.shot, second.shot], [focused]];
    const isChanging = second.changing.length > 0 || second.shot.changesFrom(first.shot, WHOLE_VIEW).length > 0;
    if (isChanging) {
      withFocus.push((await this.shootFocused(subject, first.scroll, waits)).shot);
      without.push((await this.shootUnfocused(subject, waits)).shot);
    }
    const changing = second.changing.filter((box) => areaOf(box) > 0);
    const measureOf = (changes: Pixel[]): IndicatorMeasure | undefined =>
      this.measure(first.shot, focused, appearance, changes);
    const measure =
      measureOf(steadyChanges(without, withFocus, appearance.area, changing)) ??
      measureOf(steadyChanges(without, withFocus, WHOLE_VIEW, changing));
    const moving =
      first.shot.changesFrom(second.shot, appearance.area).length / areaOf(first.shot.region(appearance.area));
    if (!measure && moving > 0.4) return { ...taken, isTooNoisy: true };
    if (isChanging && (stylesChanged || mayChangeLate)) {
      // What was left out as unsteady may hold the indicator, or its strongest part.
      const beside = changing.filter((box) => !overlaps(box, appearance.box));
      const whole = measureOf(repeatedChanges(without, withFocus, appearance.area, beside));
      if (whole && isStronger(whole, measure)) return { ...taken, measure: whole, doubt: DISTURBED };
    }
    return { ...taken, ...(measure && { measure }) };
  }

  private measure(
    unfocused: Shot,
    focused: Shot,
    appearance: FocusAppearance,
    changes: Pixel[],
  ): IndicatorMeasure | undefined {
    const isMarked = ([x, y]: Pixel): boolean => focused.differenceAt(unfocused, x, y) > MARKED_DIFFERENCE;
    const isNoise = changes.length < NOISE_PIXELS && changes.filter(isMarked).length < MIN_PIXELS;
    return isNoise ? undefined : measureIndicator(unfocused, focused, changes, appearance.box);
  }

  private async shootUnfocused(
    { frame, key, silent }: StopToMeasure,
    waitsForScripts = false,
  ): Promise<{ shot: Shot; viewKey: string; scroll: string; changing: Rect[] }> {
    const { run } = this;
    await run.ask(frame, FOCUS_CALLS).moveFocus({ key: null, silent });
    if (waitsForScripts) await run.wait(SCRIPT_MS);
    const {
      viewKey = '',
      scroll = '',
      changing = [],
    } = (await run.ask(frame, VISIBLE_FOCUS_CALLS).readView(key)) ?? {};
    const shot = await shoot(run, frame);
    this.baseline = { frame, viewKey, shot };
    return { shot, viewKey, scroll, changing };
  }

  /** Focuses the stop with a real Tab press if possible, because some scripts draw a ring only after one. */
  private async shootFocused(
    { frame, key, via, silent }: StopToMeasure,
    scroll: string,
    waitsForScripts: boolean,
  ): Promise<{ shot: Shot; byKey: boolean; viewKey: string | undefined }> {
    const { run } = this;
    const before = via.at(-1);
    // Tab cannot lead here out of a loop, and the loop's handler might take focus back later.
    const isBehindLoop = keyboardOf(run).loops.some(
      ({ members }) =>
        members.some((member) => member.key === before) && !members.some((member) => member.key === key),
    );
    const pressesTab = run.hasScripts && run.control.pressKey !== undefined && !silent && !isBehindLoop;
    if (pressesTab) {
      if (before) await run.ask(frame, FOCUS_CALLS).moveFocus({ key: before, silent: true });
      else await run.ask(frame, FOCUS_CALLS).focusPageStart();
      await run.use((control) => control.pressKey?.('Tab'));
      await run.ask(frame, FOCUS_CALLS).readFocus({ again: false });
    }
    const hasArrived = (await run.ask(frame, VISIBLE_FOCUS_CALLS).readView(key))?.focused === key;
    if (!hasArrived) await run.ask(frame, VISIBLE_FOCUS_CALLS).focusAndRead({ key, via, silent });
    if (waitsForScripts) await run.wait(SCRIPT_MS);
    await run.ask(frame, VISIBLE_FOCUS_CALLS).scrollBack({ key, scroll });
    const view = await run.ask(frame, VISIBLE_FOCUS_CALLS).readView(key);
    return { shot: await shoot(run, frame), byKey: pressesTab && hasArrived, viewKey: view?.viewKey };
  }
}
