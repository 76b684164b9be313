import { existsSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ProblemError } from '../../model/problem';
import type { Credentials } from '../network/credentials';
import { asAddress } from '../settings/source-kinds';
import { type ServedFolder, serveFolder, urlPathOf } from '../sources/folder';
import type { Target } from '../sources/target';
import { notAllowed, type OriginGuard } from './origin-guard';
import { requireInProject } from './project';

const NO_ADDRESS =
  'Give a URL such as http://localhost:5173/, or the path of an HTML file or a built folder in the project.';

const withSlashes = (path: string): string => path.replaceAll(sep, '/');

/**
 * Turns what an assistant names into a page. The project's files are served on loopback, because a page at a `file:`
 * address could show any other file of the machine in a frame.
 */
export class Targets {
  /** For each served folder's origin, the address that the command line would report. */
  readonly aliases = new Map<string, string>();
  private readonly servers = new Map<string, ServedFolder>();

  constructor(private readonly guard: OriginGuard) {}

  async find(text: string, baseUrl: string | undefined, credentials: Credentials): Promise<Target> {
    const isOnSite = baseUrl && text.startsWith('/') && !/\.x?html?$/i.test(text);
    const address = asAddress(text) ?? (isOnSite ? baseUrl.replace(/\/$/, '') + text : undefined);
    const hasOtherScheme = !address && /^[a-z][a-z\d+.-]+:/i.test(text);
    if (hasOtherScheme || (address && !URL.canParse(address)))
      throw new ProblemError({ message: '“url” is no address of a page.', next: NO_ADDRESS });
    if (!address) return this.inProject(text);
    const url = new URL(address);
    if (url.protocol === 'file:') return this.inProject(fileURLToPath(url));
    if (!this.guard.allows(url)) throw notAllowed(url.origin);
    return { url: credentials.trust(address) };
  }

  close(): void {
    for (const server of this.servers.values()) server.close();
  }

  private async inProject(path: string): Promise<Target> {
    requireInProject(path, 'That file');
    const isFolder = existsSync(path) && statSync(path).isDirectory();
    const file = isFolder ? join(path, 'index.html') : path;
    if (!existsSync(file))
      throw new ProblemError({
        message: `The project has no file “${relative('.', file)}”.`,
        next: NO_ADDRESS,
      });
    const folder = resolve(isFolder ? path : '.');
    const key = `${isFolder} ${folder}`;
    const server = this.servers.get(key) ?? (await serveFolder(folder));
    this.servers.set(key, server);
    this.aliases.set(server.origin, isFolder ? 'http://localhost' : pathToFileURL(folder).href);
    const url = server.origin + urlPathOf(withSlashes(relative(folder, file)));
    return { url, file: withSlashes(relative('.', file)) };
  }
}
