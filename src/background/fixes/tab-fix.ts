import { NOT_THERE, tryEdits } from '../../audit/fixes/try-edits';
import type { Edit, TrialOutcome } from '../../model/fixes/edit';
import type { NodeHandle } from '../../model/page/node-handle';
import { ProblemError } from '../../model/problem';
import { STILL_RECORDING } from '../../model/protocol/recording-commands';
import { tellAllFrames } from '../frame-messages';
import { hostFor } from '../hosts';
import type { Tab } from '../tabs';

export function undoFix(tabId: number): void {
  tellAllFrames(tabId, 'undoEdits', undefined);
}

export async function tryFix(
  tab: Tab,
  rule: string,
  nodes: NodeHandle[],
  edits: Edit[],
): Promise<TrialOutcome> {
  const { channel, simulations } = tab;
  if (channel.state.flow?.recording) throw new ProblemError(STILL_RECORDING);
  const last = await tab.audit.lastResult();
  if (!last) throw new ProblemError(NOT_THERE);
  tab.markers.closeCard();
  const resume = await simulations.pause();
  try {
    return await channel.inTurn(async () => {
      undoFix(channel.tabId);
      return tryEdits(hostFor(channel.tabId), last, { rule, nodes, change: { edits } });
    });
  } catch (error) {
    undoFix(channel.tabId);
    throw error;
  } finally {
    resume();
  }
}
