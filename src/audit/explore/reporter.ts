/** Takes what Explore finds on the usual way of a finding, and adds its path. */
import type { AuditEvent, AuditResult, LiveFinding } from '../../model/protocol/audit-result';
import type { AuditOptions } from '../../model/protocol/options';
import { type Judgement, type OwnRule, review, toVerdict } from '../../model/protocol/own-rule';
import type { RecordedFinding } from '../../model/protocol/recording-protocol';
import { MAX_PICTURES } from '../../model/report/pictures';
import { audit } from '../audit';
import { toDraft, toFinding } from '../findings/draft';
import type { Frame } from '../frame';
import type { Host } from '../host';
import { traceRecorded } from '../tracing/trace';
import { FoundLog } from './found-log';
import type { Operator } from './operator';
import type { Outcome } from './outcome';
import { type Step, type Target, toPath } from './steps';

/** These probes judge single elements by their pixels, and disturb nothing. */
const PIXEL_PROBES = ['text-contrast', 'links-and-targets', 'non-text-contrast'];
const FOCUS_PROBES = ['keyboard-walk', 'visible-focus', 'keyboard-traps'];
const MAX_PICTURES_OF_A_CAUSE = 3;
const NEEDS_PIXELS = /^(color-contrast|link-in-text-block|target-size)/;

/** Where something was found. */
export interface Way {
  steps: Step[];
  state: string;
}

/** What can be learnt of a finding only while its element is shown. */
export type Notes = Pick<LiveFinding, 'picture' | 'within'>;

export interface ReporterHooks {
  emit(event: AuditEvent): void;
  /** Gives the notes by the id of their finding. Only the findings in `toPicture` need a picture. */
  takeNotes(host: Host, findings: LiveFinding[], toPicture: LiveFinding[]): Promise<Record<string, Notes>>;
}

/** Makes a finding about a control, which may have gone by then. */
export type Subject = (judgement: Judgement) => LiveFinding[];

export class Reporter {
  readonly log: FoundLog;
  /** How many findings Explore has added. */
  count = 0;
  readonly causes = new Set<string>();
  private readonly picturesByCause = new Map<string, number>();
  private pictures = 0;

  constructor(
    private readonly result: AuditResult,
    private readonly operator: Operator,
    private readonly signal: AbortSignal,
    private readonly hooks: ReporterHooks,
  ) {
    this.log = new FoundLog(result.findings);
  }

  /** Ends an action, and adds what the flow checks have found of it. */
  async addBehaviour(last: Outcome, way: () => Way): Promise<void> {
    const found = await Promise.all(
      (await this.operator.endAction(last)).map(([frame, findings]) => this.traced(frame, findings)),
    );
    await this.add(found.flat(), way());
  }

  /** Reads all that a finding about a control needs, before an action takes the control away. */
  async subjectOf({ frame, aim: { element } }: Target, rule: OwnRule): Promise<Subject> {
    const draft = toDraft(frame, { verdict: toVerdict(rule, review('')), element });
    if (!draft || !(rule.id in this.result.rules)) return () => [];
    await traceRecorded(frame, [draft]);
    const [noted] = await this.withNotes([toFinding(draft)]);
    const notes = {
      ...(noted?.picture && { picture: noted.picture }),
      ...(noted?.within && { within: noted.within }),
    };
    return (judgement) => [{ ...toFinding({ ...draft, verdict: toVerdict(rule, judgement) }), ...notes }];
  }

  /** Audits what an action has brought. A new route is audited as a whole page. */
  async auditState(
    outcome: Outcome,
    way: Way,
    { isWhole, isNewKind }: { isWhole: boolean; isNewKind: boolean },
  ): Promise<void> {
    const scope = isWhole ? {} : { elements: [...outcome.appeared, ...outcome.changed] };
    let findings = await this.audit(scope, isNewKind && outcome.hasGraphics ? PIXEL_PROBES : undefined);
    const isOpen = ({ rule, outcome, evidence }: LiveFinding): boolean =>
      outcome === 'review' && !evidence && NEEDS_PIXELS.test(rule);
    if (!(isNewKind && outcome.hasGraphics) && findings.some(isOpen))
      findings = await this.audit(scope, PIXEL_PROBES);
    await this.add(findings, way);
  }

  /** Walks the tab stops of the dialog that an action has opened. */
  async probeFocus({ appeared }: Outcome, way: Way): Promise<void> {
    const findings = await this.audit({ elements: appeared }, FOCUS_PROBES);
    await this.add(
      findings.filter(({ evidence, rule }) => evidence && !NEEDS_PIXELS.test(rule)),
      way,
    );
  }

  /** `isShown` is false for findings that come from a `Subject`. */
  async add(found: LiveFinding[], { steps, state }: Way, isShown = true): Promise<void> {
    const placed = found
      .filter(({ rule }) => rule in this.result.rules)
      .map((finding) => ({ ...finding, path: toPath(steps), ...(state && { state }) }));
    const findings = this.log.add(placed);
    if (findings.length === 0) return;
    this.count += findings.length;
    for (const { cause } of findings) this.causes.add(cause);
    if (isShown) await this.withNotes(findings);
    this.hooks.emit({ type: 'findings', findings });
  }

  /** A failure costs only the notes. */
  private async withNotes(findings: LiveFinding[]): Promise<LiveFinding[]> {
    const toPicture = findings.filter(({ cause, evidence }) => {
      const count = this.picturesByCause.get(cause) ?? 0;
      if (evidence || count >= MAX_PICTURES_OF_A_CAUSE || this.pictures >= MAX_PICTURES) return false;
      this.picturesByCause.set(cause, count + 1);
      return ++this.pictures;
    });
    const notes = await this.hooks
      .takeNotes(this.operator.frames.host, findings, toPicture)
      .catch(() => undefined);
    return findings.map((finding) => Object.assign(finding, notes?.[finding.id]));
  }

  private async traced(frame: Frame, found: RecordedFinding[]): Promise<LiveFinding[]> {
    const drafts = found.flatMap((one) => {
      const draft = frame.exposed && toDraft(frame, one);
      return draft ? { ...draft, ...(one.leads && { leads: one.leads }) } : [];
    });
    await traceRecorded(frame, drafts);
    return drafts.map((draft) => toFinding(draft));
  }

  private async audit(scope: Pick<AuditOptions, 'elements'>, probes?: string[]): Promise<LiveFinding[]> {
    const { explore: _, element: _element, ...options } = this.result.options;
    // Popups are rendered at the end of the body, and belong to no landmark.
    const rules = { ...options.rules, ...(scope.elements && { region: false }) };
    const {
      findings,
      problem,
      rules: run,
    } = await audit(
      this.operator.frames.host,
      {
        ...options,
        ...scope,
        rules,
        include: [],
        contactSheet: false,
        withQuestions: false,
        deep: probes !== undefined,
        ...(probes && { probes }),
      },
      { isInUse: true, signal: this.signal },
    );
    this.signal.throwIfAborted();
    if (problem && findings.length === 0 && !scope.elements) throw new Error(problem.message);
    Object.assign(this.result.rules, run);
    return findings;
  }
}
