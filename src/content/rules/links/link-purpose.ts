import { review, violation } from '../../../model/protocol/own-rule';
import { HEADINGS } from '../../a11y/kinds';
import { nameOf } from '../../a11y/names';
import { spokenText } from '../../a11y/readable-text';
import { referenced } from '../../a11y/references';
import { roleOf } from '../../a11y/roles';
import { KNOWN_LANGUAGES } from '../../a11y/vocabulary';
import { flatChildNodes, flatClosest, flatParent } from '../../dom/flat-tree';
import { isInline } from '../../dom/rendering';
import { hasWords, quoted, wordsOf } from '../../dom/text';
import type { Page } from '../page';
import type { StaticRule } from '../static-rule';
import { vagueLinks } from './vague-names';

const CARD_LEVELS = 3;

/**
 * The context that WCAG counts: a description, the sentence or paragraph, the list item, the cell and its headers.
 * https://www.w3.org/TR/WCAG22/#link-purpose-in-context
 */
function hasContext(link: Element, page: Page): boolean {
  const isVague = (element: Element): boolean => page.found(vagueLinks).has(element);
  const descriptions = [link.getAttribute('title'), link.getAttribute('aria-description')];
  descriptions.push(...referenced(link, 'aria-describedby').map(({ textContent }) => textContent));
  const own = wordsOf(nameOf(link));
  if (wordsOf(descriptions.join(' ')).some((word) => !own.includes(word))) return true;

  const parent = flatParent(link);
  const block = parent && flatClosest(parent, (at) => !isInline(at));
  // A flex container makes blocks of the parts of its sentence.
  const isOneLine =
    !!block &&
    (block.matches('p') ||
      (getComputedStyle(block).display.endsWith('flex') && getComputedStyle(block).flexDirection === 'row'));
  const isApart = (element: Element): boolean => isVague(element) || (!isOneLine && !isInline(element));
  if (block && hasWords(spokenText(block, isApart))) return true;
  return !!flatClosest(link, (at) => {
    const role = roleOf(at);
    if (role === 'cell' || role === 'gridcell') {
      if (at.closest('table, [role=table], [role=grid]')?.querySelector('th, [role$=header]')) return true;
    } else if (role !== 'listitem') return false;
    return hasWords(spokenText(at, isVague));
  });
}

/** What comes just before the link in its card or section, which sighted readers understand as its subject. */
function leadIn(link: Element): 'heading' | 'text' | undefined {
  let found: 'text' | undefined;
  let part: Element | null = link;
  for (let level = 0; part && level < CARD_LEVELS; level++, part = flatParent(part)) {
    const parent = flatParent(part);
    if (!parent || part.matches('body, main')) break;
    const siblings = flatChildNodes(parent).filter((node) => node instanceof Element);
    const isCard = !parent.matches('body, main');
    const at = siblings.indexOf(part);
    const near = isCard
      ? siblings.filter((sibling) => sibling !== part)
      : siblings.slice(Math.max(0, at - 2), at);
    if (
      near.some(
        (sibling) =>
          (sibling.matches(HEADINGS) && sibling.localName !== 'h1') ||
          (isCard && sibling.querySelector(HEADINGS)),
      )
    )
      return 'heading';
    if (near.some((sibling) => hasWords(spokenText(sibling)))) found = 'text';
  }
  return found;
}

export const linkPurpose: StaticRule = {
  id: 'link-purpose',
  title: 'A link such as “click here” must have context that says where it leads',
  wcag: ['2.4.4'],
  act: ['5effbb'],
  impact: 'serious',
  blocks: 'Screen reader users who reach the link cannot tell where it leads.',
  fix: 'Name the destination in the link, or tie the link to its subject with aria-describedby.',
  examples: {
    failing: '<p><a href="/returns">Click here</a></p>',
    passing: '<p><a href="/returns">How to return an order</a></p>',
  },
  languages: KNOWN_LANGUAGES,
  search: vagueLinks,
  select: (page) => [...page.found(vagueLinks).keys()],
  check(link, page) {
    if (hasContext(link, page)) return undefined;
    const vagueness = page.found(vagueLinks).get(link);
    const lead = leadIn(link);
    const fault = `It says only ${quoted(nameOf(link))}, and its sentence, list item or cell says no more.`;
    // In a menu, “More” or “Details” may be the exact title of a page.
    const isOpen = vagueness !== 'pointer' && (lead || flatClosest(link, (at) => roleOf(at) === 'navigation'));
    return isOpen || lead === 'heading' || vagueness === 'format'
      ? review(`${fault} Check that the text or heading before it makes its purpose clear.`)
      : violation(fault);
  },
};
