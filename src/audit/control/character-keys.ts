const MODIFIER = String.raw`\w+\.(?:ctrl|meta|alt)Key`;
/** `if (!event.ctrlKey) return`: all that follows needs the modifier. */
const LEAVES_WITHOUT_MODIFIER = new RegExp(
  String.raw`if\s*\([^;{]{0,200}!\s*\(?${MODIFIER}[^;{]{0,200}\)\s*\{?\s*return\b`,
);
/**
 * `if (event.ctrlKey) return` and `!event.ctrlKey`: the modifier must not be held. A condition with `&&` is no such
 * guard: in `if (event.ctrlKey && event.key === 'k') return search()`, the modifier is part of the shortcut.
 */
const EXCLUDES_MODIFIER = new RegExp(
  String.raw`if\s*\([^;{&]{0,200}${MODIFIER}[^;{&]{0,200}\)\s*\{?\s*return\b|!\s*${MODIFIER}`,
  'g',
);
/** A longer function is a library's dispatcher, and would make the patterns slow. */
const MAX_SOURCE_LENGTH = 20_000;
const KEY = String.raw`\bkey(?:\.to(?:Lower|Upper)Case\(\))?`;
const CHARACTER = String.raw`["'\x60]([^\s\\])["'\x60]`;
const COMPARISONS = [
  String.raw`${KEY}\s*[!=]==?\s*${CHARACTER}`,
  String.raw`${CHARACTER}\s*[!=]==?\s*\w+\.key\b`,
  String.raw`\.code\s*[!=]==?\s*["'\x60](?:Key|Digit)(\w)["'\x60]`,
];
const SWITCHES_ON_KEY = new RegExp(String.raw`switch\s*\([\w.]*${KEY}\)`);

/**
 * Gives the characters that the source of a key listener acts on without Control, Alt or Meta. The listener is read
 * and not tried, because a shortcut may delete or send something. In doubt it gives none.
 */
export function characterKeysIn(source: string): string[] {
  if (source.length > MAX_SOURCE_LENGTH || LEAVES_WITHOUT_MODIFIER.test(source)) return [];
  if (/(ctrl|meta|alt)Key|getModifierState/.test(source.replace(EXCLUDES_MODIFIER, ''))) return [];
  const patterns = SWITCHES_ON_KEY.test(source)
    ? [...COMPARISONS, String.raw`case\s*${CHARACTER}`]
    : COMPARISONS;
  const found = patterns.flatMap((pattern) => [...source.matchAll(new RegExp(pattern, 'g'))]);
  return [...new Set(found.map(([, character = '']) => character.toUpperCase()))];
}
