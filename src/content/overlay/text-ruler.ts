export const BADGE_FONT = { family: 'system-ui, sans-serif', size: 11, weight: 600 };

let ruler: OffscreenCanvasRenderingContext2D | null | undefined;

export function textWidth(text: string): number {
  if (ruler === undefined) {
    ruler = new OffscreenCanvas(1, 1).getContext('2d');
    if (ruler) ruler.font = `${BADGE_FONT.weight} ${BADGE_FONT.size}px ${BADGE_FONT.family}`;
  }
  return ruler?.measureText(text).width ?? text.length * BADGE_FONT.size * 0.6;
}

/** Breaks text into lines, as SVG cannot. It gives nothing unless all of it fits. */
export function wrapped(text: string, width: number, mostLines: number): string[] | undefined {
  const lines: string[] = [];
  // Chinese and Japanese break between any two characters.
  for (const word of text.match(
    /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|\s*[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+|\s+/gu,
  ) ?? []) {
    const longer = (lines.at(-1) ?? '') + word;
    if (lines.length > 0 && textWidth(longer) <= width) lines[lines.length - 1] = longer;
    else if (lines.length < mostLines && textWidth(word.trim()) <= width) lines.push(word.trim());
    else return undefined;
  }
  return lines;
}
