/** The Issues view's state. It outlives the view, so a visit to another tab loses nothing. */
import { computed, signal } from '@preact/signals';
import { visibleRows } from '../components/tree-rows';
import { relay } from '../relay';
import { type Filters, filterFindings, issueTree, NO_FILTERS } from './issue-tree';

export const filters = signal<Filters>(NO_FILTERS);
export const selectedId = signal<string | undefined>(undefined);
const expansion = signal<ReadonlyMap<string, boolean>>(new Map());

export const shownFindings = computed(() =>
  relay.result.value ? filterFindings(relay.result.value, filters.value) : [],
);

const tree = computed(() => issueTree(shownFindings.value, relay.result.value?.rules ?? {}));

export const rows = computed(() =>
  visibleRows(tree.value, ({ id, item }) => expansion.value.get(id) ?? item.kind === 'outcome'),
);

export const selected = computed(() => rows.value.find(({ id }) => id === selectedId.value));

export function setExpanded(id: string, expanded: boolean): void {
  expansion.value = new Map(expansion.value).set(id, expanded);
}

export function select(id: string | undefined): void {
  selectedId.value = id;
}

export function changeFilters(change: Partial<Filters>): void {
  filters.value = { ...filters.value, ...change };
}
