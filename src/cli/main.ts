#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { terminalText } from '../export/terminal';
import { errorText } from '../model/problem';
import { auditCommand } from './audit-command';
import { mcpCommand } from './mcp-command';
import { mergeCommand } from './merge-command';
import { EXIT } from './report/exit-code';

const LAST_WRITES_MS = 2000;

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = new Command('handrail')
  .description('An accessibility auditor')
  .version(BUILD_VERSION)
  .showHelpAfterError('Run “handrail --help” for the commands.')
  .exitOverride();
for (const command of [auditCommand(), mergeCommand(), mcpCommand()]) {
  command
    .copyInheritedSettings(program)
    .showHelpAfterError(`Run “handrail ${command.name()} --help” for the options.`);
  program.addCommand(command);
}

try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its own message.
  if (!(error instanceof CommanderError)) console.error(`handrail: ${terminalText(errorText(error))}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.clean : EXIT.failure;
}

// A browser that does not close must not keep CI waiting. Playwright kills it when the process ends.
setTimeout(() => process.exit(), LAST_WRITES_MS).unref();
