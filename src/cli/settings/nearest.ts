import { closest } from 'fastest-levenshtein';

const bare = (name: string): string => name.toLowerCase().replace(/[-_\s]/g, '');

/** The name most like a mistyped one, whatever its case and hyphens. */
export function nearest(mistyped: string, names: readonly string[]): string {
  const bareNames = names.map(bare);
  return names[bareNames.indexOf(closest(bare(mistyped), bareNames))] ?? '';
}
