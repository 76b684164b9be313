/** `handrail/playwright`. Every export is an async function, on which the CommonJS entry relies. */
import type { Locator, Page } from 'playwright';
import type { Report } from '../model/report';
import { auditSubject } from './matcher/audit-subject';
import type { MatcherOptions, Options } from './matcher/options';

export type { ElementRef, Finding, PageReport, Report, Rule } from '../model/report';
export type { Ignore, MatcherOptions, Options } from './matcher/options';
export { toBeAccessible } from './matcher/to-be-accessible';

declare global {
  namespace PlaywrightTest {
    interface Matchers<R, T = unknown> {
      /** Needs `expect.extend({ toBeAccessible })`. Passes if the page or locator has no violation, or none that is new. */
      toBeAccessible: T extends Page | Locator ? (options?: MatcherOptions) => Promise<R> : never;
    }
  }
}

/** Audits a page or a locator as it stands. It rejects if the audit cannot finish, so that no test passes by mistake. */
export async function audit(subject: Page | Locator, options: Options = {}): Promise<Report> {
  return (await auditSubject(subject, options)).report;
}
