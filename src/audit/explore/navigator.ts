/** Gets the copy into a known state: by closing what is open, or by reloading and replaying. */
import type { Operator } from './operator';
import type { Outcome } from './outcome';
import { lineOf, type State, stateBehind } from './state';
import { type Place, stepOn, type Target } from './steps';

const hasExit = ({ exit, isLayer, closer }: State): boolean => exit !== 'reload' || Boolean(isLayer && closer);

export class Navigator {
  /** It is `undefined` once an action has left traces that only a reload removes. */
  at: State | undefined;
  /** Nothing but the steps to `at` has happened since the last load. */
  private isFresh = true;
  /** The state in which the last trial began. */
  private lastReached: State | undefined;
  /** Layers that were closed with an action's traces in them, such as typed values. They may still have those. */
  private readonly used = new Set<State>();

  constructor(
    private readonly operator: Operator,
    private readonly root: State,
  ) {
    this.at = root;
  }

  /** Brings a control of a state within reach. Its point is `null` if something covers it even in a fresh load. */
  async reachControl(state: State, place: Place): Promise<Target | undefined> {
    const find = async (): Promise<Target | undefined> =>
      (await this.reach(state)) ? this.operator.find(place) : undefined;
    let target = await find();
    // A menu closes when one of its items is used. Opening it again is quicker than a reload.
    const { parent } = state;
    if (
      !target?.aim.point &&
      this.at === state &&
      !this.isFresh &&
      parent &&
      state.exit !== 'reload' &&
      state.exit !== 'back'
    ) {
      this.at = parent;
      target = await find();
    }
    if (!target?.aim.point && !this.isFresh) {
      this.at = undefined;
      target = await find();
    }
    if (target?.aim.point) this.isFresh = false;
    return target;
  }

  async reach(state: State): Promise<boolean> {
    const line = lineOf(state);
    let at = line.some((one) => this.used.has(one))
      ? undefined
      : (this.at ?? (await this.closeLayerAround(this.lastReached, line)));
    this.at = undefined;
    while (at && !line.includes(at))
      at = hasExit(at) ? await this.leave(at) : await this.closeLayerAround(at, line);
    if (!at) {
      await this.operator.reload();
      at = this.root;
      this.isFresh = true;
      this.used.clear();
    }
    this.lastReached = undefined;
    for (const next of line.slice(line.indexOf(at) + 1))
      for (const step of next.steps) if (!(await this.operator.replay(step))) return false;
    this.at = this.lastReached = state;
    return true;
  }

  /** What was done in a dialog goes when the dialog is closed, and that is much quicker than a reload. */
  private async closeLayerAround(inner: State | undefined, goal: State[]): Promise<State | undefined> {
    for (let state = inner; state?.parent && !goal.includes(state); state = state.parent) {
      if (state.view.layers === 0 || state.round !== state.parent.round) break;
      if (!state.isLayer || !hasExit(state)) continue;
      this.used.add(state);
      return this.leave(state, true);
    }
    return undefined;
  }

  /** Gives the state in which the page then is. With `mustClose`, a layer that had closed already does not count. */
  private async leave(state: State, mustClose = false): Promise<State | undefined> {
    // Only a reload gives a copy its network back.
    if (this.operator.copy.gate.isOffline) return undefined;
    this.isFresh = false;
    if (state.exit === 'none') return mustClose ? undefined : state.parent;
    const outcome = await this.takeExit(state);
    if (!outcome || (state.exit === 'again' && outcome.appeared.length > 0)) return undefined;
    // A dialog that has taken the place of a menu has the view of that menu, so the view alone does not show that it closed.
    const isStillOpen = state.isLayer && outcome.view.layers >= state.view.layers;
    return isStillOpen || (mustClose && !outcome.hasClosed) ? undefined : stateBehind(state, outcome.view);
  }

  private async takeExit({ exit, closer, steps }: State): Promise<Outcome | undefined> {
    const { operator } = this;
    if (exit === 'again' || exit === 'reload') {
      const button = exit === 'reload' && closer && (await operator.find(closer));
      const step = exit === 'again' ? steps.at(-1) : button && stepOn(button, 'click');
      return step ? operator.replay(step) : undefined;
    }
    await operator.begin(false);
    if (exit === 'escape') await operator.press('Escape');
    else await (exit === 'back' ? operator.copy.goBack() : operator.moveAway());
    return operator.settle();
  }
}
