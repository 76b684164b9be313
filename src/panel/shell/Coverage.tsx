import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { counted } from '../../model/wording';
import { Icon } from '../../ui/Icon';
import { currentView } from '../views';

const isOpen = signal(false);

export function CoverageToggle(): JSX.Element | null {
  const skipped = currentView.value.notChecked();
  if (skipped.length === 0) return null;
  const noun = skipped.every(({ what }) => what.startsWith('Frame ')) ? 'frame' : 'part';
  return (
    <button
      type="button"
      class="tool coverage-toggle"
      aria-expanded={isOpen.value}
      onClick={() => {
        isOpen.value = !isOpen.value;
      }}
    >
      <Icon name="warning" />
      {counted(skipped.length, noun)} not checked
    </button>
  );
}

export function CoverageList(): JSX.Element | null {
  const skipped = currentView.value.notChecked();
  if (!isOpen.value || skipped.length === 0) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="coverage" aria-label="Not checked" tabIndex={0}>
      <ul>
        {skipped.map(({ what, why }) => (
          <li>
            <strong>{what}.</strong> {why}
          </li>
        ))}
      </ul>
    </section>
  );
}
