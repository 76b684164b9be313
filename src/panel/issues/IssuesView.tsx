import type { JSX } from 'preact';
import { counted } from '../../model/wording';
import { inspect } from '../actions';
import { EmptyState } from '../components/EmptyState';
import { SplitView } from '../components/SplitView';
import { useHighlight } from '../components/use-highlight';
import { VirtualTree } from '../components/VirtualTree';
import { relay } from '../relay';
import { FilterBar } from './FilterBar';
import { IssueDetail } from './IssueDetail';
import { IssueRow } from './IssueRow';
import { findingsOf, NO_FILTERS } from './issue-tree';
import './issues.css';
import { NoFindings } from './NoFindings';
import { changeFilters, rows, select, selected, setExpanded, shownFindings } from './store';

export function IssuesView(): JSX.Element {
  const row = selected.value;
  const { summary } = relay.state.value;
  // A new audit and a navigation both clear the highlight, and may have changed what the row stands for.
  const selection = row && `${row.id} ${summary?.resultId} ${summary?.old}`;
  const presence = useHighlight(selection, () => (row ? findingsOf(row.item).map(({ node }) => node) : []));
  const total = relay.result.value?.findings.length ?? 0;
  if (total === 0) return <NoFindings />;

  const clearFilters = (
    <button type="button" class="button" onClick={() => changeFilters(NO_FILTERS)}>
      Clear filters
    </button>
  );
  const list =
    shownFindings.value.length === 0 ? (
      <EmptyState title="No finding matches" action={clearFilters}>
        The filters hide {counted(total, 'finding')}.
      </EmptyState>
    ) : (
      <VirtualTree
        label="Findings"
        rows={rows.value}
        selectedId={row?.id}
        onSelect={select}
        onToggle={setExpanded}
        onActivate={({ id, item, expanded }) =>
          item.kind === 'finding' ? inspect(item.finding.node) : setExpanded(id, !expanded)
        }
        opensOnClick
        renderRow={(item) => <IssueRow item={item} />}
      />
    );
  return (
    <SplitView
      bar={<FilterBar />}
      list={list}
      detail={row && <IssueDetail item={row.item} presence={presence} />}
      hint={<EmptyState title="Select a finding">It is outlined in the page, and explained here.</EmptyState>}
    />
  );
}
