import type { Command } from 'commander';
import { fromPage } from '../../export/assistant';
import { withDeadline } from '../../model/deadline';
import { type Problem, ProblemError, toProblem } from '../../model/problem';
import type { AuditResult } from '../../model/protocol/audit-result';
import type { PageReport, Skipped } from '../../model/report/report';
import { Credentials } from '../network/credentials';
import { RateLimiter } from '../network/retry';
import type { StorageState } from '../network/storage-state';
import { pluginScript } from '../plugins/plugin-script';
import { withRelativeSources } from '../report/relative-sources';
import { auditInTab } from '../run/audit-in-tab';
import type { RunContext } from '../run/audit-page';
import { checkSteps } from '../run/check-steps';
import { growingScrubber, scrubber } from '../run/scrubber';
import { signIn } from '../run/sign-in';
import { SignInRedirectError } from '../run/sign-in-redirect';
import type { Tab, TabSettings } from '../run/tab';
import { type Variant, variantsOf } from '../run/variants';
import type { Settings } from '../settings/settings';
import type { Target } from '../sources/target';
import { AuditedPage, conclusionOf } from './audited-page';
import { notAllowed, OriginGuard } from './origin-guard';
import { type ProjectSettings, readProjectSettings } from './project';
import { withSourceLines } from './source-lines';
import { TabPool } from './tab-pool';
import { Targets } from './targets';

const OPEN_MS = 120_000;

const NO_AUDIT: Problem = { message: 'No page has been audited yet.', next: 'Call audit first.' };

/** What an assistant asks for. `own` overrides the project's settings, except that its steps follow theirs. */
export interface AuditRequest {
  url: string;
  own: Partial<Settings>;
}

export interface Work {
  signal: AbortSignal;
  onProgress(label: string): void;
}

/** Its message may quote the page, such as the text of a script's error. */
function pageFailure({ message, next }: Problem): ProblemError {
  return new ProblemError({ message: `The page was not audited: ${fromPage(message, 500)}`, next });
}

/** What the tools share: the warm browser, and the page of the last audit. */
export class Workbench {
  private readonly guard = new OriginGuard();
  private readonly tabs = new TabPool(this.guard);
  private readonly targets = new Targets(this.guard);
  private latest: { request: AuditRequest; page: AuditedPage } | undefined;
  /** What signing in has left. It is kept until a page asks for a login again. */
  private session: StorageState | undefined;

  constructor(private readonly command: Command) {}

  get last(): { request: AuditRequest; page: AuditedPage } {
    if (!this.latest) throw new ProblemError(NO_AUDIT);
    return this.latest;
  }

  /** The last page, if it is still there to be looked at. */
  get openPage(): AuditedPage {
    const { page } = this.last;
    if (!page.parts.tab.page.isClosed()) return page;
    throw new ProblemError({ message: 'The audited page has closed.', next: 'Call recheck to open it again.' });
  }

  /** If it fails, the page of the audit before stays the last one. */
  async audit(request: AuditRequest, work: Work): Promise<AuditedPage> {
    const project = await readProjectSettings(this.command);
    const settings = {
      ...project,
      ...request.own,
      steps: [...project.steps, ...(request.own.steps ?? [])],
    } as ProjectSettings;
    // A faulty file is reported before the page loads.
    conclusionOf(settings);
    const credentials = new Credentials(settings);
    checkSteps(settings, credentials);
    this.guard.allow(settings);
    this.guard.refused.clear();
    const target = await this.targets.find(request.url, settings.baseUrl, credentials);
    const context: RunContext = {
      settings,
      credentials,
      plugins: await pluginScript(settings.plugins),
      rateLimiter: new RateLimiter(work.signal),
      signal: work.signal,
      withQuestions: true,
      onProgress: work.onProgress,
      onEvent: (event) => event.type === 'progress' && work.onProgress(event.label),
    };
    work.onProgress('Opening the page');
    await this.signIn(context);
    const [variant] = variantsOf(settings) as [Variant];
    const tabSettings: TabSettings = {
      storageState: credentials.storageState,
      blockWorkers: true,
      ignoreHttpsErrors: settings.ignoreHttpsErrors,
    };
    const taking = this.tabs.take(variant, tabSettings);
    try {
      const tab = await withDeadline(taking, OPEN_MS, work.signal);
      const page = await this.auditIn(tab, variant, target, { ...context, settings });
      void this.latest?.page.parts.tab.close();
      this.latest = { request, page };
      return page;
    } catch (error) {
      taking.then((tab) => tab.close()).catch(() => {});
      throw error;
    } finally {
      this.tabs.prepare(variant, tabSettings);
    }
  }

  async close(): Promise<void> {
    this.targets.close();
    await this.tabs.close();
  }

  private async signIn({ settings, credentials, rateLimiter, signal }: RunContext): Promise<void> {
    if (!settings.signIn) return;
    if (!this.session) {
      const { timeout, ignoreHttpsErrors } = settings;
      const network = { credentials, rateLimiter, timeout, ignoreHttpsErrors, signal };
      const signing = this.tabs.browser().then((browser) => signIn(browser, settings, network));
      await withDeadline(signing, settings.pageTimeout, signal);
      this.session = credentials.storageState;
    }
    credentials.storageState = this.session && credentials.keep(this.session);
  }

  private async auditIn(
    tab: Tab,
    variant: Variant,
    target: Target,
    context: RunContext & { settings: ProjectSettings },
  ): Promise<AuditedPage> {
    const { settings, credentials, plugins, signal } = context;
    const scrub = growingScrubber(() => credentials.secrets, this.targets.aliases);
    let result: AuditResult | undefined;
    const onResult = (audited: AuditResult): void => {
      result = audited;
    };
    const task = { target, audits: true, readsLinks: false };
    const { page, fields } = await auditInTab(tab, variant, task, { ...context, onResult }).catch(
      (error: unknown) => {
        signal.throwIfAborted();
        if (error instanceof SignInRedirectError) this.session = undefined;
        const [refused] = this.guard.refused;
        const isRefusal = refused && /ERR_ABORTED/.test(String(error));
        throw isRefusal ? notAllowed(refused) : pageFailure(scrub(toProblem(error)));
      },
    );
    signal.throwIfAborted();
    if (!result || !fields || result.problem)
      throw pageFailure(scrub(result?.problem ?? toProblem(page.error)));
    const whole: PageReport = {
      ...page,
      ...(target.file && { file: target.file }),
      coverage: { ...page.coverage, skipped: [...page.coverage.skipped, ...this.gapsOf(settings)] },
    };
    const { pages } = withRelativeSources({ ...fields, pages: [scrub(whole)] });
    const hideSecrets = scrubber(credentials.secrets, new Map());
    const holdsSecret =
      credentials.secrets.length > 0 ? (text: string) => hideSecrets(text) !== text : undefined;
    const found = { ...fields, pages: pages.map(withSourceLines) };
    return new AuditedPage({ tab, settings, plugins, result, found, scrub, holdsSecret });
  }

  private gapsOf(settings: Settings): Skipped[] {
    const gaps = [...this.guard.refused].map((origin) => ({
      what: `A frame or a page at ${origin}`,
      why: 'Its origin is not allowed',
    }));
    if (variantsOf(settings).length > 1)
      gaps.push({
        what: 'The config’s other viewports and colour schemes',
        why: 'Only the command line audits those.',
      });
    return gaps;
  }
}
