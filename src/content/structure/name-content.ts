/**
 * axe reads an element's contents without their CSS: it misses generated text, and puts spaces by tag name.
 * So while it computes a name, it is shown the contents as they are rendered.
 */
import { roleSet } from '../../model/semantics';
import type { VirtualNode } from '../axe/internals';
import { virtualText } from './axe-commons';
import { generatedText, hidesSubtree, isFoldedAway } from './rendered-text';
import { roleOf } from './roles';

/**
 * Places where browsers put a space and Playwright does not, and the reverse. Both are white space to axe,
 * which keeps one only where it stands alone between two words: just where the difference shows.
 */
export const BROWSER_SPACE = '\u2028';
export const BROWSER_JOIN = '\ufeff';

/** Well past the length at which a name is cut off. */
const MOST_CHARACTERS = 4000;

const NAMING_ATTRIBUTES = ['aria-label', 'aria-labelledby', 'aria-owns', 'alt', 'label'];

/** Roles that add their contents to a name, and nothing else. */
const PLAIN_ROLES = roleSet(`generic none caption cell code columnheader definition deletion emphasis gridcell
  heading insertion link list listitem mark paragraph row rowgroup rowheader strong subscript superscript term time`);

export class RenderedContents {
  /** Something was met that tools name in different ways. */
  isUnusual = false;
  private readonly originals = new Map<VirtualNode, VirtualNode[]>();
  private characters = 0;

  /** `control` is left out of its own label, to which axe would add its placeholder. */
  constructor(private readonly control?: VirtualNode) {}

  /** Replaces the node's children until `restore`. */
  show(node: VirtualNode): void {
    if (this.originals.has(node)) return;
    const pieces: (string | VirtualNode)[] = [];
    this.originals.set(node, node.children);
    this.collect(node, getComputedStyle(node.actualNode), pieces);
    node.children = pieces.map((piece) => (typeof piece === 'string' ? virtualText(piece, node) : piece));
  }

  restore(): void {
    for (const [node, children] of this.originals) node.children = children;
  }

  private collect(node: VirtualNode, style: CSSStyleDeclaration, pieces: (string | VirtualNode)[]): void {
    const element = node.actualNode;
    if (style.contentVisibility === 'hidden') return;
    if (element.shadowRoot?.mode === 'closed') this.isUnusual = true;
    const isVisible = style.visibility === 'visible';
    this.add(generatedText(element, '::before'), pieces);
    let lastParent: Node | null = element.shadowRoot ?? element;
    for (const child of this.originals.get(node) ?? node.children) {
      const childNode: Node = child.actualNode;
      if (this.characters > MOST_CHARACTERS) return;
      if (isFoldedAway(childNode, element)) continue;
      // axe's tree leaves slots out, and browsers set their content apart.
      if (childNode.parentNode !== lastParent) this.add(' ', pieces);
      lastParent = childNode.parentNode;
      if (childNode instanceof Element) this.collectElement(child, pieces);
      else if (isVisible) this.add(childNode.nodeValue ?? '', pieces);
    }
    this.add(generatedText(element, '::after'), pieces);
  }

  private collectElement(node: VirtualNode, pieces: (string | VirtualNode)[]): void {
    const element = node.actualNode;
    const style = getComputedStyle(element);
    const { display } = style;
    const isInline = display === 'inline' && element.localName !== 'br';
    if (node === this.control) {
      this.add(' ', pieces);
      return;
    }
    if (hidesSubtree(element, display)) {
      if (!isInline) this.add(display === 'none' ? BROWSER_JOIN : ' ', pieces);
      return;
    }
    const role = roleOf(element);
    const isPlain =
      (PLAIN_ROLES.has(role) || (role === 'graphics-document' && !element.querySelector('title'))) &&
      !NAMING_ATTRIBUTES.some((name) => element.getAttribute(name)) &&
      !(element.hasAttribute('title') && element.textContent.trim() === '');
    const edge = !isInline ? ' ' : isPlain ? '' : BROWSER_SPACE;
    this.add(edge, pieces);
    if (isPlain) this.collect(node, style, pieces);
    else {
      if (!PLAIN_ROLES.has(role) && !/^(img|button|table)$/.test(role)) this.isUnusual = true;
      // axe finds an SVG's title among its real children.
      if (!(element instanceof SVGElement)) this.show(node);
      pieces.push(node);
    }
    this.add(edge, pieces);
  }

  private add(text: string, pieces: (string | VirtualNode)[]): void {
    if (text === '') return;
    const piece = text.length > MOST_CHARACTERS ? text.replace(/\s+/g, ' ').slice(0, MOST_CHARACTERS) : text;
    this.characters += piece.trim().length;
    const last = pieces.at(-1);
    if (typeof last !== 'string') pieces.push(piece);
    else if (piece.length > 1 || /\S/.test(piece) || !last.endsWith(piece))
      pieces[pieces.length - 1] = last + piece;
  }
}
