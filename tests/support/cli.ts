import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

/** Runs the built command line. It is asynchronous because the test's own process serves the pages. */
export function handrail(args, { env = {}, cwd } = {}) {
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
  return new Promise((done) => {
    execFile(process.execPath, [resolve('dist/node/cli.js'), ...args], options, (error, stdout, stderr) =>
      done({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** An empty folder that is removed after the file's tests. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'handrail-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
