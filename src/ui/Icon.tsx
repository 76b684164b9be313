import type { JSX } from 'preact';

/** Strokes on a 16 px grid. */
const PATHS = {
  play: 'M5 3.2v9.6L12.6 8z',
  stop: 'M4.2 4.2h7.6v7.6H4.2z',
  tabOrder: 'M2 8h9M7.5 4.5 11 8l-3.5 3.5M13.5 3.5v9',
  headings: 'M4 3v10M12 3v10M4 8h8',
  inspect: 'M6 13.5H2.5v-11h11V6M8 8l6 2.2-2.7 1.1-1.1 2.7z',
  copy: 'M5.5 2.5h8v9h-8zM10.5 13.8H3V5',
  search: 'M11 6.8a4.2 4.2 0 1 1-8.4 0 4.2 4.2 0 0 1 8.4 0zM10 10l3.6 3.6',
  previous: 'M10 3.5 5.5 8l4.5 4.5',
  next: 'M6 3.5 10.5 8 6 12.5',
  close: 'M4 4l8 8M12 4l-8 8',
  warning: 'M8 2.2 14.4 13.3H1.6zM8 6.5v3.2M8 11.2v.6',
  info: 'M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0zM8 7.3v4M8 4.8v.8',
  check: 'M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0zM5.2 8.2l2 2 3.6-4',
  external: 'M7 3.5H3.5v9h9V9M9.5 3H13v3.5M13 3 7.5 8.5',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
