import { isGenerated } from './stable-names';

type Root = Document | ShadowRoot;
type Counts = Map<string, number>;

/** Ids and classes match without regard to case in quirks mode, so they are counted that way. */
function countOf(counts: Counts, selector: string): number {
  return counts.get(selector.toLowerCase()) ?? 0;
}

function countSimpleSelectors(elements: Iterable<Element>): Counts {
  const counts: Counts = new Map();
  const count = (selector: string): void => {
    counts.set(selector.toLowerCase(), countOf(counts, selector) + 1);
  };
  for (const element of elements) {
    count(element.localName);
    const id = element.getAttribute('id');
    if (id) count(`#${id}`);
    if (element.hasAttribute('class'))
      for (const name of element.classList) count(`${element.localName}.${name}`);
  }
  return counts;
}

/** Writes short, unique selectors in time linear in their number. It holds only while the DOM is unchanged. */
export class SelectorWriter {
  private readonly rootCounts = new Map<Root, Counts>();
  private readonly siblingCounts = new Map<ParentNode, Counts>();
  private readonly childIndexes = new Map<Element, number>();
  private readonly written = new Map<Element, string>();

  /** A selector for the document and each shadow root down to the element. */
  target(element: Element): string[] {
    const root = element.getRootNode() as Root;
    const selector = this.selector(element, root);
    return root instanceof ShadowRoot ? [...this.target(root.host), selector] : [selector];
  }

  private selector(element: Element, root: Root): string {
    let selector = this.written.get(element);
    if (selector === undefined) {
      selector = this.uniqueInRoot(element, root) ?? this.throughParent(element, root);
      this.written.set(element, selector);
    }
    return selector;
  }

  private uniqueInRoot(element: Element, root: Root): string | undefined {
    const counts = this.rootCounts.get(root) ?? countSimpleSelectors(root.querySelectorAll('*'));
    this.rootCounts.set(root, counts);
    const id = element.getAttribute('id');
    if (id && countOf(counts, `#${id}`) === 1) return `#${CSS.escape(id)}`;
    return uniqueByTagOrClass(element, counts);
  }

  private throughParent(element: Element, root: Root): string {
    const parent = element.parentElement;
    if (!parent && !(root instanceof ShadowRoot)) return ':root';
    const step =
      uniqueByTagOrClass(element, this.countSiblings(parent ?? root)) ??
      `${tagAndClass(element, readableClasses(element)[0])}:nth-child(${this.childIndexes.get(element)})`;
    return `${parent ? this.selector(parent, root) : ':host'} > ${step}`;
  }

  private countSiblings(parent: ParentNode): Counts {
    let counts = this.siblingCounts.get(parent);
    if (!counts) {
      const children = [...parent.children];
      for (const [index, child] of children.entries()) this.childIndexes.set(child, index + 1);
      counts = countSimpleSelectors(children);
      this.siblingCounts.set(parent, counts);
    }
    return counts;
  }
}

function readableClasses(element: Element): string[] {
  if (element.localName === 'html' || element.localName === 'body') return [];
  return [...element.classList].filter((name) => /^[a-z][\w-]*$/i.test(name) && !isGenerated(name));
}

function tagAndClass(element: Element, className: string | undefined): string {
  return CSS.escape(element.localName) + (className ? `.${className}` : '');
}

function uniqueByTagOrClass(element: Element, counts: Counts): string | undefined {
  const className = readableClasses(element).find(
    (name) => countOf(counts, `${element.localName}.${name}`) === 1,
  );
  if (className || countOf(counts, element.localName) === 1) return tagAndClass(element, className);
  return undefined;
}
