import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { IMPACT_LABELS, LEVEL_LABELS } from '../../model/report/labels';
import { IMPACTS, LEVELS } from '../../model/report/report';
import { Icon } from '../../ui/Icon';
import { SearchField, Select } from '../components/fields';
import { shownReport } from '../reports/shown-report';
import { OptionsMenu } from './OptionsMenu';
import { changeFilters, filters } from './store';

export function FilterBar(): JSX.Element {
  const { query, outcome, impact, level } = filters.value;
  const isCompared = outcome === 'new' || shownReport.value?.pages.some(({ fixed }) => fixed);
  const [showsFilters, setShowsFilters] = useState(false);
  const count = [outcome, impact, level].filter((choice) => choice !== 'all').length;
  return (
    <>
      <SearchField label="Search findings" value={query} onInput={(query) => changeFilters({ query })} />
      <button
        type="button"
        class="tool filters-toggle"
        title="Filters"
        aria-expanded={showsFilters}
        onClick={() => setShowsFilters(!showsFilters)}
      >
        <Icon name="filter" />
        <span class="visually-hidden">Filters</span> {count > 0 && <span class="tab-count">{count}</span>}
      </button>
      <div class="bar-group">
        <Select
          label="Outcome"
          value={outcome}
          options={[
            ['all', 'All outcomes'],
            ['violation', 'Violations'],
            ['review', 'To review'],
            ...(isCompared ? [['new', 'New only'] as const] : []),
          ]}
          onChange={(outcome) => changeFilters({ outcome })}
        />
        <Select
          label="Impact"
          value={impact}
          options={[['all', 'All impacts'], ...IMPACTS.map((id) => [id, IMPACT_LABELS[id]] as const)]}
          onChange={(impact) => changeFilters({ impact })}
        />
        <Select
          label="Level"
          value={level}
          options={[['all', 'All levels'], ...LEVELS.map((id) => [id, LEVEL_LABELS[id]] as const)]}
          onChange={(level) => changeFilters({ level })}
        />
        <OptionsMenu />
      </div>
    </>
  );
}
