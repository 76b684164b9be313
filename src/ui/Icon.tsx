import type { JSX } from 'preact';

/** Strokes on a 16 px grid. */
const PATHS = {
  play: 'M5 3.2v9.6L12.6 8z',
  stop: 'M4.2 4.2h7.6v7.6H4.2z',
  tabOrder: 'M2 8h9M7.5 4.5 11 8l-3.5 3.5M13.5 3.5v9',
  issues: 'M13.5 7.5a5.5 5.5 0 1 1-11 0 5.5 5.5 0 0 1 11 0zM8 4.6v3.4M8 10.2v.4',
  dropper: 'M8 4.5 11.5 8M9 5.5l2.4-2.4a1.1 1.1 0 0 1 1.5 1.5L10.5 7 4.8 12.7l-2.3.8.8-2.3z',
  settings: 'M8 1.8l5.4 3.1v6.2L8 14.2l-5.4-3.1V4.9zM10 8a2 2 0 1 1-4 0 2 2 0 0 1 4 0z',
  swap: 'M5 13V3M2.5 5.5 5 3l2.5 2.5M11 3v10M8.5 10.5 11 13l2.5-2.5',
  panel: 'M2 3h12v10H2zM10 3v10',
  headings: 'M4 3v10M12 3v10M4 8h8',
  layers: 'M8 2.5 14 6 8 9.5 2 6zM2.3 9.8 8 13.2l5.7-3.4',
  eye: 'M1.5 8C3 5.2 5.2 3.8 8 3.8S13 5.2 14.5 8C13 10.8 10.8 12.2 8 12.2S3 10.8 1.5 8zM10 8a2 2 0 1 1-4 0 2 2 0 0 1 4 0z',
  speaker: 'M2.5 6v4H5l3.5 3V3L5 6zM10.8 6a3 3 0 0 1 0 4M12.5 4a5.5 5.5 0 0 1 0 8',
  compare: 'M5 2.5v6M2 5.5h6M8 12.5h6M12.5 3 3.5 13.5',
  expand: 'M4.5 6 8 2.5 11.5 6M4.5 10 8 13.5l3.5-3.5',
  collapse: 'M4.5 2.5 8 6l3.5-3.5M4.5 13.5 8 10l3.5 3.5',
  inspect: 'M6 13.5H2.5v-11h11V6M8 8l6 2.2-2.7 1.1-1.1 2.7z',
  options:
    'M2.5 5h6M11.5 5h2M2.5 11h2M7.5 11h6M11.5 5a1.5 1.5 0 1 1-3 0 1.5 1.5 0 0 1 3 0zM7.5 11a1.5 1.5 0 1 1-3 0 1.5 1.5 0 0 1 3 0z',
  filter: 'M2.5 3.5h11L9.3 8.6v4.2l-2.6-1.3V8.6z',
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
