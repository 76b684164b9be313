import { COMMANDS, LINKS } from '../../../../content/a11y/kinds';
import { referenced } from '../../../../content/a11y/references';
import { Vocabulary } from '../../../../content/a11y/vocabulary';
import { nameOrText } from '../../../../content/describe/short-label';
import { flatClosest, flatParent, queryAllRoots } from '../../../../content/dom/flat-tree';
import { cached } from '../../../../content/dom/page-cache';
import { isNamedCarousel } from '../../motion/frame/carousels';

const MORE = new Vocabulary({ en: 'more, full, expand, continue, all' });

const controlledElements = cached(
  () => new Set(queryAllRoots('[aria-controls]').flatMap((control) => referenced(control, 'aria-controls'))),
);

/** Carousels and tickers show only a part of their content at a time, on purpose. */
export function isCarouselOrTicker(clipper: Element, holder: Element): boolean {
  const track = flatClosest(holder, (step) => {
    if (step === clipper) return true;
    const { animationName, transform, transitionProperty, display } = getComputedStyle(step);
    const isRow = /flex|grid/.test(display) && step.childElementCount > 1;
    return (
      animationName !== 'none' ||
      ((isRow || step.matches('[style*=translate]')) &&
        (transform !== 'none' || transitionProperty.includes('transform')))
    );
  });
  return track !== clipper || isNamedCarousel(clipper) || isNamedCarousel(flatParent(clipper));
}

/** An ellipsis or a fade tells the reader that there is more. */
export function showsTruncation(clipper: Element): boolean {
  const style = getComputedStyle(clipper);
  const isClamped = !['none', ''].includes(style.getPropertyValue('-webkit-line-clamp'));
  const fades =
    style.maskImage !== 'none' || getComputedStyle(clipper, '::after').backgroundImage.includes('gradient');
  return (style.textOverflow !== 'clip' && style.whiteSpace !== 'normal') || isClamped || fades;
}

/** Gives whether a control beside the box, or a tooltip, offers the whole text. */
export function offersMore(clipper: Element): boolean {
  if (clipper.closest('[title], [aria-expanded]')) return true;
  if (controlledElements().has(clipper)) return true;
  const selector = `${COMMANDS}, ${LINKS}`;
  return [clipper, clipper.nextElementSibling, clipper.previousElementSibling]
    .flatMap((near) => (near ? [near, ...near.querySelectorAll(selector)] : []))
    .filter((near) => near.matches(selector))
    .some((control) => control.hasAttribute('aria-expanded') || MORE.occursIn(nameOrText(control)));
}
