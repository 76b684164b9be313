import type { ComponentChildren, JSX } from 'preact';
import { useId, useMemo, useRef } from 'preact/hooks';
import type { NodeHandle } from '../../model/page/node-handle';
import './tree.css';
import { moveForKey, type TreeRow } from './tree-rows';
import { useHover } from './use-highlight';
import { useSelectionInView } from './use-selection-in-view';
import { useVirtualizer } from './use-virtualizer';

const ROW_HEIGHT = 24;
/** Deeper rows are not indented further, so that their text stays in view. */
const MAX_INDENT = 16;

interface Props<Item> {
  label: string;
  rows: TreeRow<Item>[];
  selectedId: string | undefined;
  onSelect(id: string | undefined): void;
  /** Without this function the rows are a flat list. */
  onToggle?(id: string, expanded: boolean): void;
  /** Called on Enter or a double click. */
  onActivate?(row: TreeRow<Item>): void;
  /** Whether a click anywhere on a closed row opens it, and not only one on its arrow. */
  opensOnClick?: boolean;
  /** Called first for each key. It returns whether it has handled the key. */
  onKey?(event: KeyboardEvent): boolean;
  /** The elements to outline in the page while the pointer is over a row. */
  nodesOf?(item: Item): NodeHandle[];
  rowHeight?: number;
  /** Whether a row may grow beyond `rowHeight` to fit its text. */
  wraps?: boolean;
  renderRow(item: Item): ComponentChildren;
}

/** A tree or list of any length, as one tab stop. Only the rows in view are rendered. */
export function VirtualTree<Item>(props: Props<Item>): JSX.Element {
  const { label, rows, selectedId, onSelect, onToggle, onActivate, opensOnClick, renderRow } = props;
  const { onKey, nodesOf, wraps, rowHeight = ROW_HEIGHT } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const idPrefix = useId();
  const selectedIndex = useMemo(() => rows.findIndex(({ id }) => id === selectedId), [rows, selectedId]);
  const virtualizer = useVirtualizer(scroller, rowHeight, selectedIndex, rows);
  const hover = useHover<TreeRow<Item>>(selectedId, ({ item }) => nodesOf?.(item) ?? []);

  useSelectionInView(scroller, selectedId);

  function onKeyDown(event: KeyboardEvent): void {
    if (onKey?.(event)) {
      event.preventDefault();
      event.stopPropagation();
      return;
    }
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const row = rows[selectedIndex];
    const pageSize = Math.floor((scroller.current?.clientHeight ?? 0) / rowHeight) - 1;
    const move = moveForKey(event.key, rows, selectedIndex, pageSize);
    if (move && 'select' in move) onSelect(move.select);
    else if (move) onToggle?.(move.toggle, !row?.expanded);
    else if (row && event.key === 'Enter') onActivate?.(row);
    else if (row && event.key === 'Escape') onSelect(undefined);
    else return;
    event.preventDefault();
    // Otherwise DevTools would open its console on Escape.
    event.stopPropagation();
  }

  function onClick(event: MouseEvent, row: TreeRow<Item>): void {
    const isOnArrow = (event.target as Element).classList.contains('row-arrow');
    const togglesRow = opensOnClick && event.detail < 2 && (!row.expanded || row.id === selectedId);
    if (row.expanded !== undefined && (isOnArrow || togglesRow)) onToggle?.(row.id, !row.expanded);
    onSelect(row.id);
  }

  function rowProps(row: TreeRow<Item>, index: number, start: number): object {
    return {
      id: `${idPrefix}-${index}`,
      class: 'row',
      style: {
        top: `${wraps ? start : index * rowHeight}px`,
        height: wraps ? 'auto' : `${rowHeight}px`,
        '--depth': Math.min(row.level - 1, MAX_INDENT),
      },
      ...(wraps && { ref: virtualizer.measureElement, 'data-index': index }),
      'aria-selected': index === selectedIndex,
      'aria-posinset': row.position,
      'aria-setsize': row.siblings,
      ...(onToggle
        ? { role: 'treeitem', 'aria-level': row.level, 'aria-expanded': row.expanded }
        : { role: 'option' }),
      onClick: (event: MouseEvent) => onClick(event, row),
      onPointerMove: () => hover(index === selectedIndex ? undefined : row),
      onPointerLeave: () => hover(),
      onDblClick: () => onActivate?.(row),
    };
  }

  const widgetProps: object = {
    role: onToggle ? 'tree' : 'listbox',
    tabIndex: 0,
    'aria-label': label,
    'aria-activedescendant': selectedIndex >= 0 ? `${idPrefix}-${selectedIndex}` : undefined,
    onKeyDown,
  };

  return (
    <div ref={scroller} class="tree" {...widgetProps}>
      <div
        class="tree-rows"
        style={{ height: `${wraps ? virtualizer.getTotalSize() : rows.length * rowHeight}px` }}
      >
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const row = rows[index];
          return (
            row && (
              <div key={row.id} {...rowProps(row, index, start)}>
                {onToggle && <span class="row-arrow" />}
                {renderRow(row.item)}
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}
