import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // A browser spends much of a test waiting for its other processes, so two files fill two cores.
    maxWorkers: 2,
    server: { deps: { external: [/\/dist\/node\//] } },
    testTimeout: 90_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 50 } },
  },
});
