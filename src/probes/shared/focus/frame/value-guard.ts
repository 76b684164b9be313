import { RICH_EDITORS } from '../../../../content/a11y/kinds';
import { flatClosest } from '../../../../content/dom/flat-tree';
import { HandlerRegistry } from '../../core/frame/handler-registry';
import type { ProbeState } from '../../core/frame/probe-state';

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

function isField(element: unknown): element is Field {
  return element instanceof HTMLElement && element.matches('input:not([type=file]), textarea, select');
}

function keepField(field: Field): (withSelection: boolean) => void {
  const { value } = field;
  const { checked, selectionStart = null, selectionEnd = null } = field as HTMLInputElement;
  return (withSelection) => {
    if (field.value !== value) field.value = value;
    if (field instanceof HTMLInputElement && field.checked !== checked) field.checked = checked;
    if (withSelection && selectionStart !== null && !(field instanceof HTMLSelectElement))
      field.setSelectionRange(selectionStart, selectionEnd);
  };
}

function revert(records: MutationRecord[]): void {
  for (const { target, type, oldValue, addedNodes, removedNodes, nextSibling } of records.reverse()) {
    if (type === 'characterData') target.nodeValue = oldValue;
    for (const node of addedNodes) node.parentNode?.removeChild(node);
    for (const node of removedNodes)
      target.insertBefore(node, nextSibling?.parentNode === target ? nextSibling : null);
  }
}

/**
 * Tab and Escape type nothing, but a page's handler may react to them, or to focus, by changing a value. This class
 * hides such a change from the page's other handlers, and undoes it.
 */
export class ValueGuard {
  private readonly fields = new Map<Field, (withSelection: boolean) => void>();
  private readonly recent = new Set<Field>();
  private undoEdit: (() => void) | undefined;
  /** While the user types, changes of a value are the user's own and are not undone. */
  private isUserTyping = false;

  constructor(private readonly state: ProbeState) {
    state.listen<KeyboardEvent>('keydown', (event) => this.onKey(event));
    state.listen('keyup', () => this.undoChanges());
    state.listen('pointerdown', (event) => {
      this.isUserTyping ||= event.isTrusted;
    });
    for (const type of ['beforeinput', 'input', 'change']) {
      state.listen(type, (event) => {
        const [target] = event.composedPath();
        if (this.isUserTyping) {
          if (isField(target)) this.fields.delete(target);
        } else if (this.undoEdit || (isField(target) && this.recent.has(target))) {
          event.preventDefault();
          event.stopImmediatePropagation();
        }
      });
    }
    state.onEnd(() => {
      this.undoChanges();
      for (const restore of this.fields.values()) restore(true);
    });
  }

  /** Call it before the page's handlers learn that an element has focus. */
  note(element: Element): void {
    if (!isField(element)) return;
    if (!this.fields.has(element)) this.fields.set(element, keepField(element));
    this.recent.add(element);
  }

  /** A tab character that a rich editor inserts could not be removed again. */
  blocksTab(element: Element): boolean {
    if (!(element instanceof HTMLTextAreaElement || (element as HTMLElement).isContentEditable)) return false;
    return (
      this.state.part(HandlerRegistry).has(element, 'framework-key') ||
      flatClosest(element, (step) => step.matches(RICH_EDITORS)) !== null
    );
  }

  undoChanges(): void {
    this.undoEdit?.();
    this.undoEdit = undefined;
    for (const field of this.recent) {
      this.fields.get(field)?.(false);
      if (!field.matches(':focus')) this.recent.delete(field);
    }
  }

  private onKey(event: KeyboardEvent): void {
    const [target] = event.composedPath();
    const isKeyOfProbe = /^(Tab|Escape|F\d+|Arrow\w+)$/.test(event.key) || event.ctrlKey || event.altKey;
    this.isUserTyping = !isKeyOfProbe || /^[vxzy]$/.test(event.key);
    if (this.isUserTyping || !(target instanceof HTMLElement)) return;
    this.note(target);
    if (event.key === 'Tab' && this.blocksTab(target)) event.stopImmediatePropagation();
    else if (target.isContentEditable) {
      this.undoChanges();
      const records: MutationRecord[] = [];
      const observer = new MutationObserver((more) => records.push(...more));
      observer.observe(target, { subtree: true, childList: true, characterDataOldValue: true });
      this.undoEdit = () => {
        records.push(...observer.takeRecords());
        observer.disconnect();
        if (!this.blocksTab(target)) revert(records);
      };
    }
  }
}
