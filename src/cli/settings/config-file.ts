import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { errorText, ProblemError } from '../../model/problem';
import { readSettings } from './read-settings';
import type { Settings } from './settings';

export const CONFIG_FILE = 'handrail.config.json';

/** The settings in a config file: the one named, else the usual one if it is there, or none for `false`. */
export function readConfig(choice: string | false | undefined): Partial<Settings> {
  if (choice === false || (choice === undefined && !existsSync(CONFIG_FILE))) return {};
  const file = choice ?? CONFIG_FILE;
  let written: object;
  try {
    written = JSON.parse(readFileSync(file, 'utf8'));
  } catch (error) {
    throw new ProblemError({
      message: `Cannot read “${file}” (${errorText(error)}).`,
      next: 'Check the file.',
    });
  }
  return readSettings(written, { folder: dirname(file), label: (key) => `“${key}” in ${file}` });
}
