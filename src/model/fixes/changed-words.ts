/** Which words of a diff's line are changed. In a long opening tag, the reader cannot find them otherwise. */

export interface LinePart {
  text: string;
  isChanged: boolean;
}

/** An attribute with its value is one word. */
const WORD = /([^\s<>=";]+="[^"]*"|[^\s<>;]+)/;

/** Splits a line of `Diff.lines`. Only a line that replaces another, or is replaced, has changed parts. */
export function partsOfLine(lines: readonly string[], index: number): LinePart[] {
  const line = lines[index] ?? '';
  const removedAt = line.startsWith('+') ? index - 1 : index;
  const [removed, added] = [lines[removedAt], lines[removedAt + 1]];
  if (!removed?.startsWith('-') || !added?.startsWith('+')) return [{ text: line, isChanged: false }];
  const kept = new Set((removedAt === index ? added : removed).slice(1).split(WORD));
  const parts: LinePart[] = [{ text: line.charAt(0), isChanged: false }];
  // `split` puts the words at the odd places, and what is between them at the even ones.
  const pieces = line.slice(1).split(WORD);
  const isNew = (at: number): boolean => at in pieces && !kept.has(pieces[at] ?? '');
  for (const [at, text] of pieces.entries()) {
    const isChanged = at % 2 === 1 ? isNew(at) : isNew(at - 1) && isNew(at + 1);
    const last = parts.at(-1);
    if (last?.isChanged === isChanged) last.text += text;
    else if (text) parts.push({ text, isChanged });
  }
  return parts;
}
