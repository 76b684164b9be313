import type { OwnRule } from '../../model/protocol/own-rule';

/** A best practice: a control to stop the sound meets 1.4.2. See https://www.w3.org/WAI/WCAG22/Techniques/general/G171 */
export const SOUND_UNASKED: OwnRule = {
  id: 'sound-unasked',
  title: 'Sound should start only when the user asks for it',
  wcag: [],
  act: ['aaa1bf'],
  impact: 'moderate',
  blocks:
    'Screen reader users must find the control to stop the sound while it plays over their screen reader.',
  fix: 'Remove the autoplay attribute, or add muted.',
  examples: {
    failing: '<audio src="welcome.mp3" autoplay controls></audio>',
    passing: '<audio src="welcome.mp3" controls></audio>',
  },
};
