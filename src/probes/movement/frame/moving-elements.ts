import { renderedText } from '../../../content/a11y/rendered-text';
import { keyOf } from '../../../content/dom/element-keys';
import { flatContains, queryAllRoots } from '../../../content/dom/flat-tree';
import { review, violation } from '../../../model/protocol/own-rule';
import type { ProbeState } from '../../shared/core/frame/probe-state';
import type { ElementJudgement } from '../../shared/core/judgements';
import {
  changedBy,
  isVisibleAtTimes,
  MOVING_PROPERTIES,
  runningAnimations,
} from '../../shared/motion/frame/animations';
import { isLoadingIndicator } from '../../shared/motion/frame/loading-indicators';
import { stopControlFinder } from '../../shared/motion/frame/stop-controls';
import { loopingPictures } from './looping-pictures';
import { meansPause } from './pause-words';
import { LONG_MS, takeUpdates, watchBesideProbes } from './update-watch';

const BLINKING_PROPERTIES = /^(opacity|visibility)$/;
interface MovingElement {
  element: Element;
  how: string;
  /** The movement may be essential, or too small to distract anyone. */
  needsReview?: boolean;
}

function animated(state: ProbeState): MovingElement[] {
  return runningAnimations(state).flatMap(({ animation, element, ms }) => {
    const changed = changedBy(animation);
    const moves = changed.some((name) => MOVING_PROPERTIES.test(name));
    const { iterations = 1 } = animation.effect?.getComputedTiming() ?? {};
    if (ms <= LONG_MS || !(moves || (iterations > 1 && changed.some((name) => BLINKING_PROPERTIES.test(name)))))
      return [];
    const how = `${moves ? 'moves' : 'blinks'} ${ms === Infinity ? 'without end' : `for ${Math.round(ms / 1000)} s`}`;
    const isBackdrop =
      changed.every((name) => !MOVING_PROPERTIES.test(name) || name.startsWith('background')) && moves;
    return { element, how, needsReview: isBackdrop || renderedText(element) === '' };
  });
}

function selfMoving(state: ProbeState): MovingElement[] {
  return queryAllRoots('marquee, video, svg:has([repeatCount=indefinite])', state.roots).flatMap(
    (element): MovingElement | [] => {
      if (element instanceof SVGSVGElement)
        return element.animationsPaused() ? [] : { element, how: 'is animated without end', needsReview: true };
      if (!(element instanceof HTMLVideoElement))
        return element.getAttribute('scrollamount') === '0' ? [] : { element, how: 'scrolls without end' };
      const isLong = element.loop || element.duration > LONG_MS / 1000;
      // In most browsers, the context menu can pause a video. Also, only a person can say whether the picture moves.
      return element.autoplay && !element.paused && !element.controls && isLong
        ? { element, how: 'plays by itself', needsReview: true }
        : [];
    },
  );
}

function hasTextOutside(element: Element): boolean {
  const { length } = renderedText(element, Infinity);
  // The page's text is read only as far as the comparison needs.
  return renderedText(document.body ?? document.documentElement, length + 100).length > length;
}

function updating(): MovingElement[] {
  return takeUpdates().map(({ element, times, changesText }): MovingElement => {
    const isClock =
      element.closest('time, [role=timer]') !== null ||
      /^\D{0,20}\d+:\d\d(:\d\d)?\D{0,12}$/.test(renderedText(element));
    const how = `${changesText ? 'changes its text' : 'changes'} by itself (${times.length} times in ${Math.round((times.at(-1) ?? 0) / 1000)} s)`;
    return { element, how, needsReview: isClock || renderedText(element) === '' };
  });
}

async function playing(state: ProbeState): Promise<MovingElement[]> {
  const how = 'is a picture that loops without end';
  const moving = [...animated(state), ...selfMoving(state)];
  return [...moving, ...(await loopingPictures(state)).map((element) => ({ element, how, needsReview: true }))];
}

export async function findMovement(
  state: ProbeState,
  what: 'all' | 'animations' | 'updates',
): Promise<ElementJudgement[]> {
  if (what === 'animations') watchBesideProbes();
  const all = [
    ...(what === 'animations' ? [] : updating()),
    ...(what === 'updates' ? [] : await playing(state)),
  ].filter(
    ({ element }) => state.scope.covers(element) && isVisibleAtTimes(element) && !isLoadingIndicator(element),
  );
  const outermost = all.filter(({ element }, index) => {
    const isPart = all.some((other, at) =>
      other.element === element ? at < index : flatContains(other.element, element),
    );
    // The criterion is about distraction from other content, so the page must have other content.
    return !isPart && hasTextOutside(element);
  });
  const canStop = stopControlFinder(
    state,
    outermost.map(({ element }) => element),
    meansPause,
  );
  return outermost.flatMap(({ element, how, needsReview }) => {
    const control = canStop(element);
    if (control === 'control') return [];
    const measured = [
      { label: 'Behaviour', value: `It ${how}` },
      { label: 'Pause control', value: control === 'none' ? 'None' : 'None by that name' },
    ];
    const judged =
      control === 'none' && !needsReview
        ? violation(`It ${how}, and the page has no control that could pause, stop or hide it.`, { measured })
        : review(
            `It ${how}, and no control is named for pausing it. Check that one does, or that the movement is essential.`,
            { measured },
          );
    return { key: keyOf(element), ...judged };
  });
}
