import { createRequire } from 'node:module';

interface TestInfo {
  attachments: { name: string }[];
  annotations: { type: string; description?: string }[];
  outputPath(name: string): string;
  attach(name: string, options: { path: string; contentType: string }): Promise<void>;
}

/**
 * The Playwright test that is running, if one is. The runner is loaded from where its worker process started, since it
 * refuses a second copy of itself, and an import would load it under other test runners too.
 */
export function runningTest(): TestInfo | undefined {
  const [, worker] = process.argv;
  if (process.env.TEST_WORKER_INDEX === undefined || !worker) return undefined;
  try {
    return createRequire(worker)('playwright/test').test.info();
  } catch {
    return undefined;
  }
}
