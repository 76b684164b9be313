import type { Probe } from '../shared/core/host/probe';
import type { ProbeRun } from '../shared/core/host/probe-run';
import { callFrame } from '../shared/core/host/remote';
import { FOCUS_CALLS } from '../shared/focus/contract';
import { MOVEMENT_CALLS } from './contract';
import { PAUSE_MOVEMENT } from './rules';

const POLL_MS = 250;

/** The audits whose watch goes on beside the other probes. */
const watchingOn = new WeakSet<ProbeRun>();

async function awaitWatch(run: ProbeRun): Promise<void> {
  for (let waited = 0; ; waited += POLL_MS) {
    const needs = await Promise.all(
      run.frames.map((frame) => run.ask(frame, MOVEMENT_CALLS).remainingWatchMs()),
    );
    const remaining = Math.max(...needs.map((ms) => ms ?? 0));
    if (remaining === 0) return;
    run.progress(waited / (waited + remaining));
    await run.wait(Math.min(remaining, POLL_MS));
  }
}

async function report(run: ProbeRun, what: 'all' | 'animations' | 'updates'): Promise<void> {
  // Taking pictures scrolls the page, so all frames are asked before any picture is taken.
  const found = await Promise.all(
    run.frames.map(async (frame) => [frame, await run.ask(frame, MOVEMENT_CALLS).findMovement(what)] as const),
  );
  for (const [frame, judgements] of found) await run.report(frame, PAUSE_MOVEMENT, judgements);
}

async function isStill(run: ProbeRun): Promise<boolean> {
  const answers = await Promise.all(run.frames.map((frame) => run.ask(frame, MOVEMENT_CALLS).isStill()));
  return !answers.includes(false);
}

const COMMON = {
  id: 'movement',
  title: 'Movement and updates (2.2.2)',
  activity: 'Watching for movement',
  rules: [PAUSE_MOVEMENT],
  needs: [],
  weight: 1.5,
};

/**
 * It runs first, before any other probe has disturbed the page. If the page has been still so far, the other probes
 * use the rest of the watch's time. A change in that time may be an answer to them, so it starts a new, undisturbed watch.
 */
export const movement: Probe = {
  ...COMMON,
  // The time that the rules take then counts as time watched.
  beforeRules: (frame) => callFrame(frame, MOVEMENT_CALLS).watchUpdates(),
  async run(run) {
    if (await isStill(run)) watchingOn.add(run);
    else await awaitWatch(run);
    await report(run, watchingOn.has(run) ? 'animations' : 'all');
  },
  lastStep: {
    ...COMMON,
    async run(run) {
      if (!watchingOn.has(run)) return;
      await awaitWatch(run);
      if (await isStill(run)) return;
      for (const frame of run.frames) await run.ask(frame, FOCUS_CALLS).scrollToStart();
      await run.wait(POLL_MS);
      for (const frame of run.frames) await run.ask(frame, MOVEMENT_CALLS).watchUpdates();
      await awaitWatch(run);
      await report(run, 'updates');
    },
  },
};
