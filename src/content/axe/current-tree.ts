/** axe has one tree at a time, which all its rules read. Whoever builds it holds it until their signal aborts. */
import { ChangeTracker, observeChanges } from '../dom/change-tracker';
import { delay } from '../jobs/delay';
import { runWhole } from '../jobs/slices';
import { axe } from './internals';
import { PageTree } from './tree/page-tree';

const OFFER_MS = 1000;

let current: { tree: PageTree; owner: AbortSignal } | undefined;
let offer: AbortController | undefined;

function tearDown(): void {
  current = undefined;
  offer?.abort();
  offer = undefined;
  axe.teardown();
}

function hold(tree: PageTree, owner: AbortSignal): PageTree {
  current = { tree, owner };
  owner.addEventListener('abort', () => current?.owner === owner && tearDown());
  return tree;
}

function install(tree: PageTree, signal: AbortSignal): PageTree {
  tearDown();
  axe._cache.set('nodeMap', tree.byNode);
  axe._tree = [tree.root];
  axe._selectCache = [];
  return hold(tree, signal);
}

export function buildPageTree(signal: AbortSignal): PageTree {
  tearDown();
  const tree = new PageTree();
  runWhole(tree.grow());
  return install(tree, signal);
}

/** Builds it with pauses. If the page changes in one of them, it is built again without any. */
export function* growPageTree(signal: AbortSignal): Generator<undefined, PageTree> {
  tearDown();
  const watch = new AbortController();
  try {
    const changes = new ChangeTracker(watch.signal);
    const tree = new PageTree();
    for (const _ of tree.grow()) {
      yield;
      if (changes.version > 0) return buildPageTree(signal);
    }
    return install(tree, signal);
  } finally {
    watch.abort();
  }
}

/** Keeps the tree, with all that is known of it, for a job that follows at once and before the page changes. */
export function offerTree(): void {
  if (!current) return;
  const lease = new AbortController();
  offer = lease;
  hold(current.tree, lease.signal);
  observeChanges(() => lease.abort(), lease.signal, current.tree.roots);
  void delay(OFFER_MS).then(() => lease.abort());
}

/** The tree that is on offer, or else a new one. */
export function takeOverTree(signal: AbortSignal): PageTree {
  if (!current || current.owner !== offer?.signal) return buildPageTree(signal);
  const tree = hold(current.tree, signal);
  offer.abort();
  return tree;
}
