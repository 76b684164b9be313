import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Fetches an npm package into the temporary folder, once, and gives its folder. None of its scripts run. */
export function unpack(spec: string): string {
  const folder = join(tmpdir(), 'handrail-bench', spec);
  if (!existsSync(join(folder, 'package'))) {
    mkdirSync(folder, { recursive: true });
    execFileSync('npm', ['pack', '--silent', spec], { cwd: folder, shell: process.platform === 'win32' });
    execFileSync('tar', ['-xzf', readdirSync(folder)[0] ?? ''], { cwd: folder });
  }
  return join(folder, 'package');
}
