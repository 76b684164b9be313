import { Command } from 'commander';
import { errorText, ProblemError } from '../model/problem';
import { addFlags } from './settings/flags';
import { MCP_SETTINGS, SETTINGS } from './settings/settings';

const { standard, bestPractices, storageState, headers, basicAuth, timeout, baseline, decisions } = SETTINGS;

async function run({ project }: { project?: string }, command: Command): Promise<void> {
  try {
    if (project !== undefined) process.chdir(project);
  } catch (error) {
    throw new ProblemError({
      message: `The project’s folder “${project}” cannot be opened (${errorText(error).replace(/^\w+: |,.*/g, '')}).`,
      next: 'Correct --project.',
    });
  }
  const { serve } = await import('./mcp/server');
  await serve(command);
}

export function mcpCommand(): Command {
  const command = new Command('mcp')
    .description('serve a coding assistant, by the Model Context Protocol on standard input and output')
    .option('--project <folder>', 'the project’s folder (default: the current one)');
  const shared = { standard, bestPractices, storageState, headers, basicAuth, timeout, baseline, decisions };
  return addFlags(command, { 'Settings:': { ...MCP_SETTINGS, ...shared } }).action(run);
}
