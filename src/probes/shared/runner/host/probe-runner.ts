import { announceHandlers } from '../../../../audit/control/announce-handlers';
import type { Capability, PageControl } from '../../../../audit/control/page-control';
import type { DeepAudit, DeepAuditSetting } from '../../../../audit/deep-audit';
import { RULES_SHARE } from '../../../../audit/deep-audit';
import { Frame } from '../../../../audit/frame';
import type { EnteredFrame } from '../../../../audit/frame-walk';
import { DeadlineError, withDeadline } from '../../../../model/deadline';
import type { Listed } from '../../../../model/page/page-lists';
import { CANCELLED, errorText, ProblemError } from '../../../../model/problem';
import { listOwnRules } from '../../../../model/protocol/own-rule';
import { CORE_CALLS } from '../../core/contract';
import { NotChecked, type Probe } from '../../core/host/probe';
import { ProbeRun } from '../../core/host/probe-run';
import { callFrame, remote } from '../../core/host/remote';
import { restoreSize } from '../../core/host/window-size';
import { keyboardOf } from '../../focus/host/keyboard-record';
import { RUNNER_CALLS } from '../contract';
import { probeSettingOf } from './probe-setting';
import { selectProbes } from './select-probes';

const HEARTBEAT_MS = 15_000;
const RESTORE_MS = 4000;

const CAPABILITY_TEXTS: Record<Capability, string> = {
  giveFocus: 'give the page focus',
  pressKey: 'press keys',
  repeatKey: 'press keys',
  capture: 'see the page’s pixels',
  resize: 'resize the page',
  setsHeight: 'set the page’s height',
  emulateMedia: 'emulate a preference',
  runInPages: 'read the page’s handlers',
  seesListeners: 'read the page’s listeners',
  guard: 'dismiss dialogs',
};

/** Takes control of the page, runs the probes in order, and then restores the page. */
export class ProbeRunner implements DeepAudit {
  private readonly enteredFrames: EnteredFrame[] = [];
  private readonly probes: readonly Probe[];

  constructor(
    probes: readonly Probe[],
    private readonly setting: DeepAuditSetting,
  ) {
    const { rules, options } = setting.result;
    Object.assign(
      rules,
      listOwnRules(
        probes.flatMap((probe) => probe.rules),
        options,
      ),
    );
    this.probes = selectProbes(probes, (id) => id in rules);
  }

  async enter(entered: EnteredFrame): Promise<void> {
    for (const probe of this.probes) await probe.beforeRules?.(entered.frame);
    this.enteredFrames.push(entered);
  }

  async run(top: Frame, computedStops: Listed<'tabOrder'>[]): Promise<void> {
    const { result, skip } = this.setting;
    const waiting = [...this.probes, ...this.probes.flatMap(({ lastStep }) => lastStep ?? [])];
    const control = await this.takeControl(top);
    const frames = this.rebind(AbortSignal.any([top.signal, control.lost]));
    const run = new ProbeRun(
      frames[0]?.frame ?? top,
      frames.map(({ frame }) => frame),
      control,
      probeSettingOf(this.setting, computedStops),
    );
    const heartbeat = setInterval(() => {
      for (const frame of run.frames)
        callFrame(frame, RUNNER_CALLS)
          .keepProbing()
          .catch(() => {});
    }, HEARTBEAT_MS);
    try {
      await this.begin(run, frames);
      const total = waiting.reduce((sum, { weight }) => sum + weight, 0);
      for (let probe = waiting[0], done = 0; probe; done += probe.weight, waiting.shift(), probe = waiting[0]) {
        const { activity: label, weight } = probe;
        let shownAt = 0;
        run.progress = (share) => {
          if (Date.now() - shownAt < 100) return;
          shownAt = Date.now();
          this.setting.emit({
            type: 'progress',
            label,
            fraction: RULES_SHARE + ((1 - RULES_SHARE) * (done + share * weight)) / total,
          });
        };
        this.setting.checkpoint();
        await this.runProbe(run, probe);
      }
    } catch (error) {
      const why = await this.whyStopped(run.top, error);
      for (const title of new Set(waiting.map((probe) => probe.title))) skip({ what: title, why });
      run.top.signal.throwIfAborted();
    } finally {
      clearInterval(heartbeat);
      const { stops, missed } = keyboardOf(run);
      if (stops) result.keyboard = { byKeys: control.pressKey !== undefined, stops, missed };
      await this.restore(control);
    }
  }

  private async takeControl({ host, signal }: Frame): Promise<PageControl> {
    signal.throwIfAborted();
    const none = { lost: new AbortController().signal, release: async () => {} };
    try {
      return (await host.takeControl?.()) ?? none;
    } catch (error) {
      this.setting.skip({ what: 'Keys, pixels and window sizes', why: errorText(error) });
      return none;
    }
  }

  /**
   * Gives the same frames, parents first, with a signal that also aborts their calls when the page control is lost.
   */
  private rebind(signal: AbortSignal): EnteredFrame[] {
    const bound = new Map<Frame, Frame>();
    const byDepth = this.enteredFrames.toSorted((a, b) => a.frame.owners.length - b.frame.owners.length);
    return byDepth.flatMap((entered) => {
      const { host, id, owner } = entered.frame;
      const parent = owner && bound.get(owner.parent);
      if (owner && !parent) return [];
      const frame = new Frame(host, id, signal, owner && parent && { ...owner, parent });
      bound.set(entered.frame, frame);
      return { ...entered, frame };
    });
  }

  private async begin(run: ProbeRun, enteredFrames: EnteredFrame[]): Promise<void> {
    const handlerEvent = `handrail${Math.random().toString(36).slice(2)}`;
    await run.use((control) => control.guard?.((interruption) => run.interruptions.push(interruption)));
    await Promise.all(
      enteredFrames.map(({ frame, scope }) =>
        run.ask(frame, RUNNER_CALLS).beginProbing({ scope, handlerEvent }),
      ),
    );
    run.knowsHandlers = await run
      .use((control) => control.runInPages?.(announceHandlers, handlerEvent).then(() => true))
      .then(Boolean, () => false);
    for (const frame of run.frames) {
      const traits = await run.ask(frame, RUNNER_CALLS).readTraits();
      if (traits) run.traits.set(frame, traits);
    }
  }

  /** Throws only if no other probe could run either. */
  private async runProbe(run: ProbeRun, probe: Probe): Promise<void> {
    const { result, skip, startedAt } = this.setting;
    const missing = probe.needs.find((capability) => !run.control[capability]);
    if (missing)
      return skip({
        what: probe.title,
        why: `This browser does not let Handrail ${CAPABILITY_TEXTS[missing]}. Use Chrome or the command line.`,
      });
    const beganAt = Date.now();
    run.progress(0);
    try {
      if (!probe.needs.includes('resize')) await restoreSize(run);
      await probe.run(run);
    } catch (error) {
      run.top.signal.throwIfAborted();
      const fault = await this.whyPageIsLost(run.top);
      if (fault) throw new NotChecked(fault);
      const why = error instanceof NotChecked ? error.message : `It failed (${errorText(error)}). Audit again.`;
      skip({ what: probe.title, why });
      await run.askTop(CORE_CALLS).undoRestyling();
    } finally {
      const ms = Date.now() - beganAt;
      result.timing.probes ??= [];
      const earlier = result.timing.probes.find(({ id }) => id === probe.id);
      if (earlier) earlier.ms += ms;
      else result.timing.probes.push({ id: probe.id, startMs: beganAt - startedAt, ms });
    }
  }

  /** Gives the reason if the page can no longer be probed. */
  private async whyPageIsLost(top: Frame): Promise<string | undefined> {
    const page = await top.call('identify', undefined, 2000).catch((error: unknown) => error);
    if (page instanceof DeadlineError)
      return 'The page stopped answering. Close any alert that it shows, and audit again.';
    const isSame = (page as { token?: string } | undefined)?.token === this.setting.result.document;
    return isSame ? undefined : 'The page navigated during the deep audit. What was found until then is kept.';
  }

  private async whyStopped(top: Frame, error: unknown): Promise<string> {
    const { aborted, reason } = top.signal;
    if (aborted) return (reason instanceof ProblemError ? reason.problem : CANCELLED).message;
    if (error instanceof NotChecked) return error.message;
    return (await this.whyPageIsLost(top)) ?? `The deep audit failed (${errorText(error)}). Audit again.`;
  }

  /**
   * Restores the page. It does not use the audit's signal, which may have aborted, and it gives up on a frame that
   * hangs.
   */
  private async restore(control: PageControl): Promise<void> {
    const attempt = (work: Promise<unknown> | undefined): Promise<unknown> =>
      withDeadline(Promise.resolve(work), RESTORE_MS).catch(() => {});
    const [top, ...children] = this.enteredFrames
      .map(({ frame }) => frame)
      .sort((a, b) => a.owners.length - b.owners.length);
    const tell = ({ host, id }: Frame, method: string, params?: unknown): Promise<unknown> =>
      attempt(host.call(id, { method, params }));
    // The size is restored first, because scroll positions depend on it.
    await attempt(Promise.allSettled([control.resize?.(null), control.emulateMedia?.(null)]));
    if (top) await remote(CORE_CALLS, (call) => tell(top, 'callProbe', call)).awaitPaint(0);
    await Promise.all(children.map((frame) => tell(frame, 'endProbing')));
    if (top) await tell(top, 'endProbing');
    await control.release();
  }
}
