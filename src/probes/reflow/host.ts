import { CORE_CALLS } from '../shared/core/contract';
import type { Probe } from '../shared/core/host/probe';
import { setSize } from '../shared/core/host/window-size';
import { noteLayout } from '../shared/text-layout/host/lost-text';
import { NARROW } from '../shared/text-layout/host/zoom-sizes';
import { REFLOW_CALLS } from './contract';
import { REFLOW } from './rules';

export const reflow: Probe = {
  id: 'reflow',
  title: 'Reflow (1.4.10)',
  activity: 'Narrowing the page to 320 px',
  rules: [REFLOW],
  needs: ['resize'],
  weight: 1,
  async run(run) {
    await noteLayout(run);
    await setSize(run, NARROW);
    for (const frame of run.frames) {
      // Only frames about as wide as the window are checked. For any other frame, the page around it decides
      // whether it fits.
      const { width = 0 } = (await run.ask(frame, CORE_CALLS).viewportSize()) ?? {};
      if (width >= NARROW.width * 0.75 && width <= NARROW.width * 1.05)
        await run.report(frame, REFLOW, await run.ask(frame, REFLOW_CALLS).findOverflow(), 'At 320 px');
    }
  },
};
