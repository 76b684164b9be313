/** The built engine in Chromium, through the public Playwright helper. Far quicker than the panel, so rules are tested here. */
import { chromium } from 'playwright';
import { afterAll, beforeAll } from 'vitest';
import { audit } from '../../dist/node/playwright.js';
import { CHROMIUM_LOOPBACK_ONLY } from '../../scripts/drivers/launch-settings';
import { launchOptions } from '../../src/cli/launch-browser';
import { useSite } from './site';

/** A site and one tab, for all the tests of a file. */
export function useEngine() {
  const site = useSite();
  const engine = {
    site,
    /** Takes a whole document, or a path or URL. */
    async open(source, options) {
      const url = source.includes('<') ? site.add(source, options) : new URL(source, site.origin).href;
      await engine.page.goto(url);
      return engine.page;
    },
    /** Gives the page's report, with the report's `rules` beside it. */
    async audit(source, options) {
      if (source) await engine.open(source);
      const { rules, pages } = await audit(engine.page, options);
      return { ...pages[0], rules };
    },
  };
  beforeAll(async () => {
    engine.browser = await chromium.launch({
      ...launchOptions(),
      args: [CHROMIUM_LOOPBACK_ONLY, '--site-per-process'],
    });
    engine.page = await engine.browser.newPage({ viewport: { width: 1280, height: 800 } });
  });
  afterAll(() => engine.browser?.close());
  return engine;
}
