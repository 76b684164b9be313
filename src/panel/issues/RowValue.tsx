import type { JSX } from 'preact';
import { measuredValue } from '../../model/report/evidence';
import type { Finding } from '../../model/report/report';
import { Swatch } from '../components/Swatch';
import { rowMeasure } from './row-measure';

/** The measured value and the colours of a row. */
export function RowValue({
  findings,
  withNeeded,
}: {
  findings: Finding[];
  withNeeded?: true;
}): JSX.Element | null {
  const [first] = findings;
  const measure = rowMeasure(findings);
  if (!first || !measure) return null;
  const [colour, background] = measure.colours;
  const needed = withNeeded && measuredValue(first, 'Needed');
  return (
    <strong class="row-value">
      {colour && background && <Swatch text={colour} background={background} />}
      {measure.value}
      {needed && <span class="row-needed">needs {needed}</span>}
    </strong>
  );
}
