import type { Frame } from '../../../../audit/frame';
import type { OwnRule } from '../../../../model/protocol/own-rule';
import { CORE_CALLS } from '../../core/contract';
import type { ProbeRun } from '../../core/host/probe-run';
import { restoreSize } from '../../core/host/window-size';
import type { TextChange } from '../contract';
import { TEXT_LAYOUT_CALLS } from '../contract';

const noted = new WeakSet<ProbeRun>();

/** Notes the layout of the text once, before the first probe changes it. */
export async function noteLayout(run: ProbeRun): Promise<void> {
  if (noted.has(run)) return;
  await restoreSize(run);
  for (const frame of run.frames) await run.ask(frame, TEXT_LAYOUT_CALLS).noteTextLayout();
  noted.add(run);
}

interface TextRestyling {
  rule: OwnRule;
  change: TextChange;
  /** The label of the evidence pictures. */
  label: string;
  restyle(frame: Frame): Promise<unknown>;
}

/** Restyles the text of each frame in turn, reports the text that is lost, and takes the styles back. */
export async function reportLostText(
  run: ProbeRun,
  { rule, change, label, restyle }: TextRestyling,
): Promise<void> {
  await noteLayout(run);
  for (const frame of run.frames) {
    try {
      await restyle(frame);
      await run.report(frame, rule, await run.ask(frame, TEXT_LAYOUT_CALLS).findLostText(change), label);
    } finally {
      await run.ask(frame, CORE_CALLS).undoRestyling();
    }
  }
}
