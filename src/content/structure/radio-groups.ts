import type { FocusModel } from '../../model/frame-protocol';

type Group = HTMLInputElement[];

/** A group of radio buttons is one tab stop, and the arrow keys move within it. */
export class RadioGroups {
  private readonly groups = new Map<HTMLInputElement, Group>();

  constructor(
    private readonly model: FocusModel,
    private readonly canTakeFocus: (element: Element) => boolean,
  ) {}

  /** Whether another button of its group stands for it, wherever Tab comes from. */
  isRepresentedByAnother(element: Element): boolean {
    const group = this.groupOf(element);
    if (!group) return false;
    const checked = group.find((radio) => radio.checked);
    if (checked && this.canTakeFocus(checked)) return checked !== element;
    return this.model === 'gecko' && group.find(this.canTakeFocus) !== element;
  }

  /** Tab never moves from one button to another of the same group. */
  areTogether(a: Element, b: Element | undefined): boolean {
    const group = this.groupOf(a);
    return group !== undefined && b !== undefined && group === this.groupOf(b);
  }

  private groupOf(element: Element): Group | undefined {
    if (!(element instanceof HTMLInputElement) || element.type !== 'radio' || !element.name) return undefined;
    if (!this.groups.has(element)) {
      const named = (element.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>(
        `input[name="${CSS.escape(element.name)}"]`,
      );
      const group = [...named].filter(({ type, form }) => type === 'radio' && form === element.form);
      for (const radio of group) this.groups.set(radio, group);
    }
    return this.groups.get(element);
  }
}
