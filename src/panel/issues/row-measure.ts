/** What a row shows of the measurements of its findings. */
import { isHexColour } from '../../model/report/evidence';
import type { Finding } from '../../model/report/report';

export interface RowMeasure {
  value: string;
  /** The text's colour and the background, if they were measured. */
  colours: string[];
}

/** The labels of the measurements that say in a few characters how bad a fault is. */
const VALUE_LABELS = new Set([
  'Contrast',
  'Contrast with the text around',
  'Size',
  'Clear space',
  'Width',
  'Cut off',
]);
const RATIO = /^[\d.]+:1$/;

function measureOf({ measured = [] }: Finding): RowMeasure {
  return {
    value: measured.find(({ label }) => VALUE_LABELS.has(label))?.value ?? '',
    colours: measured.map(({ value }) => value).filter(isHexColour),
  };
}

const ratioOf = ({ value }: RowMeasure): number => Number.parseFloat(value);

/** What all the findings share. Ratios that differ give their range, with the colours of the lowest. */
export function rowMeasure(findings: Finding[]): RowMeasure | undefined {
  const measures = findings.map(measureOf);
  const [first] = measures;
  if (!first?.value) return undefined;
  if (measures.every(({ value }) => value === first.value)) {
    const sharesColours = measures.every(({ colours }) => colours.join() === first.colours.join());
    return sharesColours ? first : { ...first, colours: [] };
  }
  if (!measures.every(({ value }) => RATIO.test(value))) return undefined;
  const sorted = measures.toSorted((a, b) => ratioOf(a) - ratioOf(b));
  const [lowest = first, highest = first] = [sorted[0], sorted.at(-1)];
  return { value: `${ratioOf(lowest)}–${highest.value}`, colours: lowest.colours };
}
