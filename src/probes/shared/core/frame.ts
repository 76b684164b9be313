import { boxOf, contentBoxOf } from '../../../content/dom/boxes';
import { clipOf, visibleBoxOf } from '../../../content/dom/clipping';
import { elementOf, keyOf } from '../../../content/dom/element-keys';
import { isInClearView, isUnderFloatingLayer } from '../../../content/dom/hit-test';
import { delay, nextPaint } from '../../../content/jobs/delay';
import { groupBy } from '../../../model/group-by';
import { areaOf, intersect } from '../../../model/pixels';
import { CORE_CALLS } from './contract';
import { AnimationFreezer } from './frame/animation-freezer';
import { elementsOf } from './frame/elements';
import { implement } from './frame/implement';
import { PrivateText } from './frame/private-text';
import { currentState } from './frame/probe-state';
import { Restyling } from './frame/restyling';
import { scrollToMiddle } from './frame/scrolling';

const SAMPLE_SIZE = 3;

export default implement(CORE_CALLS, {
  async awaitPaint(ms) {
    if (ms > 0) await delay(ms);
    await nextPaint();
  },
  viewportSize: () => ({ width: innerWidth, height: innerHeight }),
  frameWindow(key) {
    const frame = elementOf(key);
    if (!frame) return null;
    const origin = contentBoxOf(frame);
    return { origin, visible: intersect(origin, clipOf(frame)) };
  },
  showElements(keys) {
    const elements = elementsOf(keys);
    const [first] = elements;
    if (first && (window !== window.top || !isInClearView(first, 12))) scrollToMiddle(first);
    currentState().part(AnimationFreezer).finishAnimations();
    const isShown = (element: Element): boolean =>
      element === first
        ? areaOf(visibleBoxOf(element)) > 0 && !isUnderFloatingLayer(element, visibleBoxOf(element))
        : boxOf(element).y < innerHeight && boxOf(element).y > 0 && isInClearView(element, 12);
    return elements.filter(isShown).map((element) => ({ key: keyOf(element), box: boxOf(element) }));
  },
  sampleElements(keys) {
    const kinds = groupBy(
      elementsOf(keys),
      (element) => `${element.localName} ${element.getAttribute('class')}`,
    );
    const sample = new Set([...kinds.values()].flatMap((alike) => alike.slice(0, SAMPLE_SIZE)).map(keyOf));
    return keys.filter((key) => sample.has(key));
  },
  typedBoxes: () => currentState().part(PrivateText).boxes(),
  undoRestyling: () => currentState().part(Restyling).undo(),
});
