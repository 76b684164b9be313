import { isTextEntry } from '../../../content/a11y/kinds';
import { labelsOf } from '../../../content/a11y/labels';
import { isDisabled } from '../../../content/a11y/states';
import { boxOf, isInViewport } from '../../../content/dom/boxes';
import { clipOf, visibleBoxOf } from '../../../content/dom/clipping';
import { alphaOf, backgroundOf, parseColour } from '../../../content/dom/colour';
import { flatClosest, flatParent } from '../../../content/dom/flat-tree';
import type { Passage } from '../../../content/dom/flat-walk';
import { isInClearView, isWhollyInView } from '../../../content/dom/hit-test';
import { isPainted } from '../../../content/dom/rendering';
import { areaOf, centreOf, enclose, grow, holds, intersect } from '../../../model/pixels';
import { AnimationFreezer } from '../../shared/core/frame/animation-freezer';
import { backdropOf } from '../../shared/core/frame/backdrop';
import { HandlerRegistry } from '../../shared/core/frame/handler-registry';
import type { ProbeState } from '../../shared/core/frame/probe-state';
import { scrollStateOf, scrollToMiddle } from '../../shared/core/frame/scrolling';
import { FocusDriver } from '../../shared/focus/frame/focus-driver';
import { hasInnerStops } from '../../shared/focus/frame/inner-stops';
import { NearbyLayers } from '../../shared/focus/frame/nearby-layers';
import { visiblePartOf } from '../../shared/focus/frame/visible-part';
import type { FocusAppearance } from '../contract';
import { CoveringLayers } from './covering-layers';
import { neighbourhoodOf } from './neighbourhood';
import { describeTexts, firstPassagesOf, seenColourOf } from './stop-texts';

const PROPERTIES = `outline outline-offset box-shadow border-color border-width border-style background-color
  background-image background-size color text-decoration text-shadow font-weight opacity transform filter visibility
  display fill stroke clip-path z-index`.split(/\s+/);
/** An indicator is first looked for within this distance of its element. */
const REACH = 12;
/** Authors style parts of these, such as a slider's thumb, whose styles and transitions no script can read. */
const WITH_HIDDEN_PARTS = 'input:is([type=range], [type=file], [type=color]), audio, video';

/** Gives the elements on which authors may draw the focus indicator of `element`. The element itself comes first. */
function relatedElementsOf(element: Element): Element[] {
  const related = [element, ...[...element.querySelectorAll('*')].slice(0, 4)];
  for (let step = flatParent(element), depth = 0; step && depth < 3; step = flatParent(step), depth++)
    related.push(step);
  const others = [element.nextElementSibling, labelsOf(element)[0]];
  return [...related, ...others.filter((other) => other != null)];
}

function styleTextOf(element: Element): string {
  return [null, '::before', '::after']
    .map((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      if (pseudo && style.content === 'none') return '';
      const hasOutline = style.outlineStyle !== 'none' && style.outlineWidth !== '0px';
      const drawn = PROPERTIES.filter((name) => hasOutline || !name.startsWith('outline'));
      return (
        drawn.map((name) => style.getPropertyValue(name)).join() + (pseudo ? style.content + style.width : '')
      );
    })
    .join('|');
}

function hasCaret(element: Element): boolean {
  if (!isTextEntry(element) || !element.matches(':read-write') || hasInnerStops(element)) return false;
  const { caretColor, color } = getComputedStyle(element);
  const caret = caretColor === 'auto' ? color : caretColor;
  return alphaOf(caret) > 0 && String(parseColour(caret).slice(0, 3)) !== String(backgroundOf(element));
}

function whyUnseen(element: Element): string | undefined {
  const box = boxOf(element);
  if (!(element instanceof HTMLAreaElement) && !isPainted(element)) return 'transparent';
  if (box.width <= 1 || box.height <= 1) return 'too small to see';
  if (!isInViewport(box)) return 'off the screen';
  const { width, height } = visibleBoxOf(element);
  return width <= 1 || height <= 1 ? 'clipped away' : undefined;
}

function perimeterAreaOf(element: Element): number {
  const { width, height } = [...element.getClientRects()].find(areaOf) ?? boxOf(element);
  const { borderTopLeftRadius } = getComputedStyle(element);
  const declared =
    Number.parseFloat(borderTopLeftRadius) * (borderTopLeftRadius.endsWith('%') ? width / 100 : 1);
  const radius = Math.min(declared || 0, width / 2, height / 2);
  return 4 * (width + height) - (16 - 4 * Math.PI) * radius;
}

export function viewPositionOf(
  state: ProbeState,
  element: Element | null,
): { viewKey: string; scroll: string } {
  const scroll = scrollStateOf(element);
  const changes = `${state.part(AnimationFreezer).changeCount} ${state.part(CoveringLayers).key}`;
  return {
    scroll,
    viewKey: `${scroll} ${changes} ${innerWidth} ${innerHeight}`,
  };
}

export function focusAndRead(
  state: ProbeState,
  element: Element,
  via: Element[],
  silent: boolean,
): FocusAppearance | null {
  const driver = state.part(FocusDriver);
  const freezer = state.part(AnimationFreezer);
  const covers = state.part(CoveringLayers);
  covers.lift([]);
  driver.move(null, { silent });
  freezer.finishAnimations();
  const passages = firstPassagesOf(visiblePartOf(element));
  const textColours = state.read(() => passages.map(seenColourOf));
  const related = relatedElementsOf(element);
  const before = related.map(styleTextOf);
  if (!driver.move(element, { silent })) {
    // The element may be in a menu that is open only while an earlier stop has focus.
    for (const step of via) {
      driver.move(step, { silent });
      freezer.finishAnimations();
    }
    if (!driver.move(element, { silent })) return null;
  }
  const scriptReacted = freezer.finishAnimations();
  const visiblePart = visiblePartOf(element);
  const isClear =
    isWhollyInView(visiblePart, REACH) &&
    (!state.part(NearbyLayers).mayCover(visiblePart, centreOf(boxOf(visiblePart))) ||
      isInClearView(visiblePart, REACH));
  if (!isClear) scrollToMiddle(visiblePart);
  const layers = covers.over(visiblePart);
  if (layers.length > 0) {
    // A layer that goes away with focus is the stop's own, and may be its indicator.
    driver.move(null, { silent });
    freezer.finishAnimations();
    const leftOpen = layers.filter(isPainted);
    driver.move(element, { silent });
    freezer.finishAnimations();
    covers.lift(leftOpen);
  }
  const change = { visiblePart, related, before, scriptReacted, passages, textColours };
  return state.read(() => appearanceOf(state, element, change));
}

interface FocusChange {
  visiblePart: Element;
  related: Element[];
  /** The styles that the related elements had without focus. */
  before: string[];
  /** A script changed the DOM when the element received focus. */
  scriptReacted: boolean;
  passages: Passage[];
  /** The colours that the passages had without focus. */
  textColours: (string | undefined)[];
}

function appearanceOf(
  state: ProbeState,
  element: Element,
  { visiblePart, related, before, scriptReacted, passages, textColours }: FocusChange,
): FocusAppearance {
  const after = related.map(styleTextOf);
  const changed = related.filter((_, index) => before[index] !== after[index]);
  const box = boxOf(visiblePart);
  const style = getComputedStyle(element);
  const unseen = whyUnseen(visiblePart);
  const backdrop = backdropOf(element);
  const ring = grow(box, Math.max(0, Number.parseFloat(style.outlineOffset)) + 4);
  const room = intersect(ring, clipOf(element));
  const neighbourhood = neighbourhoodOf(state, visiblePart);
  const handlers = state.part(HandlerRegistry);
  const hearsKeys = (step: Element): boolean => !step.matches('html, body') && handlers.has(step, 'key');
  const mayChangeLate = scriptReacted || handlers.has(element, 'focus') || element.matches(WITH_HIDDEN_PARTS);
  const isPredictable = backdrop !== undefined && neighbourhood !== undefined && !unseen && !mayChangeLate;
  const texts = describeTexts(passages, textColours);
  const styleKey = [
    element.localName,
    element.getAttribute('type'),
    backdrop,
    isDisabled(element),
    texts.map(({ colour, isLarge }) => `${colour} ${isLarge}`),
    holds(room, ring)
      ? ''
      : [room.x - ring.x, room.y - ring.y, ring.width - room.width, ring.height - room.height],
    // If nothing changed nearby, a CSS rule for this id or class may still draw something far away.
    changed.length === 0 ? `${element.getAttribute('id')}.${element.getAttribute('class')}` : '',
    ...related.flatMap((member, index) =>
      index === 0 || changed.includes(member) ? [before[index], after[index]] : [],
    ),
  ];
  return {
    box,
    area: grow(enclose([box, ...changed.map(boxOf).filter(areaOf)]), REACH),
    ...viewPositionOf(state, element),
    ...(isPredictable && { styleKey: [...styleKey, neighbourhood].join('\n') }),
    kind: `${element.localName} ${element.getAttribute('class')} ${element.getAttributeNames()}`,
    stylesChanged: changed.length > 0,
    isShownByLabel: visiblePart !== element,
    mayChangeLate,
    mayNeedKey: flatClosest(element, hearsKeys) !== null,
    isDisabled: isDisabled(element),
    texts,
    hasBrowserRing: style.outlineStyle === 'auto' && isBrowsersColour(style.outlineColor),
    hasCaret: !unseen && visiblePart === element && hasCaret(element),
    ...(unseen && { unseen }),
    pageHasFocus: document.hasFocus(),
    changing: state.part(AnimationFreezer).changingBoxes(element),
    perimeterArea: perimeterAreaOf(visiblePart),
  };
}

/**
 * Browsers draw their own ring in two colours, so that it shows on any background. If an author gives it a pale
 * colour, that no longer holds.
 */
function isBrowsersColour(css: string): boolean {
  const [red, green, blue, alpha] = parseColour(css);
  return alpha > 0.4 && Math.min(red, green, blue) < 170;
}
