/** The tree as it is rendered: through shadow roots and slots. Closed roots join it in `closed-roots.ts`. */
import { getterOf } from './getters';

export function flatChildren(element: Element): Element[] {
  if (element instanceof HTMLSlotElement && element.assignedNodes().length > 0)
    return element.assignedElements();
  const children: Element[] = [];
  const parent = element.shadowRoot ?? element;
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) children.push(child);
  return children;
}

/** `childElementCount` counts them all each time, which over many siblings is quadratic. */
export function hasMoreChildrenThan(element: Element, count: number): boolean {
  let child = element.firstElementChild;
  for (let seen = 0; child && seen < count; seen++) child = child.nextElementSibling;
  return child !== null;
}

export function flatParent(node: Element | Text): Element | null {
  const slot = node.assignedSlot;
  // Of a form, it may be a field with that name.
  return slot instanceof HTMLSlotElement ? slot : parentOrHost(node);
}

/** Read through the prototype: in a form that has no stand-in yet, a field of such a name would make a walk endless. */
export function parentOrHost(node: Node): Element | null {
  const element = Reflect.get(Node.prototype, 'parentElement', node);
  if (element) return element;
  const parent = Reflect.get(Node.prototype, 'parentNode', node);
  return parent instanceof ShadowRoot ? parent.host : null;
}

export function flatClosest(element: Element, test: (candidate: Element) => boolean): Element | null {
  let candidate: Element | null = element;
  while (candidate && !test(candidate)) candidate = flatParent(candidate);
  return candidate;
}

/** The closed roots that have been found, by their hosts. */
export const exposedRoots = new WeakMap<Element, ShadowRoot>();

/** Spares the lookup on a list for each element, which is dear in a Firefox content script. */
export function forEachElement(root: Document | ShadowRoot, visit: (element: Element) => void): void {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  const { nextNode } = walker;
  for (let node = nextNode.call(walker); node; node = nextNode.call(walker)) visit(node as Element);
}

/** The document and every shadow root in it. */
export function allRoots(): (Document | ShadowRoot)[] {
  const roots: (Document | ShadowRoot)[] = [document];
  const openRootOf = getterOf(Element.prototype, 'shadowRoot');
  for (const root of roots) {
    forEachElement(root, (element) => {
      const inner = openRootOf(element) ?? exposedRoots.get(element);
      if (inner) roots.push(inner);
    });
  }
  return roots;
}

export function queryAllRoots(selector: string, roots = allRoots()): Element[] {
  return roots.flatMap((root) => [...root.querySelectorAll(selector)]);
}

export function isFrameElement(element: Element): element is HTMLIFrameElement {
  return element instanceof HTMLElement && (element.localName === 'iframe' || element.localName === 'frame');
}
