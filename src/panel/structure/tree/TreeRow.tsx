import type { JSX } from 'preact';
import { lacksName } from '../../../model/page/semantics';
import { Facts } from '../../components/Detail';
import { cellFacts } from '../rotor/rows';
import { type Fact, PageText, StateTags, semanticFacts, semanticText } from '../semantics-parts';
import type { Change, ComparedEntry, Difference } from './tree-diff';

const CHANGES: Record<Change, { sign: string; label: string }> = {
  added: { sign: '+', label: 'Added' },
  removed: { sign: '-', label: 'Removed' },
  changed: { sign: '~', label: 'Changed' },
  moved: { sign: '>', label: 'Moved' },
};

function differenceText({ before, after }: Difference): string {
  return `\u2068${before || 'none'}\u2069 → \u2068${after || 'none'}\u2069`;
}

/** A row of the comparison, for the clipboard. */
export function comparedText(entry: ComparedEntry, depth: number): string {
  const { nameFrom: _, change, differences = [], ...semantics } = entry;
  const notes = differences.map(({ what, before }) => `(${what} was: ${before || 'none'})`);
  const words = [entry.role, semanticText(semantics), ...notes].filter(Boolean).join(' ');
  return `${change ? CHANGES[change].sign : ' '} ${'  '.repeat(depth)}${words}\n`;
}

export function TreeRow({ entry }: { entry: ComparedEntry }): JSX.Element {
  const { role, name, level, value, description, change, differences = [], silent } = entry;
  const aside = differences.length > 0 ? differences.map(differenceText) : [value, description].filter(Boolean);
  return (
    <>
      {change && <span class={`tag change change-${change}`}>{CHANGES[change].label}</span>}{' '}
      <span class={role === 'text' ? 'soft' : 'row-role'}>{level ? `${role} ${level}` : role}</span>{' '}
      <span class="row-text row-words">
        {name && <PageText class="row-name" text={name} icon={entry.icon} />}{' '}
        {aside.length > 0 && <PageText class="soft row-particulars" text={aside.join(' · ')} />}
      </span>{' '}
      {differences.length === 0 && <StateTags of={entry} />}
      {lacksName(entry) && !silent && <span class="tag tag-warning">No name</span>}
    </>
  );
}

export function NodeFacts({ entry }: { entry: ComparedEntry }): JSX.Element {
  const { role, name, level, href, cell, differences = [] } = entry;
  const changes = differences.map(
    (difference): Fact => [`${difference.what} changed`, differenceText(difference)],
  );
  const own: Fact[] =
    role === 'text'
      ? [['Text', <PageText text={name} />]]
      : [...semanticFacts(entry), ['Level', level], ['Address', href], ...(cell ? cellFacts(cell) : [])];
  return <Facts facts={[...changes, ...own]} />;
}
