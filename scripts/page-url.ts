import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { asAddress } from '../src/cli/settings/source-kinds';
import { ProblemError } from '../src/model/problem';

/** The URL for a command-line argument, which is a URL or the path of a file. */
export function toUrl(argument: string): string {
  const address = asAddress(argument);
  if (address) {
    if (URL.canParse(address)) return new URL(address).href;
    throw new ProblemError({ message: `“${argument}” is not a valid URL.`, next: 'Check its spelling.' });
  }
  const stats = statSync(argument, { throwIfNoEntry: false });
  if (stats?.isDirectory()) {
    throw new ProblemError({ message: `“${argument}” is a folder.`, next: 'Name the HTML files in it.' });
  }
  if (stats) return pathToFileURL(argument).href;
  throw new ProblemError({
    message: `There is no file “${argument}”.`,
    next: 'Check the path. For a web page, start with http:// or https://.',
  });
}
