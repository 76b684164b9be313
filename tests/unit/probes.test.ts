import { deflateSync } from 'node:zlib';
import { decode, encode } from 'fast-png';
import { expect, test } from 'vitest';
import { decodePng } from '../../src/cli/host/decode-png';
import { ratioText } from '../../src/model/contrast';
import { advisedKey } from '../../src/probes/keyboard-traps/host/advised-key';
import { Shot } from '../../src/probes/shared/core/host/shot';
import { GlyphContrast } from '../../src/probes/text-contrast/host/glyph-contrast';
import { measureIndicator, steadyChanges } from '../../src/probes/visible-focus/host/indicator';

const ALL = { x: 0, y: 0, width: 100, height: 40 };

/** A capture in shades of grey. */
function shot(greyAt) {
  const data = new Uint8Array(4 * ALL.width * ALL.height).map((_, index) => {
    const pixel = index >> 2;
    return index % 4 === 3 ? 255 : greyAt(pixel % ALL.width, Math.floor(pixel / ALL.width));
  });
  return new Shot({ ...ALL, data }, 1, { origin: { x: 0, y: 0 }, visible: ALL });
}

test.each([
  ['Press Ctrl+M to leave the editor', 'Control+m'],
  ['Use F6 to move on', 'F6'],
  ['Press Ctrl+S to save and exit', undefined],
  ['Press Ctrl+Enter to send and leave', undefined],
  ['Press Alt+M to exit', undefined],
  ['Press the M-key to exit', undefined],
  ['Press F5 to leave', undefined],
])('of “%s”, the key that may be pressed is %s', (advice, chord) => {
  expect(advisedKey(advice)).toBe(chord);
});

test('a ratio is never rounded up', () => {
  expect(ratioText(4.4999)).toBe('4.49:1');
});

test('half-covered pixels of a thin letter count with the full colour of its ink', () => {
  const contrast = new GlyphContrast();
  const shots = {
    normal: shot((x) => (x % 5 === 0 ? 186 : 255)),
    hidden: shot(() => 255),
    thick: shot(() => 118),
  };
  contrast.add({ lines: [ALL], alpha: 1, hasHalo: false }, shots);
  const { lowest, highest } = contrast.range();
  expect([lowest, highest].map(({ ratio }) => ratioText(ratio))).toEqual(['4.54:1', '4.54:1']);
});

test('a ring counts as an indicator, and a flicker beside it does not', () => {
  const box = { x: 10, y: 10, width: 20, height: 20 };
  const inSquare = (x, y, from, to) => Math.min(x, y) >= from && Math.max(x, y) < to;
  const page = (hasRing, flicker) =>
    shot((x, y) => (x > 80 ? flicker : hasRing && inSquare(x, y, 8, 32) && !inSquare(x, y, 10, 30) ? 0 : 255));
  const unfocused = [page(false, 10), page(false, 60)];
  expect(steadyChanges(unfocused, [page(false, 200), page(false, 200)], ALL, [])).toEqual([]);
  const focused = page(true, 200);
  const measure = measureIndicator(unfocused[0], focused, steadyChanges(unfocused, [focused], ALL, []), box);
  expect(measure).toMatchObject({ contrast: 21, strongArea: 24 * 24 - 20 * 20, isRing: true });
});

test('a PNG is decoded to the pixels that were encoded', () => {
  const { pixels } = shot((x, y) => (x * 7 + y * 13) % 256);
  expect(decodePng(Buffer.from(encode(pixels)).toString('base64')).data).toEqual(pixels.data);
});

test.each([0, 1, 2, 3, 4])(
  'a screenshot whose rows have PNG filter %i decodes as a library decodes it',
  (filter) => {
    const size = { width: 7, height: 5 };
    const rows = Uint8Array.from({ length: size.height * (3 * size.width + 1) }, (_, index) =>
      index % (3 * size.width + 1) === 0 ? filter : (index * 89) % 256,
    );
    const chunk = (type, data) => {
      const length = Buffer.alloc(4);
      length.writeUInt32BE(data.length);
      return Buffer.concat([length, Buffer.from(type), data, Buffer.alloc(4)]);
    };
    const header = encode({ ...size, channels: 3, data: new Uint8Array(105) }).subarray(0, 33);
    const file = Buffer.concat([header, chunk('IDAT', deflateSync(rows)), chunk('IEND', Buffer.alloc(0))]);
    const colours = decodePng(file.toString('base64')).data.filter((_, index) => index % 4 < 3);
    expect([...colours]).toEqual([...decode(file).data]);
  },
);
