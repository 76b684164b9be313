import type { ElementRef } from '../report/report';
import type { NodeHandle } from './node-handle';
import type { Semantics } from './semantics';
import { STRUCTURE_LISTS, type StructureEntries } from './structure-entries';

export interface TabStop {
  role: string;
  name: string;
  /** What the icon shows, if the name is only the character of an icon font. */
  icon?: string;
  /** Set when it is positive, which takes the stop out of document order. */
  tabindex?: number;
  /** Cannot be seen while it is not focused. */
  unseen?: true;
}

export interface Heading extends Semantics {
  level: number;
}

/** Ordered lists of a page's elements. Each frame reads its part, and the parts are spliced together. */
export interface ListEntries extends StructureEntries {
  tabOrder: TabStop;
  headings: Heading;
}

export const LIST_NAMES = ['tabOrder', 'headings', ...STRUCTURE_LISTS] as const satisfies (keyof ListEntries)[];
export type ListName = keyof ListEntries;

export type Listed<Name extends ListName> = ListEntries[Name] & {
  node: NodeHandle;
  /** Present when the reader asked for it: selectors are costly. */
  ref?: ElementRef;
};

export type PageLists = { [Name in ListName]?: Listed<Name>[] };

export type HeadingFault = 'empty' | 'skipped';

/** As in axe's `heading-order`, the first heading may have any level. */
export function headingFaults(heading: Heading, previous: Heading | undefined): HeadingFault[] {
  const faults: HeadingFault[] = [];
  if (previous && heading.level > previous.level + 1) faults.push('skipped');
  if (heading.name === '') faults.push('empty');
  return faults;
}
