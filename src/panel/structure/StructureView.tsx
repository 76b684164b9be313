import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { HeadingFault, Listed } from '../../model/page-lists';
import { counted } from '../../model/wording';
import { inspect } from '../actions';
import { Detail, Facts } from '../components/Detail';
import { AbsenceNotice, LiveElementCard } from '../components/ElementCard';
import { EmptyState } from '../components/EmptyState';
import { SearchField } from '../components/fields';
import { SplitView } from '../components/SplitView';
import { searchFor } from '../components/search';
import { visibleRows } from '../components/tree-rows';
import { useHighlight } from '../components/use-highlight';
import { VirtualTree } from '../components/VirtualTree';
import { WithList } from '../components/WithList';
import { headingOutline, type OutlineHeading } from './heading-outline';
import './structure.css';

const FAULT_TAGS: Record<HeadingFault, string> = { skipped: 'Skips a level', empty: 'Empty' };

function HeadingRow({ heading: { level, name, faults } }: { heading: OutlineHeading }): JSX.Element {
  return (
    <>
      <span class="heading-level">H{level}</span>{' '}
      <span class="row-text">{name || <em class="soft">No text</em>}</span>{' '}
      {faults.map((fault) => (
        <span key={fault} class="tag tag-warning">
          {FAULT_TAGS[fault]}
        </span>
      ))}
    </>
  );
}

function HeadingFacts({
  heading: { level, name, faults, previousLevel },
}: {
  heading: OutlineHeading;
}): JSX.Element {
  const skipped = `Level ${level} follows level ${previousLevel}, so screen reader users may think that they have missed a section.`;
  return (
    <Facts
      facts={[
        ['Name', name],
        [FAULT_TAGS.skipped, faults.includes('skipped') && skipped],
        [
          FAULT_TAGS.empty,
          faults.includes('empty') && 'Screen readers stop on it and say nothing. Give it text, or remove it.',
        ],
      ]}
    />
  );
}

function Outline({ headings }: { headings: Listed<'headings'>[] }): JSX.Element {
  const [query, setQuery] = useState('');
  const [selectedId, select] = useState<string>();
  const [expansion, setExpansion] = useState<ReadonlyMap<string, boolean>>(new Map());
  const rows = useMemo(() => {
    const matches = searchFor(query);
    const outline = headingOutline(headings, ({ level, name, faults }) =>
      matches(`H${level}`, name, ...faults.map((fault) => FAULT_TAGS[fault])),
    );
    return visibleRows(outline, ({ id }) => expansion.get(id) ?? true);
  }, [headings, query, expansion]);
  const heading = rows.find(({ id }) => id === selectedId)?.item;
  const presence = useHighlight(heading?.node.key, () => (heading ? [heading.node] : []));

  if (headings.length === 0) {
    return (
      <EmptyState title="No headings">
        Screen reader users find their way by headings. Start with an h1.
      </EmptyState>
    );
  }
  return (
    <SplitView
      bar={
        <>
          <SearchField label="Search headings" value={query} onInput={setQuery} />
          <span class="bar-note">{counted(headings.length, 'heading')}</span>
        </>
      }
      list={
        rows.length === 0 ? (
          <EmptyState title="No heading matches" />
        ) : (
          <VirtualTree
            label="Heading outline"
            rows={rows}
            selectedId={selectedId}
            onSelect={select}
            onToggle={(id, expanded) => setExpansion(new Map(expansion).set(id, expanded))}
            onActivate={({ item }) => inspect(item.node)}
            renderRow={(item) => <HeadingRow heading={item} />}
          />
        )
      }
      detail={
        heading && (
          <Detail title={`Heading, level ${heading.level}`} onClose={() => select(undefined)}>
            <AbsenceNotice presence={presence} />
            <HeadingFacts heading={heading} />
            <LiveElementCard node={heading.node} />
          </Detail>
        )
      }
      hint={
        <EmptyState title="The page’s outline">
          It should read like a table of contents. Select a heading to go to it in the page.
        </EmptyState>
      }
    />
  );
}

export function StructureView(): JSX.Element {
  return <WithList name="headings">{(headings) => <Outline headings={headings} />}</WithList>;
}
