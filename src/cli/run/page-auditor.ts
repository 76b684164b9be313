import { setMaxListeners } from 'node:events';
import { withDeadline } from '../../model/deadline';
import { ProblemError } from '../../model/problem';
import { unauditedPage } from '../../model/report/report';
import type { Credentials } from '../network/credentials';
import type { StorageState } from '../network/storage-state';
import { withOwn } from '../settings/read-settings';
import type { Settings } from '../settings/settings';
import { auditInTab } from './audit-in-tab';
import { failedResult, type PageResult, type PageTask, type RunContext } from './audit-page';
import type { BrowserManager } from './browser-manager';
import { Tab } from './tab';
import { combineVariants, type Variant, type VariantReport, variantsOf } from './variants';

/** A page that was open when the browser crashed is probably not the cause, so it is tried again. */
const MAX_RESTARTS = 2;
const OPEN_MS = 60_000;
const SESSION_MS = 10_000;

const WITHHELD =
  'No header or login was sent to it, because you did not name its origin. Give the origin as --base-url.';

const BROWSER_CRASHED = {
  message: 'The browser crashed each time this page was open.',
  next: 'Give it more memory, or lower --workers.',
};

/** Loads and audits pages in the run's browser. A failure becomes an error of that page only. */
export class PageAuditor {
  private readonly idle: Tab[] = [];
  /** What the last page of a shared session left. */
  private session: StorageState | undefined;
  private readonly lifetimes = new WeakMap<Tab['browser'], AbortSignal>();

  constructor(
    private readonly browserManager: BrowserManager,
    private readonly credentials: Credentials,
    private readonly context: RunContext,
  ) {}

  /** Never rejects. The links and the outline are those of the first variant. */
  async audit(task: PageTask): Promise<PageResult> {
    const { url, error, file, story, link } = task.target;
    if (error) return { page: unauditedPage(url, error) };
    const [firstVariant, ...others] = variantsOf(this.settingsOf(task)) as [Variant, ...Variant[]];
    const first = await this.auditVariant(firstVariant, task);
    const reports: [VariantReport, ...VariantReport[]] = [{ variant: firstVariant, page: first.page }];
    // If the page did not load, the other variants are not tried.
    for (const variant of first.fields ? others : []) {
      const { page, snapshots } = await this.auditVariant(variant, { ...task, readsLinks: false });
      reports.push({ variant, page });
      const { viewport, colorScheme } = variant;
      if (first.snapshots && snapshots?.[''])
        first.snapshots[`@${viewport.width}x${viewport.height}-${colorScheme}`] = snapshots[''];
    }
    const title = story?.title ?? first.outline?.title;
    const { url: _, ...page } = combineVariants(reports);
    const isBrokenLink = link && page.error && !first.landed && !this.context.signal.aborted;
    if (isBrokenLink) page.error += ` It is linked from ${link.from}.`;
    if (!file && this.credentials.withholdsFrom(url)) page.warnings = [...(page.warnings ?? []), WITHHELD];
    return { ...first, page: { url, ...(title && { title }), ...(file && { file }), ...page } };
  }

  private settingsOf({ target }: PageTask): Settings {
    return withOwn(this.context.settings, target.own);
  }

  private async auditVariant(variant: Variant, task: PageTask): Promise<PageResult> {
    const { signal } = this.context;
    const { sharedSession, steps, deep } = this.settingsOf(task);
    // Steps leave more in a tab than can be cleared, such as the place of the pointer.
    const isReusable = !sharedSession && steps.length === 0;
    for (let restarts = 0; restarts <= MAX_RESTARTS; restarts++) {
      let tab: Tab | undefined;
      let outcome: PageResult;
      let browser: Tab['browser'] | undefined;
      try {
        signal.throwIfAborted();
        browser = await withDeadline(this.browserManager.get(), 2 * OPEN_MS, signal);
        tab = await withDeadline(
          this.takeTab(browser, variant, sharedSession),
          OPEN_MS,
          this.lifetimeOf(browser),
        );
        outcome = await auditInTab(tab, variant, task, { ...this.context, settings: this.settingsOf(task) });
      } catch (error) {
        outcome = failedResult(task.target, signal.aborted ? signal.reason : error);
      }
      if (signal.aborted) return outcome;
      const hasSucceeded = outcome.fields && !outcome.page.error && !deep;
      if (tab && sharedSession) await this.keepSession(tab);
      if (tab && isReusable && (hasSucceeded || outcome.links) && (await tab.clear())) this.idle.push(tab);
      else await tab?.close();
      const isComplete = !outcome.page.error && (outcome.outline || task.target.story);
      if (isComplete || !browser || browser.isConnected()) return outcome;
    }
    return failedResult(task.target, new ProblemError(BROWSER_CRASHED));
  }

  /**
   * The signal aborts when the run or the browser ends. It is needed because Playwright never answers for a tab that
   * was opening when the browser crashed.
   */
  private lifetimeOf(browser: Tab['browser']): AbortSignal {
    const known = this.lifetimes.get(browser);
    if (known) return known;
    const gone = new AbortController();
    browser.once('disconnected', () => gone.abort(new Error('the browser has gone')));
    const lifetime = AbortSignal.any([gone.signal, this.context.signal]);
    setMaxListeners(0, lifetime);
    this.lifetimes.set(browser, lifetime);
    return lifetime;
  }

  /** If the tab has crashed or hangs, the session stays as it was before. */
  private async keepSession(tab: Tab): Promise<void> {
    const state = await withDeadline(tab.storageState(), SESSION_MS).catch(() => undefined);
    if (state) this.session = this.credentials.keep(state);
  }

  private async takeTab(browser: Tab['browser'], variant: Variant, sharesSession: boolean): Promise<Tab> {
    for (let tab = !sharesSession && this.idle.pop(); tab; tab = this.idle.pop()) {
      if (tab.browser === browser && !tab.page.isClosed()) return tab;
    }
    const { storageState, hasHeaders } = this.credentials;
    return Tab.open(browser, variant, {
      storageState: (sharesSession && this.session) || storageState,
      blockWorkers: hasHeaders,
      ignoreHttpsErrors: this.context.settings.ignoreHttpsErrors,
    });
  }
}
