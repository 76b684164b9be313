import type { JSX } from 'preact';
import { JUDGED_MEANING } from '../../export/text';
import type { Presence } from '../../model/protocol/frame-protocol';
import { counted } from '../../model/wording';
import { Detail } from '../components/Detail';
import { FindingBody } from './detail/FindingBody';
import { Pager } from './detail/parts';
import { findingRowId, type IssueItem, SECTION_TITLES, type Section } from './issue-tree';
import { RowValue } from './RowValue';
import { grouping, selectRow, setExpanded } from './store';

const MEANINGS: Record<Section, string> = {
  violation: 'Each of these breaks a rule for certain.',
  review: 'The automatic checks could not decide these. Look at each, then pass or fail it.',
  judged: JUDGED_MEANING,
  fixed: 'The baseline had these, and this audit does not.',
  ignored: 'These were ignored, or passed on review. They are not counted, and each decision can be undone.',
};

export function IssueDetail({
  item,
  presence,
}: {
  item: IssueItem;
  presence: Presence | undefined;
}): JSX.Element | null {
  const onClose = (): void => selectRow(undefined);
  if (item.kind === 'section') {
    return (
      <Detail title={SECTION_TITLES[item.section]} onClose={onClose}>
        <p>
          {counted(item.findings.length, 'finding')} from {counted(item.causes, 'cause')}.{' '}
          {MEANINGS[item.section]}
        </p>
        <p class="soft">A cause is one place to edit. Select one to see who it blocks and how to fix it.</p>
      </Detail>
    );
  }
  const { group } = item;
  const index = item.kind === 'finding' ? item.index : 0;
  const finding = group.findings[index];
  if (!finding) return null;
  const goTo = (to: number): void => {
    const next = group.findings[to];
    setExpanded(group.rowId, true);
    selectRow(next && findingRowId(group.section, next));
  };
  const count = group.findings.length;
  const scope = item.kind === 'finding' ? 'finding' : grouping.value;
  return (
    <Detail
      title={
        <>
          <span lang={group.lang}>{group.title}</span> <RowValue findings={[finding]} withNeeded />
        </>
      }
      tools={count > 1 && <Pager index={index} count={count} onGo={goTo} />}
      onClose={onClose}
    >
      <FindingBody
        key={`${scope} ${findingRowId(group.section, finding)}`}
        {...{ finding, group, scope, presence }}
      />
    </Detail>
  );
}
