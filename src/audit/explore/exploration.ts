/** One run of Explore, as its trials see it. */
import type { AuditEvent, AuditResult } from '../../model/protocol/audit-result';
import type { Control } from '../../model/protocol/explore-protocol';
import { topScope } from '../../model/protocol/options';
import type { Skipped } from '../../model/report/report';
import { hash } from '../hash';
import { type Agenda, SMALL_FAMILY } from './agenda';
import { ask, pathOfFrame } from './copy-frames';
import { KeyboardLedger } from './keyboard-ledger';
import { Navigator } from './navigator';
import type { Operator } from './operator';
import type { Outcome } from './outcome';
import type { Reporter, Way } from './reporter';
import { type State, stepsTo } from './state';
import { type Step, type Target, toPath } from './steps';

/** How many different actions that add something get their controls tried anew. */
const MAX_ROUNDS = 3;

export class Exploration {
  readonly navigator: Navigator;
  readonly keyboard = new KeyboardLedger();
  /** For each family of controls, how many of its tooltips have shown nothing new. */
  readonly plainTooltips = new Map<string, number>();
  /** How many kinds of state have been seen. */
  private readonly kinds = new Set<string>();
  private readonly contents = new Set<string>();
  private readonly rounds = new Set<string>();
  private hasUncovered = false;

  constructor(
    readonly result: AuditResult,
    readonly operator: Operator,
    readonly reporter: Reporter,
    readonly agenda: Agenda,
    readonly root: State,
    readonly signal: AbortSignal,
    private readonly emit: (event: AuditEvent) => void,
  ) {
    this.navigator = new Navigator(operator, root);
  }

  /** It grows whenever a new kind of state or a new cause turns up. */
  get news(): number {
    return this.kinds.size + this.reporter.causes.size;
  }

  wayTo(state: State, ...more: Step[]): Way {
    return { steps: [...stepsTo(state), ...more], state: state.id };
  }

  async listAllControls(state: State): Promise<void> {
    await this.operator.findHandlers();
    const { frames } = this.operator;
    const skip = ({ what, why }: Skipped): void => {
      if (state === this.root) this.result.coverage.skipped.push({ what: `${what}, in Explore`, why });
    };
    // Those that the config excludes are listed too, so that they are counted as skipped.
    for (const { frame, scope } of await frames.within(
      { ...topScope(this.result.options), exclude: [] },
      skip,
    )) {
      if (!frames.at(pathOfFrame(frame))) continue;
      const controls = await ask(frame, 'listControls', { within: 'page', scope }).catch((error: unknown) =>
        frame.owner ? [] : Promise.reject(error),
      );
      this.addControls(state, pathOfFrame(frame), controls);
    }
  }

  /** Does a step while the flow checks watch. The caller must end it with `visit` or with `reporter.addBehaviour`. */
  async take(target: Target, step: Step): Promise<Outcome | undefined> {
    await this.operator.begin(true, target);
    return (await this.operator.input(target, step))
      ? this.operator.settle(step.action === 'hover' ? 'tooltip' : 'content')
      : undefined;
  }

  /**
   * Ends an action, and gives the state that it has led to. If that is new, it is audited and its controls join the
   * agenda. `adds` names an action that has added something.
   */
  async visit(
    from: State,
    steps: Step[],
    outcome: Outcome,
    adds?: string,
  ): Promise<State & { isNew: boolean }> {
    const { view, appeared, changed } = outcome;
    const isRoute = view.route !== from.view.route;
    const route = isRoute ? view.route.replace(/\d+/g, '') : '';
    const hasContent = appeared.length + changed.length > 0;
    const isRound =
      adds !== undefined && from.round === '' && !this.rounds.has(adds) && this.rounds.size < MAX_ROUNDS;
    if (isRound) this.rounds.add(adds);
    // A dialog that is open as the page loads, such as one that asks for consent, has kept the rest out of reach.
    const uncovers = !this.hasUncovered && view.layers < this.root.view.layers;
    this.hasUncovered ||= uncovers;
    const isNew = isRound || uncovers || (hasContent && !this.contents.has(outcome.content));
    const isNewKind = isNew && (isRound || uncovers || !this.kinds.has(outcome.kind));
    const isListed = isNew && (appeared.length > 0 || isRound || uncovers);
    const state: State & { isNew: boolean } = {
      id: isListed
        ? `s${hash([from.id, route, outcome.content, ...steps.map(({ text }) => text)].join())}`
        : from.id,
      parent: from,
      steps,
      depth: uncovers ? 0 : from.depth + 1,
      view,
      exit: 'reload',
      isLayer: outcome.opened !== undefined && !isRoute,
      round: isRound ? adds : from.round,
      isNewKind,
      isNew,
    };
    if (isListed) {
      const shown = uncovers ? 'The page behind the dialog' : outcome.label;
      const label = isRoute ? `${view.route} ${shown}`.trim() : shown || 'Something was added';
      const listed = {
        id: state.id,
        ...(from.id && { parent: from.id }),
        label,
        steps: toPath(this.stepsSinceListed(state)),
      };
      this.result.states?.push(listed);
      this.emit({ type: 'state', state: listed });
    }
    await this.reporter.addBehaviour(outcome, () => this.wayTo(state));
    if (!isNew) return state;
    this.contents.add(outcome.content);
    if (appeared.length > 0) this.kinds.add(outcome.kind);
    if (uncovers) await this.listAllControls(state);
    else if (isListed) await this.listControls(state, outcome, isRound);
    if (hasContent || uncovers)
      await this.reporter.auditState(outcome, this.wayTo(state), {
        isWhole: uncovers || (isRoute && appeared.length > 0),
        isNewKind,
      });
    return state;
  }

  /** A state that is not listed has its parent's id, so its steps belong to the next one that is. */
  private stepsSinceListed({ parent, steps }: State): Step[] {
    return parent?.parent && parent.id === parent.parent.id
      ? [...this.stepsSinceListed(parent), ...steps]
      : steps;
  }

  private async listControls(state: State, outcome: Outcome, isRound: boolean): Promise<void> {
    if (!outcome.hasControls && !outcome.hasNewFrames && !outcome.opened && !isRound) return;
    await this.operator.findHandlers();
    const isNewFrame = (path: string[]): boolean => outcome.hasNewFrames && path.length > 0;
    await this.operator.frames.each(async (frame) => {
      const path = pathOfFrame(frame);
      this.addControls(
        state,
        path,
        await ask(frame, 'listControls', { within: isNewFrame(path) ? 'page' : 'new' }),
      );
      if (!isRound) return;
      const all = await ask(frame, 'listControls', { within: 'page' });
      // One of a long list is a product, whatever it is called.
      const isItem = ({ family }: Control): boolean =>
        all.filter((other) => other.family === family).length > SMALL_FAMILY;
      this.addControls(
        state,
        path,
        all.filter((control) => control.hints.includes('shows-added') && !isItem(control)),
      );
    });
  }

  private addControls(state: State, frame: string[], controls: Control[]): void {
    state.hasDestructive ||= controls.some(({ isDestructive }) => isDestructive);
    state.hasForbidden ||= controls.some(({ refusal }) => refusal === 'config');
    const closer = controls.find(
      ({ kind, hints, refusal, isDestructive }) =>
        kind === 'press' && hints.includes('closes') && !refusal && !isDestructive,
    );
    if (closer) state.closer ??= { frame, locator: closer.locator };
    for (const control of controls) this.agenda.addControl(state, frame, control);
  }
}
