import type { ExploreCoverage, ExploredState, PathStep } from './exploration';
import type { Step, TimelineEntry } from './timeline.js';

/** The public report. Fields may be added; none may change its name or meaning. */
export interface Report {
  format: 1;
  /** What was tested against, such as `wcag22aa`. */
  standard?: string;
  /** The probes ran too. */
  deep?: boolean;
  /** Explore ran too. */
  explore?: boolean;
  /** When the audit ran, in ISO 8601. */
  date?: string;
  /** The language of axe-core's texts, if it is not English. */
  locale?: string;
  /** A person's verdicts, by success criterion. */
  checklist?: Record<string, Assessment>;
  /** Every rule that ran. */
  rules: Record<string, Rule>;
  pages: PageReport[];
  /** Pages that were found and left out, such as those that robots.txt disallows. */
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

export interface EvidenceImage {
  /** Such as `Focused`. */
  label: string;
  /** A `data:image/png;base64,` address. */
  src: string;
  /** The size at which to show it, in CSS pixels. */
  width: number;
  height: number;
}

/** The component that rendered an element, as far as the page's framework tells. */
export interface Source {
  framework: string;
  component?: string;
  file?: string;
  /** Both count from 1. */
  line?: number;
  column?: number;
}

export interface Declaration {
  /** `element.style` for a `style` attribute. */
  selector: string;
  /** The style sheet's address, or `<style>`. */
  sheet?: string;
  /** Such as `src/shop.css:12`. Only the server for assistants looks it up. */
  place?: string;
  property: string;
  value: string;
}

export interface StyleOrigin extends Declaration {
  /** The custom property that the value comes from. */
  variable?: Declaration;
  /** For the contrast of text, the declaration behind its background colour. */
  background?: StyleOrigin;
}

export interface Decided {
  scope: 'finding' | 'cause' | 'rule';
  /** `pass` and `fail` decide a review. */
  verdict: 'ignore' | 'pass' | 'fail';
  reason: string;
}

export const BY_MODEL = 'judged by a model';

/** A model's answer to a review or a question. */
export interface ModelJudgement {
  verdict: 'pass' | 'fail';
  reason: string;
  by: typeof BY_MODEL;
}

export interface Assessment {
  verdict?: 'pass' | 'fail' | 'not-applicable';
  notes?: string;
}

export interface Finding extends ElementRef {
  /** The same after a reload and after unrelated edits. */
  id: string;
  rule: string;
  outcome: Outcome;
  impact: Impact;
  message: string;
  /** Equal for findings that one fix would remove. */
  cause: string;
  /** The cause that version 1 gave it in this kind of audit, if that differs. Decisions on either one hold. */
  formerCause?: string;
  /** Where that fix goes, such as `button.star in ProductCard`. */
  causeLabel?: string;
  /** Text that distinguishes the element from its copies, such as the heading of its card. */
  near?: string;
  source?: Source;
  /** For a fault of style, the declaration behind it. */
  style?: StyleOrigin;
  /** Set once the report has been compared with a baseline. */
  baseline?: 'new' | 'unchanged';
  decision?: Decided;
  judgement?: ModelJudgement;
  /** The viewports and colour schemes that show it, if some that were audited do not. */
  variants?: string[];
  measured?: Measurement[];
  /** In a recording, the step that revealed it. */
  step?: Step;
  /** If Explore found it, what to do to get there from the loaded page. */
  path?: PathStep[];
  /** The id of the explored state in which it was found. */
  state?: string;
  /** What a probe saw. */
  evidence?: EvidenceImage[];
  /** The element in its surroundings. One finding of a cause has it, or a few if Explore found them. */
  picture?: EvidenceImage;
}

export const SNAPSHOT_STATUSES = ['same', 'written', 'changed', 'missing', 'damaged'] as const;

export interface SnapshotResult {
  file: string;
  status: (typeof SNAPSHOT_STATUSES)[number];
  /** What is wrong, and what to do. Only a snapshot that fails has it. */
  message?: string;
  /** The changed lines of a text, in the unified format. */
  diff?: string;
}

export interface PageReport {
  url: string;
  title?: string;
  /** The path of a local page, from the folder in which the command ran. */
  file?: string;
  error?: string;
  /** From the start of injection. The page's load is left out, and so is the wait for it to come to rest, `waitedMs`. */
  timing: {
    firstFindingsMs: number;
    totalMs: number;
    waitedMs?: number;
    probes?: { id: string; startMs: number; ms: number }[];
  };
  coverage: { skipped: Skipped[]; explore?: ExploreCoverage };
  /** Possible mistakes in the call that left nothing unchecked. */
  warnings?: string[];
  /** The page passes if it has no more than this many violations that would fail it. */
  threshold?: number;
  findings: Finding[];
  /** Findings that a decision has ignored or passed. */
  ignored?: Finding[];
  /** Reviews and questions that a model has answered, and no person has. They count for nothing. */
  judged?: Finding[];
  /** What a model can be asked. A report has them only until decisions are applied to it. */
  questions?: Finding[];
  /** Findings of the baseline that have gone. Present once the report has been compared with one. */
  fixed?: Finding[];
  tabOrder: (ElementRef & { role: string; name: string })[];
  headings: (ElementRef & { level: number; name: string })[];
  /** How the page compares with its stored snapshots. */
  snapshots?: SnapshotResult[];
  /** The states that Explore reached, each after its parent. */
  states?: ExploredState[];
  /** A recording has one. */
  timeline?: TimelineEntry[];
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
