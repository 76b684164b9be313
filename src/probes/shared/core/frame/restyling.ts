import { appendSheet } from '../../../../content/dom/append-sheet';
import type { Root } from '../../../../content/dom/flat-tree';
import { AnimationFreezer } from './animation-freezer';
import type { ProbeState } from './probe-state';

type Styled = Element & ElementCSSInlineStyle;

/**
 * Adds a style sheet, and gives the function that removes it. The sheet is a cascade layer, because important
 * declarations in a layer win over all of the page's unlayered ones.
 * See https://www.w3.org/TR/css-cascade-5/#layering
 */
export function addSheet(roots: Root[], css: string): () => void {
  return appendSheet(roots, `@layer handrail { ${css} }`);
}

interface StyleAttribute {
  attribute: string | null;
  css: string;
}

function styleAttributeOf(element: Styled): StyleAttribute {
  return { attribute: element.getAttribute('style'), css: element.style.cssText };
}

function setStyleAttribute(element: Styled, { attribute, css }: StyleAttribute): void {
  // Blink writes the attribute lazily. If it is not read first, an empty attribute comes back after the removal.
  element.getAttribute('style');
  if (attribute === null) element.removeAttribute('style');
  else element.setAttribute('style', attribute);
  // A CSP can block the `style` attribute, but not the CSS object model.
  if (element.style.cssText !== css) element.style.cssText = css;
}

const everRestyled = new WeakSet<Node>();

/** Whether a change of the node's `style` attribute may be a probe's doing. */
export function wasRestyled(node: Node): boolean {
  return everRestyled.has(node);
}

/** Holds the styles that a probe sets for a moment. Each `style` attribute is restored exactly as it was. */
export class Restyling {
  private readonly originals = new Map<Styled, StyleAttribute>();
  private readonly sheets: (() => void)[] = [];

  constructor(private readonly state: ProbeState) {
    state.onEnd(() => this.undo());
  }

  set(element: Element, declarations: Record<string, string>): void {
    const styled = element as Styled;
    if (!styled.style) return;
    everRestyled.add(element);
    if (!this.originals.has(styled)) this.originals.set(styled, styleAttributeOf(styled));
    for (const [name, value] of Object.entries(declarations))
      styled.style.setProperty(name, value, 'important');
  }

  addSheet(css: string): void {
    this.sheets.push(addSheet(this.state.roots, css));
  }

  /**
   * Call it after a change. Transitions jump to their end, and the change is not counted as one that the page made.
   */
  apply(): void {
    this.state.part(AnimationFreezer).finishAnimations({ ownChange: true });
  }

  /** Runs `work` while these elements and all in them have the page's own `style` attributes, as a snippet must show. */
  withOwnStyles<T>(elements: Element[], work: () => T): T {
    const inside = [...this.originals].filter(([styled]) =>
      elements.some((element) => element.contains(styled)),
    );
    const restyled = inside.map(([styled]) => [styled, styleAttributeOf(styled)] as const);
    for (const [styled, original] of inside) setStyleAttribute(styled, original);
    try {
      return work();
    } finally {
      for (const [styled, current] of restyled) setStyleAttribute(styled, current);
      if (inside.length > 0) this.apply();
    }
  }

  undo(): void {
    if (this.originals.size === 0 && this.sheets.length === 0) return;
    for (const remove of this.sheets.splice(0)) remove();
    for (const [element, original] of this.originals) setStyleAttribute(element, original);
    this.originals.clear();
    this.apply();
  }
}
