/** The text around an element, from which a judge learns what the element is for. */
import { HEADINGS } from '../a11y/kinds';
import { nameOf } from '../a11y/names';
import { renderedText } from '../a11y/rendered-text';
import { isExposed } from '../a11y/visibility';
import { flatClosest, flatParent } from '../dom/flat-tree';
import { hasWords } from '../dom/text';
import type { Page } from '../rules/page';

const LENGTH = 240;
const MAX_LEVELS = 4;
const MAX_SIBLINGS = 20;

/** The text of the smallest box around it that says more than it does. */
export function surroundingText(element: Element): string {
  const own = renderedText(element, LENGTH);
  let around = flatParent(element);
  for (let level = 0; around && level < MAX_LEVELS; level++, around = flatParent(around)) {
    const text = renderedText(around, LENGTH);
    if (text !== own && hasWords(text)) return text;
  }
  return '';
}

/** What WCAG counts as a link's context: https://www.w3.org/TR/WCAG22/#dfn-programmatically-determined-link-context */
export function sentenceAround(element: Element): string {
  const own = renderedText(element, LENGTH);
  const holder = flatClosest(
    element,
    (step) => step.matches('p, li, td, th, dd') && renderedText(step, LENGTH) !== own,
  );
  return holder ? renderedText(holder, LENGTH) : '';
}

export function textAfter(element: Element): string {
  let text = '';
  for (let step: Element | null = element, level = 0; step && !text && level < MAX_LEVELS; level++) {
    let next = step.nextSibling;
    for (let count = 0; next && count < MAX_SIBLINGS && text.length < LENGTH; count++, next = next.nextSibling)
      text += ` ${next instanceof Element ? renderedText(next, LENGTH) : next instanceof Text ? next.data : ''}`;
    text = text.trim();
    step = flatParent(step);
  }
  return text;
}

const headingsOf = (page: Page): Element[] => page.all(HEADINGS).filter(isExposed);

export function headingBefore(element: Element, page: Page): string {
  const indexOf = (one: Element): number => page.tree.byNode.get(one)?.nodeIndex ?? -1;
  const heading = page.fact(headingsOf).findLast((one) => indexOf(one) < indexOf(element));
  return heading ? nameOf(heading) : '';
}

/** The name of the group that a field lies in, such as the legend of its fieldset. */
export function groupNameOf(field: Element): string {
  const group = flatClosest(field, 'fieldset, [role=group], [role=radiogroup]');
  return group ? nameOf(group) : '';
}
