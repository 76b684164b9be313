import { inflateSync } from 'node:zlib';
import type { Pixels } from '../../model/pixels';

const CHANNELS_BY_COLOUR_TYPE: Record<number, number> = { 2: 3, 6: 4 };
/** See https://www.w3.org/TR/png-3/#9Filter-types */
const [NONE, SUB, UP, AVERAGE] = [0, 1, 2, 3];
const OPAQUE = 0xff000000;

function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
}

/** Predicts the red, green and blue of a pixel, each in its own byte. */
function predict(filter: number, left: number, up: number, corner: number): number {
  if (filter === NONE || filter === SUB) return filter === SUB ? left : 0;
  let predicted = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    const [a, b] = [(left >> shift) & 255, (up >> shift) & 255];
    predicted |= (filter === AVERAGE ? (a + b) >> 1 : paeth(a, b, (corner >> shift) & 255)) << shift;
  }
  return predicted;
}

/** Adds two pixels, with no carry from one colour into the next. */
const add = (one: number, other: number): number =>
  (((one & 0x7f7f7f) + (other & 0x7f7f7f)) ^ ((one ^ other) & 0x808080)) | OPAQUE;

/**
 * Decodes only the kind of PNG that Chromium's screenshots use. A deep audit decodes hundreds, so this uses Node's
 * native zlib, and handles a whole pixel at a time.
 */
export function decodePng(base64: string): Pixels {
  const file = Buffer.from(base64, 'base64');
  const width = file.readUInt32BE(16);
  const height = file.readUInt32BE(20);
  const channels = CHANNELS_BY_COLOUR_TYPE[file.readUInt8(25)];
  if (!channels || file[24] !== 8 || file[28] !== 0) throw new Error('the screenshot has an unknown format');
  const parts: Buffer[] = [];
  for (let at = 8; at < file.length; at += file.readUInt32BE(at) + 12) {
    if (file.toString('latin1', at + 4, at + 8) === 'IDAT')
      parts.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
  }
  const stride = width * channels + 1;
  const inflated = inflateSync(Buffer.concat(parts), { chunkSize: stride * height + 64 });
  const rows = new DataView(inflated.buffer, inflated.byteOffset, inflated.length);
  // The first row of this buffer stays empty, and stands for the row above the picture.
  const pixels = new Int32Array(width * (height + 1));
  for (let y = 0; y < height; y++) {
    const filter = rows.getUint8(y * stride);
    // Each read begins a byte early, so that the last one stays within the data.
    for (let x = 0, from = y * stride, to = (y + 1) * width; x < width; x++, from += channels, to++) {
      const up = pixels[to - width] as number;
      const predicted =
        filter === UP
          ? up
          : predict(filter, x && (pixels[to - 1] as number), up, x && (pixels[to - width - 1] as number));
      pixels[to] = add(rows.getInt32(from, true) >> 8, predicted);
    }
  }
  return { width, height, data: new Uint8Array(pixels.buffer, 4 * width) };
}
