import { errorText } from '../../../model/problem';
import type { FrameJobs, PendingChecks, RuleItem, Verdict } from '../../../model/protocol/frame-protocol';
import { counted } from '../../../model/wording';
import type { PageNode, PageTree } from '../../axe';
import {
  AxeChecker,
  applyLayoutShortcuts,
  decidePending,
  hasMoved,
  neighboursOf,
  offerTree,
  readsLayout,
} from '../../axe';
import { Describer } from '../../describe/describer';
import { ChangeTracker } from '../../dom/change-tracker';
import { keyOf } from '../../dom/element-keys';
import { queryAllRoots } from '../../dom/flat-tree';
import { judging, NoLayoutError } from '../../dom/layout';
import { PageCache } from '../../dom/page-cache';
import { ResolvedScope } from '../../dom/scope';
import { delay } from '../../jobs/delay';
import type { Job } from '../../jobs/slices';
import { Page } from '../page';
import { Agenda, type AnyRule } from './agenda';
import { correctVerdict } from './correct-verdict';
import { OwnChecker } from './own-checker';
import type { Reported } from './reported';

type Params = FrameJobs['rules']['params'];
type Checker = AxeChecker | OwnChecker;
/** The result of one element, kept until its rule can compare it with the others. */
type Held = { node: PageNode; pending: PendingChecks; passes: boolean };

/**
 * The time that a rule takes, relative to an ordinary rule. The layout rules run last, and count for more in the
 * progress.
 */
const COSTS: Record<string, number> = {
  // It runs after Handrail's own rules, because one of them finds out whether a video is silent.
  'video-caption': 2,
  'link-in-text-block': 20,
  'target-size': 30,
  'color-contrast': 40,
  'color-contrast-enhanced': 40,
};

/**
 * How many findings of a rule are checked again because some other element was removed. The last round does not pause,
 * so more would freeze the page.
 */
const MAX_RECHECKS = 300;
const MEDIA_WAIT_MS = 3000;
const PROGRESS_EVERY = 500;

export const costOf = (rule: AnyRule): number => COSTS[rule.id] ?? 1;

/** One pass of the rules over one tree. What the page changes meanwhile is left over for the next. */
export class Round {
  readonly leftOver = new Agenda();
  private readonly scope: ResolvedScope;
  private readonly changes: ChangeTracker;
  private readonly describer: Describer;
  private readonly page: Page;
  /** With no other frame to wait for, rules that compare elements are decided here, and report sooner. */
  private readonly isWholePage: boolean;
  private inScope: Set<PageNode> | undefined;

  constructor(
    private readonly params: Params,
    readonly tree: PageTree,
    private readonly pauses: boolean,
    private readonly reported: Reported,
    signal: AbortSignal,
  ) {
    this.scope = new ResolvedScope(params.scope);
    this.changes = new ChangeTracker(signal);
    this.describer = new Describer(this.changes);
    this.page = new Page(params.embedding, this.tree);
    const hasFrames = this.tree.indexed('iframe').length + this.tree.indexed('frame').length > 0;
    this.isWholePage =
      params.embedding.initiator && params.scope.whole && params.scope.exclude.length === 0 && !hasFrames;
  }

  handOverTree(): void {
    if (this.changes.version === 0) offerTree();
  }

  run(agenda: Agenda): Job<RuleItem> {
    return this.tree.cache.runSteps(this.runAll(agenda));
  }

  private *runAll(agenda: Agenda): Job<RuleItem> {
    yield;
    for (const { actualNode, nodeIndex } of [...this.tree.indexed('iframe'), ...this.tree.indexed('frame')]) {
      yield { kind: 'frame-position', key: keyOf(actualNode), position: nodeIndex };
    }
    const totalCost = [...agenda.keys()].reduce((sum, rule) => sum + costOf(rule), 0);
    let doneCost = 0;
    const outdated: AnyRule[] = [];
    let layoutWork: Map<AxeChecker, PageNode[]> | undefined;
    for (const [rule, elements] of agenda) {
      const progress = (share: number): RuleItem | undefined =>
        elements ? undefined : { kind: 'progress', fraction: (doneCost + share * costOf(rule)) / totalCost };
      try {
        if (readsLayout(rule.id))
          layoutWork ??= yield* applyLayoutShortcuts(this.tree, yield* this.layoutWorkOf(agenda));
        const work =
          [...(layoutWork ?? [])].find(([{ id }]) => id === rule.id) ?? (yield* this.workOf(rule, elements));
        yield* this.runRule(rule, ...work, progress);
        if (this.changes.hasLostElements && !work[0].comparesElements) outdated.push(rule);
      } catch (error) {
        if (this.changes.version === 0) yield notChecked(`The rule ${rule.id}`, error);
        else this.leftOver.set(rule, elements);
      }
      doneCost += costOf(rule);
      yield;
    }
    if (outdated.length > 0) this.followReplacements(outdated);
  }

  /**
   * A removed element may have been rendered again with the same fault, and its removal may cause a fault around it.
   */
  private followReplacements(rules: AnyRule[]): void {
    const elements = new PageCache().run(() => queryAllRoots(':not(slot)'));
    const added = elements.filter((element) => !this.tree.byNode.has(element));
    const changed = elements.filter((element) => this.changes.hasChanged(element));
    const neighbours = rules.some(({ id }) => readsLayout(id)) ? neighboursOf(added, this.tree) : [];
    for (const rule of rules) {
      this.leftOver.add(rule, [...added, ...changed, ...(readsLayout(rule.id) ? neighbours : [])]);
    }
  }

  private *layoutWorkOf(agenda: Agenda): Generator<undefined, Map<AxeChecker, PageNode[]>> {
    const work = new Map<AxeChecker, PageNode[]>();
    for (const [{ id }, only] of agenda) if (readsLayout(id)) work.set(...(yield* this.axeWork(id, only)));
    return work;
  }

  private *axeWork(id: string, only: Set<Element> | undefined): Generator<undefined, [AxeChecker, PageNode[]]> {
    const { embedding, withoutShortcuts } = this.params;
    const checker = new AxeChecker(id, { tree: this.tree, embedding, usesShortcuts: !withoutShortcuts });
    return [checker, yield* checker.candidates((node) => this.isWanted(node, only))];
  }

  private *workOf(rule: AnyRule, only: Set<Element> | undefined): Generator<undefined, [Checker, PageNode[]]> {
    if (!('check' in rule)) return yield* this.axeWork(rule.id, only);
    const search = rule.search && this.page.learn(rule.search);
    while (search && !judging(() => search.next().done)) yield;
    const checker = new OwnChecker(rule, this.page);
    return [checker, judging(() => checker.candidates((node) => this.isWanted(node, only)))];
  }

  private isWanted(node: PageNode, only: Set<Element> | undefined): boolean {
    if (only && !only.has(node.actualNode)) return false;
    const { whole, include, exclude } = this.params.scope;
    if (include.length + exclude.length === 0) return whole;
    this.inScope ??= new Set(this.tree.elements.filter(({ actualNode }) => this.scope.covers(actualNode)));
    return this.inScope.has(node);
  }

  private *runRule(
    rule: AnyRule,
    checker: Checker,
    nodes: PageNode[],
    progress: (share: number) => RuleItem | undefined,
  ): Job<RuleItem> {
    if (readsLayout(rule.id) && !document.body && nodes.length > 0) {
      yield {
        kind: 'skipped',
        skipped: { what: `The rule ${rule.id}`, why: 'It can measure HTML documents only.' },
      };
      return;
    }
    const preparing = nodes.length > 0 && checker.prepare(nodes);
    if (preparing) yield Promise.race([preparing, delay(MEDIA_WAIT_MS)]);
    const errors: unknown[] = [];
    const held: Held[] = [];
    for (const [index, node] of nodes.entries()) {
      if (index % PROGRESS_EVERY === 0) yield progress(index / nodes.length);
      const element = node.actualNode;
      let item: RuleItem | undefined;
      try {
        item = this.checkNode(rule, checker, node, held);
      } catch (error) {
        if (this.changes.version > 0 && !checker.comparesElements) this.postpone(rule, element);
        else errors.push(error);
      }
      yield item;
    }
    if (checker.comparesElements && this.isOutdated(nodes, held)) return this.leftOver.addWhole(rule);
    yield* this.compare(rule, held);
    if (errors.length > 0)
      yield notChecked(`The rule ${rule.id}, on ${counted(errors.length, 'element')}`, errors[0]);
  }

  /** A rule that compares elements needs all of them from one state of the page. */
  private isOutdated(nodes: PageNode[], held: Held[]): boolean {
    if (!this.changes.hasLostElements) return false;
    if (nodes[0] === this.tree.root) return held.some(({ passes }) => !passes);
    return nodes.some(({ actualNode }) => !actualNode.isConnected);
  }

  private *compare(rule: AnyRule, held: Held[]): Job<RuleItem> {
    if (!this.isWholePage) {
      for (const { pending } of held) yield { kind: 'pending', pending };
      return;
    }
    const verdicts = decidePending(held.map(({ pending }) => pending));
    for (const [index, { node }] of held.entries()) {
      if (verdicts[index] && !node.actualNode.isConnected) this.leftOver.addWhole(rule);
      yield this.locate(node, verdicts[index]);
    }
  }

  private checkNode(rule: AnyRule, checker: Checker, node: PageNode, held: Held[]): RuleItem | undefined {
    const element = node.actualNode;
    if (this.changes.version > 0 && !element.isConnected) return undefined;
    if (checker instanceof OwnChecker)
      return this.report(
        rule,
        node,
        judging(() => checker.judge(node)),
      );
    if (readsLayout(rule.id) && this.pauses && hasMoved(node)) return this.postpone(rule, element);
    if (!checker.appliesTo(node)) return undefined;
    const checked = checker.check(node);
    if (checker.comparesElements) {
      const pending = checked.pending();
      if (pending) held.push({ node, pending, passes: checked.passes });
      return undefined;
    }
    const verdict = checked.verdict();
    return this.report(rule, node, verdict && correctVerdict({ verdict, element, checked, page: this.page }));
  }

  private report(rule: AnyRule, node: PageNode, verdict: Verdict | undefined): RuleItem | undefined {
    if (verdict && this.mayBeStale(rule, node.actualNode)) return this.postpone(rule, node.actualNode);
    return this.locate(node, verdict);
  }

  private mayBeStale(rule: AnyRule, element: Element): boolean {
    if (this.changes.hasChanged(element)) return true;
    // Any rule may have read an element that has gone, such as a label.
    return this.changes.hasLostElements && (this.leftOver.get(rule)?.size ?? 0) < MAX_RECHECKS;
  }

  private locate(node: PageNode, verdict: Verdict | null | undefined): RuleItem | undefined {
    const element = node.actualNode;
    if (!verdict || !element.isConnected) return undefined;
    const located = { ...this.describer.describe(element), key: keyOf(element), position: node.nodeIndex };
    return this.reported.isNew(verdict.rule, element, located.target)
      ? { kind: 'finding', verdict, element: located }
      : undefined;
  }

  private postpone(rule: AnyRule, element: Element): undefined {
    this.leftOver.add(rule, [element]);
  }
}

function notChecked(what: string, error: unknown): RuleItem {
  const why = error instanceof NoLayoutError ? error.message : `It failed with an error: ${errorText(error)}`;
  return { kind: 'skipped', skipped: { what, why } };
}
