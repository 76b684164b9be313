/** https://www.w3.org/TR/WCAG22/#target-size-minimum */

import { MINIMUM_TARGET } from '../../../model/page/structure-entries';
import { areaOf, grow, intersect } from '../../../model/pixels';
import { isLargeEnough, isPointerTarget, TargetMap, targetBoxOf } from '../../a11y/targets';
import { boxOf } from '../../dom/boxes';
import { flatContains } from '../../dom/flat-tree';
import { floatingLayerOf } from '../../dom/hit-test';
import type { Page } from '../page';
import type { Correction } from './correction';

const targetMap = (page: Page): TargetMap =>
  new TargetMap(page.all('a, area, button, input, select, summary, textarea, [role]'));

export const widerTarget: Correction = {
  id: 'wider-target',
  rules: ['target-size'],
  reason:
    'A label and a positioned `::before` or `::after` take clicks for their control, and scrolling moves a target away from a fixed or sticky bar. axe measures only the control’s own box, where it is now.',
  correct({ element, page }) {
    const [own, box] = [boxOf(element), targetBoxOf(element)];
    if (isLargeEnough(box) && !isLargeEnough(own)) return 'drop';
    const map = page.fact(targetMap);
    const reach = isLargeEnough(own) ? own : grow(own, MINIMUM_TARGET);
    const near = map
      .around(element)
      .filter((other) => !flatContains(other, element) && areaOf(intersect(boxOf(other), reach)) > 0)
      .filter(isPointerTarget);
    const movesAway = (other: Element): boolean => floatingLayerOf(other) !== floatingLayerOf(element);
    if (!near.some(movesAway)) return undefined;
    const fitsWithoutThem = isLargeEnough(own)
      ? near.every(movesAway)
      : map.fitOf(element, box).fit !== 'crowded';
    return fitsWithoutThem ? 'drop' : undefined;
  },
};
