/** Finds toolbars without a role, in which every button is taken out of the tab order. */

import { isInert } from '../../../content/a11y/inertness';
import { advertisesShortcut, isKeyOperatedGroup } from '../../../content/a11y/keyboard-access';
import { isDisabled } from '../../../content/a11y/states';
import { isHiddenFromScreenReaders, isSeen } from '../../../content/a11y/visibility';
import { keyOf } from '../../../content/dom/element-keys';
import { flatClosest, flatParent, queryAllRoots } from '../../../content/dom/flat-tree';
import { groupBy } from '../../../model/group-by';
import { review } from '../../../model/protocol/own-rule';
import { HandlerRegistry } from '../../shared/core/frame/handler-registry';
import type { ProbeState } from '../../shared/core/frame/probe-state';
import type { ElementJudgement } from '../../shared/core/judgements';
import { KeyboardReach } from './keyboard-reach';

/** One or two such buttons usually repeat a key, as the arrows of a number field or a carousel do. */
const MIN_BUTTONS = 4;

/** `reported` has the keys of the elements that already have a finding of their own. */
export function findSkippedButtons(state: ProbeState, reported: Set<string>): ElementJudgement[] {
  const reach = state.part(KeyboardReach);
  const handlers = state.part(HandlerRegistry);
  const isSkipped = (button: Element): boolean =>
    state.scope.covers(button) &&
    !isDisabled(button) &&
    !isInert(button) &&
    isSeen(button) &&
    !isHiddenFromScreenReaders(button) &&
    !advertisesShortcut(button) &&
    !flatClosest(button, isKeyOperatedGroup) &&
    !reach.isServedByAnother(button) &&
    !reported.has(keyOf(button));
  /** The largest part of the page around the button that Tab never enters. */
  const partOf = (button: Element): Element =>
    flatClosest(button, (step) => {
      const parent = flatParent(step);
      return !parent || parent === document.body || reach.holdsControl.has(parent);
    }) ?? button;
  const hearsKeys = (part: Element, buttons: Element[]): boolean =>
    [flatParent(part), part, ...buttons].some((at) => at && at !== document.body && handlers.has(at, 'key'));

  const skipped = queryAllRoots('button[tabindex^="-"]', state.roots).filter(isSkipped);
  return [...groupBy(skipped, partOf)]
    .filter(([part, buttons]) => buttons.length >= MIN_BUTTONS && !hearsKeys(part, buttons))
    .map(([part, buttons]) => ({
      key: keyOf(part),
      ...review(
        `Tab skips its ${buttons.length} buttons, and nothing in it listens for a key. Check that a shortcut leads there, or does what each of them does.`,
        { measured: [{ label: 'Buttons with tabindex="-1"', value: String(buttons.length) }] },
      ),
    }));
}
