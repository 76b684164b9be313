import { setMaxListeners } from 'node:events';
import type { Browser } from 'playwright';
import { withDeadline } from '../../model/deadline';
import type { RuleIds } from '../../model/protocol/site-protocol';
import type { Report } from '../../model/report/report';
import { readDecisionsFile } from '../input-file';
import { LivePage } from '../live-page';
import { Credentials } from '../network/credentials';
import type { Network } from '../network/download';
import { RateLimiter } from '../network/retry';
import { pluginScript } from '../plugins/plugin-script';
import type { ListSpool } from '../report/list-spool';
import { checkRuleIds } from '../settings/rule-ids';
import type { Settings } from '../settings/settings';
import { snapshotFolderOf } from '../snapshots/snapshot-folder';
import { Crawl } from '../sources/crawl';
import { PageFinder } from '../sources/page-finder';
import { NO_ROBOTS, type Robots, readRobots } from '../sources/robots';
import { BrowserManager } from './browser-manager';
import { checkSteps, sharesSession } from './check-steps';
import { PageAuditor } from './page-auditor';
import { PagePictures } from './page-pictures';
import { showProgress } from './progress';
import { growingScrubber } from './scrubber';
import { signIn } from './sign-in';
import { SiteRun } from './site-run';

/** A crawl needs a limit, because a calendar or a search page can link to new pages without end. */
const MAX_CRAWLED = 1000;
const START_MS = 120_000;

/** An audit must then list the questions, to tell which of the answers still hold. */
function hasModelDecisions({ decisions }: Settings): boolean {
  return decisions !== undefined && Boolean(readDecisionsFile(decisions).modelDecisions?.length);
}

async function askRuleIds(
  browser: Browser,
  signal: AbortSignal,
  plugins: string | undefined,
): Promise<RuleIds> {
  const blank = await browser.newPage();
  return LivePage.use(blank, { signal, plugins }, (live) => live.call('ruleIds', undefined)).finally(() =>
    blank.close(),
  );
}

/** Finds the pages that the settings name, and audits them. An interrupted run gives its report so far. */
export async function auditSite(settings: Settings, spool: ListSpool, signal: AbortSignal): Promise<Report> {
  setMaxListeners(0, signal);
  const credentials = new Credentials(settings);
  checkSteps(settings, credentials);
  const plugins = await pluginScript(settings.plugins);
  const snapshots = snapshotFolderOf(settings);
  const rateLimiter = new RateLimiter(signal);
  const { timeout, ignoreHttpsErrors } = settings;
  const network: Network = { credentials, rateLimiter, timeout, ignoreHttpsErrors, signal };
  const finder = new PageFinder(settings, network);
  const browserManager = new BrowserManager(settings.connect);

  async function robotsOf(origin: string): Promise<Robots> {
    // The robots.txt of a built folder does not apply. It is meant for the published site, and for other people's
    // crawlers.
    const robots =
      settings.robots && !finder.aliases.has(origin) ? await readRobots(origin, network) : NO_ROBOTS;
    rateLimiter.keepGap(origin, robots.delayMs);
    return robots;
  }

  let activity: string | undefined;
  let endProgress: (() => void) | undefined;
  try {
    // A sitemap may need the login too.
    if (settings.signIn)
      await withDeadline(
        browserManager.get().then((browser) => signIn(browser, settings, network)),
        settings.pageTimeout,
        signal,
      );
    const { targets, skipped } = await finder.find();
    // A missing browser is reported once, as an error of the command, and not for each page.
    const browser = await withDeadline(browserManager.get(), START_MS, signal);
    await checkRuleIds(settings, () => askRuleIds(browser, signal, plugins));
    const limits = { ...settings, maxPages: settings.maxPages ?? MAX_CRAWLED };
    const run = new SiteRun({
      settings: sharesSession(settings) ? { ...settings, workers: 1 } : settings,
      auditor: new PageAuditor(browserManager, credentials, {
        settings,
        credentials,
        plugins,
        withQuestions: hasModelDecisions(settings),
        pictures:
          (settings.pictures ?? settings.format === 'html')
            ? new PagePictures(() => credentials.secrets)
            : undefined,
        onProgress(label) {
          activity = label;
        },
        rateLimiter,
        signal,
      }),
      crawl: settings.crawl ? new Crawl(targets, limits, robotsOf) : undefined,
      scrub: growingScrubber(() => credentials.secrets, finder.aliases),
      spool,
      snapshots,
    });
    endProgress = showProgress(() => ({ ...run.state, activity }));
    return await run.run(targets, skipped);
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    endProgress?.();
    await browserManager.close();
    finder.close();
  }
}
