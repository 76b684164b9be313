import type { Page } from 'playwright';
import { audit } from '../audit/audit';
import type { AuditResult } from '../model/audit-result';
import type { AuditOptions } from '../model/options';
import { ProblemError, TAB_CLOSED } from '../model/problem';
import { PlaywrightHost } from './host/playwright-host';

/** Audits a Playwright page as it stands. */
export async function auditPage(page: Page, options: AuditOptions, signal?: AbortSignal): Promise<AuditResult> {
  const host = new PlaywrightHost(page);
  const gone = new AbortController();
  const onClose = (): void => gone.abort(new ProblemError(TAB_CLOSED));
  const onCrash = (): void =>
    gone.abort(
      new ProblemError({ message: 'The page crashed its tab.', next: 'Audit a part of it at a time.' }),
    );
  page.once('close', onClose).once('crash', onCrash);
  try {
    return await audit(host, options, { signal: AbortSignal.any([gone.signal, ...(signal ? [signal] : [])]) });
  } finally {
    page.off('close', onClose).off('crash', onCrash);
    host.dispose();
  }
}
