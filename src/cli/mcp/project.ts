/** The project's folder is the current one. The server reads and writes nothing outside it. */
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import { ProblemError } from '../../model/problem';
import { CONFIG_FILE, loadConfig } from '../settings/config-file';
import { settingsOf } from '../settings/flags';
import type { Settings } from '../settings/settings';
import { leadsOutside } from '../sources/folder';

const DECISIONS_FILE_NAME = 'handrail.decisions.json';

export type ProjectSettings = Settings & { decisions: string };

/** A file that does not exist yet lies where its nearest existing folder does. */
export function isInProject(path: string): boolean {
  let known = resolve(path);
  while (!existsSync(known)) known = dirname(known);
  return !leadsOutside(known, '.');
}

export function requireInProject(path: string, what: string): void {
  if (isInProject(path)) return;
  throw new ProblemError({
    message: `${what} lies outside the project’s folder.`,
    next: 'Move it into the project, or ask the user to start the server with another --project.',
  });
}

/** The config is read for each audit, so that an edit of it needs no restart. */
export async function readProjectSettings(command: Command): Promise<ProjectSettings> {
  const { config } = command.opts();
  if (config !== false) requireInProject(config ?? CONFIG_FILE, 'The config file');
  const settings = settingsOf(command, {}, await loadConfig(config));
  const { decisions = DECISIONS_FILE_NAME, baseline, storageState, plugins, steps, signIn } = settings;
  for (const path of [decisions, baseline, storageState, ...plugins])
    if (path !== undefined) requireInProject(path, `The file “${path}”`);
  // These would write files that no tool has asked for.
  const writesNothing = ({ action }: Settings['steps'][number]): boolean => action !== 'capture';
  return {
    ...settings,
    decisions,
    steps: steps.filter(writesNothing),
    signIn: signIn && { ...signIn, steps: signIn.steps.filter(writesNothing) },
    snapshots: undefined,
    screenCapture: undefined,
  };
}
