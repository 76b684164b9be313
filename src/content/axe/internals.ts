/**
 * The one place that imports axe-core, typed with every internal that Handrail uses. These are why its version is
 * pinned. CONTRIBUTING.md says how to upgrade it.
 */

import axeCore from 'axe-core';
import type { AxeAncestry, Embedding } from '../../model/protocol/frame-protocol';
import type { Impact } from '../../model/report/report';
import type { CheckText } from '../../model/standards/locales';
import type { Rect } from './tree/rect';

/** What axe calls a node of its tree. Handrail's `PageNode` takes its place. */
interface VirtualNode {
  readonly actualNode: Element;
}

export interface AxeContext extends Embedding {
  include: VirtualNode[];
  exclude: VirtualNode[];
  flatTree: VirtualNode[];
}

export interface CheckResult {
  id: string;
  /** `undefined` when the check cannot tell. */
  result?: boolean | null | undefined;
  data: unknown;
  relatedNodes: unknown[];
  message?: string;
}

export const CHECK_TYPES = ['any', 'all', 'none'] as const;
export type CheckType = (typeof CHECK_TYPES)[number];
export type NodeChecks = Record<CheckType, CheckResult[]>;

export interface AxeCheck {
  id: string;
  after?: unknown;
  runSync(node: VirtualNode, options: unknown, context: AxeContext): CheckResult | null;
}

export interface AxeRule extends Record<CheckType, (string | { id: string })[]> {
  id: string;
  selector: string;
  enabled: boolean;
  impact?: Impact;
  tags: string[];
  actIds?: string[];
  excludeHidden: boolean;
  pageLevel: boolean;
  reviewOnFail: boolean;
  preload: boolean;
  matches(element: Element, node: VirtualNode, context: AxeContext): boolean;
  after<Node extends NodeChecks>(
    result: { pageLevel: boolean; nodes: Node[] },
    options: object,
  ): { nodes: Node[] };
}

export interface Colour {
  alpha: number;
  parseString(text: string): Colour;
}

/** One compound selector, as axe parses it. */
export interface Compound {
  tag?: string;
  attributes?: { key: string; type: string }[];
  pseudos?: { name: string; expressions?: Compound[][] }[];
}

export interface Texts {
  rules: Record<string, { help: string; helpUrl: string }>;
  checks: Record<string, { messages: Record<string, CheckText> }>;
}

interface Axe {
  _tree: VirtualNode[] | undefined;
  _memoizedFns: { clear(): void }[];
  _selectCache: unknown[] | undefined;
  _cache: { get<T>(key: string): T | undefined; set(key: string, value: unknown): void };
  _audit: { rules: AxeRule[]; checks: Record<string, AxeCheck>; data: Texts };
  VirtualNode: { prototype: object };
  constants: { gridSize: number };
  configure(spec: object): void;
  frameMessenger(messenger: { open(): void; post(): boolean }): void;
  reset(): void;
  teardown(): void;
  utils: {
    aggregateChecks(checks: NodeChecks): NodeChecks & { result: string; impact: Impact | null };
    getStandards(): { ariaAttrs: Record<string, { type: string }> };
    convertSelector(selector: string): Compound[][];
    getAncestry(element: Element): AxeAncestry[number];
    getCheckOption(check: AxeCheck, ruleId: string, options: object): unknown;
    isShadowRoot(element: Element): boolean;
    isXHTML(document: Document): boolean;
    matchesExpression(node: VirtualNode, expression: Compound[]): boolean;
    nodeSerializer: { update(serializer: { toSpec(): object }): void };
    preloadMedia(options: object): Promise<unknown>;
    publishMetaData(result: { id: string; nodes: NodeChecks[] }): void;
    validInputTypes(): string[];
  };
  commons: {
    aria: { getExplicitRole(node: VirtualNode): string | null; getRoleType(node: VirtualNode): string | null };
    color: {
      Color: new (red?: number, green?: number, blue?: number, alpha?: number) => Colour;
      flattenColors(source: Colour, backdrop: Colour): Colour;
      getContrast(background: Colour, foreground: Colour): number;
    };
    dom: {
      createGrid(root?: Node, grid?: unknown, parent?: VirtualNode): void;
      getOverflowHiddenAncestors<Node extends object>(node: Node | null): Node[];
      getVisibleChildTextRects(element: Element): Rect[];
      isFocusable(node: VirtualNode): boolean;
      isInTabOrder(node: VirtualNode): boolean;
      isVisibleOnScreen(node: VirtualNode): boolean;
      isVisibleToScreenReaders(node: VirtualNode): boolean;
    };
    table: { isDataTable(table: Element): boolean };
    text: { sanitize(text: string): string };
  };
}

export const axe = axeCore as unknown as Axe;

// If this channel is open, axe answers `postMessage` calls, through which a page could detect and command it.
axe.frameMessenger({ open() {}, post: () => false });
// Handrail writes its own snippets and selectors, and only for findings.
axe.configure({ noHtml: true });
axe.utils.nodeSerializer.update({ toSpec: () => ({}) });
