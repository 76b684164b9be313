import type { JSX } from 'preact';
import type { ExploreSetting } from '../../model/protocol/settings';
import { requestExplore, WHY_NO_EXPLORE, whyBusy } from '../actions';
import { ActionButton } from '../components/ActionButton';
import { EmptyState } from '../components/EmptyState';
import { relay } from '../relay';
import { isSettingUp } from './store';

const TIMES: [seconds: number, label: string][] = [
  [30, '30 seconds'],
  [60, '1 minute'],
  [180, '3 minutes'],
  [600, '10 minutes'],
];
const DEPTHS = [1, 2, 3, 5, 8];

function start(event: SubmitEvent): void {
  event.preventDefault();
  const values = new FormData(event.currentTarget as HTMLFormElement);
  const explore: ExploreSetting = {
    seconds: Number(values.get('seconds')),
    depth: Number(values.get('depth')),
    skip: String(values.get('skip')),
    allow: String(values.get('allow')),
    isAccepted: true,
  };
  isSettingUp.value = false;
  relay.attempt(() => relay.changeSettings({ explore }).then(requestExplore));
}

/** It comes before the first run on each site, since the user must know what the seal cannot do. */
export function ExploreSetup({ onBack }: { onBack?: (() => void) | undefined }): JSX.Element {
  const { seconds, depth, skip, allow } = relay.settings.value.explore;
  const back = onBack && (
    <button type="button" class="button" onClick={onBack}>
      Back to the states
    </button>
  );
  if (WHY_NO_EXPLORE) {
    return (
      <EmptyState title="Explore does not run in this browser" action={back}>
        {WHY_NO_EXPLORE}
      </EmptyState>
    );
  }
  return (
    <form class="explore-setup" aria-labelledby="explore-title" onSubmit={start}>
      <div>
        <h2 id="explore-title">Explore what is behind a click</h2>
        <p>
          Handrail opens the menus, dialogs and forms of this page by itself, and audits what appears. It works
          in a sealed copy in another tab. The copy can read from the server, but cannot send anything or change
          your cookies and storage.
        </p>
        <p>
          <strong>The seal cannot know if a plain GET request changes something on the server.</strong> Controls
          that read as destructive get no network. Name any others that Explore must keep away from.
        </p>
        <div class="inline-list">
          <ActionButton type="submit" class="button primary" disabledBecause={whyBusy()}>
            Start exploring
          </ActionButton>
          {back}
        </div>
      </div>
      <div class="explore-fields">
        <label>
          Stop after
          <select name="seconds">
            {TIMES.map(([value, label]) => (
              <option value={value} selected={value === seconds}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <label>
          Actions deep
          <select name="depth">
            {DEPTHS.map((value) => (
              <option selected={value === depth}>{value}</option>
            ))}
          </select>
        </label>
        <label>
          Keep away from these selectors
          <textarea name="skip" rows={2} spellcheck={false} placeholder="#billing" defaultValue={skip} />
        </label>
        <label>
          Let these requests out
          <textarea
            name="allow"
            rows={2}
            spellcheck={false}
            placeholder="POST /api/search"
            defaultValue={allow}
          />
        </label>
      </div>
    </form>
  );
}
