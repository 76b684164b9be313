import type { LiveFinding } from '../model/audit-result';
import type { LocatedElement, Verdict } from '../model/frame-protocol';
import type { Frame } from './frame';
import { hash } from './hash';
import type { PageOrder, Placed } from './page-order';

/** The findings of one audit. They arrive in any order, and leave in page order with their final ids. */
export class FindingLog {
  private readonly entries: (Placed & { finding: LiveFinding })[] = [];

  constructor(private readonly order: PageOrder) {}

  add(frame: Frame, { causeKey, ...verdict }: Verdict, element: LocatedElement): LiveFinding {
    const finding: LiveFinding = {
      id: hash(`${verdict.rule}\n${frame.signatureFromTop(element)}`),
      ...verdict,
      ...frame.fromTop(element),
      cause: hash(`${verdict.rule}\n${verdict.outcome}\n${causeKey ?? element.shape}`),
      node: frame.handle(element.key),
    };
    this.entries.push({ frame, position: element.position, finding });
    return finding;
  }

  /** Identical faults are numbered, so that one more copy of a known fault has a new id. */
  finish(): LiveFinding[] {
    const copies = new Map<string, number>();
    return this.order.sort(this.entries).map(({ finding }) => {
      const copy = (copies.get(finding.id) ?? 0) + 1;
      copies.set(finding.id, copy);
      return copy === 1 ? finding : { ...finding, id: `${finding.id}-${copy}` };
    });
  }
}
