/** What the audit asks of the top frame in order to know whether there is a page to read yet. */
import type { Skipped } from '../report/report';

export interface PageActivity {
  /** Without a script, nothing can come later. */
  hasScripts: boolean;
  /** Since the last change of the DOM. It is `null` if there has been none since the first reading. */
  msSinceChange: number | null;
  /** An animation that will end soon, or a font that is loading. */
  isAnimating: boolean;
  /** How the page says that it is loading, such as by `aria-busy`. */
  loadingSign?: string;
  /** It shows nothing at all, or nothing but such a sign. */
  isBlank: boolean;
  /** A script of the page that did not load. */
  failedScript?: string;
  /** What a development server shows in place of the application. */
  buildError?: string;
}

export interface ReadinessCalls {
  /** The first call starts to watch for changes. */
  readActivity(): PageActivity;
  /** Ends that watch, and gives the parts of the page that an audit cannot read as it is now. */
  endActivityWatch(): Skipped[];
  /** Scrolls through the page and back, so that it loads and shows what waits for that. Says whether it reached the end. */
  scrollThrough(): boolean;
}
