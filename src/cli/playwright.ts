/** `handrail/playwright` */
import type { Page } from 'playwright';
import { ProblemError } from '../model/problem';
import type { Report } from '../model/report.js';
import { DEFAULT_STANDARD, STANDARD_IDS, type StandardId } from '../model/standards.js';
import { toReport } from '../model/to-report';
import { auditPage } from './audit-page';

export type { ElementRef, Finding, PageReport, Report, Rule } from '../model/report.js';

export interface Options {
  /** `wcag22aa` by default. */
  standard?: StandardId;
  /** `true` by default. */
  bestPractices?: boolean;
  /** CSS selectors, in which `>>>` steps into a frame or shadow root. */
  include?: string | string[];
  exclude?: string | string[];
  signal?: AbortSignal;
}

/** Audits a Chromium page as it stands. It rejects if the audit cannot finish, so that no test passes by mistake. */
export async function audit(page: Page, options: Options = {}): Promise<Report> {
  const { standard = DEFAULT_STANDARD, bestPractices = true, include = [], exclude = [], signal } = options;
  if (!STANDARD_IDS.includes(standard)) {
    throw new ProblemError({
      message: `“${standard}” is not a standard.`,
      next: `Use ${STANDARD_IDS.join(', ')}.`,
    });
  }
  const scope = { include: [include].flat(), exclude: [exclude].flat() };
  const result = await auditPage(page, { standard, bestPractices, ...scope }, signal);
  if (result.problem) throw new ProblemError(result.problem);
  return toReport(result);
}
