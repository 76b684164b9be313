/** Changes a field by itself, which may filter a list, offer suggestions or change the context. */
import type { Task } from '../agenda';
import { ask } from '../copy-frames';
import type { Exploration } from '../exploration';
import { isSameView } from '../outcome';
import { stepOn, type Target } from '../steps';
import { tryClosing } from './close';

/** Nearly any list has something with the first text, and nothing with the second. */
const SEARCHES = ['e', 'zzqx'];

export async function trySelect(run: Exploration, { state }: Task, target: Target): Promise<void> {
  await run.operator.begin(true, target);
  const choice = await ask(target.frame, 'setField', { field: target.aim.element.key });
  if (choice === null) return;
  const outcome = await run.operator.settle();
  const next = await run.visit(state, [stepOn(target, 'select', choice)], outcome);
  if (outcome.appeared.length > 0 || outcome.hasRemoved || !isSameView(outcome.view, state.view))
    run.navigator.at = next;
}

export async function tryText(run: Exploration, task: Task, target: Target): Promise<void> {
  const { navigator } = run;
  const searches = task.control.hints.includes('searches') ? SEARCHES : [];
  const steps = [stepOn(target, 'click'), ...searches.map((text) => stepOn(target, 'type', text))];
  for (const step of steps) {
    const field = await run.operator.find(task.place);
    const outcome = field && (await run.take(field, step));
    if (!field || !outcome) return;
    const state = await run.visit(task.state, [step], outcome);
    state.isPicker = outcome.opened === 'popup';
    if (task.control.widget)
      run.agenda.addJob({ ...task, job: 'widget', opened: state }, task.control.widget.identity);
    const isBack = outcome.opened
      ? (await tryClosing(run, task, field, state, outcome)) === task.state
      : outcome.appeared.length === 0 && !outcome.hasRemoved && isSameView(outcome.view, task.state.view);
    if (!isBack) navigator.at = undefined;
  }
}
