import { readFileSync } from 'node:fs';

let contentScript: string | undefined;

/** The build puts `content.js` beside this module's own file. */
export function readContentScript(): string {
  contentScript ??= readFileSync(new URL(/* @vite-ignore */ 'content.js', import.meta.url), 'utf8');
  return contentScript;
}
