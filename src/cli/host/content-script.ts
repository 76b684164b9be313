import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';

let contentScript: string | undefined;

/** The build puts `content.js` beside this module's own file. */
export function readContentScript(): string {
  contentScript ??= readFileSync(new URL(/* @vite-ignore */ 'content.js', import.meta.url), 'utf8');
  return contentScript;
}

/** Any other file that the build puts there. */
export function readOwnFile(path: string): Promise<string> {
  return readFile(new URL(/* @vite-ignore */ path, import.meta.url), 'utf8');
}
