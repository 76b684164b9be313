import type { ComponentChildren, JSX } from 'preact';
import { AUDIT_KINDS } from '../../model/protocol/audit-kind';
import type { TabState } from '../../model/protocol/relay-protocol';
import { tallyText } from '../../model/report/labels';
import { relay } from '../relay';
import { focusViewTab } from '../views';

function statusText({ running, summary, flow }: TabState): ComponentChildren {
  if (flow?.recording) return flow.recording.phase === 'stopping' ? 'Finishing the recording…' : 'Recording…';
  if (running) return `${running.label}…`;
  if (!summary) return '';
  const caveats = [summary.scoped && 'scoped', summary.incomplete && 'incomplete', summary.old && 'old'].filter(
    Boolean,
  );
  const counts = tallyText(summary) + (caveats.length > 0 ? ` (${caveats.join(', ')})` : '');
  return (
    <>
      <span class="status-kind">{AUDIT_KINDS[summary.kind].label}: </span>
      <span class="status-counts">{counts}</span>
    </>
  );
}

/** Offers the result that the shown one has replaced. */
export function KeptResultButton(): JSX.Element | null {
  const { kept, running, flow } = relay.state.value;
  if (!kept || running || flow?.recording) return null;
  function restore(): void {
    // The button is about to be removed, so focus moves first. Otherwise it would be lost.
    focusViewTab();
    relay.act('restoreKept', {});
  }
  return (
    <button type="button" class="tool link-like" title="Its results were kept" onClick={restore}>
      Back to the {AUDIT_KINDS[kept].label.toLowerCase()}
    </button>
  );
}

export function Status(): JSX.Element {
  const state = relay.state.value;
  return (
    <div class="status">
      <span role="status">{statusText(state)}</span>
      {state.running && <progress aria-label="Audit" value={state.running.fraction} />}
    </div>
  );
}
