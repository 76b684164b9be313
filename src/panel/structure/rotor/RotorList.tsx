import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { flatten, nestByDepth, prune } from '../../../model/page/nesting';
import type { Listed } from '../../../model/page/page-lists';
import { counted, formatCount } from '../../../model/wording';
import { Icon } from '../../../ui/Icon';
import { inspect } from '../../actions';
import { CopyButton } from '../../components/CopyButton';
import { Detail, Facts } from '../../components/Detail';
import { AbsenceNotice, LiveElementCard } from '../../components/ElementCard';
import { EmptyState } from '../../components/EmptyState';
import { SearchField } from '../../components/fields';
import { SplitView } from '../../components/SplitView';
import { searchFor } from '../../components/search';
import { visibleRows } from '../../components/tree-rows';
import { useHighlight } from '../../components/use-highlight';
import { VirtualTree } from '../../components/VirtualTree';
import { type Fact, PageText, SOURCE_LABELS, StateTags, semanticFacts } from '../semantics-parts';
import { useExpansion } from '../use-expansion';
import type { RotorName } from './rotor-names';
import { type RotorRow, rowText, searchedTexts } from './rotor-row';
import { ROTORS } from './rotors';
import { Thumbnail } from './Thumbnail';

const PICTURE_ROW_HEIGHT = 44;

function Row({ row }: { row: RotorRow }): JSX.Element {
  const { node, lead, name, nameFrom, value, description, note, flags, picture } = row;
  const aside = [value, description, note].filter(Boolean).join(' · ');
  return (
    <>
      {picture && <Thumbnail node={node} picture={picture} size="small" />}
      <span class="row-role">{lead}</span>{' '}
      <span class="row-text row-words">
        {name && <PageText class="row-name" text={name} icon={row.icon} />}{' '}
        {aside && <PageText class="soft row-particulars" text={aside} />}
      </span>{' '}
      <StateTags of={row} />
      {flags.map(({ tag }) => (
        <>
          <span class="tag tag-warning">{tag}</span>{' '}
        </>
      ))}
      {nameFrom && <code class="soft row-source">{SOURCE_LABELS[nameFrom]}</code>}
    </>
  );
}

function RowFacts({ row }: { row: RotorRow }): JSX.Element {
  const own = (row.facts ?? []).map(([label, text]): Fact => [label, text && <PageText text={text} />]);
  const flags = row.flags.map(({ tag, why }): Fact => [tag, why]);
  return (
    <div class="beside">
      <Facts facts={[...semanticFacts(row), ...own, ...flags]} />
      {row.picture && <Thumbnail node={row.node} picture={row.picture} size="large" />}
    </div>
  );
}

export function RotorList<Name extends RotorName>({
  name,
  entries,
}: {
  name: Name;
  entries: Listed<Name>[];
}): JSX.Element {
  const { label, noun, advice, ifNone, nesting, rows: toRows } = ROTORS[name];
  const [query, setQuery] = useState('');
  const [onlyFlagged, setOnlyFlagged] = useState(false);
  const [selectedId, select] = useState<string>();
  const expansion = useExpansion(nesting !== 'closed');
  const all = useMemo(() => toRows(entries), [entries]);
  const flagged = useMemo(() => all.filter(({ flags }) => flags.length > 0).length, [all]);
  const branches = useMemo(() => {
    const matches = searchFor(query);
    const isShown = (row: RotorRow): boolean =>
      (!onlyFlagged || row.flags.length > 0) && matches(...searchedTexts(row));
    return prune(nestByDepth(all), isShown);
  }, [all, query, onlyFlagged]);
  const rows = useMemo(
    () => visibleRows(branches, ({ id }) => expansion.isExpanded(id)),
    [branches, expansion.version],
  );
  const selected = rows.find(({ id }) => id === selectedId)?.item;
  const presence = useHighlight(selected?.node.key, () => (selected ? [selected.node] : []));

  if (entries.length === 0) return <EmptyState title={`No ${label.toLowerCase()}`}>{ifNone}</EmptyState>;

  function search(text: string): void {
    // A match must not be hidden in a closed row.
    if (Boolean(text) !== Boolean(query)) expansion.setAll(text !== '' || nesting !== 'closed');
    setQuery(text);
  }
  const asText = (): string =>
    flatten(branches)
      .map(({ branch, depth }) => `${'  '.repeat(depth)}${rowText(branch.item)}\n`)
      .join('');
  const count = nesting === 'closed' ? all.filter(({ depth }) => depth === 0).length : all.length;

  return (
    <>
      <div class="bar section-tools">
        <SearchField label={`Search ${label.toLowerCase()}`} value={query} onInput={search} />
        <span class="bar-note">{counted(count, noun)}</span>
        {(flagged > 0 || onlyFlagged) && (
          <button
            type="button"
            class="tool"
            aria-pressed={onlyFlagged}
            title="Show only the marked rows"
            onClick={() => setOnlyFlagged(!onlyFlagged)}
          >
            <Icon name="warning" />
            {formatCount(flagged)} marked
          </button>
        )}
        <CopyButton label="Copy list as text" text={asText} />
      </div>
      <SplitView
        bar={null}
        list={
          rows.length === 0 ? (
            <EmptyState title={`No ${noun} matches`} />
          ) : (
            <VirtualTree
              label={label}
              rows={rows}
              nodesOf={({ node }) => [node]}
              selectedId={selectedId}
              onSelect={select}
              {...(nesting && { onToggle: expansion.toggle })}
              {...(name === 'images' && { rowHeight: PICTURE_ROW_HEIGHT })}
              onActivate={({ item }) => inspect(item.node)}
              renderRow={(row) => <Row row={row} />}
            />
          )
        }
        detail={
          selected && (
            <Detail title={selected.name || selected.lead} onClose={() => select(undefined)}>
              <AbsenceNotice presence={presence} />
              <RowFacts row={selected} />
              <LiveElementCard node={selected.node} />
            </Detail>
          )
        }
        hint={<EmptyState title={label}>{advice} Select a row to go to it in the page.</EmptyState>}
      />
    </>
  );
}
