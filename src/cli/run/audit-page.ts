import type { Page, Response } from 'playwright';
import { hash } from '../../audit/hash';
import { ProblemError, problemText, toProblem } from '../../model/problem';
import type { AuditEvent, AuditResult } from '../../model/protocol/audit-result';
import type { AuditOptions } from '../../model/protocol/options';
import { topScope } from '../../model/protocol/options';
import { decidePage } from '../../model/report/decisions';
import { type PageReport, type Report, type Skipped, unauditedPage } from '../../model/report/report';
import { LivePage } from '../live-page';
import type { Credentials } from '../network/credentials';
import { withoutLogin } from '../network/credentials';
import type { RateLimiter } from '../network/retry';
import { reportWithIgnores } from '../report/selector-ignores';
import { auditOptionsOf } from '../settings/audit-options';
import type { Settings } from '../settings/settings';
import type { SitePage } from '../site/site-page';
import { type Snapshot, takeSnapshot } from '../snapshots/take-snapshot';
import type { Target } from '../sources/target';
import { awaitStory } from '../storybook/await-story';
import { planStory } from '../storybook/story-plan';
import { inOwnViewport } from '../storybook/story-viewport';
import { watchDocuments, withValidation } from '../validation/validate-page';
import { explorePage } from './explore-page';
import { refuseSitemap } from './listed-document';
import { loadPage, NotAPageError, settle } from './load-page';
import type { PagePictures } from './page-pictures';
import { takeSteps, useMethod } from './prepare-page';
import { leadsElsewhere, SignInRedirectError } from './sign-in-redirect';

/** A page that redirects by script often does so just as the audit starts. */
const MAX_REDIRECTS = 2;
/** Handrail's message for a navigation, or the protocol's if the page navigated before the engine was injected. */
const NAVIGATED = /navigated|context was destroyed|Cannot find context/;
const KEEPS_NAVIGATING = {
  message: 'The page keeps redirecting or reloading by script.',
  next: 'Check whether it needs a login.',
};
const REDIRECT_FAILED = {
  message: 'The page redirected to an address that did not load.',
  next: 'Check where its script redirects to.',
};
const NOTHING_EXCLUDED = /^The excluded selector .* matches nothing/s;
const TODO = 'The story’s a11y.test parameter is “todo”.';

export interface PageTask {
  target: Target;
  /** False for a page of another shard, which a crawl loads only to read its links. */
  audits: boolean;
  readsLinks: boolean;
}

/** The result of loading a page once. */
export interface PageResult {
  page: PageReport;
  /** The other fields of the report that contains the page. */
  fields?: Omit<Report, 'pages'>;
  /** The URL after redirects, if the page loaded. */
  landed?: string;
  links?: string[];
  outline?: SitePage;
  /** By the suffix of its name, which is empty for the page's first variant. */
  snapshots?: Record<string, Snapshot>;
  isNotAPage?: boolean;
  needsSignIn?: boolean;
  /** Set for a story that asks not to be audited, and for a document in a sitemap that is no web page. */
  optOut?: Skipped;
}

export interface RunContext {
  settings: Settings;
  credentials: Credentials;
  /** The script that loads the plugins, if there are any. */
  plugins?: string | undefined;
  /** Takes a few words on how far a long audit is. */
  onProgress?: ((label: string) => void) | undefined;
  /** Takes the events of the audit itself. */
  onEvent?: ((event: AuditEvent) => void) | undefined;
  /** Takes the result with the handles of its elements, for a caller that keeps the page open. */
  onResult?: ((result: AuditResult) => void) | undefined;
  /** The audit also lists what a model can be asked. */
  withQuestions?: boolean;
  /** Set if the report is to have pictures. */
  pictures?: PagePictures | undefined;
  rateLimiter: RateLimiter;
  signal: AbortSignal;
}

export function failedResult({ url, isFromSitemap }: Target, error: unknown): PageResult {
  return {
    ...(isFromSitemap &&
      error instanceof NotAPageError && { optOut: { what: url, why: error.problem.message } }),
    page: unauditedPage(url, problemText(toProblem(error))),
    isNotAPage: error instanceof NotAPageError,
    needsSignIn: error instanceof SignInRedirectError,
  };
}

async function reportOf(
  tab: Page,
  live: LivePage,
  audited: AuditResult,
  url: string,
  { settings, pictures, credentials, onProgress, onResult }: RunContext,
): Promise<PageResult> {
  const result = await explorePage(live, audited, { settings, secrets: credentials.secrets, onProgress });
  onResult?.(result);
  const { pages, ...fields } = await reportWithIgnores(live, { ...result, url }, settings.ignore);
  const isWanted = settings.snapshots !== undefined && !result.problem;
  const snapshot = isWanted && (await takeSnapshot(live, result.options, settings.snapshotPictures && tab));
  const page = pages[0] as PageReport;
  return {
    ...(snapshot && { snapshots: { '': snapshot } }),
    page: {
      ...((await pictures?.addTo(page, result, live)) ?? page),
      ...(settings.threshold && { threshold: settings.threshold }),
    },
    fields,
  };
}

/** pa11y-ci's `hideElements` is one list for all pages, so it is ordinary that a page has none of its elements. */
function warningsOf(result: AuditResult | undefined, { isFromPa11y }: Settings): string[] {
  return (result?.warnings ?? []).filter((text) => !(isFromPa11y && NOTHING_EXCLUDED.test(text)));
}

async function outlineOf(live: LivePage, options: AuditOptions, url: string): Promise<SitePage> {
  const outline = await live.call('outline', topScope(options));
  return { ...outline, url, content: hash(outline.content) };
}

async function auditStory(
  tab: Page,
  target: Target,
  story: NonNullable<Target['story']>,
  context: RunContext,
): Promise<PageResult> {
  const { settings, rateLimiter, signal } = context;
  // The a11y addon is set to manual. Otherwise it would run axe-core too, and delay the story.
  const rendered = await inOwnViewport(tab, async () => {
    const response = await loadPage(
      tab,
      `${target.url}&globals=a11y.manual:!true`,
      settings.timeout,
      rateLimiter,
    );
    return awaitStory(tab, story.id, (await response?.text()) ?? '', settings.timeout);
  });
  const { optOut, options, adjust } = planStory(rendered, auditOptionsOf(settings));
  if (optOut)
    return {
      page: unauditedPage(target.url, optOut),
      optOut: { what: `The story ${story.title}`, why: optOut },
    };
  await takeSteps(tab, context);
  await settle(tab, settings, signal);
  const pageResult = await LivePage.use(tab, context, async (live) => {
    const adjusted = await adjust(await live.audit({ ...options, mayBeBlank: true }), live);
    const result = settings.validate ? await withValidation(adjusted, live, undefined) : adjusted;
    return reportOf(tab, live, result, target.url, context);
  });
  if (!rendered.isTodo) return pageResult;
  return {
    ...pageResult,
    page: decidePage(pageResult.page, ({ id }) => ({ scope: 'finding', id, verdict: 'ignore', reason: TODO })),
  };
}

async function auditPage(
  tab: Page,
  { target, audits, readsLinks }: PageTask,
  context: RunContext,
  lastDocument: (() => Response | undefined) | undefined,
): Promise<PageResult> {
  const { settings, rateLimiter, signal, onEvent, withQuestions } = context;
  const { url, link } = target;
  const options = { ...auditOptionsOf(settings), ...(withQuestions && { withQuestions }) };
  await useMethod(tab, settings);
  const response = await loadPage(tab, url, settings.timeout, rateLimiter);
  if (target.isFromSitemap) await refuseSitemap(response);
  await takeSteps(tab, context);

  for (let redirects = 0; ; redirects++) {
    await settle(tab, settings, signal);
    const landed = withoutLogin(tab.url());
    if (landed.startsWith('chrome-error:')) throw new ProblemError(REDIRECT_FAILED);
    const hasLeftSite = link && new URL(landed).origin !== new URL(url).origin;
    if (hasLeftSite) return { page: unauditedPage(url, `It leads to ${landed}.`), landed };
    const pageResult = await LivePage.use(tab, context, async (live): Promise<PageResult | undefined> => {
      let result = audits ? await live.audit(options, onEvent && { onEvent }) : undefined;
      if (result && lastDocument)
        result = await withValidation(result, live, lastDocument(), landed === url ? target.file : undefined);
      const failure = result?.problem;
      if (failure && (NAVIGATED.test(failure.message) || withoutLogin(tab.url()) !== landed)) {
        if (redirects < MAX_REDIRECTS) return undefined;
        throw new ProblemError(KEEPS_NAVIGATING);
      }
      const audited = withoutLogin(result?.url || landed);
      if (
        result &&
        // Steps may lead to the form on purpose.
        settings.steps.length === 0 &&
        leadsElsewhere(url, audited) &&
        (await live.call('isSignInPage', undefined).catch(() => false))
      )
        throw new SignInRedirectError(audited);
      const moved = audited === url ? [] : [`It led to ${audited}, which is the page audited.`];
      const warnings = [...moved, ...warningsOf(result, settings)];
      const reported = result
        ? await reportOf(
            tab,
            live,
            { ...result, warnings: warnings.length > 0 ? warnings : undefined },
            url,
            context,
          )
        : { page: unauditedPage(url, 'It belongs to another shard.') };
      const noteSkipped = (what: string) => (error: unknown) => {
        reported.page.coverage.skipped.push({ what, why: toProblem(error).message });
        return undefined;
      };
      const links = readsLinks
        ? await live.call('links', undefined).catch(noteSkipped('The pages that it links to'))
        : undefined;
      const outline =
        result && !result.problem
          ? await outlineOf(live, options, audited).catch(noteSkipped('The checks across pages'))
          : undefined;
      return { ...reported, landed: audited, links, outline };
    });
    if (pageResult) return pageResult;
  }
}

/** Loads a page or a story in a tab, and audits it. */
export function auditTarget(tab: Page, task: PageTask, context: RunContext): Promise<PageResult> {
  const { target } = task;
  if (target.story) return auditStory(tab, target, target.story, context);
  const documents = context.settings.validate ? watchDocuments(tab) : undefined;
  return auditPage(tab, task, context, documents?.last).finally(documents?.stop);
}
