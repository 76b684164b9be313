/** The public report. Fields may be added; none may change its name or meaning. */
export interface Report {
  format: 1;
  /** Every rule that ran. */
  rules: Record<string, Rule>;
  pages: PageReport[];
  /** Pages that were found and left out, such as those that robots.txt bars. */
  skipped?: Skipped[];
}

export const IMPACTS = ['critical', 'serious', 'moderate', 'minor'] as const;
export type Impact = (typeof IMPACTS)[number];

export const LEVELS = ['A', 'AA', 'AAA', 'best-practice'] as const;
export type Level = (typeof LEVELS)[number];

export const OUTCOMES = ['violation', 'review'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface Rule {
  title: string;
  source: 'axe' | 'handrail';
  level: Level;
  /** Success criteria, such as `1.4.3`. */
  wcag: string[];
  /** The ACT rules that it implements. */
  act: string[];
  /** Who is blocked, and how. */
  blocks: string;
  fix: string;
  helpUrl?: string;
  /** Handrail's own rules have them. */
  examples?: Examples;
  /** For a rule that depends on words: the languages that it knows, as language tags. */
  languages?: string[];
}

export interface Examples {
  failing: string;
  passing: string;
}

export interface Skipped {
  what: string;
  why: string;
}

export interface ElementRef {
  /** A CSS selector for each document or shadow root, from the top down. */
  target: string[];
  /** Starts with the element's opening tag. */
  html: string;
}

export interface Measurement {
  label: string;
  value: string;
}

export interface Finding extends ElementRef {
  /** The same after a reload and after unrelated edits. */
  id: string;
  rule: string;
  outcome: Outcome;
  impact: Impact;
  message: string;
  /** Equal for findings that one fix would mend. */
  cause: string;
  /** The viewports and colour schemes that show it, if some that were audited do not. */
  variants?: string[];
  measured?: Measurement[];
}

export interface PageReport {
  url: string;
  title?: string;
  /** The path of a local page, from the folder in which the command ran. */
  file?: string;
  error?: string;
  /** From the start of injection; the page's load is excluded. */
  timing: { firstFindingsMs: number; totalMs: number };
  coverage: { skipped: Skipped[] };
  /** Things about the call that may be mistakes but left nothing unchecked. */
  warnings?: string[];
  findings: Finding[];
  tabOrder: (ElementRef & { role: string; name: string })[];
  headings: (ElementRef & { level: number; name: string })[];
}

export function unauditedPage(url: string, error: string): PageReport {
  return {
    url,
    error,
    timing: { firstFindingsMs: 0, totalMs: 0 },
    coverage: { skipped: [{ what: 'The whole page', why: error }] },
    findings: [],
    tabOrder: [],
    headings: [],
  };
}
