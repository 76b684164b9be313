import { elementOf } from '../../content/dom/element-keys';
import { flatContains } from '../../content/dom/flat-tree';
import { withCache } from '../../content/dom/page-cache';
import { betweenJobs } from '../../content/jobs/jobs';
import { lowestContrast } from '../../content/rules/engine/text-contrast';
import { endSimulations, startSimulations } from '../../content/simulations/simulate';
import { explain } from '../../content/structure/explain';
import { thumbnailOf } from '../../content/structure/thumbnail';
import type { TextContrast } from '../../model/page/explanation';
import type { ElementKey } from '../../model/page/node-handle';
import type { Handlers } from '../../model/protocol/frame-protocol';
import type { StructureCalls } from '../../model/protocol/structure-protocol';

function ask<T>(key: ElementKey, question: (element: Element) => T | undefined): T | null {
  const element = elementOf(key);
  return (element && question(element)) ?? null;
}

/** An element that has just been picked is under the pointer, and may have other colours there. */
function contrastNow(element: Element): TextContrast | undefined {
  const contrast = lowestContrast(element);
  return contrast && 'ratio' in contrast ? { ...contrast, isHovered: element.matches(':hover') } : contrast;
}

export const structureHandlers: Handlers<StructureCalls> = {
  thumbnail: (key) => ask(key, thumbnailOf),
  explain: (key) => withCache(() => ask(key, explain)),
  keysInside: ({ key, keys }) =>
    withCache(() =>
      ask(key, (outer) => keys.filter((other) => other !== key && flatContains(outer, elementOf(other)))),
    ),
  measureContrast: (key) => betweenJobs(() => ask(key, contrastNow)),
  startSimulations,
  endSimulations,
};
