import type { View } from '../../model/protocol/explore-protocol';
import { isSameView } from './outcome';
import type { Place, Step } from './steps';

/**
 * How to get from a state back to its parent.
 * - `none`: it does not get in the way, as with a tab's panel.
 * - `again`: by operating its control again.
 * - `away`: by moving the pointer away.
 */
export type Exit = 'none' | 'escape' | 'again' | 'away' | 'back' | 'reload';

export interface State {
  /** The loaded page has the empty id, and no parent. */
  id: string;
  parent?: State;
  /** From its parent. */
  steps: Step[];
  depth: number;
  view: View;
  exit: Exit;
  /** It is a dialog or a popup. */
  isLayer?: boolean;
  /** Its Close or Cancel button. That is the way out of a layer which has no other. */
  closer?: Place;
  /** No state with the same markup came before it. */
  isNewKind: boolean;
  /** After something was added, controls are tried anew. This names that action. */
  round: string;
  /** Arrow keys lead through it from the control that opened it. */
  answersArrows?: boolean;
  /** It is the picker of a field that can also be typed in. */
  isPicker?: boolean;
  /** It has a control that gets no network, or one that the config keeps Explore away from. */
  hasDestructive?: boolean;
  hasForbidden?: boolean;
}

export function stepsTo(state: State): Step[] {
  return state.parent ? [...stepsTo(state.parent), ...state.steps] : [];
}

/** From the loaded page down to the state itself. */
export function lineOf(state: State): State[] {
  return state.parent ? [...lineOf(state.parent), state] : [state];
}

/**
 * Gives the state in which the page is after this one has closed, if the view fits one. That is its parent, unless the
 * parent is a menu that has closed too.
 */
export function stateBehind({ parent }: State, view: View): State | undefined {
  if (!parent || isSameView(view, parent.view)) return parent;
  return parent.isLayer ? stateBehind(parent, view) : undefined;
}
