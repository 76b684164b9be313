import { DeadlineError } from '../model/deadline';
import { PAGE_NAVIGATED } from '../model/problem';
import { clearHighlight } from './elements';
import { callFrame, TOP_FRAME } from './frame-messages';
import { sendSettings, type Tab } from './tabs';

/** A fragment that only scrolls is the same page; `#/basket` is a route. */
function route(url: string): string {
  return url.replace(/#(?![/!]).*/, '');
}

/** The browser reports frames' loads and fragment changes as updates too, so the page itself is asked who it is. */
export async function onTabUpdated(tab: Tab, hasLoaded: boolean): Promise<void> {
  const { channel, audit, lists } = tab;
  tab.flow.pageNavigated(hasLoaded);
  const audited = audit.document;
  const { summary } = channel.state;
  const page = await callFrame(channel.tabId, TOP_FRAME, 'identify', undefined).catch((error: unknown) =>
    error instanceof DeadlineError ? ('busy' as const) : undefined,
  );
  if (page === 'busy') return;
  if (audited !== undefined && audited === audit.document && audited !== page?.token)
    audit.stop(PAGE_NAVIGATED);
  if (summary && summary.resultId === channel.state.summary?.resultId) {
    const hasLeft = page?.token !== summary.document || route(page.url) !== route(summary.url);
    const old = hasLeft && !summary.spansPages;
    if (old && !summary.old) clearHighlight(channel.tabId);
    // Also puts back the badge, which the browser clears at a navigation.
    await channel.update({ summary: { ...channel.state.summary, old } });
  }
  const { auditProblem } = channel.state;
  // Why another page could not be audited no longer matters.
  if (!page && auditProblem && auditProblem.message !== PAGE_NAVIGATED.message && !summary?.incomplete) {
    await channel.update({ auditProblem: null });
  }
  await sendSettings(tab);
  if (!hasLoaded) return;
  await tab.simulations.pageNavigated();
  await lists.pageNavigated();
}
