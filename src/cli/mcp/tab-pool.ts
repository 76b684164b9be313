import { isDeepStrictEqual } from 'node:util';
import type { Browser } from 'playwright';
import { BrowserManager } from '../run/browser-manager';
import { Tab, type TabSettings } from '../run/tab';
import type { Variant } from '../run/variants';
import type { OriginGuard } from './origin-guard';

/**
 * Keeps the browser warm, and the next tab ready. Each audit gets a new tab, so that no cache shows it a file from before
 * an edit.
 */
export class TabPool {
  private readonly manager = new BrowserManager(undefined);
  private spare: { wanted: [Variant, TabSettings]; tab: Promise<Tab | undefined> } | undefined;

  constructor(private readonly guard: OriginGuard) {}

  async browser(): Promise<Browser> {
    const browser = await this.manager.get();
    await this.guard.guard(browser);
    return browser;
  }

  async take(...wanted: [Variant, TabSettings]): Promise<Tab> {
    const { spare } = this;
    this.spare = undefined;
    const [browser, ready] = await Promise.all([this.browser(), spare?.tab]);
    if (ready?.browser === browser && !ready.page.isClosed() && isDeepStrictEqual(spare?.wanted, wanted))
      return ready;
    void ready?.close();
    return Tab.open(browser, ...wanted);
  }

  /** Opens the next tab while the assistant reads its answer. */
  prepare(...wanted: [Variant, TabSettings]): void {
    const tab = this.browser().then((browser) => Tab.open(browser, ...wanted));
    this.spare ??= { wanted, tab: tab.catch(() => undefined) };
  }

  close(): Promise<void> {
    return this.manager.close();
  }
}
