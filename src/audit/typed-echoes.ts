import type { AuditResult } from '../model/protocol/audit-result';
import type { FrameSurvey } from '../model/protocol/frame-protocol';
import { AUDIT_SALT } from '../model/protocol/typed-text';
import { Privacy } from './recording/privacy';

/** Keeps what the user had typed before an audit out of its result, in whichever frame the page repeats it. */
export class TypedEchoes {
  private privacy: Privacy | undefined;

  note({ token, typed = [] }: FrameSurvey): void {
    if (typed.length === 0) return;
    this.privacy ??= new Privacy(AUDIT_SALT);
    this.privacy.typed(token, typed);
  }

  clean<T>(value: T): T {
    return this.privacy ? this.privacy.clean(value) : value;
  }

  /** The path of the page's address stays, because a baseline knows the page by it. */
  cleanResult(result: AuditResult): AuditResult {
    if (!this.privacy) return result;
    const { url, findings, questions, tabOrder, headings, coverage } = result;
    return {
      ...result,
      ...this.clean({ findings, tabOrder, headings, coverage, ...(questions && { questions }) }),
      url: url.replace(/\?.*/s, (query) => this.clean(query)),
    };
  }
}
