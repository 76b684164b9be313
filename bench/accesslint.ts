/** `@accesslint/core` is a checker that was written for speed. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unpack } from './unpack';

export interface AccessLintRun {
  ms: number;
  rules: number;
  findings: number;
}

/** An expression that loads it into a page, as `stockAxeExpression` loads axe-core, and gives an `AccessLintRun`. */
export function accessLintExpression(): string {
  const source = readFileSync(join(unpack('@accesslint/core@0.21.0'), 'dist/index.iife.js'), 'utf8');
  return `(() => {
    const startedAt = performance.now();
    const { violations, ruleCount } = window.eval(${JSON.stringify(`${source};AccessLint`)}).runAudit(document);
    return { ms: performance.now() - startedAt, rules: ruleCount, findings: violations.length };
  })()`;
}
