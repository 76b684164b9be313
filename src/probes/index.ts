import type { DeepAudit, DeepAuditSetting } from '../audit/deep-audit';
import type { OwnRule } from '../model/protocol/own-rule';
import { characterKeys } from './character-keys/host';
import { keyboardTraps } from './keyboard-traps/host';
import { keyboardWalk } from './keyboard-walk/host';
import { linksAndTargets } from './links-and-targets/host';
import { motionActuation } from './motion-actuation/host';
import { mouseOnly } from './mouse-only/host';
import { movement } from './movement/host';
import { nonTextContrast } from './non-text-contrast/host';
import { orientation } from './orientation/host';
import { paste } from './paste/host';
import { reducedMotion } from './reduced-motion/host';
import { reflow } from './reflow/host';
import type { Probe } from './shared/core/host/probe';
import { ProbeRunner } from './shared/runner/host/probe-runner';
import { sound } from './sound/host';
import { textContrast } from './text-contrast/host';
import { textResize } from './text-resize/host';
import { textSpacing } from './text-spacing/host';
import { visibleFocus } from './visible-focus/host';

/**
 * All probes, in the order in which they run. Those that disturb the page least come first. The later ones may cause
 * the page to close a menu or to render again.
 */
export const PROBES: readonly Probe[] = [
  movement,
  sound,
  textContrast,
  linksAndTargets,
  nonTextContrast,
  mouseOnly,
  characterKeys,
  motionActuation,
  keyboardWalk,
  visibleFocus,
  keyboardTraps,
  textSpacing,
  reflow,
  orientation,
  textResize,
  reducedMotion,
  paste,
];

/** The rules that only a deep audit runs. */
export const PROBE_RULES: readonly OwnRule[] = PROBES.flatMap(({ rules }) => rules);

/** Every host gives this as its `startDeepAudit`. */
export function startDeepAudit(setting: DeepAuditSetting): DeepAudit {
  const { probes } = setting.result.options;
  return new ProbeRunner(probes ? PROBES.filter(({ id }) => probes.includes(id)) : PROBES, setting);
}
