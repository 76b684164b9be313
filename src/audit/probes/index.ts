import { keyboardTraps } from './keyboard/traps';
import { visibleFocus } from './keyboard/visible-focus';
import { keyboardWalk } from './keyboard/walk';
import { reflow, textResize, textSpacing } from './layout';
import { linksAndTargets } from './links-and-targets';
import { mouseOnly } from './mouse-only';
import { nonTextContrast } from './non-text-contrast';
import { orientation } from './orientation';
import { paste } from './paste';
import type { Probe } from './probe';
import { textContrast } from './text-contrast';
import { movement, reducedMotion, sound } from './time';

/** From those that disturb the page least to those that may make it close a menu or render itself anew. */
export const PROBES: readonly Probe[] = [
  movement,
  sound,
  textContrast,
  linksAndTargets,
  nonTextContrast,
  mouseOnly,
  keyboardWalk,
  visibleFocus,
  keyboardTraps,
  textSpacing,
  reflow,
  textResize,
  orientation,
  reducedMotion,
  paste,
];
