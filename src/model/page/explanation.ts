/** One element, as the Elements sidebar explains it. */
import type { NameSource, Semantics } from './semantics';

export interface NameStep {
  source: NameSource;
  /** Absent if the element does not have this source. */
  text?: string;
  /** For `aria-labelledby`, what each id gave. An id that names no element has no text. */
  parts?: { id: string; text?: string }[];
}

export interface Explanation extends Semantics {
  /** In order of precedence. */
  steps: NameStep[];
  /** Why it is not exposed to screen readers. */
  hiddenBecause?: string;
  /** The `role` attribute, where it had no effect. */
  ignoredRole?: string;
  level?: number;
  /** Why Tab would skip it. */
  notTabbable: string;
}

/** The lowest contrast of the element's text, or why it cannot be computed from styles, or that WCAG asks for none. */
export type TextContrast =
  | { ratio: number; needed: number; foreground: string; background: string; isHovered?: boolean }
  | { unknown: string }
  | { exempt: true };
