import browser, { type Runtime } from 'webextension-polyfill';
import { type AuditControl, audit } from '../audit/audit';
import type { NodeHandle } from '../model/page/node-handle';
import { CANCELLED, type Problem, ProblemError } from '../model/problem';
import { type AuditEvent, type AuditResult, applyEvent } from '../model/protocol/audit-result';
import type { AuditOptions } from '../model/protocol/options';
import { STILL_RECORDING } from '../model/protocol/recording-commands';
import type { RelayEvent, Subscription } from '../model/protocol/relay-protocol';
import type { Settings } from '../model/protocol/settings';
import { hasModelDecisions, withDecisions } from './decision-store';
import { exploreTab, toExploreOptions } from './explore/explore-tab';
import { tellAllFrames } from './frame-messages';
import { hostFor, releaseTab } from './hosts';
import { KeptResult } from './kept-result';
import { deleteResult, loadResult, saveCheckpoint, saveResult, takeCheckpoint } from './result-store';
import { settingsOfTab } from './settings-store';
import type { TabSimulations } from './simulations/tab-simulations';
import { summarise } from './summary';
import type { TabChannel } from './tab-channel';

const MAX_ATTEMPTS = 3;
/** Any call to an extension API resets the worker's 30-second idle timer. */
const KEEP_AWAKE_MS = 20_000;

const WORKER_STOPPED: Problem = {
  message: 'The browser stopped Handrail during the audit.',
  next: 'Audit again.',
};

const wantsResult = (subscription: Subscription): boolean => subscription.wantsResult;

function toOptions(
  { standard, bestPractices, locale, scope }: Settings,
  element: NodeHandle | undefined,
): AuditOptions {
  const selectors = (text: string): string[] => (scope.mode === 'selectors' && text.trim() ? [text] : []);
  return {
    standard,
    bestPractices,
    locale,
    include: selectors(scope.include),
    exclude: selectors(scope.exclude),
    ...(element && { element }),
  };
}

/** Runs one tab's audits, and holds the last result. */
export class TabAudit {
  private running: AbortController | undefined;
  /** What the running audit has found so far. */
  private partial: AuditResult | null = null;
  private last: AuditResult | undefined;
  /** It is a deep audit or Explore. */
  private isDeep = false;
  private growingId: string | undefined;
  private readonly kept: KeptResult;

  constructor(
    private readonly channel: TabChannel,
    private readonly simulations: TabSimulations,
  ) {
    this.kept = new KeptResult(channel);
  }

  /** The token of the document being audited. */
  get document(): string | undefined {
    return this.partial?.document;
  }

  async start(
    element?: NodeHandle,
    {
      deep = false,
      explore = false,
      attempt = 1,
    }: { deep?: boolean | undefined; explore?: boolean | undefined; attempt?: number } = {},
  ): Promise<void> {
    if (this.running) return;
    const { channel } = this;
    if (channel.state.flow?.recording) return channel.update({ auditProblem: STILL_RECORDING });
    this.running = new AbortController();
    this.isDeep = deep || explore;
    const { signal } = this.running;
    const keepAwake = setInterval(() => void browser.runtime.getPlatformInfo(), KEEP_AWAKE_MS);
    const paused = this.simulations.pause();
    try {
      await channel.update(
        { running: { label: 'Starting', fraction: 0 }, auditProblem: null },
        // A deep audit takes control of the page, so it must never restart unless the user asks for it.
        { request: { element, attempt: this.isDeep ? MAX_ATTEMPTS : attempt } },
      );
      await paused;
      const settings = await settingsOfTab(channel.tabId);
      const { incognito, url = '' } = await browser.tabs.get(channel.tabId);
      const options = {
        ...((await hasModelDecisions(url)) && { withQuestions: true }),
        ...toOptions(settings, element),
        ...(explore && { explore: toExploreOptions(settings.explore) }),
        ...(deep && { deep, contactSheet: true }),
      };
      const control: AuditControl = {
        signal,
        onEvent: (event) => this.relay(event),
        ...(!incognito && {
          onCheckpoint: (result) => void saveCheckpoint(channel.tabId, result).catch(() => {}),
        }),
      };
      const audited = await channel.inTurn(() => audit(hostFor(channel.tabId), options, control));
      await this.finish(await exploreTab(hostFor(channel.tabId), audited, { ...control, signal }));
    } finally {
      clearInterval(keepAwake);
      (await paused)();
    }
  }

  /**
   * The user's rules and selectors without the selected element, for work that lasts longer than that element may
   * exist.
   */
  async wholePageOptions(): Promise<AuditOptions> {
    return toOptions(await settingsOfTab(this.channel.tabId), undefined);
  }

  /**
   * Makes the result of a recording or of Watch the tab's result. A result that is still growing keeps its id, so that
   * the panel keeps its selection.
   */
  async adopt(result: AuditResult, stage: 'growing' | 'final'): Promise<void> {
    const decided = await withDecisions(result);
    if (!this.running) await this.kept.makeWayFor(result, () => this.lastResult());
    if (this.running) return;
    const { channel } = this;
    const isGrowing = stage === 'growing';
    const summary = { ...summarise(decided), spansPages: isGrowing || result.timeline !== undefined };
    if (isGrowing && this.growingId) summary.resultId = this.growingId;
    this.growingId = isGrowing ? summary.resultId : undefined;
    this.last = result;
    channel.publish(
      { type: 'result', resultId: isGrowing ? undefined : summary.resultId, result },
      wantsResult,
    );
    await Promise.all([channel.update({ summary }), this.store(result)]);
  }

  /** Makes the kept result the tab's result again. */
  async restoreKept(): Promise<void> {
    const result = await this.kept.read();
    if (result) return this.adopt(result, 'final');
    await this.kept.keep(undefined);
    throw new ProblemError({ message: 'That result is no longer kept.', next: 'Audit again.' });
  }

  stop(problem: Problem = CANCELLED): void {
    this.running?.abort(new ProblemError(problem));
  }

  /** A deep audit moves focus and resizes the page, so it stops when no panel is open to show it. */
  panelClosed(): void {
    if (this.isDeep) this.stop();
  }

  /**
   * Handles an audit that was interrupted because the browser stopped the worker. A quick audit starts again, which is
   * safe because it only reads. A deep audit ends with what it had found.
   */
  async resume(): Promise<void> {
    const { request } = this.channel.memory;
    if (!request) return;
    if (request.attempt < MAX_ATTEMPTS) return this.start(request.element, { attempt: request.attempt + 1 });
    const { tabId } = this.channel;
    await releaseTab(tabId);
    tellAllFrames(tabId, 'endProbing', undefined);
    const found = await takeCheckpoint(tabId).catch(() => undefined);
    if (!found)
      return this.channel.update({ running: null, auditProblem: WORKER_STOPPED }, { request: undefined });
    found.coverage.skipped.push({
      what: found.options.explore ? 'The rest of Explore' : 'The remaining probes',
      why: WORKER_STOPPED.message,
    });
    await this.finish({ ...found, problem: WORKER_STOPPED });
  }

  async sendResult(port: Runtime.Port, held: string | undefined): Promise<void> {
    const isHeld = held !== undefined && held === this.channel.state.summary?.resultId;
    if (this.partial || !isHeld) this.channel.send(port, await this.resultEvent());
  }

  async forget(): Promise<void> {
    if (this.channel.state.summary) await deleteResult(this.channel.tabId);
    if (this.channel.state.kept) await this.kept.keep(undefined);
  }

  private relay(event: AuditEvent): void {
    if (event.type === 'progress') {
      this.channel.announce({ running: { label: event.label, fraction: event.fraction } });
      return;
    }
    this.partial = applyEvent(this.partial, event);
    this.channel.publish({ type: 'audit', event }, wantsResult);
  }

  private async finish(result: AuditResult): Promise<void> {
    const { channel } = this;
    if (this.isDeep) takeCheckpoint(channel.tabId).catch(() => {});
    // If an audit fails before it finds anything, the previous result is kept.
    const replacesLast = !result.problem || result.findings.length > 0;
    if (replacesLast) {
      await this.kept.makeWayFor(result, () => this.lastResult());
      this.last = result;
      await this.store(result);
    }
    const summary = replacesLast ? summarise(await withDecisions(result)) : channel.state.summary;
    const last = summary && (await this.lastResult());
    this.partial = null;
    this.running = undefined;
    channel.publish({ type: 'result', resultId: summary?.resultId, result: last }, wantsResult);
    await channel.update(
      { running: null, summary, auditProblem: result.problem ?? null },
      { request: undefined },
    );
  }

  /**
   * The result of a private window is never written to disk. In that case, or if the disk is full, it is lost when the
   * worker stops.
   */
  private async store(result: AuditResult): Promise<void> {
    const { tabId } = this.channel;
    try {
      if (!(await browser.tabs.get(tabId)).incognito) await saveResult(tabId, result);
    } catch {
      await deleteResult(tabId).catch(() => {});
    }
  }

  async lastResult(): Promise<AuditResult | null> {
    const stored = this.last ?? (await loadResult(this.channel.tabId).catch(() => undefined));
    this.last ??= stored;
    return this.last ?? null;
  }

  private async resultEvent(): Promise<RelayEvent> {
    const last = this.channel.state.summary && (await this.lastResult());
    if (this.partial) return { type: 'result', resultId: undefined, result: this.partial };
    return { type: 'result', resultId: this.channel.state.summary?.resultId, result: last };
  }
}
