import type { ElementDescription } from '../../model/frame-protocol';
import type { ElementRef } from '../../model/report';
import type { ChangeTracker } from './change-tracker';
import { SelectorWriter } from './selectors';
import { shapeOf, signatureOf } from './signature';
import { snippetOf } from './snippet';

/** Describes elements for a report. Work that spans several tasks gives it a tracker, to keep selectors true. */
export class Describer {
  private selectors = new SelectorWriter();
  private version = 0;

  constructor(private readonly changes?: ChangeTracker) {}

  ref(element: Element): ElementRef {
    if (this.changes && this.changes.version !== this.version) {
      this.version = this.changes.version;
      this.selectors = new SelectorWriter();
    }
    return { target: this.selectors.target(element), html: snippetOf(element) };
  }

  describe(element: Element): ElementDescription {
    return { ...this.ref(element), signature: signatureOf(element), shape: shapeOf(element) };
  }
}
