/** axe asks the window for the same styles again and again. While it runs, this world's window answers from the tree. */
import type { PageNode } from './page-node';
import type { PageTree } from './page-tree';
import { Rect } from './rect';

class RememberedStyle {
  constructor(readonly node: PageNode) {}

  getPropertyValue(property: string): string {
    return this.node.getComputedStylePropertyValue(property);
  }
}

// What is read another way, as `style.position` is, comes from the live style.
Object.setPrototypeOf(
  RememberedStyle.prototype,
  new Proxy({}, { get: (_, key, style: RememberedStyle) => Reflect.get(style.node.liveStyle, key) }),
);

class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
}

let active: PageTree | undefined;
let native: typeof getComputedStyle | undefined;
let remembering: typeof getComputedStyle | undefined;

function install(): void {
  const live = window.getComputedStyle.bind(window);
  native = live;
  remembering = (element, pseudo) => {
    const node = pseudo ? undefined : active?.byNode.get(element);
    return node ? (new RememberedStyle(node) as unknown as CSSStyleDeclaration) : live(element, pseudo);
  };
  window.getComputedStyle = remembering;
  for (const [name, plain] of [
    ['DOMRect', Rect],
    ['DOMPoint', Point],
  ] as const) {
    const real = window[name];
    Object.defineProperty(window, name, { configurable: true, get: () => (active ? plain : real) });
  }
}

export function liveComputedStyle(): typeof getComputedStyle {
  if (!native) install();
  // A stand-in for a form may have wrapped the function since, and then it has to be called.
  const current = window.getComputedStyle;
  if (native && current === remembering) return native;
  return (element, pseudo) => withRememberedDom(undefined, () => current.call(window, element, pseudo));
}

/** The work must not change the page. */
export function withRememberedDom<T>(tree: PageTree | undefined, work: () => T): T {
  if (!native) install();
  const before = active;
  active = tree;
  try {
    return work();
  } finally {
    active = before;
  }
}
