import type { Verdict } from '../../model/frame-protocol';
import type { NodeChecks } from '../axe/internals';
import type { Page } from '../rules/page';

/** One of axe's findings, before anyone sees it. */
export interface Case {
  verdict: Verdict;
  element: Element;
  checks: NodeChecks;
  page: Page;
}

/** A place where axe-core is wrong, or undecided where a machine can decide. */
export interface Correction {
  id: string;
  /** axe's rules. Those that compare elements across frames cannot be corrected here. */
  rules: readonly string[];
  /** What axe does, and why that is wrong. It is printed in the rule reference. */
  reason: string;
  /** Gives `'drop'`, what to change in the verdict, or nothing where axe is right. */
  correct(found: Case): 'drop' | Partial<Verdict> | undefined;
}
