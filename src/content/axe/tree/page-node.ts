import { internalsOf } from '../../a11y/element-internals';
import { labelsOf } from '../../a11y/labels';
import { firstValidRole } from '../../a11y/roles';
import { axe } from '../internals';
import type { DirectDom } from './direct-dom';
import type { Rect } from './rect';

const ELEMENT = 1;
export const NO_NAMES: readonly string[] = [];

/** axe's `props`. Those that are rarely used are read on demand. */
class Props {
  private text: string | null | undefined;

  constructor(
    private readonly node: PageNode,
    readonly nodeType: number,
    readonly nodeName: string,
  ) {}

  get nodeValue(): string | null {
    if (this.text === undefined)
      this.text = this.nodeType === ELEMENT ? null : this.node.dom.nodeValue(this.node.actualNode);
    return this.text;
  }

  get id(): string | undefined {
    return this.nodeType === ELEMENT ? (this.node.attr('id') ?? '') : undefined;
  }

  get type(): string | undefined {
    if (this.nodeName !== 'input') return undefined;
    const declared = this.node.attr('type') ?? '';
    const type = this.node._isXHTML ? declared : declared.toLowerCase();
    return axe.utils.validInputTypes().includes(type) ? type : 'text';
  }
}

for (const name of ['multiple', 'value', 'selected', 'checked', 'indeterminate']) {
  Object.defineProperty(Props.prototype, name, {
    get(this: { node: PageNode }): unknown {
      return Reflect.get(this.node.actualNode, name);
    },
  });
}

/** A node of axe's tree that asks the DOM for each thing once at most, and only when a rule wants it. */
export class PageNode {
  readonly props: Props;
  readonly children: PageNode[] = [];
  /** The index of its last descendant. */
  lastIndex: number;
  attrNames = NO_NAMES;
  /** axe keeps what it works out here. */
  readonly _cache = {};
  declare readonly _isXHTML: boolean;
  /** While axe's layout grid is built, stands in for `clientRects`. */
  gridRects: Rect[] | undefined = undefined;
  private name: string | undefined = undefined;
  private live: CSSStyleDeclaration | undefined = undefined;
  private values: Map<string, string> | undefined = undefined;
  private box: Rect | undefined = undefined;
  private boxes: Rect[] | undefined = undefined;

  constructor(
    readonly dom: DirectDom,
    readonly actualNode: Element,
    readonly parent: PageNode | null,
    readonly nodeIndex: number,
    readonly shadowId: string | undefined,
    nodeType: number,
    nodeName: string,
  ) {
    this.props = new Props(this, nodeType, nodeName);
    this.lastIndex = nodeIndex;
  }

  get isElement(): boolean {
    return this.props.nodeType === ELEMENT;
  }

  /** axe would look for them itself, which works only in the page's own world. */
  get elementInternals(): object | undefined {
    const internals = internalsOf(this.actualNode);
    return internals && { ...internals, labels: labelsOf(this.actualNode) };
  }

  get mayScroll(): boolean {
    return /auto|scroll/.test(this.getComputedStylePropertyValue('overflow'));
  }

  get liveStyle(): CSSStyleDeclaration {
    this.live ??= this.dom.getComputedStyle(this.actualNode);
    return this.live;
  }

  get boundingClientRect(): Rect {
    this.box ??= this.dom.boundingRect(this.actualNode);
    return this.box;
  }

  get clientRects(): Rect[] {
    if (this.gridRects) return this.gridRects;
    this.boxes ??= Array.from(this.actualNode.getClientRects(), (rect) => this.dom.plain(rect)).filter(
      ({ width }) => width > 0,
    );
    return this.boxes;
  }

  forgetBox(): void {
    this.box = this.boxes = undefined;
  }

  /** axe uses this text as the key of the results that it caches. */
  toString(): string {
    this.name ??= `n${this.nodeIndex}`;
    return this.name;
  }

  /** axe does not know `interactivity: inert`, so it is told that such an element has the attribute. */
  hasAttr(name: string): boolean {
    if (this.attrNames.includes(name)) return true;
    return (
      name === 'inert' && this.isElement && this.getComputedStylePropertyValue('interactivity') === 'inert'
    );
  }

  /** Browsers take the first valid role of a list. axe takes a list for no role, so it is told only that one. */
  attr(name: string): string | null {
    const value = this.attrNames.includes(name) ? this.dom.getAttribute.call(this.actualNode, name) : null;
    return name === 'role' && value && /\S\s+\S/.test(value)
      ? (firstValidRole(this.actualNode) ?? value)
      : value;
  }

  getComputedStylePropertyValue(property: string): string {
    this.values ??= new Map();
    let value = this.values.get(property);
    if (value === undefined) {
      value = this.dom.getPropertyValue.call(this.liveStyle, property);
      this.values.set(property, value);
    }
    return value;
  }

  /** Whether the other node is this one or in it. */
  holds({ nodeIndex }: PageNode): boolean {
    return nodeIndex >= this.nodeIndex && nodeIndex <= this.lastIndex;
  }

  hasOwnText(pattern = /\S/): boolean {
    return this.children.some(({ props }) => props.nodeType !== ELEMENT && pattern.test(props.nodeValue ?? ''));
  }
}

// axe recognises its nodes by `instanceof`. Its constructor is not called, since it reads the DOM eagerly.
Object.setPrototypeOf(PageNode.prototype, axe.VirtualNode.prototype);
// Read on first use, as the rule reference loads this module outside a browser.
let isXHTML: boolean | undefined;
Object.defineProperty(PageNode.prototype, '_isXHTML', {
  get: () => (isXHTML ??= axe.utils.isXHTML(document)),
});
