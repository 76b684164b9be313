#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { errorText } from '../model/problem';
import { auditCommand } from './audit-command';
import { EXIT } from './report/exit-code';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = new Command('handrail')
  .description('An accessibility auditor')
  .version(BUILD_VERSION)
  .showHelpAfterError('Run “handrail audit --help” for the options.')
  .exitOverride();
program.addCommand(auditCommand().copyInheritedSettings(program));

try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its own message.
  if (!(error instanceof CommanderError)) console.error(`handrail: ${errorText(error)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.clean : EXIT.failure;
}
