import { afterAll, beforeAll } from 'vitest';
import { startExtension } from './start-extension';

export const BROWSERS = ['chromium', 'firefox'];

/** A browser for all the tests of a suite. `url` is a function, since the site has not started yet. */
export function useExtension(name, url, options) {
  const extension = {};
  beforeAll(async () => void Object.assign(extension, await startExtension(name, url(), options)));
  afterAll(() => extension.close?.());
  return extension;
}
