import { implement } from '../shared/core/frame/implement';
import { currentState } from '../shared/core/frame/probe-state';
import { MOVEMENT_CALLS } from './contract';
import { findMovement } from './frame/moving-elements';
import { isStill, remainingWatchMs, takeUpdates, watchUpdates } from './frame/update-watch';

export default implement(
  MOVEMENT_CALLS,
  {
    watchUpdates,
    remainingWatchMs,
    isStill,
    findMovement: (what) => findMovement(currentState(), what),
  },
  { onEnd: takeUpdates },
);
