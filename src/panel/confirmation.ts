import { signal } from '@preact/signals';

const CONFIRMATION_MS = 6000;

export const confirmation = signal('');

let timer: ReturnType<typeof setTimeout> | undefined;

function dismiss(): void {
  confirmation.value = '';
}

/** Says for a few seconds what came of an action that has no other visible effect. */
export function confirm(text: string): void {
  confirmation.value = text;
  clearTimeout(timer);
  timer = setTimeout(dismiss, CONFIRMATION_MS);
  // It lies over the bottom of the panel, and would hide what the next click opens there.
  addEventListener('pointerdown', dismiss, { once: true });
}
