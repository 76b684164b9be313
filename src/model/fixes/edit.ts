import * as v from 'valibot';
import type { ElementKey, NodeHandle } from '../page/node-handle';
import type { ColourPair } from './colour';

/** One change to an element, which can be shown as a diff and made in the live page. */
export const EditSchema = v.variant('kind', [
  /** `null` removes it. */
  v.object({ kind: v.literal('attribute'), name: v.string(), value: v.nullable(v.string()) }),
  v.object({ kind: v.literal('tag'), tag: v.string() }),
  v.object({ kind: v.literal('title'), text: v.string() }),
  /** Made in the CSS rule that decides this aspect of the element. */
  v.object({
    kind: v.literal('style'),
    aspect: v.picklist(['colour', 'background', 'underline', 'outline']),
    property: v.string(),
    value: v.string(),
  }),
]);
export type Edit = v.InferOutput<typeof EditSchema>;

export interface Suggestion {
  summary: string;
  /** What a person must write, because Handrail does not invent text. */
  asks?: string;
  edits: Edit[];
  /** The pair of colours that results. */
  colours?: ColourPair;
  /** Another fix for the same fault, with the words of the button that chooses it. */
  alternative?: Suggestion & { label: string };
}

/** What is tried in a page. */
export interface Change {
  edits: Edit[];
  /** Rules that are added after the page's own. */
  css?: string;
}

export interface TrialCalls {
  /** Gives the key of each element afterwards, which differs if it was replaced, or `null` if it has gone. */
  applyEdits(params: Change & { keys: ElementKey[] }): (ElementKey | null)[];
  /** Takes back all edits. */
  undoEdits(): void;
}

/** What a second audit found after a fix was tried. */
export interface TrialOutcome {
  tried: number;
  /** The messages of those that still fail. */
  remaining: string[];
  /** The elements of the page that the fix has given a new fault or a lower contrast, each with what happened. */
  worse: { node: NodeHandle; text: string }[];
  /** How many other elements no longer fail the rule. */
  alsoFixed: number;
}
