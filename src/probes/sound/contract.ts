import { defineContract } from '../shared/core/define-contract';
import type { ElementJudgement, JudgementsByKey } from '../shared/core/judgements';

interface SoundCalls {
  findSound(): JudgementsByKey;
  /** Finds sound that starts by itself, whether or not it can be stopped. */
  findUnaskedSound(): ElementJudgement[];
}

export const SOUND_CALLS = defineContract<SoundCalls>('sound');
