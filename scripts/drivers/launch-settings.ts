export interface LaunchSettings {
  headless: boolean;
  /** For tests and benchmarks: no host name but `localhost` resolves. */
  loopbackOnly: boolean;
  /** Another X display than the user's. */
  display?: string;
  window?: { width: number; height: number };
  dock?: 'bottom' | 'right';
  /** The toolbox's height at the bottom, or its width at the side. */
  dockSize?: number;
  theme?: 'light' | 'dark';
}

export const DEFAULT_WINDOW = { width: 1280, height: 900 };

export const CHROMIUM_LOOPBACK_ONLY =
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1';

export function environment({ display }: LaunchSettings): NodeJS.ProcessEnv {
  return display ? { ...process.env, DISPLAY: display, WAYLAND_DISPLAY: '' } : process.env;
}
