/** The tree as it is rendered: through shadow roots and slots. Closed roots join it in `closed-roots.ts`. */

export function flatChildren(element: Element): Element[] {
  if (element instanceof HTMLSlotElement && element.assignedNodes().length > 0)
    return element.assignedElements();
  const children: Element[] = [];
  const parent = element.shadowRoot ?? element;
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) children.push(child);
  return children;
}

export function flatParent(element: Element): Element | null {
  return element.assignedSlot ?? parentOrHost(element);
}

export function parentOrHost(node: Node): Element | null {
  const parent = node.parentNode;
  return parent instanceof ShadowRoot ? parent.host : node.parentElement;
}

export function flatClosest(element: Element, test: (candidate: Element) => boolean): Element | null {
  let candidate: Element | null = element;
  while (candidate && !test(candidate)) candidate = flatParent(candidate);
  return candidate;
}

/** The document and every shadow root in it. */
export function allRoots(): (Document | ShadowRoot)[] {
  const roots: (Document | ShadowRoot)[] = [document];
  for (const root of roots) {
    for (const element of root.querySelectorAll('*')) {
      if (element.shadowRoot) roots.push(element.shadowRoot);
    }
  }
  return roots;
}

export function queryAllRoots(selector: string, roots = allRoots()): Element[] {
  return roots.flatMap((root) => [...root.querySelectorAll(selector)]);
}

export function isFrameElement(element: Element): element is HTMLIFrameElement {
  return element instanceof HTMLElement && (element.localName === 'iframe' || element.localName === 'frame');
}
