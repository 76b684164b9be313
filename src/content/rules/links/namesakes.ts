/** Finds links that stand side by side and have one name. */

import type { Judgement } from '../../../model/protocol/own-rule';
import { descriptionOf, nameOf } from '../../a11y/names';
import { spokenText } from '../../a11y/readable-text';
import { isExposed } from '../../a11y/visibility';
import { flatParent } from '../../dom/flat-tree';
import { hasWords, quoted, wordsOf } from '../../dom/text';
import { inSteps } from '../../jobs/slices';
import type { Page } from '../page';
import { vagueLinks } from './vague-names';

/** Two addresses often differ only at their ends. */
const ADDRESS_LENGTH = 200;

/** Gives `undefined` for a link that a script handles. Ways to write one address give the same text. */
function destinationOf(link: Element): { site: string; place: string } | undefined {
  const href = link.getAttribute('href') ?? '';
  const url = /^#?$/.test(href) ? null : URL.parse(href, link.baseURI);
  if (!url || !/^(https?|file):$/.test(url.protocol)) return undefined;
  const query = [...url.searchParams].filter(([name]) => !name.startsWith('utm_'));
  const path = url.pathname.replace(/\/(index\.\w+)?$/, '');
  return {
    site: url.host.replace(/^www\./, ''),
    place: `${path}?${new URLSearchParams(query.sort())}${url.hash}`,
  };
}

/** The link itself, or the outermost element around it that holds nothing else, such as its list item. */
function wrapperOf(link: Element): Element {
  const parent = flatParent(link);
  const holdsNoMore = parent?.childElementCount === 1 && parent.textContent.trim() === link.textContent.trim();
  // The headers of a table give a cell its context.
  return parent && holdsNoMore && !parent.matches('body, td, th') ? wrapperOf(parent) : link;
}

/** Gives, for each link that reads like an earlier one in the same place, that earlier link. */
export function* twins(page: Page): Generator<undefined, Map<Element, Element>> {
  const byPlace = new Map<Element | null, Map<string, Element>>();
  const found = new Map<Element, Element>();
  yield* inSteps(page.all('a[href]:not([role])'), (link) => {
    const place = flatParent(wrapperOf(link));
    const seen = byPlace.get(place) ?? new Map<string, Element>();
    byPlace.set(place, seen);
    // The text is a cheap first test. Names are compared only for links that pass it.
    const text = (
      link.textContent.trim() ||
      link.ariaLabel ||
      link.querySelector('img')?.alt ||
      ''
    ).toLowerCase();
    const earlier = seen.get(text);
    if (earlier) found.set(link, earlier);
    seen.set(text, link);
  });
  return found;
}

/** A heading or some words between two links tell them apart. One word, such as “and”, does not. */
function hasWordsBetween(earlier: Element, later: Element): boolean {
  const isLink = (element: Element): boolean => element.localName === 'a';
  let words = 0;
  for (let node = wrapperOf(earlier).nextSibling; node && !node.contains(later); node = node.nextSibling) {
    if (node instanceof Text) words += wordsOf(node.data).length;
    else if (node instanceof Element && !isLink(node) && hasWords(spokenText(node, isLink))) return true;
  }
  return words > 1;
}

const spokenAs = (link: Element): string => wordsOf(`${nameOf(link)} ${descriptionOf(link)}`).join(' ');

export interface Namesake {
  leadsToOtherSite: boolean;
  measured: NonNullable<Judgement['measured']>;
}

/** Compares a link with the earlier one of its name. Gives `undefined` unless they sound alike and lead apart. */
export function namesakeOf(link: Element, page: Page): Namesake | undefined {
  const earlier = page.found(twins).get(link);
  if (!earlier) return undefined;
  const [here, there] = [link, earlier].map(destinationOf);
  if (!here || !there || (here.site === there.site && here.place === there.place)) return undefined;
  if (!isExposed(link) || !isExposed(earlier)) return undefined;
  if (!spokenAs(link) || spokenAs(link) !== spokenAs(earlier)) return undefined;
  // A vague name has a rule of its own.
  if (hasWordsBetween(earlier, link) || page.found(vagueLinks).has(link)) return undefined;
  return {
    leadsToOtherSite: here.site !== there.site,
    measured: [
      { label: 'Leads to', value: quoted(link.getAttribute('href') ?? '', ADDRESS_LENGTH) },
      { label: 'The other leads to', value: quoted(earlier.getAttribute('href') ?? '', ADDRESS_LENGTH) },
    ],
  };
}

export function linksWithTwin(page: Page): Element[] {
  return [...page.found(twins).keys()];
}
