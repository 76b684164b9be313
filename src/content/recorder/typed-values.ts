import type { RecordedItem } from '../../model/recording';
import { fingerprintsOf } from '../../model/typed-text';
import { randomToken } from '../dom/element-keys';
import { isTypedIn } from './naming';
import type { PageObserver } from './page-observer';

const LONGEST_VALUE = 2000;

function textIn(field: Element): string {
  const isInput = field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement;
  return (isInput ? field.value : field.textContent).slice(0, LONGEST_VALUE);
}

/** Sends the fingerprints of what fields hold, ahead of anything that could echo it. */
export class TypedValues {
  private spells = new WeakMap<Element, { id: string; value: string }>();
  private readonly sent = new WeakMap<Element, string>();

  constructor(
    private readonly observer: PageObserver,
    private readonly salt: string,
    private readonly send: (item: RecordedItem) => void,
  ) {
    this.sweep();
  }

  note(field: Element): void {
    if (!isTypedIn(field)) return;
    const value = textIn(field);
    if (value === '' || value === this.sent.get(field)) return;
    const last = this.spells.get(field);
    // The beginnings of a word are no secret once it is whole, and blanking them for good would blank the page's words.
    const id = last && value.startsWith(last.value) ? last.id : randomToken();
    this.spells.set(field, { id, value });
    this.sent.set(field, value);
    this.send({ type: 'typed', spell: id, prints: fingerprintsOf(value, this.salt) });
  }

  /** Ends each run of typing, and takes in values that a mask rewrote or that were there before the recording. */
  sweep(): void {
    for (const field of this.observer.query('input, textarea')) {
      const { type, value, defaultValue } = field as HTMLInputElement;
      if (type === 'password' || value !== defaultValue || this.sent.has(field)) this.note(field);
    }
    this.spells = new WeakMap();
  }
}
