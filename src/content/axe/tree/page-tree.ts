import { LIMITS } from '../../../model/limits';
import type { Root } from '../../dom/flat-tree';
import { PageCache } from '../../dom/page-cache';
import type { Compound } from '../internals';
import { axe } from '../internals';
import { DirectDom } from './direct-dom';
import { NO_NAMES, PageNode } from './page-node';
import { queryTree } from './query';

const ELEMENT = 1;
const TEXT = 3;
const STEPS_BETWEEN_PAUSES = 2000;

interface Place {
  parent: PageNode | null;
  shadowId: string | undefined;
  depth: number;
}

/** Children that are still to be added. */
interface Branch extends Place {
  parent: PageNode;
  next: Node | null;
  /** For a slot: its nodes, the last one first. */
  assigned?: Node[];
}

function addTo(index: Record<string, PageNode[]>, key: string, node: PageNode): void {
  const list = index[key];
  if (list) list.push(node);
  else index[key] = [node];
}

/** The flattened tree that axe's `getFlattenedTree` gives, at a fraction of its cost. */
export class PageTree {
  readonly root: PageNode;
  readonly elements: PageNode[] = [];
  readonly byNode = new Map<Node, PageNode>();
  /** The document, and then its shadow roots. */
  readonly roots: Root[] = [document];
  /** The page model's answers for the state of the page that this tree shows. It shares the nodes' reads. */
  readonly cache = new PageCache({ roots: this.roots, reads: this.byNode });
  /** By tag and by `[attribute]`, in the form that axe's own queries read. */
  private readonly index: Record<string, PageNode[]> = Object.create(null);
  private readonly byId: Record<string, PageNode[]> = Object.create(null);
  private readonly dom = new DirectDom();
  private readonly keepsCase = axe.utils.isXHTML(document);
  /** Something is nested past the limit, and left out. */
  isCutOff = false;
  private count = 0;
  /** The elements whose children are being added, the innermost last. */
  private readonly open: Branch[] = [];

  /** It has only its root until `grow` has ended. */
  constructor() {
    const root = document.documentElement;
    this.root = this.addElement(root, this.nameOf(root), { parent: null, shadowId: undefined, depth: 0 });
  }

  /** The page must not change between the steps. */
  *grow(): Generator<undefined, void> {
    for (let branch = this.open.at(-1), steps = 1; branch; branch = this.open.at(-1), steps++) {
      const child = branch.assigned ? branch.assigned.pop() : branch.next;
      if (child && branch.depth <= LIMITS.depth) {
        if (!branch.assigned) branch.next = this.dom.nextSibling(child);
        this.add(child, branch);
      } else {
        this.isCutOff ||= Boolean(child);
        branch.parent.lastIndex = this.count - 1;
        this.open.pop();
      }
      if (steps % STEPS_BETWEEN_PAUSES === 0) yield;
    }
    Object.assign(this.index, { '*': this.elements, ' [idsMap]': this.byId });
    Object.assign(this.root, { _selectorMap: this.index, _hasShadowRoot: this.roots.length > 1 });
  }

  /** The elements with a tag, or with an `[attribute]`. */
  indexed(key: string): readonly PageNode[] {
    return this.index[key] ?? [];
  }

  /** The elements that match a CSS selector, in rendered order. Combinators must have spaces around them. */
  query(selector: string): Element[] {
    return queryTree(this, selector);
  }

  /** As axe's `select`, whose time grows with the square of the number of matches. `isWanted` is asked first. */
  *select(selector: string, isWanted: (node: PageNode) => boolean): Generator<undefined, PageNode[]> {
    const expressions = axe.utils.convertSelector(selector);
    const found: PageNode[] = [];
    let steps = 0;
    for (const expression of expressions) {
      for (const node of this.mayMatch(expression.at(-1) ?? {})) {
        if (isWanted(node) && (selector === '*' || axe.utils.matchesExpression(node, expression)))
          found.push(node);
        if (++steps % STEPS_BETWEEN_PAUSES === 0) yield;
      }
    }
    return expressions.length === 1 ? found : [...new Set(found)].sort((a, b) => a.nodeIndex - b.nodeIndex);
  }

  private mayMatch({ tag = '*', attributes = [], pseudos = [] }: Compound): readonly PageNode[] {
    const lists = [tag, ...attributes.map(({ key }) => `[${key}]`)].map((key) => this.indexed(key));
    const options = pseudos.find(({ name }) => name === 'is')?.expressions ?? [];
    if (options.length > 0 && options.every((option) => option.at(-1)?.attributes?.[0]?.key === 'role')) {
      lists.push(this.indexed('[role]'));
    }
    return lists.reduce((fewest, list) => (list.length < fewest.length ? list : fewest));
  }

  private nameOf(node: Node): string {
    const name = this.dom.nodeName(node);
    return this.keepsCase ? name : name.toLowerCase();
  }

  private add(node: Node, branch: Branch): void {
    const { parent, shadowId, depth } = branch;
    const type = this.dom.nodeType(node);
    if (type === TEXT) {
      const text = new PageNode(this.dom, node as Element, parent, this.count++, undefined, TEXT, '#text');
      this.byNode.set(node, text);
      parent.children.push(text);
    }
    if (type !== ELEMENT) return;
    const name = this.nameOf(node);
    if (name !== 'slot' || !(node instanceof HTMLSlotElement)) {
      parent.children.push(this.addElement(node as Element, name, branch));
      return;
    }
    const assigned = node.assignedNodes().reverse();
    this.open.push(
      assigned.length > 0
        ? { parent, shadowId, depth, next: null, assigned }
        : { parent, shadowId, depth: depth + 1, next: this.dom.firstChild(node) },
    );
  }

  private addElement(element: Element, name: string, { parent, shadowId, depth }: Place): PageNode {
    const node = new PageNode(this.dom, element, parent, this.count++, shadowId, ELEMENT, name);
    this.byNode.set(element, node);
    this.elements.push(node);
    addTo(this.index, name, node);
    const names = this.dom.getAttributeNames.call(element);
    node.attrNames = names.length > 0 ? names : NO_NAMES;
    for (const attribute of names) addTo(this.index, `[${attribute}]`, node);
    for (const id of node.attr('id')?.trim().split(/\s+/) ?? []) addTo(this.byId, id, node);

    const { shadowRoot } = element;
    const isHost = shadowRoot && axe.utils.isShadowRoot(element);
    this.open.push({
      parent: node,
      shadowId: isHost ? `root-${this.roots.push(shadowRoot) - 1}` : shadowId,
      depth: depth + 1,
      next: this.dom.firstChild(isHost ? shadowRoot : element),
    });
    return node;
  }
}
