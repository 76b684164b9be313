import type { Probe } from '../shared/core/host/probe';
import type { ProbeRun } from '../shared/core/host/probe-run';
import { FOCUS_CALLS } from '../shared/focus/contract';
import { type Focused, FocusTracker } from '../shared/focus/host/focus-tracker';
import type { Place } from '../shared/focus/host/keyboard-record';
import { keyboardOf } from '../shared/focus/host/keyboard-record';
import { startFromTop } from '../shared/focus/host/start-from-top';
import { KEYBOARD_WALK_CALLS, SETTLED_RULES } from './contract';
import { FocusEffects } from './host/focus-effects';
import { ObscuredCheck } from './host/obscured';
import { settleFindings } from './host/settle-findings';
import { Stepper } from './host/stepper';
import { compareOrders, reportLimits } from './host/walk-result';
import { type Ending, isScoped, Walker, type WalkParts } from './host/walker';
import {
  FOCUS_CHANGES_CONTEXT,
  FOCUS_DROPPED,
  FOCUS_OBSCURED,
  FOCUS_ORDER,
  FOCUS_PARTLY_OBSCURED,
  SKIP_LINK_WORKS,
} from './rules';

const SKIP_LINKS_WITHIN = 6;

function dialogStartOf(run: ProbeRun, expected: Place[]): Place | undefined {
  const key = run.traits.get(run.top)?.dialogStart;
  if (!key || (isScoped(run) && !expected.some((stop) => stop.key === key))) return undefined;
  return { frame: run.top, key };
}

async function walkForwards(parts: WalkParts, expected: Place[], share: number): Promise<[Walker, Ending]> {
  const { run } = parts;
  const newWalker = (): Walker =>
    new Walker(parts, new Stepper(run, parts.tracker, 'Tab'), expected, (fraction) =>
      run.progress(fraction * share),
    );
  const inDialog = dialogStartOf(run, expected);
  if (inDialog && run.control.pressKey) {
    const walker = newWalker();
    const ending = await walker.walk(inDialog);
    if (ending !== 'end') return [walker, ending];
  }
  const walker = newWalker();
  if (!run.control.pressKey) return [walker, await walker.walk()];
  const isAtStart = await run.askTop(FOCUS_CALLS).focusPageStart();
  return [walker, await walker.walk(isAtStart ? undefined : expected[0])];
}

export const keyboardWalk: Probe = {
  id: 'keyboard-walk',
  title: 'The keyboard walk',
  activity: 'Walking the tab stops',
  rules: [
    FOCUS_CHANGES_CONTEXT,
    FOCUS_DROPPED,
    SKIP_LINK_WORKS,
    FOCUS_ORDER,
    FOCUS_OBSCURED,
    FOCUS_PARTLY_OBSCURED,
  ],
  refines: SETTLED_RULES,
  needs: ['giveFocus'],
  weight: 4,
  async run(run) {
    const expected = run.setting.computedStops.flatMap(({ node }) => {
      const frame = run.frameOf(node);
      return frame ? { frame, key: node.key } : [];
    });
    if (expected.length === 0) return compareOrders(run, []);
    await startFromTop(run);
    for (const frame of run.frames) await run.ask(frame, FOCUS_CALLS).noteOpenLayers();
    const tracker = new FocusTracker(run);
    const parts = { run, tracker, effects: new FocusEffects(run), obscured: new ObscuredCheck(run, tracker) };
    run.interruptions.length = 0;
    // The walk backwards finds stops that a sticky header hides, and traps that hold in only one direction. On a page
    // with neither floating content nor scripts, it can find nothing.
    const floats = [...run.traits.values()].some(({ hasFloatingContent }) => hasFloatingContent);
    const goesBack =
      (run.hasScripts && run.control.pressKey) || (floats && run.wants(FOCUS_OBSCURED, FOCUS_PARTLY_OBSCURED));
    const share = goesBack ? 0.5 : 1;

    const [forwards, ending] = await walkForwards(parts, expected, share);
    const walked = [...forwards.visited.values()];
    compareOrders(run, walked);
    reportLimits(run, ending, walked);
    const stops = new Set(forwards.visited.keys());
    if (goesBack && walked.length > 1 && ending !== 'stalled') {
      const back = walked.toReversed();
      await run.askTop(FOCUS_CALLS).forgetScrolls();
      const stepper = new Stepper(run, tracker, 'Shift+Tab', forwards.stepper);
      const backwards = new Walker(parts, stepper, back, (fraction) => run.progress(share + fraction * share));
      if ((await backwards.walk(back[0])) === 'stalled')
        run.setting.skip({ what: 'A part of the walk with Shift+Tab', why: 'It got no further.' });
      for (const key of backwards.visited.keys()) stops.add(key);
    }
    for (const frame of run.frames.toReversed())
      await run.ask(frame, FOCUS_CALLS).moveFocus({ key: null, silent: keyboardOf(run).loops.length > 0 });

    await parts.effects.report();
    if (run.control.pressKey) {
      const relays = [...parts.effects.relays];
      await settleFindings(run, { stops: [...stops], relays, endedInDialog: ending === 'dialog' });
    }
    const keysIn = (stops: Focused[], frame: Place['frame']): string[] =>
      stops.filter((stop) => stop.frame === frame).map(({ key }) => key);
    await run.report(
      run.top,
      SKIP_LINK_WORKS,
      await run.askTop(KEYBOARD_WALK_CALLS).checkSkipLinks(keysIn(walked.slice(0, SKIP_LINKS_WITHIN), run.top)),
    );
    for (const frame of run.frames)
      await run.report(
        frame,
        FOCUS_ORDER,
        await run.ask(frame, KEYBOARD_WALK_CALLS).checkVisualOrder(keysIn(walked, frame)),
      );
    if (!run.control.guard && run.hasScripts && run.wants(FOCUS_CHANGES_CONTEXT)) {
      run.setting.skip({
        what: 'Windows and alerts that open on focus (3.2.1)',
        why: 'This browser does not tell extensions of them. Use Chrome or the command line.',
      });
    }
  },
};
