import { signal } from '@preact/signals';
import type { RotorName } from './rotor/rotor-names';

export type Section = RotorName | 'tree' | 'reading';

/** It outlives the view, so that a look at the issues does not lose the place. */
export const section = signal<Section>('headings');
