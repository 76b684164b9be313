/** The content script for the Playwright host, which calls it through a global of its isolated world. */

import type { FrameRequest } from '../model/frame-protocol';
import { exposeClosedRoot } from './dom/closed-roots';
import { elementOf } from './dom/element-keys';
import { forgoStandIns } from './dom/form-stand-ins';
import { answer, frameHandlers } from './handlers';
import { deliverByBinding } from './recorder/binding';
import { recorderHandlers } from './recorder/handlers';
import { siteHandlers } from './site/handlers';

const handlers = { ...frameHandlers(), ...recorderHandlers(deliverByBinding), ...siteHandlers };

Object.assign(globalThis, {
  handrailContent: {
    /** JSON text crosses the DevTools protocol faster than objects do. */
    answer: async (request: string): Promise<string> =>
      JSON.stringify(await answer(handlers, JSON.parse(request) as FrameRequest)),
    exposeClosedRoot,
    elementOf,
    forgoStandIns,
  },
});
