import { mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { errorText, ProblemError } from '../model/problem';

/** Checks that a file can be written before the work starts, and gives a function that writes it whole or not at all. */
export function prepareOutput(path: string): (content: string) => void {
  const refusal = (reason: string): ProblemError =>
    new ProblemError({ message: `Cannot write to “${path}” (${reason}).`, next: 'Give --out another file.' });
  const guarded = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      throw refusal(errorText(error).replace(/^\w+: |,.*/g, ''));
    }
  };
  const existing = guarded(() => statSync(path, { throwIfNoEntry: false }));
  if (existing?.isDirectory()) throw refusal('it is a folder');
  // A device or a pipe, such as /dev/stdout, must not be replaced.
  if (existing && !existing.isFile()) return (content) => guarded(() => writeFileSync(path, content));

  const target = existing ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  guarded(() => {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, '');
    rmSync(draft);
  });
  return (content) =>
    guarded(() => {
      writeFileSync(draft, content);
      renameSync(draft, target);
    });
}
