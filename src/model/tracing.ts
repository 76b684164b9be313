/** What the audit asks of a frame in order to trace findings to their source. */
import type { ElementKey } from './node-handle';
import type { Source, StyleOrigin } from './report';

export type StyleAspect = 'colour' | 'underline' | 'outline';

/** The rules whose faults lie in a style sheet, and the part of the style that each is about. */
export const STYLE_ASPECTS: Record<string, StyleAspect> = {
  'color-contrast': 'colour',
  'color-contrast-enhanced': 'colour',
  'link-in-text-block': 'underline',
  'focus-visible': 'outline',
  'focus-contrast': 'outline',
};

export interface TracedStyle {
  /** Equal where one edit changes the style. */
  key: string;
  /** Absent if no rule that can be read sets it. */
  style?: StyleOrigin;
}

export interface TracingJobs {
  styles: { params: { key: ElementKey; aspect: StyleAspect }[]; item: TracedStyle | null };
}

export interface TracingCalls {
  /** The text of one of the document's own scripts, style sheets or source maps. */
  readResource(url: string): string | null;
  /** The style sheets that scripts may not read. With `true`, that includes those copied in an earlier audit. */
  unreadSheets(afresh: boolean): string[];
  copySheet(sheet: { href: string; text: string }): void;
}

export function fileName(path: string): string {
  return (
    path
      .replace(/[?#].*/, '')
      .split(/[\\/]/)
      .at(-1) || path
  );
}

/** Such as `src/Card.tsx:31`. */
export function placeText({ file, line }: Source): string | undefined {
  return file && (line ? `${file}:${line}` : file);
}

/** Such as `ProductCard, src/Card.tsx:31`. */
export function sourceText(source: Source): string {
  return [source.component, placeText(source)].filter(Boolean).join(', ');
}

/** Such as `.origin { color: var(--muted) } in shop.css`. */
export function styleText({ selector, property, value, sheet, variable }: StyleOrigin): string {
  const own = `${selector} { ${property}: ${value} }${sheet ? ` in ${fileName(sheet)}` : ''}`;
  return variable ? `${own}, from ${styleText(variable)}` : own;
}
