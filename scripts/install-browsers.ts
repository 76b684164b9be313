import { CHROMIUM, ensureInstalled, FIREFOX, XVFB } from './system-packages';

ensureInstalled(CHROMIUM, FIREFOX, XVFB);
