import type { Page } from 'playwright';
import type { AuditControl } from '../audit/audit';
import { audit } from '../audit/audit';
import type { Notes } from '../audit/explore/reporter';
import { tryEdits } from '../audit/fixes/try-edits';
import { Frame } from '../audit/frame';
import { type ListReading, readLists } from '../audit/read-lists';
import { withDeadline } from '../model/deadline';
import type { TrialOutcome } from '../model/fixes/edit';
import { groupsOf } from '../model/group-by';
import { type FrameId, pathTo } from '../model/page/node-handle';
import type { ListName } from '../model/page/page-lists';
import { type FrameScope, parseSelectors } from '../model/page/scope';
import { ProblemError, TAB_CLOSED } from '../model/problem';
import type { AuditEvent, AuditResult, LiveFinding } from '../model/protocol/audit-result';
import type { Params, Result } from '../model/protocol/frame-protocol';
import type { AuditOptions } from '../model/protocol/options';
import type { SiteCalls } from '../model/protocol/site-protocol';
import type { Cause } from '../model/report/causes';
import type { EvidenceImage } from '../model/report/report';
import { takePictures } from '../probes/shared/pictures/host';
import { watchNetwork } from './host/network-watch';
import { openHost, type PageHost } from './open-host';

const CALL_MS = 30_000;

export const TAB_CRASHED = { message: 'The page crashed its tab.', next: 'Audit a part of it at a time.' };

/** A Playwright page with the engine in it. */
export class LivePage {
  private top: Promise<FrameId> | undefined;

  private constructor(
    private readonly host: Omit<PageHost, 'dispose'>,
    private readonly signal: AbortSignal,
  ) {}

  /**
   * The calls that `work` makes are cancelled when the signal aborts, or when the tab closes or crashes. `plugins` is what
   * `pluginScript` gave.
   */
  static async use<T>(
    page: Page,
    { signal, plugins }: { signal?: AbortSignal | undefined; plugins?: string | undefined },
    work: (live: LivePage) => Promise<T>,
  ): Promise<T> {
    const [host] = await Promise.all([openHost(page, plugins), watchNetwork(page)]);
    const gone = new AbortController();
    const onClose = (): void => gone.abort(new ProblemError(TAB_CLOSED));
    const onCrash = (): void => gone.abort(new ProblemError(TAB_CRASHED));
    page.once('close', onClose).once('crash', onCrash);
    try {
      return await work(new LivePage(host, AbortSignal.any([gone.signal, ...(signal ? [signal] : [])])));
    } finally {
      page.off('close', onClose).off('crash', onCrash);
      host.dispose();
    }
  }

  async audit(
    options: AuditOptions,
    control?: Pick<AuditControl, 'isInUse' | 'onEvent'>,
  ): Promise<AuditResult> {
    const result = await audit(this.host, options, { ...control, signal: this.signal });
    result.coverage.skipped.push(...(this.host.gaps ?? []));
    // A finding holds the top frame's id, so the frame does not have to be entered again.
    const [node] = result.findings[0] ? pathTo(result.findings[0].node) : [];
    this.top = node && Promise.resolve(node.frame);
    return result;
  }

  /** Adds what Explore finds, if the options ask for it. `takeNotes` gets the copy as a live page of its own. */
  async explore(
    result: AuditResult,
    takeNotes: (
      copy: LivePage,
      findings: LiveFinding[],
      toPicture: LiveFinding[],
    ) => Promise<Record<string, Notes>>,
    onEvent?: (event: AuditEvent) => void,
  ): Promise<AuditResult> {
    if (!result.options.explore) return result;
    const { explore } = await import('../audit/explore/explore');
    const { signal } = this;
    return explore(this.host, result, {
      signal,
      ...(onEvent && { onEvent }),
      takeNotes: (host, ...findings) => takeNotes(new LivePage(host, signal), ...findings),
    });
  }

  /** Tries a fix for findings of `last`, and takes it back. */
  async tryFix(last: AuditResult, fix: Parameters<typeof tryEdits>[2]): Promise<TrialOutcome> {
    try {
      return await tryEdits(this.host, last, fix, this.signal);
    } finally {
      const undo = (frame: FrameId): Promise<unknown> =>
        withDeadline(this.host.call(frame, { method: 'undoEdits', params: undefined }), CALL_MS);
      await Promise.allSettled([...new Set(fix.nodes.map(({ frame }) => frame))].map(undo));
    }
  }

  readLists(names: ListName[], scope: FrameScope): Promise<ListReading> {
    return readLists(this.host, names, this.signal, undefined, scope);
  }

  /** A picture for each cause, by the id of a finding. */
  async pictures(
    causes: Cause<LiveFinding>[],
    holdsSecret?: (text: string) => boolean,
  ): Promise<Record<string, EvidenceImage>> {
    const control = causes.length > 0 ? await this.host.takeControl?.() : undefined;
    try {
      const capture = control?.capture?.bind(control);
      return capture
        ? await takePictures(this.host, causes, { capture, holdsSecret, signal: this.signal })
        : {};
    } finally {
      await control?.release();
    }
  }

  async topFrame(): Promise<Frame> {
    this.top ??= this.host.enterTop();
    return new Frame(this.host, await withDeadline(this.top, CALL_MS, this.signal), this.signal);
  }

  /** Calls the top frame, unless another is named. */
  async call<Method extends keyof SiteCalls>(
    method: Method,
    params: Params<SiteCalls, Method>,
    frame?: FrameId,
  ): Promise<Result<SiteCalls, Method>> {
    const send = async (): Promise<unknown> => {
      if (frame) return this.host.call(frame, { method, params });
      this.top ??= this.host.enterTop();
      return this.host.call(await this.top, { method, params });
    };
    return (await withDeadline(send(), CALL_MS, this.signal)) as Result<SiteCalls, Method>;
  }

  /** The findings that are on the selector's elements or inside them, frames included. */
  within(selector: string, findings: LiveFinding[]): Promise<LiveFinding[]> {
    return this.covered({ whole: false, include: parseSelectors([selector]), exclude: [] }, findings, 0);
  }

  /** The findings whose own element matches the selector. */
  async matching(selector: string, findings: LiveFinding[]): Promise<LiveFinding[]> {
    const byFrame = groupsOf(findings, ({ node }) => node.frame).map(async (group) => {
      const keys = group.map(({ node }) => node.key);
      const matches = await this.call('matches', { selector, keys }, group[0]?.node.frame);
      return group.filter((_, at) => matches[at]);
    });
    return (await Promise.all(byFrame)).flat();
  }

  /** The findings are all in one frame, at this depth, or in the frames below it. */
  private async covered(scope: FrameScope, findings: LiveFinding[], depth: number): Promise<LiveFinding[]> {
    const stepOf = (finding: LiveFinding | undefined) => finding && pathTo(finding.node)[depth];
    const groups = groupsOf(findings, (finding) => stepOf(finding)?.key ?? '');
    if (groups.length === 0) return [];
    const keys = groups.map(([finding]) => stepOf(finding)?.key ?? '');
    const coverage = await this.call('coverage', { scope, keys }, stepOf(findings[0])?.frame);
    const parts = groups.map(async (group, at) => {
      const { covered, inside } = coverage[at] ?? {};
      if (covered) return group;
      const below = group.filter(({ node }) => pathTo(node).length > depth + 1);
      return inside ? this.covered(inside, below, depth + 1) : [];
    });
    return (await Promise.all(parts)).flat();
  }
}
