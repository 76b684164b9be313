import type { Capability } from '../control/page-control';
import type { ProbeRun } from './probe-run';

export interface Probe {
  id: string;
  /** What it checks, as the report names it when it could not. */
  title: string;
  /** Shown while it runs. */
  activity: string;
  /** It runs if any of these is selected. They are its own rules, or those of axe whose reviews it settles. */
  rules: readonly string[];
  needs: readonly Capability[];
  /** Its share of a typical audit's time. */
  weight: number;
  run(run: ProbeRun): Promise<void>;
}

/** Ends a probe with a reason that is fit to show as it stands. */
export class NotChecked extends Error {}
