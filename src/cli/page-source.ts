import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { ProblemError } from '../model/problem';

const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?([/?#]|$)/;

/** The URL for a command-line argument, which is a URL or the path of a file. */
export function toUrl(argument: string): string {
  if (/^(https?|file):/i.test(argument)) {
    if (URL.canParse(argument)) return new URL(argument).href;
    throw new ProblemError({ message: `“${argument}” is not a valid URL.`, next: 'Check its spelling.' });
  }
  const stats = statSync(argument, { throwIfNoEntry: false });
  if (stats?.isDirectory()) {
    throw new ProblemError({ message: `“${argument}” is a folder.`, next: 'Name the HTML files in it.' });
  }
  if (stats) return pathToFileURL(argument).href;
  if (LOCAL_HOST.test(argument)) return toUrl(`http://${argument}`);
  throw new ProblemError({
    message: `There is no file “${argument}”.`,
    next: 'Check the path. For a web page, start with http:// or https://.',
  });
}
