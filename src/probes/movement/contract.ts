import { defineContract } from '../shared/core/define-contract';
import type { ElementJudgement } from '../shared/core/judgements';

interface MovementCalls {
  /** Starts to note what changes by itself. The watch changes nothing in the page, and ends by itself. */
  watchUpdates(): void;
  /** Gives how much longer the page has to be watched. */
  remainingWatchMs(): number;
  /** Nothing has changed since the watch began, and nothing looks as if it will. */
  isStill(): boolean;
  /** With `animations`, the watch for updates goes on beside the other probes. */
  findMovement(what: 'all' | 'animations' | 'updates'): ElementJudgement[];
}

export const MOVEMENT_CALLS = defineContract<MovementCalls>('movement');
