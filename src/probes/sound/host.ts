import type { Probe } from '../shared/core/host/probe';
import { SOUND_CALLS } from './contract';
import { SOUND_UNASKED } from './rules';

/** This is a rule of axe. Without this probe, it can only ask for a review. */
const AUTOPLAY = { id: 'no-autoplay-audio', impact: 'moderate' } as const;
export const sound: Probe = {
  id: 'sound',
  title: 'Sound that plays by itself (1.4.2)',
  activity: 'Listening for sound',
  rules: [SOUND_UNASKED],
  refines: [AUTOPLAY.id],
  needs: [],
  weight: 0.5,
  async run(run) {
    // Sound that fails the composite ACT rule has also failed both of its parts, so all three are listed.
    const rule = run.setting.rules[AUTOPLAY.id];
    if (rule) rule.act = [...new Set([...rule.act, '80f0bf', '4c31df', 'aaa1bf'])];
    for (const frame of run.frames) {
      const judged = (await run.ask(frame, SOUND_CALLS).findSound()) ?? {};
      await run.report(
        frame,
        AUTOPLAY,
        Object.entries(judged).flatMap(([key, judgement]) => (judgement ? { key, ...judgement } : [])),
      );
      run.setting.withdraw(run.reviewsIn(frame, AUTOPLAY.id).filter(({ node }) => node.key in judged));
      if (!run.wants(SOUND_UNASKED)) continue;
      // Sound that fails 1.4.2 is reported once, as that.
      const unasked = (await run.ask(frame, SOUND_CALLS).findUnaskedSound()) ?? [];
      await run.report(
        frame,
        SOUND_UNASKED,
        unasked.filter(({ key }) => !judged[key]),
      );
    }
  },
};
