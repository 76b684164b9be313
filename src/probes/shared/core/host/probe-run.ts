import type { Interruption, PageControl } from '../../../../audit/control/page-control';
import type { Frame } from '../../../../audit/frame';
import { DeadlineError, withDeadline } from '../../../../model/deadline';
import type { NodeHandle } from '../../../../model/page/node-handle';
import type { Listed } from '../../../../model/page/page-lists';
import { errorText } from '../../../../model/problem';
import type { LiveFinding } from '../../../../model/protocol/audit-result';
import type { ProbeCall } from '../../../../model/protocol/frame-protocol';
import type { AuditOptions } from '../../../../model/protocol/options';
import type { OwnRule } from '../../../../model/protocol/own-rule';
import type { Rule, Skipped } from '../../../../model/report/report';
import { CORE_CALLS, type FrameTraits } from '../contract';
import type { Contract } from '../define-contract';
import type { ElementJudgement, JudgementsByKey } from '../judgements';
import type { Remote } from './remote';
import { callFrame, remote } from './remote';
import { photograph } from './screenshots';

export const CALL_MS = 30_000;
const CHILD_CALL_MS = 10_000;
const CONTROL_MS = 15_000;
/** Each picture costs a screenshot, and many findings of one rule mostly have the same cause. */
const MAX_EVIDENCE_SHOTS = 25;

/** What the probes need from the audit that runs them. */
export interface ProbeSetting {
  options: AuditOptions;
  rules: Record<string, Rule>;
  computedStops: Listed<'tabOrder'>[];
  /** Gives what a rule found before any probe ran. */
  findingsOf(rule: string): LiveFinding[];
  record(frame: Frame, rule: Pick<OwnRule, 'id' | 'impact'>, judgements: ElementJudgement[]): Promise<void>;
  withdraw(findings: LiveFinding[]): void;
  skip(skipped: Skipped): void;
}

/** One deep audit, as the host halves of the probes see it. */
export class ProbeRun {
  readonly traits = new Map<Frame, FrameTraits>();
  /** The dialogs and windows that the page has opened. The probe that caused them removes them from this list. */
  readonly interruptions: Interruption[] = [];
  /** Tells how far the present probe is, from 0 to 1. */
  progress: (fraction: number) => void = () => {};
  /** Whether the page’s own world could be asked for its event handlers. */
  knowsHandlers = false;

  private readonly lost = new Set<Frame>();

  constructor(
    readonly top: Frame,
    /** Parents come before their children. */
    private readonly allFrames: Frame[],
    readonly control: PageControl,
    readonly setting: ProbeSetting,
  ) {}

  get frames(): Frame[] {
    return this.allFrames.filter((frame) => !this.lost.has(frame));
  }

  get hasScripts(): boolean {
    return [...this.traits.values()].some(({ hasScripts }) => hasScripts);
  }

  wants(...rules: Pick<OwnRule, 'id'>[]): boolean {
    return rules.some(({ id }) => id in this.setting.rules);
  }

  frameOf({ frame: id }: NodeHandle): Frame | undefined {
    return this.frames.find((frame) => frame.id === id);
  }

  /**
   * Gives the calls of a contract for one frame. A child frame that fails is reported once as not checked, and its
   * calls then give `undefined`. A failure of the top frame is thrown.
   */
  ask<Calls>(frame: Frame, contract: Contract<Calls>): Remote<Calls, undefined> {
    return remote(contract, (call) => this.send(frame, call));
  }

  /** Gives the calls of a contract for the top frame, which always answers or throws. */
  askTop<Calls>(contract: Contract<Calls>): Remote<Calls> {
    return callFrame(this.top, contract);
  }

  private async send(frame: Frame, call: ProbeCall): Promise<unknown> {
    if (!frame.owner) return frame.call('callProbe', call, CALL_MS);
    if (this.lost.has(frame)) return undefined;
    return frame.call('callProbe', call, CHILD_CALL_MS).catch((error: unknown) => {
      frame.signal.throwIfAborted();
      if (!this.lost.has(frame)) {
        const why =
          error instanceof DeadlineError
            ? 'It stopped answering.'
            : `It changed or went away (${errorText(error)}).`;
        this.setting.skip({ what: `The rest of the probes in frame ${frame.owner?.element.label}`, why });
      }
      this.lost.add(frame);
      return undefined;
    });
  }

  /** Uses the page control with a deadline and the audit's signal, as calls to frames do. */
  async use<T>(work: (control: PageControl) => Promise<T> | undefined): Promise<T | undefined> {
    this.top.signal.throwIfAborted();
    return withDeadline(Promise.resolve(work(this.control)), CONTROL_MS, this.top.signal);
  }

  /** Waits in the host and not in the page, because the browser may throttle the page's timers. */
  async wait(ms: number): Promise<void> {
    await withDeadline(new Promise((resolve) => setTimeout(resolve, ms)), ms + CONTROL_MS, this.top.signal);
  }

  /** Records findings, and takes a picture for each one that has none. Of very many alike, only a few get one. */
  async report(
    frame: Frame,
    rule: Pick<OwnRule, 'id' | 'impact'>,
    judgements: ElementJudgement[] = [],
    label = 'The element',
  ): Promise<void> {
    if (judgements.length === 0 || !this.wants(rule)) return;
    const withoutPicture = new Map(
      judgements.filter(({ evidence }) => !evidence).map((judgement) => [judgement.key, judgement]),
    );
    if (this.control.capture && withoutPicture.size > 0) {
      const keys = [...withoutPicture.keys()];
      const sample =
        keys.length > MAX_EVIDENCE_SHOTS ? await this.ask(frame, CORE_CALLS).sampleElements(keys) : keys;
      await photograph(this, frame, sample ?? [], MAX_EVIDENCE_SHOTS, (shot, key, box) =>
        Object.assign(withoutPicture.get(key) ?? {}, { evidence: shot.picture(label, box) }),
      );
    }
    await this.setting.record(frame, rule, judgements);
  }

  /** Replaces axe's reviews with what was measured. A review stays if its element has no entry in `judged`. */
  async replaceReviews(frame: Frame, reviews: LiveFinding[], judged: JudgementsByKey = {}): Promise<void> {
    const replaced = reviews.filter(({ node }) => node.key in judged);
    const [first] = replaced;
    if (!first) return;
    const judgements = replaced.flatMap(({ node: { key } }) => (judged[key] ? { key, ...judged[key] } : []));
    await this.report(frame, { id: first.rule, impact: first.impact }, judgements);
    this.setting.withdraw(replaced);
  }

  reviewsIn(frame: Frame, rule: string): LiveFinding[] {
    return this.setting
      .findingsOf(rule)
      .filter(({ node, outcome }) => outcome === 'review' && node.frame === frame.id);
  }
}
