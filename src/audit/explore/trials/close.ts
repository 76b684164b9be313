/** Tries the keys that a dialog or a popup must answer, and finds the way out of it. */
import type { Task } from '../agenda';
import { ask } from '../copy-frames';
import type { Exploration } from '../exploration';
import type { Outcome } from '../outcome';
import { type State, stateBehind } from '../state';
import { stepOn, type Target } from '../steps';

async function pressKey(run: Exploration, state: State, target: Target, key: string): Promise<Outcome> {
  const { operator, reporter } = run;
  await operator.begin(true);
  await operator.press(key);
  const outcome = await operator.settle();
  await reporter.addBehaviour(outcome, () => run.wayTo(state, stepOn(target, 'press', key)));
  return outcome;
}

/** Gives whether Tab keeps focus in the dialog. The flow checks report it if not. */
async function keepsFocus(
  run: Exploration,
  state: State,
  target: Target,
  { frame }: Outcome,
): Promise<boolean> {
  let isKept = true;
  for (const [edge, key] of [
    ['last stop', 'Tab'],
    ['first stop', 'Shift+Tab'],
  ] as const) {
    if (!isKept || !(await ask(frame, 'placeFocus', edge))) break;
    const before = run.reporter.count;
    await pressKey(run, state, target, key);
    isKept = run.reporter.count === before;
  }
  await ask(frame, 'placeFocus', 'first stop');
  return isKept;
}

/** Sets the exit of a state that has opened over its parent. If it has closed, this gives the state that is left. */
export async function tryClosing(
  run: Exploration,
  task: Task,
  target: Target,
  state: State,
  opening: Outcome,
): Promise<State | undefined> {
  const { operator } = run;
  if (state.isNewKind && opening.opened === 'modal') {
    if (await keepsFocus(run, state, target, opening))
      run.agenda.addJob({ ...task, job: 'probe', opened: state }, state.id);
    if (task.control.kind === 'press') run.agenda.addJob({ ...task, job: 'widget', opened: state }, state.id);
  } else if (opening.hasControls && state.id !== task.state.id) {
    await operator.begin(false);
    await operator.press('ArrowDown');
    const after = await operator.settle();
    state.answersArrows = after.view.holdsFocus || after.isNoticeable || after.hasRestyled;
  }
  const escaped = await pressKey(run, state, target, 'Escape');
  const behind =
    escaped.view.layers < opening.view.layers || !state.isLayer ? stateBehind(state, escaped.view) : undefined;
  if (!behind) return undefined;
  state.exit = 'escape';
  run.keyboard.noteKeyboardWay(escaped.summary);
  return behind;
}
