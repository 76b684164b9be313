import type { ElementKey } from '../../model/node-handle';
import { keyOf } from '../dom/element-keys';
import { flatClosest, flatParent, queryAllRoots } from '../dom/flat-tree';
import { unseenPaintAround, unseenPaintIn } from '../dom/unseen-paint';
import { inertness } from '../structure/inertness';
import { canBeSeen } from './geometry';
import type { Session } from './session';
import { hasStyledPlaceholder, ownTexts } from './text-stage';

function isInactive(element: Element): boolean {
  const control = element instanceof HTMLLabelElement ? element.control : null;
  return element.matches(':disabled, [aria-disabled=true]') || Boolean(control?.matches(':disabled'));
}

/** Texts that axe passes without having seen their colours: placeholders, and those under paint that it leaves out. */
export async function findDoubtedTexts(session: Session): Promise<ElementKey[]> {
  const isInert = inertness(session.roots);
  const underPaint = new Set<Element | null>();
  const keys: ElementKey[] = [];
  await session.each(queryAllRoots('*', session.roots), (element) => {
    if (underPaint.has(flatParent(element)) || unseenPaintIn(getComputedStyle(element)))
      underPaint.add(element);
    const isPainted = underPaint.has(element) && ownTexts(element).length > 0 && unseenPaintAround(element);
    if (!isPainted && !hasStyledPlaceholder(element)) return;
    const isExempt = (step: Element): boolean =>
      isInactive(step) || getComputedStyle(step).filter.includes('blur');
    if (
      session.scope.covers(element) &&
      canBeSeen(element) &&
      !isInert(element) &&
      !flatClosest(element, isExempt)
    )
      keys.push(keyOf(element));
  });
  return keys;
}
