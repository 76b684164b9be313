import type { Page } from 'playwright';
import { errorText, PDF_DOCUMENT, type Problem, ProblemError } from '../model/problem';

const DOCUMENT_MS = 30_000;
/** One image or frame that never arrives holds back the load event, and is no reason to give up the page. */
const RESOURCES_MS = 10_000;
const PAGE_TYPES = /^(text\/html|application\/xhtml\+xml|image\/svg\+xml|(text|application)\/xml)/;

const LOAD_FAILURES: [RegExp, Problem][] = [
  [
    /ERR_CONNECTION_REFUSED/,
    { message: 'The server refused the connection.', next: 'Start it, or check the port.' },
  ],
  [
    /ERR_NAME_NOT_RESOLVED/,
    { message: 'The host name was not found.', next: 'Check its spelling and the network.' },
  ],
  [
    /ERR_CERT|ERR_SSL/,
    { message: 'The secure connection failed.', next: 'Check the certificate, or use http://.' },
  ],
  [
    /ERR_TOO_MANY_REDIRECTS/,
    { message: 'The page redirects in a loop.', next: 'Check whether it needs a login.' },
  ],
  [/ERR_FILE_NOT_FOUND/, { message: 'The file does not exist.', next: 'Check the path.' }],
  [
    /ERR_UNSAFE_PORT/,
    { message: 'Browsers refuse to connect to this port.', next: 'Serve the page on another.' },
  ],
  [
    /Download is starting/,
    { message: 'The address gives a download, not a page.', next: 'Name an HTML page.' },
  ],
  [
    /Timeout \d+ms/,
    {
      message: `The page did not load within ${DOCUMENT_MS / 1000} s.`,
      next: 'Check that it opens in a browser.',
    },
  ],
];

function loadProblem(error: unknown): Problem {
  const text = errorText(error);
  return (
    LOAD_FAILURES.find(([pattern]) => pattern.test(text))?.[1] ?? {
      message: `The page did not load (${/net::\w+/.exec(text)?.[0] ?? text}).`,
      next: 'Check that it opens in a browser.',
    }
  );
}

export async function waitForResources(page: Page): Promise<void> {
  await page.waitForLoadState('load', { timeout: RESOURCES_MS }).catch(() => {});
}

export async function loadPage(page: Page, url: string): Promise<void> {
  const response = await page
    .goto(url, { waitUntil: 'domcontentloaded', timeout: DOCUMENT_MS })
    .catch((error) => {
      throw new ProblemError(loadProblem(error));
    });
  if (response && response.status() >= 400) {
    const message = `The server answered ${`${response.status()} ${response.statusText()}`.trim()}.`;
    throw new ProblemError({ message, next: 'Check the address, and whether the page needs a login.' });
  }
  const type = response?.headers()['content-type']?.toLowerCase();
  if (type?.startsWith('application/pdf')) throw new ProblemError(PDF_DOCUMENT);
  if (type && !PAGE_TYPES.test(type)) {
    throw new ProblemError({
      message: `This is ${type.split(';')[0]}, not a web page.`,
      next: 'Name an HTML page.',
    });
  }
  await waitForResources(page);
}
