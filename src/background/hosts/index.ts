import type { Host } from '../../audit/host';
import { ChromeHost } from './chrome-host';
import { FirefoxHost } from './firefox-host';

export function hostFor(tabId: number): Host {
  return BUILD_BROWSER === 'firefox' ? new FirefoxHost(tabId) : new ChromeHost(tabId);
}
