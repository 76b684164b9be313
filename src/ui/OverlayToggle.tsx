import type { JSX } from 'preact';
import { OVERLAY_LABELS, type OverlayId } from '../model/overlays';
import { Icon } from './Icon';
import type { RelayClient } from './relay-client';

export function OverlayToggle({ relay, overlay }: { relay: RelayClient; overlay: OverlayId }): JSX.Element {
  const on = relay.state.value.overlays.includes(overlay);
  return (
    <button
      type="button"
      class="tool"
      aria-pressed={on}
      onClick={() => relay.act('setOverlay', { overlay, on: !on })}
    >
      <Icon name={overlay} />
      {OVERLAY_LABELS[overlay]}
    </button>
  );
}
