/** Builds both extensions and the Node package. With `--watch`, it does so again at each change. */
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, watch } from 'node:fs';
import pLimit from 'p-limit';
import { build } from 'vite';

async function buildAll(): Promise<void> {
  const startedAt = Date.now();
  rmSync('dist/node', { recursive: true, force: true });
  for (const mode of ['chrome', 'firefox', 'content', 'node']) await build({ mode, logLevel: 'warn' });
  chmodSync('dist/node/cli.js', 0o755);
  console.log(
    `Built dist/chrome, dist/firefox and dist/node in ${((Date.now() - startedAt) / 1000).toFixed(1)} s.`,
  );
}

await buildAll();

if (process.argv.includes('--watch')) {
  // Vite's own watcher misses the content script, which crxjs bundles in a build of its own.
  const oneAtATime = pLimit(1);
  const rebuild = (): void => {
    if (oneAtATime.pendingCount === 0) oneAtATime(buildAll).catch((error: unknown) => console.error(error));
  };
  for (const path of ['src', 'public', 'manifest.json']) watch(path, { recursive: true }, rebuild);
  console.log('Watching for changes. Reload the extension in the browser after each build.');
} else {
  rmSync('dist/types', { recursive: true, force: true });
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], {
    stdio: 'inherit',
  });
}
