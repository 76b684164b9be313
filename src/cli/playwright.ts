/** `handrail/playwright` */
import type { Page } from 'playwright';
import { ProblemError } from '../model/problem';
import type { Report } from '../model/report.js';
import type { StandardId } from '../model/standards.js';
import { toReport } from '../model/to-report';
import { LivePage } from './live-page';
import { auditOptionsOf } from './settings/audit-options';
import { combineSettings, readSettings } from './settings/read-settings';

export type { ElementRef, Finding, PageReport, Report, Rule } from '../model/report.js';

export interface Options {
  /** `wcag22aa` by default. */
  standard?: StandardId;
  /** `true` by default. */
  bestPractices?: boolean;
  /** Also run the probes: keyboard, focus, contrast by pixels, reflow and time. */
  deep?: boolean;
  /** Rules switched on or off by id, whatever the standard says. */
  rules?: Record<string, boolean | 'on' | 'off'>;
  /** CSS selectors, in which `>>>` steps into a frame or shadow root. */
  include?: string | string[];
  exclude?: string | string[];
  signal?: AbortSignal;
}

/** Audits a Chromium page as it stands. It rejects if the audit cannot finish, so that no test passes by mistake. */
export async function audit(page: Page, options: Options = {}): Promise<Report> {
  const { signal, ...written } = options;
  const given = readSettings(written, { folder: '.', label: (key) => `The option “${key}”` });
  const result = await LivePage.use(page, signal, (live) =>
    live.audit(auditOptionsOf(combineSettings({}, given))),
  );
  if (result.problem) throw new ProblemError(result.problem);
  return toReport(result);
}
