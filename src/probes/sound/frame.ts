import { isSeen } from '../../content/a11y/visibility';
import { Vocabulary } from '../../content/a11y/vocabulary';
import { keyOf } from '../../content/dom/element-keys';
import { queryAllRoots } from '../../content/dom/flat-tree';
import { type Judgement, review, violation } from '../../model/protocol/own-rule';
import { implement } from '../shared/core/frame/implement';
import type { ProbeState } from '../shared/core/frame/probe-state';
import { currentState } from '../shared/core/frame/probe-state';
import type { ElementJudgement } from '../shared/core/judgements';
import { stopControlFinder } from '../shared/motion/frame/stop-controls';
import { SOUND_CALLS } from './contract';
import { audibleSeconds, hasSoundTrack, loaded, playedRange } from './frame/audible-length';

const SOUND_SYMBOLS = /[⏸⏹⏯🔇🔊]/u;
const SOUND_CONTROL = new Vocabulary({
  en: 'pause, stop, mute, unmute, sound, volume, play, music, audio',
  de: 'stumm',
  es: 'silenciar',
  fr: 'couper',
  pt: 'silenciar',
});

/** The criterion covers sound that lasts longer than this. See https://www.w3.org/TR/WCAG22/#audio-control */
const LONG_SECONDS = 3;
/**
 * A browser may block sound until the first click. That is the user's setting and not the page's doing, so blocked
 * media is judged too.
 */
async function findSound(state: ProbeState): Promise<Record<string, Judgement | null>> {
  const playing = queryAllRoots('audio, video', state.roots)
    .filter((media) => media instanceof HTMLMediaElement)
    .filter((media) => (media.autoplay || !media.paused) && state.scope.covers(media));
  const canStop = stopControlFinder(
    state,
    playing,
    (name) => SOUND_SYMBOLS.test(name) || SOUND_CONTROL.occursIn(name),
  );

  async function judge(media: HTMLMediaElement): Promise<Judgement | null | undefined> {
    if (media.muted || media.volume === 0 || (media.controls && isSeen(media))) return null;
    if (!(await loaded(media))) return undefined;
    const [start, end] = playedRange(media);
    const control = canStop(media);
    if (control === 'control' || (!media.loop && end - start <= LONG_SECONDS)) return null;
    const audible = await audibleSeconds(media).catch(() => undefined);
    if (audible === 0 || (audible === undefined && !hasSoundTrack(media))) return null;
    if (audible !== undefined && audible <= LONG_SECONDS && !media.loop) return null;
    const length =
      media.loop || end === Infinity ? 'without end' : `for ${Math.round(audible ?? end - start)} s`;
    const measured = [
      { label: 'Plays', value: length },
      { label: 'Control', value: control === 'none' ? 'None' : 'None by that name' },
    ];
    // Without the `autoplay` attribute, the user may have started it. The sound track of a video may be silent.
    const isFact =
      control === 'none' && media.autoplay && (audible !== undefined || media instanceof HTMLAudioElement);
    return isFact
      ? violation(
          `It plays sound by itself ${length}, and the page has no control to stop it or turn it down.`,
          { measured },
        )
      : review(
          `It plays sound ${length}, and no control is named for stopping it. Check that one does, if it starts by itself.`,
          { measured },
        );
  }

  const judged = await Promise.all(playing.map(async (media) => [keyOf(media), await judge(media)] as const));
  return Object.fromEntries(
    judged.filter((entry): entry is [string, Judgement | null] => entry[1] !== undefined),
  );
}

async function findUnaskedSound(state: ProbeState): Promise<ElementJudgement[]> {
  const starting = queryAllRoots('audio[autoplay], video[autoplay]', state.roots)
    .filter((media) => media instanceof HTMLMediaElement)
    .filter((media) => !media.muted && media.volume > 0 && state.scope.covers(media));
  const judging = starting.map(async (media): Promise<ElementJudgement[]> => {
    const audible = (await loaded(media)) ? await audibleSeconds(media).catch(() => undefined) : undefined;
    if (audible === undefined || audible <= LONG_SECONDS) return [];
    return [{ key: keyOf(media), ...violation(`It plays sound by itself for ${Math.round(audible)} s.`) }];
  });
  return (await Promise.all(judging)).flat();
}

export default implement(SOUND_CALLS, {
  findUnaskedSound: () => findUnaskedSound(currentState()),
  findSound: () => findSound(currentState()),
});
