import type { Capability } from '../../../../audit/control/page-control';
import type { Frame } from '../../../../audit/frame';
import type { OwnRule } from '../../../../model/protocol/own-rule';
import type { ProbeRun } from './probe-run';

/** The host half of a probe. */
export interface Probe {
  /** The name of its folder. It is public: reports have it in `timing.probes`. */
  id: string;
  /** What it checks. A report shows this under "not checked" if the probe could not run. */
  title: string;
  /** The progress bar shows this while the probe runs. */
  activity: string;
  /** Its own rules. It runs if any of them is selected. */
  rules: readonly OwnRule[];
  /** The ids of rules of the quick audit whose findings it adds to or replaces. It also runs if one is selected. */
  refines?: readonly string[];
  /** The ids of earlier probes whose results it reads. They run whenever this probe does. */
  dependsOn?: readonly string[];
  /** What the host must be able to do. If the host cannot, the probe is reported as not checked. */
  needs: readonly Capability[];
  /** Its share of the progress bar. A probe that passes once over the page has about 1. */
  weight: number;
  /** It is called for each frame before the rules run there. It must change nothing in the page. */
  beforeRules?(frame: Frame): Promise<void>;
  run(run: ProbeRun): Promise<void>;
  /** A second part with the same id, which runs after all other probes. */
  lastStep?: Probe;
}

/** Ends a probe with a reason that is fit to show as it stands. */
export class NotChecked extends Error {}
