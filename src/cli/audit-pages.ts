import type { Browser } from 'playwright';
import type { AuditOptions } from '../model/options';
import { PAGE_NAVIGATED, problemText, toProblem } from '../model/problem';
import { type Report, unauditedPage } from '../model/report';
import { toReport } from '../model/to-report';
import { auditPage } from './audit-page';
import { loadPage, waitForResources } from './load-page';
import { toUrl } from './page-source';
import type { Viewport } from './settings/page-kinds';

/** A page that redirects by script does so just as the audit starts. */
const MOST_REDIRECTS = 2;

async function auditUrl(
  browser: Browser,
  url: string,
  options: AuditOptions,
  viewport: Viewport,
): Promise<Report> {
  // A context each, so that one page's cookies and storage cannot change the next.
  const context = await browser.newContext({ viewport, acceptDownloads: false });
  try {
    const page = await context.newPage();
    await loadPage(page, url);
    let result = await auditPage(page, options);
    for (let redirects = 0; result.problem === PAGE_NAVIGATED && redirects < MOST_REDIRECTS; redirects++) {
      await waitForResources(page);
      result = await auditPage(page, options);
    }
    const moved =
      result.url && result.url !== url ? [`It led to ${result.url}, which is the page audited.`] : [];
    const warnings = [...moved, ...(result.warnings ?? [])];
    return toReport({ ...result, url, ...(warnings.length > 0 && { warnings }) });
  } finally {
    await context.close().catch(() => {});
  }
}

/** A page that cannot be audited gets an `error`, and the others are audited all the same. */
export async function auditPages(
  browser: Browser,
  sources: string[],
  options: AuditOptions,
  viewport: Viewport,
): Promise<Report> {
  const report: Report = { format: 1, rules: {}, pages: [] };
  for (const source of sources) {
    let url = source;
    try {
      url = toUrl(source);
      const { rules, pages } = await auditUrl(browser, url, options, viewport);
      Object.assign(report.rules, rules);
      report.pages.push(...pages);
    } catch (error) {
      report.pages.push(unauditedPage(url, problemText(toProblem(error))));
    }
  }
  return report;
}
