/** What the browser knows and axe cannot see. */
import { flatChildren, flatClosest, flatParent } from '../dom/flat-tree';
import { mayHaveInternals, roleOf } from '../rules/shared/semantics';
import { elementsIn, first } from '../rules/shared/text';
import { type Correction, toReview } from './correction';

const hasUnseenRole = (element: Element): boolean => mayHaveInternals(element) && !element.hasAttribute('role');

/** The nearest ancestor that has a role, or may have one. */
function semanticParent(element: Element): Element | null {
  const parent = flatParent(element);
  return (
    parent &&
    flatClosest(parent, (at) => hasUnseenRole(at) || !['', 'none', 'presentation'].includes(roleOf(at)))
  );
}

/** The custom element whose role would settle the finding. */
function suspectOf(rule: string, element: Element): Element | null | undefined {
  if (['aria-required-parent', 'listitem', 'dlitem'].includes(rule)) return semanticParent(element);
  if (rule === 'list' || rule === 'definition-list') {
    const strays = flatChildren(element).filter(
      (child) => !child.matches('li, dt, dd, script, template, [role=listitem]'),
    );
    const items = strays.flatMap((child) => (child.localName === 'slot' ? flatChildren(child) : child));
    return items.every(hasUnseenRole) ? items[0] : undefined;
  }
  if (rule === 'aria-required-children') {
    return first(
      elementsIn(
        element,
        (inner) =>
          !hasUnseenRole(inner) && roleOf(inner) !== '' && !/group$|^none|^presentation/.test(roleOf(inner)),
      ),
      hasUnseenRole,
    );
  }
  return element;
}

export const elementInternals: Correction = {
  id: 'element-internals',
  rules: [
    'aria-allowed-attr',
    'aria-required-attr',
    'aria-required-children',
    'aria-required-parent',
    'definition-list',
    'dlitem',
    'list',
    'listitem',
  ],
  reason:
    'A custom element can take its role and states from `ElementInternals`, which no script outside it can read. Where such a role would settle the finding, it becomes a review.',
  correct({ verdict, element }) {
    const suspect = verdict.outcome === 'violation' && suspectOf(verdict.rule, element);
    if (
      !suspect ||
      !(verdict.rule === 'aria-required-attr' ? mayHaveInternals(suspect) : hasUnseenRole(suspect))
    )
      return undefined;
    return toReview(
      `${verdict.message} But <${suspect.localName}> may set a role or a state through ElementInternals. Check it in the browser’s accessibility tree.`,
    );
  },
};

export const formAssociatedLabel: Correction = {
  id: 'form-associated-label',
  rules: ['aria-input-field-name', 'aria-toggle-field-name'],
  reason:
    'A label element names a form-associated custom element, as it does an input. axe reports the element as unnamed.',
  correct({ element, page }) {
    if (!mayHaveInternals(element)) return undefined;
    const isNamed = page
      .all('label')
      .some((label) => (label as HTMLLabelElement).control === element && label.textContent.trim());
    return isNamed ? 'drop' : undefined;
  },
};

function paintsBehind(owner: Element, pseudo: string, text: DOMRect): boolean {
  const style = getComputedStyle(owner, pseudo);
  if (/^(none|normal)$/.test(style.content) || style.display === 'none' || style.visibility !== 'visible')
    return false;
  const isPainted =
    style.backgroundImage !== 'none' || !/^(transparent|rgba\(.*, 0\))$/.test(style.backgroundColor);
  if (!isPainted || style.opacity === '0') return false;
  // In the flow it lies beside the text, unless a grid cell or a negative margin stacks the two.
  const isStacked =
    /absolute|fixed/.test(style.position) || style.gridRowStart !== 'auto' || /-/.test(style.margin);
  const covers = (length: string, needed: number): boolean => !(Number.parseFloat(length) < needed / 2);
  return isStacked && covers(style.width, text.width) && covers(style.height, text.height);
}

/** A layer's owner is around the text, or is an earlier sibling of something around it. */
function hasPseudoBackdrop(element: Element): boolean {
  const range = new Range();
  range.selectNodeContents(element);
  const text = range.getBoundingClientRect();
  const overlaps = (other: Element): boolean =>
    other.childElementCount === 0 && other.textContent.trim() === '';
  for (let at: Element | null = element; at; at = flatParent(at)) {
    const before = at.previousElementSibling;
    const owners = before && overlaps(before) ? [at, before] : [at];
    if (owners.some((owner) => paintsBehind(owner, '::before', text) || paintsBehind(owner, '::after', text)))
      return true;
    // What lies further out is hidden by an opaque background.
    if (getComputedStyle(at).backgroundColor.startsWith('rgb(')) break;
  }
  return false;
}

export const pseudoElementBackground: Correction = {
  id: 'pseudo-element-background',
  rules: ['color-contrast', 'color-contrast-enhanced'],
  reason:
    'axe notices a background painted by `::before` or `::after` only when it is absolutely positioned on an ancestor. A fixed one, one stacked in a grid or by a margin, and one on an empty sibling are missed, so the contrast is measured against the wrong colour. It becomes a review, which a deep audit settles from pixels.',
  correct: ({ verdict, element }) =>
    verdict.outcome === 'violation' && hasPseudoBackdrop(element)
      ? {
          ...toReview(
            'A pseudo-element paints behind this text, so its contrast cannot be worked out from styles.',
          ),
          measured: undefined,
        }
      : undefined,
};
