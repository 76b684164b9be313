import { Vocabulary } from '../../../../content/a11y/vocabulary';
import { authorNames } from '../../../../content/describe/author-names';

/** Parts of the ids, class names and tags of carousels and tickers. */
const CAROUSEL_NAMES = new Vocabulary({ en: '*carousel*, *slide*, *swiper*, *slick*, *ticker*, *marquee*' });

export function isNamedCarousel(element: Element | null): boolean {
  if (!element) return false;
  const names = [authorNames(element), element.localName, element.getAttribute('aria-roledescription') ?? ''];
  return CAROUSEL_NAMES.occursIn(names.join(' '));
}
