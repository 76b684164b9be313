import type { Embedding } from '../../model/protocol/frame-protocol';
import { CheckedElement } from './checked-element';
import {
  type AxeCheck,
  type AxeContext,
  type AxeRule,
  axe,
  CHECK_TYPES,
  type CheckType,
  type NodeChecks,
} from './internals';
import { checksOf, comparesElements, pluginRuleOf, ruleById } from './rule-list';
import { listIdReferences } from './shortcuts/id-references';
import { LAYOUT_SHORTCUTS, type LayoutShortcut } from './shortcuts/layout-rules';
import { isKnownToBeInRegion, MARKUP_PROOFS } from './shortcuts/markup';
import { cacheAsVisible } from './shortcuts/plain-visibility';
import type { PageNode } from './tree/page-node';
import type { PageTree } from './tree/page-tree';
import { withRememberedDom } from './tree/remembered-dom';

export interface CheckerSetting {
  tree: PageTree;
  embedding: Embedding;
  /** Without them, axe looks at every element itself. That is slow, and serves to test the shortcuts. */
  usesShortcuts: boolean;
}

/** Runs one of axe's rules on one element at a time. axe's own runner does a whole page without a pause. */
export class AxeChecker {
  readonly comparesElements: boolean;
  readonly layoutShortcut: LayoutShortcut | undefined;
  private readonly setting: CheckerSetting;
  private readonly rule: AxeRule;
  private readonly context: AxeContext;
  private readonly applying = new Set<PageNode>();
  private readonly checks: (readonly [CheckType, { check: AxeCheck; options: unknown }[]])[];

  constructor(
    readonly id: string,
    setting: CheckerSetting,
  ) {
    this.setting = pluginRuleOf(id)?.isChanged ? { ...setting, usesShortcuts: false } : setting;
    const { tree, embedding, usesShortcuts } = this.setting;
    this.rule = ruleById(id);
    if (usesShortcuts) listIdReferences(tree);
    this.context = { ...embedding, include: [tree.root], exclude: [], flatTree: [tree.root] };
    const withOptions = (check: AxeCheck) => ({ check, options: axe.utils.getCheckOption(check, id, {}) });
    this.checks = CHECK_TYPES.map((type) => [type, checksOf(this.rule, type).map(withOptions)] as const);
    this.comparesElements = comparesElements(this.rule);
    this.layoutShortcut = usesShortcuts ? LAYOUT_SHORTCUTS[id] : undefined;
  }

  /** The wanted elements that the rule selects, without those whose markup proves that they pass. */
  *candidates(isWanted: (node: PageNode) => boolean): Generator<undefined, PageNode[]> {
    const { tree, usesShortcuts } = this.setting;
    if (this.rule.pageLevel && !this.context.page) return [];
    const cannotFail = (usesShortcuts && MARKUP_PROOFS[this.id]) || this.layoutShortcut?.isIrrelevant;
    return yield* tree.select(this.rule.selector, (node) => isWanted(node) && !cannotFail?.(node, tree));
  }

  /** Starts to load what the rule needs, if it needs anything. */
  prepare(): Promise<unknown> | undefined {
    return this.rule.preload ? axe.utils.preloadMedia({}) : undefined;
  }

  appliesTo(node: PageNode): boolean {
    if (this.applying.has(node)) return true;
    if (this.id === 'region' && this.setting.usesShortcuts && isKnownToBeInRegion(node)) return false;
    if (this.layoutShortcut) cacheAsVisible(node);
    const matches = this.layoutShortcut?.matches;
    const applies = this.inAxe(() => {
      const isHidden = (): boolean =>
        this.rule.excludeHidden && !axe.commons.dom.isVisibleToScreenReaders(node);
      if (matches) return matches(node) && !isHidden();
      return !isHidden() && this.rule.matches(node.actualNode, node, this.context);
    });
    if (applies) this.applying.add(node);
    return applies;
  }

  check(node: PageNode): CheckedElement {
    return new CheckedElement(
      this.rule,
      node,
      this.inAxe(() => this.runChecks(node)),
    );
  }

  private inAxe<T>(work: () => T): T {
    return this.setting.usesShortcuts ? withRememberedDom(this.setting.tree, work) : work();
  }

  private runChecks(node: PageNode): NodeChecks {
    const results: NodeChecks = { any: [], all: [], none: [] };
    for (const [type, checks] of this.checks) {
      for (const { check, options } of checks) {
        const outcome = check.runSync(node, options, this.context);
        if (!outcome) continue;
        const failed = outcome.result === (type === 'none');
        results[type].push({
          id: outcome.id,
          result: failed && this.rule.reviewOnFail ? undefined : outcome.result,
          data: outcome.data,
          relatedNodes: [],
        });
        // One pass satisfies `any`.
        if (type === 'any' && outcome.result === true && !this.comparesElements) break;
      }
    }
    return results;
  }
}
