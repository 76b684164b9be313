import { groupBy } from '../model/group-by';
import { LIMITS } from '../model/limits';
import { ProblemError } from '../model/problem';
import type { LiveFinding } from '../model/protocol/audit-result';
import type { PendingChecks, RuleItem, Verdict } from '../model/protocol/frame-protocol';
import { type AuditOptions, ruleSelectionOf } from '../model/protocol/options';
import type { Skipped } from '../model/report/report';
import { formatCount } from '../model/wording';
import type { FindingLog } from './findings/finding-log';
import type { PageOrder, Placed } from './findings/page-order';
import type { Frame } from './frame';
import type { EnteredFrame } from './frame-walk';

export interface RulePassListener {
  found(findings: LiveFinding[]): void;
  skipped(skipped: Skipped): void;
  /** How far the top frame is, from 0 to 1. */
  progressed(fraction: number): void;
}

/** Runs the static rules in each frame, then decides those that compare elements across frames. */
export class RulePass {
  private readonly pending: (Placed & { checks: PendingChecks })[] = [];

  constructor(
    private readonly selection: AuditOptions,
    private readonly log: FindingLog,
    private readonly order: PageOrder,
    private readonly listener: RulePassListener,
  ) {}

  async runIn({ frame, survey, scope, embedding }: EnteredFrame): Promise<void> {
    if (survey.isTooLarge) {
      throw new ProblemError({
        message: `The page is over the limit of ${formatCount(LIMITS.elements)} elements.`,
        next: 'Audit a part of it at a time, with selectors to include or exclude.',
      });
    }
    const { withQuestions = false } = this.selection;
    const params = { ...ruleSelectionOf(this.selection), scope, embedding, withQuestions };
    for await (const items of frame.run('rules', params)) {
      this.listener.found(items.flatMap((item) => this.take(frame, item) ?? []));
    }
  }

  async decideAcrossFrames(top: Frame): Promise<void> {
    const pending = this.order.sort(this.pending);
    const verdicts = await top.call(
      'decidePending',
      pending.map(({ frame, checks }) => ({
        ...checks,
        ancestry: [...frame.owners.flatMap((owner) => owner.ancestry), ...checks.ancestry],
      })),
    );
    const failures = pending.flatMap((item, index) =>
      verdicts[index] ? { ...item, verdict: verdicts[index] } : [],
    );
    const byFrame = groupBy(failures, ({ frame }) => frame);
    await Promise.all([...byFrame].map(([frame, failures]) => this.report(frame, failures)));
  }

  private async report(frame: Frame, failures: { checks: PendingChecks; verdict: Verdict }[]): Promise<void> {
    const keys = failures.map(({ checks }) => checks.key);
    // If a child frame has gone since then, these elements have gone with it.
    const elements = await frame.call('describe', keys).catch((error: unknown) => {
      if (!frame.owner || frame.signal.aborted) throw error;
      return [];
    });
    this.listener.found(
      failures.flatMap(({ checks: { key, position }, verdict }, index) => {
        const element = elements[index];
        return (element && this.log.add(frame, { verdict, element: { ...element, key, position } })) ?? [];
      }),
    );
  }

  private take(frame: Frame, item: RuleItem): LiveFinding | undefined {
    switch (item.kind) {
      case 'finding':
        return this.log.add(frame, item);
      case 'pending':
        this.pending.push({ frame, position: item.pending.position, checks: item.pending });
        break;
      case 'frame-position':
        this.order.placeFrame(item.key, item.position);
        break;
      case 'skipped': {
        const place = frame.owner ? ` in frame ${frame.owner.element.label}` : '';
        this.listener.skipped({ ...item.skipped, what: item.skipped.what + place });
        break;
      }
      case 'progress':
        if (!frame.owner) this.listener.progressed(item.fraction);
    }
    return undefined;
  }
}
