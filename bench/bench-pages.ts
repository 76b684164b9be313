/** The pages of the quick audit's benchmarks: three of the Python manual, a page of web components, and two real applications. */
import type { Page } from 'playwright';
import { serve } from '../scripts/serve';
import { appPage } from './app-page';
import { serveTimedApplications } from './apps/audit-application';
import { launchChromium, servePythonManual, VIEWPORT } from './measure';

const OF_MANUAL = ['tutorial/controlflow.html', 'library/os.html', 'genindex-all.html'];

/** Each run has a new tab, so that none inherits another's compiled code or heap. */
export type InNewTab = <T>(work: (page: Page) => Promise<T>) => Promise<T>;

/** Prints a table with the row that `measure` gives for each page. */
export async function tabulatePages(measure: (inNewTab: InNewTab) => Promise<object>): Promise<void> {
  const manual = await servePythonManual();
  const app = await serve((_, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(appPage(650)),
  );
  const browser = await launchChromium();
  const rows = [];
  const real = await serveTimedApplications();
  const urls = {
    ...Object.fromEntries(OF_MANUAL.map((path) => [path, `${manual.origin}/${path}`])),
    'web components': app.origin,
    ...real.urls,
  };
  for (const [name, url] of Object.entries(urls)) {
    const row = await measure(async (work) => {
      const page = await browser.newPage({ viewport: VIEWPORT });
      await page.goto(url, { waitUntil: 'networkidle' });
      return work(page).finally(() => page.close());
    });
    rows.push({ Page: name, ...row });
  }
  console.table(rows);
  await browser.close();
  manual.close();
  app.close();
  real.close();
}
