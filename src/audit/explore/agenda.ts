/** What is left to try, and in which order. The order depends on the page alone, so two runs go the same way. */
import type { Control, ControlKind, Refusal } from '../../model/protocol/explore-protocol';
import type { ExploreCoverage } from '../../model/report/exploration';
import { lineOf, type State } from './state';
import type { Place } from './steps';

export type SkipReason = Refusal | 'alike' | 'depth' | 'time' | 'stopped' | 'failed';

const SKIP_TEXTS: Record<SkipReason, string> = {
  alike: 'Others like it were tried',
  'other-page': 'It is a link that leads elsewhere',
  disabled: 'It is disabled',
  file: 'It opens a dialog of the system',
  config: 'The config keeps Explore away from it',
  covered: 'Something lies over it',
  gone: 'It was not there when Explore came back',
  depth: 'It lies deeper than the limit',
  time: 'The time ran out',
  stopped: 'Explore was stopped',
  failed: 'The page stopped answering',
};

/** `widget` tests the keys of a control's pattern, and `probe` the focus indicators of a dialog. */
export interface Task {
  job: 'operate' | 'widget' | 'probe';
  state: State;
  control: Control;
  place: Place;
  /** What the control has opened, for the two later jobs. */
  opened?: State | undefined;
}

interface Family {
  size: number;
  tries: number;
  /** How many tries in a row have shown nothing new. */
  dull: number;
  captions: Map<string, number>;
}

/** Lower comes first. */
const COSTS: Record<ControlKind, number> = {
  submit: 0,
  press: 0.5,
  link: 0.7,
  hover: 1,
  text: 1.2,
  select: 1.2,
  toggle: 1.5,
};
const JOB_COSTS = { operate: 0, widget: 3, probe: 5 };
/** A family with more members than this is only sampled. */
export const SMALL_FAMILY = 12;
const MAX_DULL_TRIES = 3;
const TRIES_OF_ONE_CAPTION = 2;
/** After so many links that only tried to load a page, and none that a router took, the other links are left. */
const MAX_PAGE_LINKS = 3;

export class Agenda {
  private tasks: Task[] = [];
  private readonly known = new Set<string>();
  private readonly families = new Map<string, Family>();
  private readonly triesByState = new Map<State, number>();
  private readonly skipped = new Map<SkipReason, number>();
  private readonly links = { pages: 0, routes: 0 };
  /** How many widget tests and probes were never run. */
  jobsLeft = 0;
  private found = 0;
  private tried = 0;

  constructor(private readonly maxDepth: number) {}

  get coverage(): Omit<ExploreCoverage, 'blocked'> {
    const skipped = [...this.skipped].map(([reason, count]) => ({ why: SKIP_TEXTS[reason], count }));
    return { found: this.found, tried: this.tried, skipped: skipped.sort((a, b) => b.count - a.count) };
  }

  get left(): number {
    return this.tasks.length;
  }

  countOf(reason: SkipReason): number {
    return this.skipped.get(reason) ?? 0;
  }

  /** A control is tried once, in the first state that has it. Only what may show an addition is tried again after it. */
  addControl(state: State, frame: string[], control: Control): void {
    const round = control.kind === 'submit' || control.hints.includes('shows-added') ? state.round : '';
    if (!this.isNew(`${round} ${frame} ${control.identity}`)) return;
    this.found++;
    const refusal = control.refusal ?? (state.depth >= this.maxDepth && 'depth');
    if (refusal) {
      this.skip(refusal);
      return;
    }
    const task: Task = { job: 'operate', state, control, place: { frame, locator: control.locator } };
    this.familyOf(task).size++;
    this.tasks.push(task);
  }

  /** `identity` names what is tested, so that it is tested once. */
  addJob(task: Task, identity: string): void {
    if (this.isNew(`${task.job} ${identity}`)) this.tasks.push(task);
  }

  next(at: State | undefined): Task | undefined {
    this.tasks = this.tasks.filter((task) => {
      const reason = task.job === 'operate' && this.whyNeedless(task);
      if (reason) this.skip(reason);
      return !reason;
    });
    const costs = this.tasks.map((task) => this.costOf(task, at));
    return this.tasks.splice(
      costs.indexOf(costs.reduce((least, cost) => Math.min(least, cost), Number.POSITIVE_INFINITY)),
      1,
    )[0];
  }

  noteTry(task: Task, result: { isNews: boolean; link?: 'pages' | 'routes' | undefined }): void {
    const family = this.familyOf(task);
    this.tried++;
    family.tries++;
    family.dull = result.isNews ? 0 : family.dull + 1;
    family.captions.set(task.control.caption, (family.captions.get(task.control.caption) ?? 0) + 1);
    this.triesByState.set(task.state, (this.triesByState.get(task.state) ?? 0) + 1);
    if (result.link) this.links[result.link]++;
  }

  skip(reason: SkipReason): void {
    this.skipped.set(reason, this.countOf(reason) + 1);
  }

  skipAll(reason: SkipReason): void {
    for (const { job } of this.tasks.splice(0))
      if (job === 'operate') this.skip(reason);
      else this.jobsLeft++;
  }

  private isNew(key: string): boolean {
    return !this.known.has(key) && Boolean(this.known.add(key));
  }

  private familyOf({ state, control }: Task): Family {
    const key = `${state.round} ${control.family}`;
    const family = this.families.get(key) ?? { size: 0, tries: 0, dull: 0, captions: new Map() };
    this.families.set(key, family);
    return family;
  }

  private whyNeedless(task: Task): SkipReason | undefined {
    const { kind, hints, caption } = task.control;
    const { size, dull, captions } = this.familyOf(task);
    const isPlainLink = kind === 'link' && !hints.includes('scripted') && !hints.includes('opens');
    if (isPlainLink && this.links.routes === 0 && this.links.pages >= MAX_PAGE_LINKS) return 'other-page';
    // Controls without a name, such as icons, may do quite different things.
    const isRepeat = caption !== '' && dull > 0 && (captions.get(caption) ?? 0) >= TRIES_OF_ONE_CAPTION;
    return isRepeat || (size > SMALL_FAMILY && dull >= MAX_DULL_TRIES) ? 'alike' : undefined;
  }

  private costOf(task: Task, at: State | undefined): number {
    const { job, state, control } = task;
    const { hints, kind, isDestructive } = control;
    const { size, tries, dull } = this.familyOf(task);
    const isPromising =
      hints.includes('opens') ||
      hints.includes('adds') ||
      (state.round !== '' && hints.includes('shows-added'));
    const usual = COSTS[kind] * (hints.includes('may-open') && state.depth < 2 ? 0.2 : 1);
    const own = hints.includes('closes') ? 2 : isPromising ? 0 : usual;
    const isOnTheWay = at !== undefined && lineOf(state).includes(at);
    const travel = at === state ? 0 : isOnTheWay || (at && at.exit !== 'reload') ? 0.4 : 1.1;
    // The buttons of a page's toolbar look alike and do different things. A long list further in must not keep them waiting.
    // The items of a menu that have each shown something new are worth going on with.
    const perTry = size > SMALL_FAMILY ? 0.3 : 0.05;
    const sameness = state.depth === 0 ? 0.05 * tries + 0.2 * dull : perTry * tries + 0.7 * dull;
    const repetition = job === 'operate' ? sameness : 0;
    const fairness =
      0.3 * state.depth + 0.03 * (this.triesByState.get(state) ?? 0) + (state.isNewKind ? 0 : 1.5);
    // A reload must follow a control that gets no network.
    return JOB_COSTS[job] + own + travel + repetition + fairness + (isDestructive ? 0.5 : 0);
  }
}
