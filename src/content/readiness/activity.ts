/** Whether a document is still putting its content up. */
import type { PageActivity } from '../../model/protocol/readiness-protocol';
import { truncate } from '../../model/wording';
import { NATIVE_CONTROLS } from '../a11y/kinds';
import { isSeen } from '../a11y/visibility';
import { Vocabulary } from '../a11y/vocabulary';
import { shortSelector } from '../describe/short-label';
import { hasAnimationEndingWithin } from '../dom/animations';
import { boxOf, isInViewport } from '../dom/boxes';
import { observeChanges } from '../dom/change-tracker';
import { allRoots, flatClosest, queryAllRoots } from '../dom/flat-tree';
import { type Passage, walk } from '../dom/flat-walk';
import { withCache } from '../dom/page-cache';
import { isRendered } from '../dom/rendering';
import { collapseSpace, quoted } from '../dom/text';
import { Watchdog } from '../jobs/watchdog';

/** The audit does not wait for an animation that has longer than this to run. */
const MAX_ANIMATION_MS = 3000;
const ABANDONED_MS = 10_000;
/** A page with more pieces of content than this is not waiting for its content. */
const MAX_PIECES_READ = 60;

const LOADING = new Vocabulary({
  en: 'loading, loading *, loading * *, please wait, loading please wait, one moment',
  de: 'lädt, laden, wird geladen, * wird geladen, * werden geladen, bitte warten',
  es: 'cargando, cargando *, cargando * *, espere por favor',
  fr: 'chargement, chargement *, chargement * *, veuillez patienter',
  it: 'caricamento, caricamento *, caricamento * *, attendere prego',
  nl: 'laden, bezig met laden, even geduld',
  pt: 'carregando, carregando *, a carregar, aguarde',
});
const LOADING_CLASS = /spin|loader|loading|skeleton|shimmer|pulse|placeholder/i;
/** The main landmark, or the element into which frameworks put an application. */
const MAIN_PARTS = 'main, [role=main], body > :is(#root, #app, #__next, app-root)';
const INDETERMINATE = 'progress:not([value]), [role=progressbar]:not([aria-valuenow], [aria-valuetext])';
const NON_TEXT_CONTENT = `${NATIVE_CONTROLS}, a[href], [tabindex]:not([tabindex^='-']), [role=img],
  img, svg, canvas, video, audio, iframe, frame, object, embed`;

let watch: { lifetime: AbortController; watchdog: Watchdog; changedAt: number | undefined } | undefined;

export function endActivityWatch(): void {
  watch?.lifetime.abort();
  watch?.watchdog.stop();
  watch = undefined;
}

function startWatch(): NonNullable<typeof watch> {
  const started = {
    lifetime: new AbortController(),
    watchdog: new Watchdog(ABANDONED_MS, endActivityWatch),
    changedAt: undefined as number | undefined,
  };
  observeChanges(() => {
    started.changedAt = performance.now();
  }, started.lifetime.signal);
  return started;
}

/** “Loading…” by itself, and not a heading or a link such as “Loading data”. */
function isLoadingText({ node, parent }: Passage): boolean {
  const text = node.data.trim();
  const isPlaceholder = /(\.\.\.|…)$/.test(text) || !/\s/.test(text);
  return isPlaceholder && LOADING.is(text) && !flatClosest(parent, 'a, button, h1, h2, h3, h4, th, code, pre');
}

function isSpinner(element: Element): boolean {
  const neverEnds = ({ effect }: Animation): boolean => effect?.getComputedTiming().endTime === Infinity;
  return (
    flatClosest(
      element,
      (around) => around.matches(INDETERMINATE) || around.getAnimations().some(neverEnds),
    ) !== null
  );
}

/** A box that has no content, turns or pulses for ever, and is called a spinner or a skeleton. */
function isLoadingPicture(element: Element): boolean {
  if (!LOADING_CLASS.test(element.getAttribute('class') ?? '') || element.textContent.trim() !== '')
    return false;
  return isSpinner(element) && isSeen(element) && isInViewport(boxOf(element));
}

/** Reads the start of a part of the page: whether it has any content, and a sign that the content is loading. */
function readContent(part: Element): { hasContent: boolean; sign: string | undefined } {
  let pieces = 0;
  let sign: string | undefined;
  for (const step of walk(part)) {
    if (step instanceof Element) {
      if (isLoadingPicture(step)) sign ??= `${shortSelector(step)} shows progress`;
      if (step.matches(NON_TEXT_CONTENT) && isRendered(step) && !isSpinner(step) && !step.closest('svg *'))
        pieces++;
    } else if (!isRendered(step.parent)) continue;
    else if (isLoadingText(step)) sign ??= `it shows ${quoted(step.node.data)}`;
    else pieces++;
    if (pieces > MAX_PIECES_READ) return { hasContent: true, sign: undefined };
  }
  return { hasContent: pieces > 0, sign };
}

/** An application's header and menus often come before the content that it is for. */
function emptyMainSign(): string | undefined {
  const mains = queryAllRoots(MAIN_PARTS).filter(isRendered);
  const isEmpty = mains.length > 0 && !mains.some((main) => readContent(main).hasContent);
  return isEmpty && mains[0] ? `${shortSelector(mains[0])} is empty` : undefined;
}

function declaredLoadingSign(): string | undefined {
  const busy = queryAllRoots('[aria-busy=true i]').find(isRendered);
  if (busy) return `${shortSelector(busy)} has aria-busy`;
  const spinner = queryAllRoots(INDETERMINATE).find((one) => isSeen(one) && isInViewport(boxOf(one)));
  return spinner && `${shortSelector(spinner)} shows progress`;
}

function failedScript(): string | undefined {
  const addresses = new Set(
    [...document.querySelectorAll<HTMLScriptElement>('script[src]')].map(({ src }) => src),
  );
  const failed = (performance.getEntriesByType('resource') as PerformanceResourceTiming[]).find(
    ({ name, responseStatus }) => addresses.has(name) && responseStatus >= 400,
  );
  return failed && `${truncate(failed.name.replace(/[?#].*/s, ''), 200)} (${failed.responseStatus})`;
}

/** Vite lays this over the page, as do the frameworks that are built on it. */
function buildError(): string | undefined {
  const overlay = document.querySelector('vite-error-overlay')?.shadowRoot;
  const parts = [...(overlay?.querySelectorAll('.message, .file') ?? [])].map((part) => part.textContent);
  return overlay ? truncate(collapseSpace(parts.join(' ')), 300) || 'The build failed.' : undefined;
}

export function readActivity(): PageActivity {
  return withCache(() => {
    watch ??= startWatch();
    watch.watchdog.reset();
    const { hasContent, sign } = readContent(document.body ?? document.documentElement);
    const loadingSign = declaredLoadingSign() ?? sign ?? (hasContent ? emptyMainSign() : undefined);
    const failed = hasContent ? undefined : failedScript();
    const error = buildError();
    return {
      hasScripts: document.querySelector('script:not([type*=json i])') !== null,
      msSinceChange: watch.changedAt === undefined ? null : performance.now() - watch.changedAt,
      isAnimating:
        document.fonts.status === 'loading' || hasAnimationEndingWithin(allRoots(), MAX_ANIMATION_MS),
      isBlank: !hasContent,
      ...(loadingSign && { loadingSign }),
      ...(failed && { failedScript: failed }),
      ...(error && { buildError: error }),
    };
  });
}
