import { review, violation } from '../../../model/protocol/own-rule';
import { isExposed, isSeen } from '../../a11y/visibility';
import { decoded, placeOf } from '../../dom/fragments';
import { cached } from '../../dom/page-cache';
import { quoted } from '../../dom/text';
import { inSteps } from '../../jobs/slices';
import type { Page } from '../page';
import type { StaticRule } from '../static-rule';
import { HAS_SCRIPT_ATTRIBUTE } from './anchor-as-button';

/** Routes, state and text directives, which are for a script or the browser. */
const NOT_A_PLACE = /^$|^top$|^[!/]|[=/?]|:~:/i;

const addressWithoutFragment = cached(() => location.href.replace(/#.*/, ''));

/** The fragment of a link that stays in this document. */
export function fragmentOf(link: Element): string | undefined {
  if (!(link instanceof HTMLAnchorElement)) return undefined;
  const { href } = link;
  const at = href.indexOf('#');
  return at >= 0 && href.slice(0, at) === addressWithoutFragment() ? href.slice(at + 1) : undefined;
}

function* fragmentLinks(page: Page): Generator<undefined, { broken: Element[]; anyResolves: boolean }> {
  const broken: Element[] = [];
  let anyResolves = false;
  yield* inSteps(page.all(`a[href*="#"]:not([role], ${HAS_SCRIPT_ATTRIBUTE})`), (link) => {
    const fragment = fragmentOf(link);
    if (fragment === undefined || NOT_A_PLACE.test(fragment)) return;
    if (placeOf(fragment)) anyResolves = true;
    else broken.push(link);
  });
  return { broken, anyResolves };
}

/** A skip link that waits off the screen is left to axe's `skip-link` rule. */
const isAvailable = (link: Element): boolean => isExposed(link) && isSeen(link);

export const fragmentTarget: StaticRule = {
  id: 'fragment-target',
  title: 'A link within the page should lead to an element',
  wcag: [],
  act: [],
  impact: 'moderate',
  blocks: 'Keyboard and screen reader users follow the link and stay where they were, and are not told why.',
  fix: 'Give the destination the id that the link names, or correct the link.',
  examples: {
    failing: '<a href="#shipping">Delivery</a>\n<h2 id="delivery">Delivery</h2>',
    passing: '<a href="#delivery">Delivery</a>\n<h2 id="delivery">Delivery</h2>',
  },
  search: fragmentLinks,
  select: (page) => page.found(fragmentLinks).broken,
  check(link, page) {
    if (!isAvailable(link)) return undefined;
    const fault = `No element of the document has the id ${quoted(decoded(fragmentOf(link) ?? ''))}.`;
    const { broken, anyResolves } = page.found(fragmentLinks);
    const mayBeRoute = document.scripts.length > 0;
    // One review is enough for all links that a router may handle.
    if (mayBeRoute && !anyResolves && link !== broken.find(isAvailable)) return undefined;
    return mayBeRoute || link.getRootNode() !== document
      ? review(`${fault} Check whether a script handles the link.`)
      : violation(fault);
  },
};
