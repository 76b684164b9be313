import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MAIN_OVERLAYS } from '../../model/page/overlays';
import type { ScopeSetting, Settings } from '../../model/protocol/settings';
import { STANDARD_IDS, STANDARDS } from '../../model/standards/standards';
import { AuditButton } from '../../ui/AuditButton';
import { Icon } from '../../ui/Icon';
import { OverlayToggle } from '../../ui/OverlayToggle';
import { requestAudit } from '../actions';
import { Select } from '../components/fields';
import { DeepAuditButton } from '../keyboard/DeepAuditButton';
import { PickerButtons } from '../pickers/PickerButtons';
import { RecordButton } from '../recording/RecordButton';
import { relay } from '../relay';
import { readSelectedElement } from '../selected-element';
import { SimulationMenu } from '../simulations/SimulationMenu';
import { ExploreButton } from './ExploreButton';
import { OverlayMenu } from './OverlayMenu';

function change(settings: Partial<Settings>): void {
  relay.attempt(() => relay.changeSettings(settings));
}

function changeScopeMode(mode: ScopeSetting['mode']): void {
  change({ scope: { ...relay.settings.value.scope, mode } });
  if (mode === 'selection') relay.attempt(readSelectedElement);
}

export function Toolbar(): JSX.Element {
  const { standard, bestPractices, scope } = relay.settings.value;
  const [showsSettings, setShowsSettings] = useState(false);
  return (
    <div class="bar toolbar">
      <div class="bar-group">
        <AuditButton relay={relay} onAudit={requestAudit} />
        <DeepAuditButton />
        <ExploreButton />
        <RecordButton />
      </div>
      <PickerButtons />
      <button
        type="button"
        class="tool settings-toggle"
        aria-label="More settings"
        title="More settings"
        aria-expanded={showsSettings}
        onClick={() => setShowsSettings(!showsSettings)}
      >
        <Icon name="settings" />
      </button>
      <div class="bar-group settings">
        <Select
          label="Scope"
          value={scope.mode}
          options={[
            ['page', 'Whole page'],
            ['selection', 'Selected element'],
            ['selectors', 'Selectors'],
          ]}
          onChange={changeScopeMode}
        />
        <Select
          label="Standard"
          value={standard}
          options={STANDARD_IDS.map((id) => [id, STANDARDS[id].label] as const)}
          onChange={(standard) => change({ standard })}
        />
        <label class="checkbox">
          <input
            type="checkbox"
            checked={bestPractices}
            onChange={(event) => change({ bestPractices: event.currentTarget.checked })}
          />
          Best practices
        </label>
      </div>
      <div class="bar-group bar-divided overlay-tools">
        {MAIN_OVERLAYS.map((overlay) => (
          <OverlayToggle key={overlay} relay={relay} overlay={overlay} />
        ))}
        <OverlayMenu />
        <SimulationMenu />
      </div>
    </div>
  );
}
