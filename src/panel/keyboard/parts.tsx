import type { JSX } from 'preact';
import { Select } from '../components/fields';
import { PageText } from '../structure/semantics-parts';
import { chosenMode, keyboardWalk } from './store';

/** There is a choice only after a deep audit. */
export function ModeChooser(): JSX.Element | null {
  if (!keyboardWalk.value) return null;
  return (
    <Select
      label="Show"
      value={chosenMode.value}
      options={[
        ['walked', 'Walked order'],
        ['sheet', 'Contact sheet'],
        ['computed', 'Computed order'],
      ]}
      onChange={(mode) => {
        chosenMode.value = mode;
        // The next view has its own chooser. Focus moves there, so that it is not lost.
        requestAnimationFrame(() => document.querySelector<HTMLElement>('select[aria-label=Show]')?.focus());
      }}
    />
  );
}

export function Tags({ tags }: { tags: string[] }): JSX.Element {
  return (
    <>
      {tags.map((tag) => (
        <span key={tag} class="tag tag-warning">
          {tag}
        </span>
      ))}
    </>
  );
}

interface RowProps {
  stop: { number?: number; role: string; name: string; icon?: string };
  tags: string[];
}

export function StopRow({ stop, tags }: RowProps): JSX.Element {
  return (
    <>
      <span class="row-number stop-number">{stop.number ?? '–'}</span>{' '}
      <span class="stop-role">{stop.role}</span>{' '}
      <span class="row-text">
        {stop.name ? <PageText text={stop.name} icon={stop.icon} /> : <em class="soft">No name</em>}
      </span>{' '}
      <Tags tags={tags} />
    </>
  );
}
