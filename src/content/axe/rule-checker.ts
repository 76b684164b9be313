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

/** Runs one rule on one element at a time, where axe's own runner does a whole page without a pause. */
export class RuleChecker {
  /** Whether the rule is decided only once the results of all elements, in all frames, are in. */
  readonly comparesElements: boolean;
  private readonly checks: Record<CheckType, { check: AxeCheck; options: unknown }[]> = {
    any: [],
    all: [],
    none: [],
  };

  constructor(
    readonly rule: AxeRule,
    private readonly context: AxeContext,
  ) {
    for (const type of CHECK_TYPES) {
      for (const reference of rule[type]) {
        const check = axe._audit.checks[typeof reference === 'string' ? reference : reference.id];
        if (check) this.checks[type].push({ check, options: axe.utils.getCheckOption(check, rule.id, {}) });
      }
    }
    this.comparesElements = CHECK_TYPES.some((type) => this.checks[type].some(({ check }) => check.after));
  }

  candidates(): VirtualNode[] {
    return this.rule.pageLevel && !this.context.page ? [] : axe.utils.select(this.rule.selector, this.context);
  }

  appliesTo(node: VirtualNode): boolean {
    if (this.rule.excludeHidden && !axe.commons.dom.isVisibleToScreenReaders(node)) return false;
    return this.rule.matches(node.actualNode, node, this.context);
  }

  check(node: VirtualNode): NodeChecks {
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
