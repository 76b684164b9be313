import type { Verdict } from '../../model/frame-protocol';
import type { Case, Correction } from './correction';

export const CORRECTIONS: readonly Correction[] = [];

/** axe's verdict as it should be, or `undefined` if there is nothing to report. */
export function corrected(found: Case): Verdict | undefined {
  let { verdict } = found;
  for (const correction of CORRECTIONS) {
    if (!correction.rules.includes(verdict.rule)) continue;
    const change = correction.correct({ ...found, verdict });
    if (change === 'drop') return undefined;
    verdict = { ...verdict, ...change };
  }
  return verdict;
}
