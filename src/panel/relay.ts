import browser from 'webextension-polyfill';
import { RelayClient } from '../ui/relay-client';

export const relay = new RelayClient(browser.devtools.inspectedWindow.tabId, { wantsResult: true });
