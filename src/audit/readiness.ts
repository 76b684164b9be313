/** Waits until a page has put its content up, so that an audit never passes a page that it did not read. */

import { withDeadline } from '../model/deadline';
import { ProblemError } from '../model/problem';
import type { AuditOptions } from '../model/protocol/options';
import { topScope } from '../model/protocol/options';
import type { PageActivity } from '../model/protocol/readiness-protocol';
import type { Skipped } from '../model/report/report';
import type { Frame } from './frame';
import type { NetworkActivity } from './host';

export const DEFAULT_READY_TIMEOUT_MS = 10_000;
/** A clock or a moving picture never stops, so changes alone get less time than requests do. */
const MAX_CHANGING_MS = 3000;
/** How long a page with scripts must do nothing. Once it has been seen at work, it gets longer to take its next step. */
const QUIET_MS = { atFirst: 80, afterWork: 300 };
/** A page whose script did not load gets this long to show something all the same. */
const FAILED_SCRIPT_MS = 1000;
const POLL_MS = 40;

const ENDLESS_PAGE: Skipped = {
  what: 'Content that loads only on scrolling, far down the page',
  why: 'The page is too long to scroll through. Scroll to that content and audit again.',
};

const NO_REQUESTS: NetworkActivity = { pending: [], msSinceResponse: Number.POSITIVE_INFINITY };

const seconds = (ms: number): string => `${Math.round(ms / 100) / 10} s`;

function blankPage(
  { failedScript, loadingSign }: PageActivity,
  { pending, lastError }: NetworkActivity,
): ProblemError {
  const causes: [string | undefined, string, string][] = [
    [failedScript, `The script ${failedScript} did not load.`, 'Check the build and its base path.'],
    [lastError, `A script failed: ${lastError}`, 'Look at the browser’s console.'],
    [
      pending[0]?.url,
      `It is still waiting for ${pending[0]?.url}.`,
      'Check that server, or raise --ready-timeout.',
    ],
    [
      loadingSign,
      `It is still loading: ${loadingSign}.`,
      'Audit again when it has loaded, or raise --ready-timeout.',
    ],
  ];
  const [, cause = 'Its scripts may have crashed.', next = 'Look at the browser’s console.'] =
    causes.find(([evidence]) => evidence) ?? [];
  return new ProblemError({ message: `The page is blank. ${cause}`, next });
}

class ReadyWait {
  private readonly limitMs: number;

  constructor(
    private readonly top: Frame,
    private readonly options: AuditOptions,
    private readonly onWait: () => void,
  ) {
    this.limitMs = options.readyTimeout ?? DEFAULT_READY_TIMEOUT_MS;
  }

  /** Gives the last reading, and what the page was still busy with, if it did not come to rest. */
  async untilQuiet(): Promise<{ page: PageActivity; network: NetworkActivity; busyWith?: string }> {
    const startedAt = Date.now();
    let loadingAt = startedAt;
    let workedAt: number | undefined;
    let watchedSince: number | undefined;
    for (;;) {
      const askedAt = Date.now();
      const page = await this.top.call('readActivity', undefined);
      const network = this.top.host.networkActivity?.() ?? NO_REQUESTS;
      const now = Date.now();
      watchedSince ??= now;
      // A request that was open for the whole limit before the audit is a long poll, and is not waited for again.
      const request = network.pending.find(({ ageMs }) => ageMs < this.limitMs);
      const isUnfilled = page.isBlank && page.hasScripts && !this.options.mayBeBlank;
      const isLoading =
        request !== undefined || isUnfilled || (page.hasScripts && page.loadingSign !== undefined);
      if (isLoading) loadingAt = now;
      if (isLoading || page.isAnimating) workedAt = now;
      for (const ms of [page.msSinceChange ?? Number.POSITIVE_INFINITY, network.msSinceResponse]) {
        if (now - ms > (workedAt ?? startedAt - QUIET_MS.afterWork)) workedAt = now - ms;
      }

      const quietMs = page.hasScripts ? QUIET_MS[workedAt === undefined ? 'atFirst' : 'afterWork'] : 0;
      // The wait for an answer is no rest: the page may have been too busy to answer, or not yet watched.
      const restedMs = Math.max(0, askedAt - (workedAt ?? watchedSince));
      const isQuiet = !isLoading && !page.isAnimating && restedMs >= quietMs;
      const hasFailed =
        page.buildError || (isUnfilled && !request && page.failedScript && now - startedAt >= FAILED_SCRIPT_MS);
      if (isQuiet || hasFailed || now - startedAt >= this.limitMs || now - loadingAt >= MAX_CHANGING_MS) {
        const waitingFor = network.pending[0] && `it was waiting for ${network.pending[0].url}`;
        const changing = !isQuiet && workedAt !== undefined && 'it kept changing';
        const busyWith = waitingFor || page.loadingSign || changing;
        return { page, network, ...(busyWith && { busyWith }) };
      }
      if (workedAt !== undefined) this.onWait();
      await withDeadline(
        new Promise((resolve) => setTimeout(resolve, POLL_MS)),
        this.limitMs + POLL_MS * 100,
        this.top.signal,
      );
    }
  }
}

/** Gives what the audit will not be able to read, and throws if the page stays blank. A deep audit also scrolls through the page, which may load more. */
export async function awaitReady(top: Frame, options: AuditOptions, onWait: () => void): Promise<Skipped[]> {
  const startedAt = Date.now();
  const wait = new ReadyWait(top, options, onWait);
  const skipped: Skipped[] = [];
  let state = await wait.untilQuiet();
  if (options.deep && state.page.hasScripts && !state.page.isBlank) {
    const scrolledAt = Date.now();
    const hasReachedEnd = await top.call('scrollThrough', undefined);
    // A page that was still busy would only be waited for in vain a second time.
    if (!state.busyWith) state = await wait.untilQuiet();
    const hasAnswered =
      !state.busyWith && (state.page.msSinceChange ?? Number.POSITIVE_INFINITY) < Date.now() - scrolledAt;
    if (hasAnswered && !hasReachedEnd) skipped.push(ENDLESS_PAGE);
  }
  const unread = await top.call('endActivityWatch', undefined);
  // These parts are found in the whole page, and may lie outside a scope.
  if (topScope(options).whole) skipped.push(...unread);

  const { page, network, busyWith } = state;
  if (page.buildError)
    throw new ProblemError({
      message: `The development server shows an error in place of the page: ${page.buildError}`,
      next: 'Mend that error, and audit again.',
    });
  if (page.isBlank && !options.mayBeBlank) {
    if (page.hasScripts) throw blankPage(page, network);
    skipped.push({
      what: 'The content of the page',
      why: 'The page shows nothing. Check that this is the right address.',
    });
  } else if (busyWith) {
    skipped.push({
      what: 'Content that was still to come',
      why: `The page was still busy after ${seconds(Date.now() - startedAt)}: ${busyWith}. It was audited as it was then.`,
    });
  }
  return skipped;
}
