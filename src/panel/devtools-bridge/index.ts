import type { DevtoolsBridge } from './bridge';
import { chromeBridge } from './chrome';
import { firefoxBridge } from './firefox';

export const devtools: DevtoolsBridge = BUILD_BROWSER === 'firefox' ? firefoxBridge : chromeBridge;
