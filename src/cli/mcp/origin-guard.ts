import type { Browser } from 'playwright';
import { ProblemError } from '../../model/problem';
import type { Settings } from '../settings/settings';

const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/;

export function notAllowed(origin: string): ProblemError {
  return new ProblemError({
    message: `The origin ${origin} is not allowed.`,
    next: `Only the user can allow it: with “--allow-origin ${origin}”, or with “allowOrigins” in the config.`,
  });
}

/**
 * Keeps the browser to loopback and to the origins that the user has named. A page's scripts, styles, images and data
 * may come from anywhere. A document may not, because an audit would hand its text to the assistant.
 */
export class OriginGuard {
  /** The origins that a page has tried to go to, or to show in a frame, since this list was emptied. */
  readonly refused = new Set<string>();
  private allowed = new Set<string>();
  private readonly guarded = new WeakMap<Browser, Promise<void>>();

  allow({ allowOrigins, baseUrl, signIn }: Settings): void {
    const named = [...allowOrigins, baseUrl ?? '', signIn?.url ?? ''].filter(
      (url) => /^https?:/.test(url) && URL.canParse(url),
    );
    this.allowed = new Set(named.map((url) => new URL(url).origin));
  }

  allows({ protocol, hostname, origin }: URL): boolean {
    return /^https?:$/.test(protocol) && (LOOPBACK.test(hostname) || this.allowed.has(origin));
  }

  /** The browser's own session sees each redirect, frame and new window, also those of Explore's copy. */
  guard(browser: Browser): Promise<void> {
    const guarding = this.guarded.get(browser) ?? this.holdDocuments(browser);
    this.guarded.set(browser, guarding);
    return guarding;
  }

  private async holdDocuments(browser: Browser): Promise<void> {
    const session = await browser.newBrowserCDPSession();
    session.on('Fetch.requestPaused', ({ requestId, request }) => {
      const url = new URL(request.url);
      // The browser loads parts of its own interface as documents too.
      const mayGo = this.allows(url) || url.protocol.startsWith('chrome');
      if (!mayGo) this.refused.add(url.protocol.startsWith('http') ? url.origin : url.protocol);
      const answer = mayGo
        ? session.send('Fetch.continueRequest', { requestId })
        : session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' });
      answer.catch(() => {});
    });
    await session.send('Fetch.enable', { patterns: [{ resourceType: 'Document' }] });
  }
}
