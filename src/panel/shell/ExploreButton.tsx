import type { JSX } from 'preact';
import { requestExplore, WHY_NO_EXPLORE, whyBusy } from '../actions';
import { ActionButton } from '../components/ActionButton';
import { isSettingUp } from '../explore/store';
import { relay } from '../relay';
import { EXPLORE, showView } from '../views';

function press(): void {
  const { isAccepted } = relay.settings.value.explore;
  isSettingUp.value = !isAccepted;
  showView(EXPLORE);
  if (isAccepted) requestExplore();
}

/** The Audit button beside it cancels the run. */
export function ExploreButton(): JSX.Element {
  return (
    <ActionButton
      class="button explore-button"
      title="Audit, then open the menus, dialogs and forms in a sealed copy of the page, and audit what appears."
      disabledBecause={WHY_NO_EXPLORE || whyBusy()}
      onClick={press}
    >
      Explore
    </ActionButton>
  );
}
