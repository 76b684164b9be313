/** The adapter for axe-core. Code outside this folder may import only what this file exports. */
export type { CheckedElement } from './checked-element';
export { buildPageTree, growPageTree, offerTree, takeOverTree } from './current-tree';
export { applyLayoutShortcuts, hasMoved, neighboursOf, readsLayout } from './layout-pass';
export { useLocale } from './locale';
export { ancestryOf, decidePending } from './pending';
export { type Plugin, usePlugins } from './plugins';
export { showReachableContent } from './reachable';
export { AxeChecker, type CheckerSetting } from './rule-checker';
export { type AxeRuleInfo, axeRules, axeRuleTexts, pluginRuleOf } from './rule-list';
export { isDataTable } from './tables';
export type { PageNode } from './tree/page-node';
export type { PageTree } from './tree/page-tree';
