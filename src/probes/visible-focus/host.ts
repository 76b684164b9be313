import type { WalkedStop } from '../../model/page/keyboard-walk';
import { counted } from '../../model/wording';
import { CORE_CALLS } from '../shared/core/contract';
import { NotChecked, type Probe } from '../shared/core/host/probe';
import type { ProbeRun } from '../shared/core/host/probe-run';
import { FOCUS_CALLS } from '../shared/focus/contract';
import { keyboardOf } from '../shared/focus/host/keyboard-record';
import { startFromTop } from '../shared/focus/host/start-from-top';
import { type FocusAppearance, type FocusRequest, VISIBLE_FOCUS_CALLS } from './contract';
import { IndicatorCamera, type StopToMeasure } from './host/indicator-camera';
import type { StopResult } from './host/judge-indicator';
import { judgeStop } from './host/judge-indicator';
import { FOCUS_APPEARANCE, FOCUS_CONTRAST, FOCUS_ON_UNSEEN, FOCUS_TEXT_CONTRAST, FOCUS_VISIBLE } from './rules';

/**
 * The contact sheet gets separate pictures of this many stops. Later stops may reuse the pass of a stop with the
 * same style.
 */
const OWN_PICTURES = 100;
/** After this many stops with the same style and the same fault, one screenshot confirms it for each further stop. */
const FAULT_PROOFS = 3;
/** This many earlier stops are focused to open a menu that holds a stop. */
const MAX_VIA_STOPS = 8;
const FOCUS_TRIES = 10;
const MAX_STOPS_AHEAD = 64;

function subjectOf(run: ProbeRun, stops: WalkedStop[], index: number): StopToMeasure | undefined {
  const { node } = stops[index] ?? {};
  const frame = node && run.frameOf(node);
  if (!frame || keyboardOf(run).frames.has(node.key)) return undefined;
  const { withFocusSideEffects } = keyboardOf(run);
  const via = stops
    .slice(Math.max(0, index - MAX_VIA_STOPS), index)
    .filter((stop) => stop.node.frame === node.frame && !withFocusSideEffects.has(stop.node.key));
  return {
    frame,
    key: node.key,
    via: via.map((stop) => stop.node.key),
    silent: withFocusSideEffects.has(node.key),
  };
}

/** A frame in another process learns a moment later that it has focus. */
async function focusStop(
  run: ProbeRun,
  { frame, ...request }: StopToMeasure,
): Promise<FocusAppearance | undefined> {
  for (let tries = 1; ; tries++) {
    const appearance = (await run.ask(frame, VISIBLE_FOCUS_CALLS).focusAndRead(request)) ?? undefined;
    if (!appearance || appearance.pageHasFocus || !frame.owner || tries === FOCUS_TRIES) return appearance;
    await run.wait(50);
  }
}

/**
 * Reads the stops from `index` on in one call, for as long as they look like one that has passed. The last of them
 * keeps focus.
 */
async function focusStopsAhead(
  run: ProbeRun,
  stops: WalkedStop[],
  index: number,
  passed: string[],
): Promise<(FocusAppearance | null)[]> {
  const requests: FocusRequest[] = [];
  while (requests.length < MAX_STOPS_AHEAD) {
    const subject = subjectOf(run, stops, index + requests.length);
    if (subject?.frame !== run.top || subject.silent || keyboardOf(run).obscured.has(subject.key)) break;
    requests.push({ key: subject.key, via: subject.via, silent: false });
  }
  return requests.length > 1 && passed.length > 0
    ? run.askTop(VISIBLE_FOCUS_CALLS).focusWhilePassed({ requests, passed })
    : [];
}

/** It is equal for two results that say the same. */
function summaryOf({ indicator, faults }: StopResult): string {
  return [indicator.verdict, ...faults.map(([rule, { outcome }]) => `${rule.id} ${outcome}`)].join();
}

export const visibleFocus: Probe = {
  id: 'visible-focus',
  title: 'Visible focus (2.4.7)',
  activity: 'Looking at focus indicators',
  rules: [FOCUS_VISIBLE, FOCUS_ON_UNSEEN, FOCUS_CONTRAST, FOCUS_TEXT_CONTRAST, FOCUS_APPEARANCE],
  dependsOn: ['keyboard-walk'],
  needs: ['giveFocus', 'capture'],
  weight: 6,
  async run(run) {
    const { stops } = keyboardOf(run);
    if (!stops) throw new NotChecked('The keyboard walk did not finish.');
    if (stops.length === 0) return;
    await startFromTop(run);
    const camera = new IndicatorCamera(run);
    const known = new Map<string, StopResult & { number: number; proofs: number }>();
    const topPrefix = `${run.top.id} `;
    const passedStyles = (): string[] =>
      [...known].flatMap(([key, { faults }]) =>
        faults.length === 0 && key.startsWith(topPrefix) ? key.slice(topPrefix.length) : [],
      );
    let ahead: (FocusAppearance | null)[] = [];
    let unchecked = 0;
    let last: StopToMeasure | undefined;
    for (const [index, stop] of stops.entries()) {
      run.progress(index / stops.length);
      const subject = subjectOf(run, stops, index);
      if (!subject) continue;
      if (last && (last.silent || last.frame !== subject.frame))
        await run.ask(last.frame, FOCUS_CALLS).moveFocus({ key: null, silent: last.silent });
      last = subject;
      const { frame } = subject;
      const needsOwn = run.setting.options.contactSheet && index < OWN_PICTURES;
      if (ahead.length === 0 && !needsOwn) ahead = await focusStopsAhead(run, stops, index, passedStyles());
      const appearance = ahead.length > 0 ? ahead.shift() : await focusStop(run, subject);
      const styleKey =
        !keyboardOf(run).obscured.has(subject.key) &&
        appearance?.styleKey &&
        `${frame.id} ${appearance.styleKey}`;
      const sameStyle = styleKey ? known.get(styleKey) : undefined;
      let outcome: StopResult = { indicator: { verdict: 'not-checked' }, faults: [] };
      if (sameStyle?.faults.length === 0 && !needsOwn) {
        const { pictures: _, ...indicator } = sameStyle.indicator;
        outcome = { indicator: { ...indicator, sameAs: sameStyle.number }, faults: [] };
      } else if (appearance) {
        const isExpected =
          sameStyle &&
          sameStyle.proofs >= FAULT_PROOFS &&
          sameStyle.faults.length > 0 &&
          !appearance.mayNeedKey;
        outcome = await judgeStop(run, camera, subject, appearance, isExpected);
        if (isExpected && summaryOf(outcome) !== summaryOf(sameStyle))
          outcome = await judgeStop(run, camera, subject, appearance);
        if (
          outcome.faults.length > 0 &&
          !(appearance.pageHasFocus && (await run.askTop(FOCUS_CALLS).hasFocus()))
        )
          throw new NotChecked(
            `The page lost focus with ${counted(stops.length - index, 'tab stop')} to go. Audit again, and click nowhere meanwhile.`,
          );
        const agrees = sameStyle && summaryOf(sameStyle) === summaryOf(outcome);
        if (styleKey && outcome.indicator.verdict !== 'not-checked')
          known.set(styleKey, { ...outcome, number: index + 1, proofs: agrees ? sameStyle.proofs + 1 : 1 });
      }
      stop.indicator = outcome.indicator;
      if (outcome.indicator.verdict === 'not-checked') unchecked++;
      for (const [rule, judged] of outcome.faults)
        await run.report(frame, rule, [{ key: subject.key, ...judged }]);
    }
    if (last) await run.ask(last.frame, FOCUS_CALLS).moveFocus({ key: null, silent: last.silent });
    for (const frame of run.frames) await run.ask(frame, CORE_CALLS).undoRestyling();
    if (unchecked > 0) {
      run.setting.skip({
        what: `Visible focus on ${counted(unchecked, 'tab stop')}`,
        why: 'Each had gone, could not safely be focused again, or lay on something that never stands still.',
      });
    }
  },
};
