import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The packages in the table of `THIRD-PARTY-NOTICES.md`. */
export function bundledPackages(): string[] {
  return [...readFileSync('THIRD-PARTY-NOTICES.md', 'utf8').matchAll(/^\| `(.+?)` \|/gm)].map(
    ([, name = '']) => name,
  );
}

export function licenceTexts(): string {
  return bundledPackages()
    .flatMap((name) => {
      const folder = join('node_modules', name);
      const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
      if (files.length === 0) throw new Error(`${name} has no licence file`);
      return files.map((file) => `===== ${name}: ${file} =====\n\n${readFileSync(join(folder, file), 'utf8')}`);
    })
    .join('\n\n');
}
