import { once } from 'node:events';
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { isAbsolute, join, relative, sep } from 'node:path';
import sirv from 'sirv';

/** What the server tries after a path, to find its file. */
const ENDINGS = ['', '.html', '.htm', '/index.html', '/index.htm'];

/** Whether a symbolic link takes this path out of the folder. */
export function leadsOutside(path: string, folder: string): boolean {
  if (!existsSync(path)) return false;
  const within = relative(realpathSync(folder), realpathSync(path));
  return within.split(sep)[0] === '..' || isAbsolute(within);
}

/**
 * Lists the HTML files in a folder and its subfolders as relative paths. The order is the same on every machine.
 * `leaveOut` gets each page or folder that is a symbolic link to a place outside the folder.
 */
export function listHtmlFiles(
  folder: string,
  leaveOut: (path: string) => void = () => {},
  above: string[] = [],
): string[] {
  const real = realpathSync(folder);
  // A symbolic link to a parent folder would cause endless recursion.
  if (above.includes(real)) return [];
  const names = readdirSync(folder).filter((name) => !name.startsWith('.') && name !== 'node_modules');
  const files: string[] = [];
  const nested: string[][] = [];
  for (const name of names.sort()) {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    const isPage = stats?.isFile() && /\.x?html?$/i.test(name);
    if ((isPage || stats?.isDirectory()) && leadsOutside(join(folder, name), above[0] ?? real)) {
      leaveOut(join(folder, name));
    } else if (stats?.isDirectory()) {
      nested.push(
        listHtmlFiles(join(folder, name), leaveOut, [...above, real]).map((path) => `${name}/${path}`),
      );
    } else if (isPage) {
      files[name === 'index.html' ? 'unshift' : 'push'](name);
    }
  }
  return files.concat(nested.flat());
}

/** An `index.html` is asked for by its folder, as visitors and client-side routers know it. */
export function urlPathOf(file: string): string {
  return `/${file.split('/').map(encodeURIComponent).join('/')}`.replace(/\/index\.html$/, '/');
}

export interface ServedFolder {
  origin: string;
  close(): void;
}

/** Serves a folder on loopback like a static host, except for hidden files such as `.env` and links that lead out of it. */
export async function serveFolder(folder: string): Promise<ServedFolder> {
  const files = sirv(folder, {
    dev: true,
    // A build does not change during a run, so a tab may keep its styles and scripts.
    setHeaders: (response) => response.setHeader('Cache-Control', 'max-age=3600'),
  });
  const server = createServer((request, response) => {
    const [encoded = '', query] = (request.url ?? '').split(/\?(.*)/);
    const path = decodedPath(encoded);
    if (path === undefined || /[/\\]\.|\0/.test(path)) return void response.writeHead(404).end();
    const base = join(folder, path.replace(/\/$/, '') || '/');
    if (ENDINGS.some((ending) => leadsOutside(base + ending, folder)))
      return void response.writeHead(404).end();
    if (!path.endsWith('/') && existsSync(join(folder, path, 'index.html'))) {
      // Without the slash, the page's relative links would start one folder too high.
      const location = `${encoded.replace(/^\/+/, '/')}/${query ? `?${query}` : ''}`;
      return void response.writeHead(301, { location }).end();
    }
    // sirv does not decode sequences such as %26 and %23, so it gets the path in a form that it does not have to
    // decode.
    Object.assign(request, { _parsedUrl: { raw: request.url, pathname: path.replaceAll('%', '%25') } });
    files(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

function decodedPath(encoded: string): string | undefined {
  try {
    return decodeURIComponent(encoded);
  } catch {
    return undefined;
  }
}
