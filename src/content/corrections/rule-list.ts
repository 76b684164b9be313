/** Where Handrail's list of axe's rules departs from axe's own. */
import type { Rule } from '../../model/report';

/** Experimental rules that Handrail runs, with the texts that axe's lack. */
export const ADOPTED_RULES: Record<string, Pick<Rule, 'blocks' | 'fix'>> = {};

/** The ACT rules that a rule really implements, where axe names others. */
export const ACT_LISTS: Record<string, string[]> = {};
