/** Walks a document as browsers expose it: without what is hidden or inert, and in the order that `aria-owns` sets. */
import type { VirtualNode } from '../axe/internals';
import { allRoots } from '../dom/flat-tree';
import { isRendered } from '../dom/rendering';
import { virtualNodeOf } from './axe-commons';
import { topModal } from './inertness';
import { Ownership } from './ownership';
import { playwrightRole } from './playwright-view';
import { generatedText, hidesSubtree, isFoldedAway } from './rendered-text';
import { roleOf } from './roles';
import { type TextPlace, type TextRun, TextRuns } from './text-runs';

export interface ExposedElement {
  role: string;
  element: Element;
  depth: number;
  /** Playwright does not see it in this place. */
  isElsewhere: boolean;
  /** For a link in a line of text. */
  joins: TextRun['joins'];
}

export type Exposed = ExposedElement | TextRun;

export const isText = (node: Exposed): node is TextRun => 'text' in node;

/** What these hold is a fallback or a value, and not content. */
const LEAF_TAGS = new Set(['iframe', 'frame', 'audio', 'video', 'textarea', 'progress', 'meter']);
/** Any of these gives a node to an element that has no role. */
const EXPOSING_ATTRIBUTES = '[tabindex], [aria-label], [aria-labelledby], [aria-live], [contenteditable]';
const STEPS_BETWEEN_PAUSES = 100;

interface Place extends TextPlace {
  parent: Element;
  isVisible: boolean;
}

type Step = { node: VirtualNode; place: Place; isOwned?: true } | (() => void);

class Walk {
  readonly found: Exposed[] = [];
  /** A stack rather than recursion, so that the walk can pause cheaply at any depth. */
  private readonly steps: Step[] = [];
  private readonly ownership: Ownership;
  private readonly runs: TextRuns | undefined;

  constructor(root: VirtualNode, withText: boolean) {
    const roots = allRoots();
    this.ownership = new Ownership(roots);
    this.runs = withText ? new TextRuns((run) => this.found.push(run)) : undefined;
    const modal = topModal(roots);
    const block = root.actualNode;
    const place = { parent: block, block, depth: 0, isVisible: true, isElsewhere: false };
    this.steps.push(() => this.runs?.endLine(), {
      node: (modal && virtualNodeOf(modal)) ?? root,
      place,
      isOwned: true,
    });
  }

  /** Says whether there is more. */
  advance(): boolean {
    const step = this.steps.pop();
    if (!step) return false;
    if (typeof step === 'function') step();
    else this.visit(step.node, step.place, step.isOwned);
    return true;
  }

  private visit(node: VirtualNode, place: Place, isOwned = false): void {
    const actual: Node = node.actualNode;
    if (!isOwned && isFoldedAway(actual, place.parent)) return;
    if (actual.nodeType !== Node.ELEMENT_NODE) {
      if (place.isVisible) this.runs?.add(actual.nodeValue ?? '', place, actual);
      return;
    }
    const element = node.actualNode;
    const style = getComputedStyle(element);
    const { display } = style;
    // An element that has gone since axe's tree was built has no style.
    if (display === '' || hidesSubtree(element, display)) return;
    if (element.localName === 'area' && !isRendered(element)) return;
    const owner = isOwned ? undefined : this.ownership.ownerOf.get(element);
    if (owner && movesInPlaywright(element, owner)) return;
    if (owner || element.hasAttribute('inert') || style.getPropertyValue('interactivity') === 'inert')
      this.runs?.gap();
    else this.enter(node, style, display, place);
  }

  private enter(node: VirtualNode, style: CSSStyleDeclaration, display: string, outer: Place): void {
    const { runs, steps } = this;
    const element = node.actualNode;
    const tag = element.localName;
    const isVisible = style.visibility === 'visible';
    const role = roleOf(element);
    const hasNode = isVisible && standsForSomething(element, role);
    const isBlock = tag === 'br' || !/^(inline|contents|ruby|math)/.test(display);
    const edge = (): void => {
      if (isBlock) runs?.endLine();
      else if (display !== 'inline') runs?.space();
      if (hasNode) runs?.endRun();
    };
    edge();
    const joins = role === 'link' && display === 'inline' ? runs?.joins : undefined;
    if (hasNode) this.found.push({ role, element, depth: outer.depth, isElsewhere: outer.isElsewhere, joins });
    const isClosed = element.shadowRoot?.mode === 'closed';
    if (isClosed) runs?.gap();
    const place: Place = {
      parent: element,
      block: isBlock ? element : outer.block,
      depth: outer.depth + Number(hasNode),
      isVisible,
      isElsewhere: outer.isElsewhere || !isVisible || isClosed || tag === 'canvas' || tag === 'object',
    };
    if (LEAF_TAGS.has(tag) || role === 'img' || style.contentVisibility === 'hidden') {
      edge();
      return;
    }
    if (runs) {
      steps.push(() => {
        runs.add(generatedText(element, '::after'), place);
        if (isClosed) runs.gap();
        edge();
      });
      runs.add(generatedText(element, '::before'), place);
    }
    this.queueChildren(node, place);
  }

  private queueChildren({ actualNode: element, children }: VirtualNode, place: Place): void {
    const { runs, steps } = this;
    for (const owned of this.ownership.ownedBy.get(element)?.toReversed() ?? []) {
      const node = virtualNodeOf(owned);
      const isElsewhere = place.isElsewhere || !movesInPlaywright(owned, element);
      if (node) steps.push({ node, place: { ...place, isElsewhere }, isOwned: true });
    }
    const mayHaveSlots =
      runs !== undefined && (element.shadowRoot !== null || element.getRootNode() !== document);
    const home = element.shadowRoot ?? element;
    let nextParent: Node | null = home;
    for (let index = children.length - 1; index >= -1; index--) {
      const node = children[index];
      // axe's tree leaves slots out, and browsers set their content apart.
      const parent = mayHaveSlots && node ? node.actualNode.parentNode : home;
      if (parent !== nextParent) steps.push(() => runs?.space());
      nextParent = parent;
      if (node && (runs || node.actualNode.nodeType === Node.ELEMENT_NODE)) steps.push({ node, place });
    }
  }
}

function standsForSomething(element: Element, role: string): boolean {
  if (role === 'none') return false;
  if (role !== 'generic') return true;
  if (element.localName !== 'aside' && !element.hasAttributes()) return false;
  return (
    (element.matches(EXPOSING_ATTRIBUTES) &&
      element !== document.body &&
      element !== document.documentElement) ||
    playwrightRole(element, role) !== null
  );
}

/** Playwright leaves an owned element where it first meets it, and looks for ids in the document alone. */
function movesInPlaywright(owned: Element, owner: Element): boolean {
  return (
    owner.getRootNode() === document &&
    owner.compareDocumentPosition(owned) === Node.DOCUMENT_POSITION_FOLLOWING
  );
}

/** Gives the exposed nodes depth first. It yields only to let its job pause. */
export function* walkExposed(root: VirtualNode, withText: boolean): Generator<undefined, Exposed[]> {
  const walk = new Walk(root, withText);
  for (let steps = 1; walk.advance(); steps++) if (steps % STEPS_BETWEEN_PAUSES === 0) yield;
  return walk.found;
}

/** The nodes below the one at an index, with their own indexes. */
export function* descendantsAt<Item extends Exposed>(nodes: Item[], index: number): Generator<[Item, number]> {
  const depth = nodes[index]?.depth ?? 0;
  for (let at = index + 1, node = nodes[at]; node && node.depth > depth; node = nodes[++at]) yield [node, at];
}
