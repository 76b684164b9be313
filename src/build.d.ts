/** Constants that `vite.config.ts` fills in. */
declare const BUILD_BROWSER: 'chrome' | 'firefox';
declare const BUILD_VERSION: string;
