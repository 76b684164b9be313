const RATE = 8000;
const SECONDS = 4;

/** A WAV file of a steady tone. A `video` element plays it too, so no binary fixture is needed. */
export function wav(amplitude) {
  const samples = Int16Array.from({ length: RATE * SECONDS }, (_, at) => Math.sin(at / 3) * amplitude * 32767);
  const header = Buffer.from('RIFF....WAVEfmt ....................data....');
  header.writeUInt32LE(36 + samples.byteLength, 4);
  for (const [at, value] of [
    [16, 16],
    [20, 0x10001],
    [24, RATE],
    [28, RATE * 2],
    [32, 0x100002],
    [40, samples.byteLength],
  ]) {
    header.writeUInt32LE(value, at);
  }
  return Buffer.concat([header, Buffer.from(samples.buffer)]);
}
