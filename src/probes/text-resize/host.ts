import type { Frame } from '../../audit/frame';
import type { Probe } from '../shared/core/host/probe';
import type { ProbeRun } from '../shared/core/host/probe-run';
import { restoreSize, setSize } from '../shared/core/host/window-size';
import type { ElementJudgement } from '../shared/core/judgements';
import { TEXT_LAYOUT_CALLS } from '../shared/text-layout/contract';
import { noteLayout, reportLostText } from '../shared/text-layout/host/lost-text';
import { NARROW, ZOOMED } from '../shared/text-layout/host/zoom-sizes';
import { TEXT_RESIZE_CALLS } from './contract';
import { TEXT_RESIZE } from './rules';

/**
 * A media query may happen to halve a text at 200% zoom. It would not halve it again at 400%, so this checks there
 * too.
 */
async function confirmWindowSized(run: ProbeRun, shrunk: Map<Frame, ElementJudgement[]>): Promise<void> {
  await setSize(run, NARROW);
  for (const [frame, judgements] of shrunk) {
    const again = new Set(
      (await run.ask(frame, TEXT_RESIZE_CALLS).findWindowSizedText())?.map(({ key }) => key),
    );
    const confirmed = judgements.filter(({ key }) => again.has(key));
    await run.report(frame, TEXT_RESIZE, confirmed, 'At 400% zoom');
  }
}

export const textResize: Probe = {
  id: 'text-resize',
  title: 'Text at 200% (1.4.4)',
  activity: 'Doubling the text',
  rules: [TEXT_RESIZE],
  needs: ['resize'],
  weight: 2,
  async run(run) {
    await noteLayout(run);
    const shrunk = new Map<Frame, ElementJudgement[]>();
    await setSize(run, ZOOMED);
    for (const frame of run.frames) {
      await run.report(
        frame,
        TEXT_RESIZE,
        await run.ask(frame, TEXT_LAYOUT_CALLS).findLostText('zoom'),
        'At 200% zoom',
      );
      const judgements = await run.ask(frame, TEXT_RESIZE_CALLS).findWindowSizedText();
      if (judgements?.length) shrunk.set(frame, judgements);
    }
    if (shrunk.size > 0) await confirmWindowSized(run, shrunk);
    await restoreSize(run);
    await reportLostText(run, {
      rule: TEXT_RESIZE,
      change: 'text-size',
      label: 'With text at 200%',
      restyle: (frame) => run.ask(frame, TEXT_RESIZE_CALLS).doubleText(),
    });
  },
};
