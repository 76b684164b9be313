/** The further internals of axe-core that Handrail's own tree and shortcuts lean on. */
import axeCore from 'axe-core';
import type { Rect } from './rect';

type TreeNode = object;

export interface Colour {
  alpha: number;
  parseString(text: string): Colour;
}

/** One compound selector, as axe parses it. */
export interface Compound {
  tag?: string;
  attributes?: { key: string; type: string }[];
  id?: string;
  classes?: unknown[];
  pseudos?: { name: string; expressions?: Compound[][] }[];
}

interface TreeInternals {
  VirtualNode: { prototype: object };
  _cache: { get<T>(key: string): T | undefined; set(key: string, value: unknown): void };
  constants: { gridSize: number };
  utils: {
    convertSelector(selector: string): Compound[][];
    isShadowRoot(element: Element): boolean;
    isXHTML(document: Document): boolean;
    matchesExpression(node: TreeNode, expression: Compound[]): boolean;
    validInputTypes(): string[];
  };
  commons: {
    aria: { getExplicitRole(node: TreeNode): string | null; getRoleType(node: TreeNode): string | null };
    color: {
      Color: new (red?: number, green?: number, blue?: number, alpha?: number) => Colour;
      flattenColors(source: Colour, backdrop: Colour): Colour;
      getContrast(background: Colour, foreground: Colour): number;
    };
    dom: {
      createGrid(root?: Node, grid?: unknown, parent?: TreeNode): void;
      getVisibleChildTextRects(element: Element): Rect[];
      isFocusable(node: TreeNode): boolean;
      isInTabOrder(node: TreeNode): boolean;
      isVisibleOnScreen(node: TreeNode): boolean;
    };
    text: { sanitize(text: string): string };
  };
}

export const internals = axeCore as unknown as TreeInternals;
