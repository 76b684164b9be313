import {
  type AxeCheck,
  type AxeContext,
  type AxeRule,
  axe,
  CHECK_TYPES,
  type CheckType,
  type NodeChecks,
  type VirtualNode,
} from './internals';
import { LAYOUT_SHORTCUTS } from './shortcuts/layout-rules';
import { isKnownToBeInRegion, MARKUP_PROOFS } from './shortcuts/markup';
import { vouchForVisibility } from './shortcuts/visibility';
import { asVirtual, type PageNode } from './tree/page-node';
import type { PageTree } from './tree/page-tree';
import { withRememberedDom } from './tree/remembered-dom';

/** Runs one rule on one element at a time, where axe's own runner does a whole page without a pause. */
export class RuleChecker {
  /** Whether the rule is decided only once the results of all elements, in all frames, are in. */
  readonly comparesElements: boolean;
  private readonly applying = new Set<PageNode>();
  private readonly checks: Record<CheckType, { check: AxeCheck; options: unknown }[]> = {
    any: [],
    all: [],
    none: [],
  };

  constructor(
    readonly rule: AxeRule,
    private readonly context: AxeContext,
    private readonly tree: PageTree,
  ) {
    for (const type of CHECK_TYPES) {
      for (const reference of rule[type]) {
        const check = axe._audit.checks[typeof reference === 'string' ? reference : reference.id];
        if (check) this.checks[type].push({ check, options: axe.utils.getCheckOption(check, rule.id, {}) });
      }
    }
    this.comparesElements = CHECK_TYPES.some((type) => this.checks[type].some(({ check }) => check.after));
  }

  /** The wanted elements that the rule selects, less those whose markup proves that they pass. */
  candidates(isWanted: (node: PageNode) => boolean): PageNode[] {
    const { id, pageLevel, selector } = this.rule;
    if (pageLevel && !this.context.page) return [];
    const cannotFail = MARKUP_PROOFS[id] ?? LAYOUT_SHORTCUTS[id]?.isIrrelevant;
    return this.tree.select(selector, (node) => isWanted(node) && !cannotFail?.(node, this.tree));
  }

  appliesTo(node: PageNode): boolean {
    if (this.applying.has(node)) return true;
    const { id, excludeHidden } = this.rule;
    if (id === 'region' && isKnownToBeInRegion(node)) return false;
    if (id in LAYOUT_SHORTCUTS) vouchForVisibility(node);
    const matches = LAYOUT_SHORTCUTS[id]?.matches;
    const applies = withRememberedDom(this.tree, () => {
      const isHidden = (): boolean =>
        excludeHidden && !axe.commons.dom.isVisibleToScreenReaders(asVirtual(node));
      if (matches) return matches(node) && !isHidden();
      return !isHidden() && this.rule.matches(node.actualNode, asVirtual(node), this.context);
    });
    if (applies) this.applying.add(node);
    return applies;
  }

  check(node: PageNode): NodeChecks {
    return withRememberedDom(this.tree, () => this.runChecks(asVirtual(node)));
  }

  private runChecks(node: VirtualNode): NodeChecks {
    const results: NodeChecks = { any: [], all: [], none: [] };
    for (const type of CHECK_TYPES) {
      for (const { check, options } of this.checks[type]) {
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

export function passes({ any, all, none }: NodeChecks): boolean {
  return (
    (any.length === 0 || any.some(({ result }) => result === true)) &&
    all.every(({ result }) => result === true) &&
    none.every(({ result }) => result === false)
  );
}
