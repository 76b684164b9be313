/** Clicks a control, judges what follows, and gets back. */
import type { Task } from '../agenda';
import type { Exploration } from '../exploration';
import { isSameView, type Outcome } from '../outcome';
import type { State } from '../state';
import { stepOn, type Target } from '../steps';
import { tryClosing } from './close';
import { tryHover } from './hover';
import { needsKeyTrial, tryKeys, watchClick } from './keyboard';

/** Names an action that has added something, which the page may show elsewhere. */
function additionOf({ control }: Task, { isNoticeable, hasCounted, opened }: Outcome): string | undefined {
  return control.hints.includes('adds') && isNoticeable && (hasCounted || !opened) ? control.family : undefined;
}

const onlyChanges = ({ appeared, hasRemoved, hasCounted }: Outcome): boolean =>
  hasCounted && appeared.length === 0 && !hasRemoved;

/** A second click shows whether the control is a toggle. It gives the state in which the page then is. */
async function clickAgain(
  run: Exploration,
  task: Task,
  state: State,
  first: Outcome,
): Promise<State | undefined> {
  const target = await run.operator.find(task.place);
  if (!target?.aim.point) return state;
  const step = stepOn(target, 'click');
  const second = await run.take(target, step);
  if (!second) return state;
  // A tool that is chosen by one click may open its choices at the next.
  if (second.opened && first.appeared.length === 0) {
    const opened = await run.visit(task.state, [...state.steps, step], second);
    return (await tryClosing(run, task, target, opened, second)) ?? opened;
  }
  await run.reporter.addBehaviour(second, () => run.wayTo(state, step));
  const hasParentsView = isSameView(second.view, task.state.view);
  if (!second.isNoticeable) {
    // A tab stays chosen, and is in nobody's way.
    if (hasParentsView && !first.hasCounted) state.exit = 'none';
    return state;
  }
  // A stepper leaves only another number, which is in nobody's way.
  if (hasParentsView && [first, second].every(onlyChanges)) return task.state;
  if (!hasParentsView || (second.appeared.length > 0 && !first.hasRemoved) || second.hasCounted)
    return undefined;
  state.exit = 'again';
  return task.state;
}

/** Gives the state in which the page is afterwards, or nothing if only a reload can tell. */
async function getBack(
  run: Exploration,
  task: Task,
  target: Target,
  state: State,
  click: Outcome,
): Promise<State | undefined> {
  const { state: from, control } = task;
  if (run.operator.copy.gate.isOffline && !click.opened) return state.isNewKind ? state : undefined;
  if (click.view.route !== from.view.route) {
    state.exit = from.view.layers === 0 ? 'back' : 'reload';
    return state;
  }
  if (!click.isNoticeable || click.triedToLeave) return isSameView(click.view, from.view) ? from : undefined;
  if (state.round !== from.round) return state;
  const behind = click.opened && (await tryClosing(run, task, target, state, click));
  if (behind) return behind;
  if (click.hasClosed) {
    const isPlainClose =
      from.parent &&
      isSameView(click.view, from.parent.view) &&
      !click.hasRemoved &&
      !click.hasCounted &&
      click.appeared.length === 0;
    return isPlainClose ? from.parent : state;
  }
  const mayRepeat =
    click.opened !== 'modal' && !click.triedToSend && !control.isDestructive && !control.hints.includes('adds');
  return mayRepeat ? clickAgain(run, task, state, click) : state;
}

export async function tryPress(run: Exploration, task: Task, found: Target): Promise<Outcome | undefined> {
  const { state: from, control } = task;
  const reportHoverOnly = await tryHover(run, task, found);
  if (control.kind === 'hover') return reportHoverOnly?.().then(() => undefined);
  // Hovering may have moved the control, or rendered it anew.
  const target = (await run.operator.find(task.place)) ?? found;
  const step = stepOn(target, 'click');
  const noteClick = await watchClick(run, task, target);
  const click = await run.take(target, step);
  if (!click) return undefined;
  const opensByClick =
    target.aim.access === 'stop' &&
    (click.isNoticeable || click.hasRestyled) &&
    !click.triedToLeave &&
    click.view.route === from.view.route;
  if (!opensByClick) await reportHoverOnly?.();
  noteClick(click);
  run.navigator.at = undefined;
  const state = await run.visit(from, [step], click, additionOf(task, click));
  if (control.widget) run.agenda.addJob({ ...task, job: 'widget', opened: state }, control.widget.identity);
  const at = await getBack(run, task, target, state, click);
  run.navigator.at = run.operator.copy.gate.isOffline && at !== state ? undefined : at;
  if (needsKeyTrial(target, click) && !control.widget) await tryKeys(run, task);
  return click;
}
