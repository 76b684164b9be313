/** The content script for the Playwright host, which calls it through a global of its isolated world. */

import { axeRules, type Plugin, usePlugins } from '../content/axe';
import { exposeClosedRoot } from '../content/dom/closed-roots';
import { elementOf, keyOf } from '../content/dom/element-keys';
import { requireLayout, workWithoutLayout } from '../content/dom/layout';
import { shareWorldWithPage } from '../content/dom/world';
import { exploreHandlers } from '../content/explore/handlers';
import { trialHandlers } from '../content/fixes/edits';
import { deliverByBinding } from '../content/recording/binding';
import { FLOW_RULES } from '../content/recording/checks';
import { recorderHandlers } from '../content/recording/handlers';
import { STATIC_RULES } from '../content/rules';
import { listRules } from '../content/rules/engine/catalogue';
import { siteHandlers } from '../content/site/handlers';
import type { FrameRequest } from '../model/protocol/frame-protocol';
import type { RuleIds } from '../model/protocol/site-protocol';
import { answer, frameHandlers } from './handlers';

function ruleIds(): RuleIds {
  // A rule that a plugin has switched off can be switched on again.
  const rules = Object.fromEntries(axeRules().map(({ id }) => [id, true]));
  const staticIds = Object.keys(listRules({ standard: 'wcag22aaa', bestPractices: true, rules }));
  const runnable = [...staticIds, ...FLOW_RULES.map(({ id }) => id)];
  return { runnable, unused: axeRules().flatMap(({ id }) => (runnable.includes(id) ? [] : id)) };
}

const handlers = {
  ...frameHandlers(),
  ...recorderHandlers(deliverByBinding),
  ...exploreHandlers,
  ...siteHandlers,
  ...trialHandlers,
  ruleIds,
};

Object.assign(globalThis, {
  handrailContent: {
    /** JSON text crosses the DevTools protocol faster than objects do. */
    answer: async (request: string): Promise<string> =>
      JSON.stringify(await answer(handlers, JSON.parse(request) as FrameRequest)),
    usePlugins: (key: string, plugins: Plugin[]): void =>
      usePlugins(
        key,
        plugins,
        [...STATIC_RULES, ...FLOW_RULES].map(({ id }) => id),
      ),
    exposeClosedRoot,
    elementOf,
    keyOf,
    requireLayout,
    workWithoutLayout,
    shareWorldWithPage,
  },
});
