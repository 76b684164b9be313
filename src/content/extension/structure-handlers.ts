import type { Handlers } from '../../model/frame-protocol';
import type { ElementKey } from '../../model/node-handle';
import type { StructureCalls } from '../../model/structure-protocol';
import { buildTree } from '../axe/tree';
import { delay } from '../dom/delay';
import { elementOf } from '../dom/element-keys';
import { isJobRunning } from '../jobs';
import { endSimulations, startSimulations } from '../simulation/simulate';
import { explain } from '../structure/explain';
import { lowestContrast } from '../structure/text-contrast';
import { thumbnailOf } from '../structure/thumbnail';

const JOB_POLL_MS = 50;

/** There is one tree of axe's, so this waits for any job that is using it. */
async function withAxeTree<T>(key: ElementKey, read: (element: Element) => T | undefined): Promise<T | null> {
  while (isJobRunning()) await delay(JOB_POLL_MS);
  const element = elementOf(key);
  if (!element) return null;
  const lifetime = new AbortController();
  try {
    buildTree(lifetime.signal);
    return read(element) ?? null;
  } finally {
    lifetime.abort();
  }
}

export const structureHandlers: Handlers<StructureCalls> = {
  thumbnail(key) {
    const element = elementOf(key);
    return (element && thumbnailOf(element)) ?? null;
  },
  explain: (key) => withAxeTree(key, explain),
  measureContrast: (key) => withAxeTree(key, lowestContrast),
  startSimulations,
  endSimulations,
};
