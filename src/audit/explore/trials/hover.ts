/** Content that hover shows: https://www.w3.org/TR/WCAG22/#content-on-hover-or-focus */
import { MOUSE_ONLY } from '../../../model/protocol/mouse-only-rule';
import { review, violation } from '../../../model/protocol/own-rule';
import type { Task } from '../agenda';
import { ask } from '../copy-frames';
import type { Exploration } from '../exploration';
import type { Outcome } from '../outcome';
import { HOVER_CONTENT_HOVERABLE } from '../rules';
import type { State } from '../state';
import { stepOn, type Target } from '../steps';

/** Each tooltip takes its delay to appear. After so many with nothing new, the rest of their family is only clicked. */
const MAX_PLAIN_TOOLTIPS = 2;

/** The pointer jumps, which is the easiest case for the page. Content that goes even then cannot be hovered at all. */
async function tryHoverable(run: Exploration, target: Target, shown: Outcome, state: State): Promise<void> {
  const { operator, reporter } = run;
  const point = await ask(shown.frame, 'pointInNew', undefined);
  if (!point) return;
  await operator.begin(false);
  await operator.moveTo(shown.frame, point);
  const { view } = await operator.settle('tooltip');
  if (view.layers >= shown.view.layers) return;
  const said = `Hovering over it shows ${shown.label}, which goes when the pointer moves onto it.`;
  await operator.moveAway();
  await operator.replay(stepOn(target, 'hover'));
  const subject = await reporter.subjectOf(target, HOVER_CONTENT_HOVERABLE);
  await reporter.add(subject(violation(said)), run.wayTo(state), false);
}

/** The flow checks judge whether Escape dismisses it. They must have seen it appear. */
async function tryDismissible(run: Exploration, target: Target, state: State): Promise<void> {
  const { operator, reporter } = run;
  await operator.begin(false);
  await operator.moveAway();
  await operator.settle('tooltip');
  if (!(await run.take(target, stepOn(target, 'hover')))) return;
  await operator.begin(true);
  await operator.press('Escape');
  await reporter.addBehaviour(await operator.settle('tooltip'), () =>
    run.wayTo(state, stepOn(target, 'press', 'Escape')),
  );
}

async function opensByKeyboard({ operator }: Exploration, target: Target): Promise<boolean> {
  await operator.begin(false);
  await operator.moveAway();
  await operator.settle('tooltip');
  await operator.begin(false, target);
  if (!(await operator.input(target, { action: 'focus' }))) return false;
  // Enter is left to the click that follows.
  for (const key of ['', 'ArrowDown', 'Tab']) {
    if (key) await operator.press(key);
    if ((await operator.settle('tooltip')).appeared.length > 0) return true;
  }
  return false;
}

/**
 * Moves the pointer onto a control. If that has shown controls which no key shows, it gives the function that reports
 * this. The caller first tries whether a click shows them too.
 */
export async function tryHover(
  run: Exploration,
  { state: from, control }: Task,
  target: Target,
): Promise<(() => Promise<void>) | undefined> {
  const plainTooltips = run.plainTooltips.get(control.family) ?? 0;
  if (plainTooltips >= MAX_PLAIN_TOOLTIPS && control.kind !== 'hover') return undefined;
  const step = stepOn(target, 'hover');
  const newsBefore = run.news;
  const shown = await run.take(target, step);
  if (!shown || shown.appeared.length === 0) return undefined;
  const state = await run.visit(from, [step], shown);
  state.exit = 'away';
  if (!shown.hasControls && run.news === newsBefore) run.plainTooltips.set(control.family, plainTooltips + 1);
  if (!state.isNewKind || shown.opened !== 'popup') return undefined;
  await tryHoverable(run, target, shown, state);
  await tryDismissible(run, target, state);
  if (!shown.hasControls || (await opensByKeyboard(run, target))) return undefined;
  const said = `The pointer opens ${shown.label}, but neither focus nor a key does. Check that the keyboard can get there some other way.`;
  const findings = (await run.reporter.subjectOf(target, MOUSE_ONLY))(review(said));
  return () => run.reporter.add(findings, run.wayTo(state), false);
}
