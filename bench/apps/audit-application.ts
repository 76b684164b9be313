import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright';
import sirv from 'sirv';
import { type LoopbackServer, serve } from '../../scripts/serve';
import type { Report } from '../../src/model/report/report';
import { servePythonManual, VIEWPORT } from '../measure';
import { unpack } from '../unpack';
import { APPLICATIONS, type Application } from './applications';

const HOST_PAGE = '/host-page';

// This is loaded by path, because the build does not exist when the types are checked.
const { audit } = await import(pathToFileURL('dist/node/playwright.js').href);

function serveApplication({ name, spec, page }: Application): Promise<LoopbackServer> {
  if (!spec) return servePythonManual();
  const files = sirv(unpack(spec), { dev: true });
  return serve((request, response) => {
    if (request.url !== HOST_PAGE || !('body' in page)) return files(request, response);
    response.setHeader('content-type', 'text/html; charset=utf-8');
    response.end(
      `<!doctype html><html lang="en"><title>${name} in a tea shop</title><main><h1>${name}</h1>${page.body}</main>`,
    );
  });
}

const pathOf = ({ page }: Application): string => ('path' in page ? page.path : HOST_PAGE);

/** The two applications of the speed benchmarks: one of Bootstrap, and one of React. Gives their addresses by name. */
export async function serveTimedApplications(): Promise<{ urls: Record<string, string>; close(): void }> {
  const timed = APPLICATIONS.filter(({ name }) => ['Tabler', 'Swagger UI'].includes(name));
  const servers = await Promise.all(timed.map(serveApplication));
  return {
    urls: Object.fromEntries(timed.map((one, index) => [one.name, servers[index]?.origin + pathOf(one)])),
    close: () => servers.map((server) => server.close()),
  };
}

/** Serves the application, and audits it in a new tab. */
export async function auditApplication(
  browser: Browser,
  application: Application,
  options: object,
): Promise<Report> {
  const server = await serveApplication(application);
  const tab = await browser.newPage({ viewport: VIEWPORT });
  try {
    await tab.goto(server.origin + pathOf(application));
    return await audit(tab, { ...options, config: false });
  } finally {
    await tab.close();
    server.close();
  }
}
