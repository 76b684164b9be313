import type { Frame } from '../../audit/frame';
import type { Probe } from '../shared/core/host/probe';
import { setSize } from '../shared/core/host/window-size';
import type { OrientationState } from './contract';
import { ORIENTATION_CALLS } from './contract';
import { locksIn } from './host/orientation-locks';
import { ORIENTATION } from './rules';

/** These are the sizes of a phone, because most pages lock the orientation only on phones. */
const SIZES = { portrait: { width: 390, height: 800 }, landscape: { width: 800, height: 390 } };
export const orientation: Probe = {
  id: 'orientation',
  title: 'Orientation (1.3.4)',
  activity: 'Turning the page',
  rules: [ORIENTATION],
  needs: ['resize', 'setsHeight'],
  weight: 1,
  async run(run) {
    const readAll = async (): Promise<Map<Frame, OrientationState | undefined>> =>
      new Map(
        await Promise.all(
          run.frames.map(
            async (frame) => [frame, await run.ask(frame, ORIENTATION_CALLS).readOrientation()] as const,
          ),
        ),
      );
    await setSize(run, SIZES.portrait);
    const portrait = await readAll();
    await setSize(run, SIZES.landscape);
    const states = { portrait, landscape: await readAll() };
    for (const [side, otherSide] of [
      ['portrait', 'landscape'],
      ['landscape', 'portrait'],
    ] as const) {
      for (const frame of run.frames) {
        const [current, other] = [states[side].get(frame), states[otherSide].get(frame)];
        const locks = current && other ? locksIn(side, current, other) : [];
        if (locks.length === 0) continue;
        await setSize(run, SIZES[side]);
        await run.report(frame, ORIENTATION, locks, `In ${side}`);
      }
    }
  },
};
