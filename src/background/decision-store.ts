import pLimit from 'p-limit';
import browser from 'webextension-polyfill';
import { checkContent } from '../model/files/json-file';
import { storageError } from '../model/files/storage-problem';
import type { AuditResult } from '../model/protocol/audit-result';
import {
  DECISIONS_FILE,
  type Decisions,
  decisionKey,
  mergeDecisions,
  withAllDecisions,
} from '../model/report/decisions';
import { siteOf } from '../model/report/page-identity';

const oneAtATime = pLimit(1);
const keyOf = (site: string): string => `decisions:${site}`;

/**
 * Decisions are stored in the format of the exported file. If this version cannot read them, it throws an error and
 * never overwrites them.
 */
export async function loadDecisions(site: string): Promise<Decisions> {
  const stored = (await browser.storage.local.get(keyOf(site)))[keyOf(site)];
  if (stored === undefined) return { format: 1, site, decisions: [] };
  return checkContent(stored, `The decisions for ${site}`, DECISIONS_FILE);
}

export function updateStoredDecisions(site: string, add: Decisions, removeKeys: string[]): Promise<Decisions> {
  return oneAtATime(async () => {
    const earlier = await loadDecisions(site);
    const kept = earlier.decisions.filter((decision) => !removeKeys.includes(decisionKey(decision)));
    const changed = mergeDecisions({ ...earlier, decisions: kept }, add);
    await browser.storage.local.set({ [keyOf(site)]: changed }).catch((error: unknown) => {
      throw storageError(error, 'Export the decisions, and undo those that you no longer need.');
    });
    return changed;
  });
}

/**
 * Applies the decisions to a result, for the counts in the badge and the popup. If the decisions cannot be read, the
 * panel reports that.
 */
export async function withDecisions(result: AuditResult): Promise<AuditResult> {
  const stored = await loadDecisions(siteOf(result.url)).catch(() => undefined);
  return stored ? (withAllDecisions([result], stored)[0] ?? result) : result;
}

/** An audit must then list the questions, to tell which of the answers still hold. */
export async function hasModelDecisions(url: string): Promise<boolean> {
  const stored = await loadDecisions(siteOf(url)).catch(() => undefined);
  return Boolean(stored?.modelDecisions?.length);
}
