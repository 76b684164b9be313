import type { Tally } from './grouping';
import type { Impact, Level, Rule } from './report';

export const IMPACT_LABELS: Record<Impact, string> = {
  critical: 'Critical',
  serious: 'Serious',
  moderate: 'Moderate',
  minor: 'Minor',
};

export const LEVEL_LABELS: Record<Level, string> = {
  A: 'Level A',
  AA: 'Level AA',
  AAA: 'Level AAA',
  'best-practice': 'Best practice',
};

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

export function tallyText({ violations, reviews }: Tally): string {
  return `${counted(violations, 'violation')}, ${formatCount(reviews)} to review`;
}

/** Such as `WCAG 1.4.3 (AA)`. */
export function basisText(rule: Rule): string {
  return rule.level === 'best-practice'
    ? LEVEL_LABELS[rule.level]
    : `WCAG ${rule.wcag.join(', ')} (${rule.level})`;
}

export function truncate(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).toWellFormed()}…`;
}

/** Such as `English, German and French`. */
export function languagesText(tags: readonly string[]): string {
  const names = new Intl.DisplayNames('en', { type: 'language' });
  return new Intl.ListFormat('en-GB').format(tags.map((tag) => names.of(tag) ?? tag));
}
