/** What the benchmarks share: real pages, stock axe-core as the peer, and medians. */

import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { type Browser, chromium } from 'playwright';
import { CHROMIUM_LOOPBACK_ONLY } from '../scripts/drivers/launch-settings';
import { type LoopbackServer, serveStatic } from '../scripts/serve';
import { ensureInstalled } from '../scripts/system-packages';
import { launchOptions } from '../src/cli/launch-browser';

export const PYTHON_MANUAL = process.env.PYTHON_MANUAL ?? '/usr/share/doc/python3.11/html';
export const VIEWPORT = { width: 1280, height: 800 };

export function servePythonManual(): Promise<LoopbackServer> {
  ensureInstalled({
    name: 'The Python manual',
    debianPackage: 'python3.11-doc',
    isMet: () => existsSync(`${PYTHON_MANUAL}/index.html`),
    howToInstall:
      'Download its HTML from https://docs.python.org/3.11/download.html and set PYTHON_MANUAL to the folder.',
  });
  return serveStatic(PYTHON_MANUAL);
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ ...launchOptions(), args: [CHROMIUM_LOOPBACK_ONLY] });
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

export function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(2)} s`;
}

/** Gives the function that ends the load. */
export function keepCoresBusy(): () => Promise<unknown> {
  const loads = Array.from({ length: availableParallelism() }, () => new Worker('for (;;);', { eval: true }));
  return () => Promise.all(loads.map((load) => load.terminate()));
}
