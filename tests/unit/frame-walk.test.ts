import { expect, test } from 'vitest';
import { enterPage, walkFrames } from '../../src/audit/frame-walk';
import { LIMITS } from '../../src/model/limits';

/** So many frames would take a real browser minutes. */
function hostWith(frames) {
  const children = Array.from({ length: frames }, (_, n) => ({ key: `frame-${n}`, label: `“${n}”` }));
  return {
    enterTop: async () => 'top',
    enterChild: async (_, key) => key,
    call: async (frame) => ({ url: 'http://localhost/', children: frame === 'top' ? children : [] }),
  };
}

test.each([
  [LIMITS.frames, []],
  [LIMITS.frames + 20, [`Frames after the first ${LIMITS.frames}`]],
])('of %i frames, those within the limit are visited, and the rest reported once', async (frames, gaps) => {
  const top = await enterPage(hostWith(frames), { whole: true }, new AbortController().signal);
  const [visited, skipped] = [[], []];
  await walkFrames(top, {
    visit: async ({ frame }) => void visited.push(frame.id),
    skip: ({ what }) => skipped.push(what),
  });
  expect(visited).toHaveLength(LIMITS.frames + 1);
  expect(skipped).toEqual(gaps);
});
