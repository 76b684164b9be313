import { DeadlineError, withDeadline } from '../../model/deadline';
import { ProblemError } from '../../model/problem';
import { TAB_CRASHED } from '../live-page';
import { auditTarget, type PageResult, type PageTask, type RunContext } from './audit-page';
import { saveScreenCapture } from './prepare-page';
import type { Tab } from './tab';
import type { Variant } from './variants';

/** Audits one variant of a page. It throws if the tab crashes, the page's time runs out or the signal aborts. */
export async function auditInTab(
  tab: Tab,
  variant: Variant,
  task: PageTask,
  context: RunContext,
): Promise<PageResult> {
  const { settings, credentials } = context;
  const { pageTimeout } = settings;
  const { url } = task.target;
  const ended = new AbortController();
  const onCrash = (): void => ended.abort(new ProblemError(TAB_CRASHED));
  const onInterrupt = (): void => ended.abort(context.signal.reason);
  tab.page.once('crash', onCrash);
  context.signal.addEventListener('abort', onInterrupt);
  const work = async (): Promise<PageResult> => {
    const own = url.startsWith('http') ? credentials.resolved(task.target.own?.headers ?? {}) : {};
    await tab.prepare(url, { ...credentials.headersFor(url), ...own }, variant);
    const result = await auditTarget(tab.page, task, { ...context, signal: ended.signal });
    if (result.fields) await saveScreenCapture(tab.page, result.page, settings);
    return result;
  };
  const late = new ProblemError({
    message: `The page took more than ${pageTimeout / 1000} s.`,
    next: 'Raise --page-timeout.',
  });
  try {
    return await withDeadline(work(), pageTimeout, ended.signal);
  } catch (error) {
    if (/crashed/i.test(String(error))) onCrash();
    if (error instanceof DeadlineError) ended.abort(late);
    throw ended.signal.reason ?? error;
  } finally {
    ended.abort();
    tab.page.off('crash', onCrash);
    context.signal.removeEventListener('abort', onInterrupt);
  }
}
