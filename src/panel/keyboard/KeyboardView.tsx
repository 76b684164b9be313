import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Listed } from '../../model/page/page-lists';
import { counted, formatCount } from '../../model/wording';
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
import { PageText } from '../structure/semantics-parts';
import { ContactSheet } from './ContactSheet';
import './keyboard.css';
import { ModeChooser, StopRow } from './parts';
import { chosenMode, keyboardWalk } from './store';
import { WalkedOrder } from './WalkedOrder';

type Stop = Listed<'tabOrder'> & { number: number };

function tagsOf({ tabindex, unseen }: Stop): string[] {
  return [tabindex ? `tabindex=${tabindex}` : [], unseen ? 'Unseen' : []].flat();
}

function StopFacts({ stop }: { stop: Stop }): JSX.Element {
  const { role, name, tabindex, unseen } = stop;
  return (
    <Facts
      facts={[
        ['Role', role],
        ['Name', name ? <PageText text={name} icon={stop.icon} /> : 'None'],
        ['Order', tabindex && `tabindex="${tabindex}" moves it ahead of its place in the markup.`],
        [
          'Unseen',
          unseen && 'It is off the page, clipped or transparent. Check that it appears when it has focus.',
        ],
      ]}
    />
  );
}

function TabStops({ stops }: { stops: Listed<'tabOrder'>[] }): JSX.Element {
  const [query, setQuery] = useState('');
  const [selectedId, select] = useState<string>();
  const rows = useMemo(() => {
    const matches = searchFor(query);
    const numbered = stops.map((stop, index) => ({ id: stop.node.key, item: { ...stop, number: index + 1 } }));
    return visibleRows(numbered.filter(({ item }) => matches(item.role, item.name, ...tagsOf(item))));
  }, [stops, query]);
  const stop = rows.find(({ id }) => id === selectedId)?.item;
  const presence = useHighlight(stop?.node.key, () => (stop ? [stop.node] : []));

  if (stops.length === 0) {
    return <EmptyState title="No tab stops">The Tab key reaches nothing in this page.</EmptyState>;
  }
  return (
    <SplitView
      bar={
        <>
          <ModeChooser />
          <SearchField label="Search tab stops" value={query} onInput={setQuery} />
          <span class="bar-note">{counted(stops.length, 'tab stop')}</span>
        </>
      }
      list={
        rows.length === 0 ? (
          <EmptyState title="No tab stop matches" />
        ) : (
          <VirtualTree
            label="Tab stops"
            rows={rows}
            nodesOf={({ node }) => [node]}
            selectedId={selectedId}
            onSelect={select}
            onActivate={({ item }) => inspect(item.node)}
            renderRow={(item) => <StopRow stop={item} tags={tagsOf(item)} />}
          />
        )
      }
      detail={
        stop && (
          <Detail
            title={`Tab stop ${formatCount(stop.number)} of ${formatCount(stops.length)}`}
            onClose={() => select(undefined)}
          >
            <AbsenceNotice presence={presence} />
            <StopFacts stop={stop} />
            <LiveElementCard node={stop.node} />
          </Detail>
        )
      }
      hint={
        <EmptyState title="Where the Tab key goes">
          The order should follow the layout, and every control should be in it. Switch on Tab order to see it
          drawn over the page. A deep audit walks it, and adds a picture of each stop’s focus.
        </EmptyState>
      }
    />
  );
}

export function KeyboardView(): JSX.Element {
  if (keyboardWalk.value && chosenMode.value === 'walked') return <WalkedOrder walk={keyboardWalk.value} />;
  if (keyboardWalk.value && chosenMode.value === 'sheet') return <ContactSheet walk={keyboardWalk.value} />;
  return <WithList name="tabOrder">{(stops) => <TabStops stops={stops} />}</WithList>;
}
