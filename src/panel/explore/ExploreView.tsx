import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { exploredText } from '../../export/text';
import { groupByCause } from '../../model/report/causes';
import { type ExploredState, pathToState } from '../../model/report/exploration';
import type { Finding, PageReport, Report } from '../../model/report/report';
import { shortTitle } from '../../model/report/short-title';
import { counted, formatCount } from '../../model/wording';
import { Detail } from '../components/Detail';
import { EmptyState } from '../components/EmptyState';
import { Path } from '../components/Path';
import { SplitView } from '../components/SplitView';
import { type TreeNode, visibleRows } from '../components/tree-rows';
import { VirtualTree } from '../components/VirtualTree';
import { isRunning, shownReport } from '../reports/shown-report';
import { ExploreSetup } from './ExploreSetup';
import { isSettingUp, selectedState } from './store';
import './explore.css';

const LOADED: ExploredState = { id: 'loaded', label: 'The page as it loads', steps: [] };

interface Props {
  /** Shows a finding in the Issues view. */
  onOpenFinding(id: string): void;
}

function findingsIn({ findings }: PageReport, state: ExploredState): Finding[] {
  return findings.filter((finding) => finding.path && (finding.state ?? LOADED.id) === state.id);
}

function treeOf(states: ExploredState[], state = LOADED): TreeNode<ExploredState> {
  const rest = states.slice(states.indexOf(state) + 1);
  const children = rest
    .filter(({ parent = LOADED.id }) => parent === state.id)
    .map((child) => treeOf(rest, child));
  return { id: state.id, item: state, children };
}

function Coverage({ page }: { page: PageReport }): JSX.Element {
  const { found = 0, tried = 0, skipped = [], blocked = [] } = page.coverage.explore ?? {};
  const list = (entries: [string, number][]): JSX.Element => (
    <ul class="explore-counts">
      {entries.map(([text, count]) => (
        <li>
          <span>{text}</span> <strong>{formatCount(count)}</strong>
        </li>
      ))}
    </ul>
  );
  if (!page.coverage.explore) return <p class="soft">Select a state to see the way there and its findings.</p>;
  return (
    <>
      <h3>
        Tried {formatCount(tried)} of {counted(found, 'control')}
        {skipped.length > 0 && '. Why others were skipped'}
      </h3>
      {skipped.length > 0 && list(skipped.map(({ why, count }) => [why, count]))}
      {blocked.length > 0 && <h3>What the seal kept in</h3>}
      {blocked.length > 0 && list(blocked.map(({ what, count }) => [what, count]))}
    </>
  );
}

function StateDetail({
  report,
  page,
  state,
  onOpenFinding,
}: Props & { report: Report; page: PageReport; state: ExploredState }): JSX.Element {
  const causes = groupByCause(findingsIn(page, state), report.rules);
  const onClose = (): void => {
    selectedState.value = undefined;
  };
  return (
    <Detail title={state.label} onClose={onClose}>
      {state !== LOADED && <Path url={page.url} path={pathToState(page.states ?? [], state.id)} />}
      {causes.length === 0 && state !== LOADED && <p class="soft">The checks found nothing new here.</p>}
      {causes.length > 0 && (
        <ul class="explore-findings">
          {causes.map((cause) => (
            <li>
              <button type="button" class="file-link" onClick={() => onOpenFinding(cause.findings[0].id)}>
                {shortTitle(cause, report)}
              </button>{' '}
              <code class="soft">{cause.label}</code>{' '}
              {cause.outcome === 'review' && <span class="tag tag-warning">To review</span>}
            </li>
          ))}
        </ul>
      )}
      {state === LOADED && <Coverage page={page} />}
    </Detail>
  );
}

export function ExploreView({ onOpenFinding }: Props): JSX.Element {
  const [collapsed, setCollapsed] = useState<string[]>([]);
  const report = shownReport.value;
  const page = report?.pages.find(({ states }) => states);
  const setUp = (isOn: boolean) => (): void => {
    isSettingUp.value = isOn;
  };
  if (isRunning.value && !page) return <EmptyState title="Waiting for the audit" />;
  if (!report || !page?.states || isSettingUp.value) return <ExploreSetup onBack={page && setUp(false)} />;
  const rows = visibleRows([treeOf(page.states)], ({ id }) => !collapsed.includes(id));
  const explored = page.coverage.explore;
  const state = rows.find(({ id }) => id === selectedState.value)?.item;
  return (
    <SplitView
      bar={
        <>
          <button type="button" class="button" onClick={setUp(true)}>
            Settings
          </button>
          <span class="bar-note" title={exploredText(report)}>
            {counted(page.states.length, 'state')}
            {explored && `, ${formatCount(explored.tried)} of ${counted(explored.found, 'control')} tried`}
          </span>
        </>
      }
      list={
        <VirtualTree
          label="States"
          rows={rows}
          wraps
          selectedId={selectedState.value}
          onSelect={(id) => {
            selectedState.value = id;
          }}
          onToggle={(id, isExpanded) =>
            setCollapsed(isExpanded ? collapsed.filter((other) => other !== id) : [...collapsed, id])
          }
          renderRow={(item) => {
            const { length } = findingsIn(page, item);
            return (
              <span class="state-row">
                <span>
                  {item.label} <span class="soft state-step">{item.steps.at(-1)?.text}</span>
                </span>
                {length > 0 && <span class="tag tag-warning">{counted(length, 'finding')}</span>}
              </span>
            );
          }}
        />
      }
      detail={state && <StateDetail {...{ report, page, state, onOpenFinding }} />}
      hint={
        <div class="detail-body explore-coverage">
          <Coverage page={page} />
        </div>
      }
    />
  );
}
