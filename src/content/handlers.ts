import type {
  FrameCalls,
  FrameJobs,
  FrameReply,
  FrameRequest,
  Handlers,
  JobName,
} from '../model/frame-protocol';
import { errorText } from '../model/problem';
import { listRules } from './axe/catalogue';
import { useLocale } from './axe/locale';
import { decidePending } from './axe/pending';
import { runRules } from './axe/run-rules';
import { Describer } from './dom/describer';
import { elementOf } from './dom/element-keys';
import { type Job, startJob, stepJob, stopJob } from './jobs';
import { draw } from './overlay/layers';
import { reveal } from './overlay/reveal';
import { probeHandlers } from './probes/probe-handlers';
import { readLists } from './structure/lists';
import { traceStyles } from './style/origin';
import { copySheet, unreadSheets } from './style/sheet-copies';
import { identify, survey, waitUntilParsed } from './survey';
import { readResource } from './trace/read-resource';
import { widgetHandlers } from './widgets/handlers';

const JOBS: { [Name in JobName]: (params: FrameJobs[Name]['params']) => Job<FrameJobs[Name]['item']> } = {
  rules: runRules,
  lists: readLists,
  styles: traceStyles,
};

/** `findClosedRoots` is for a host that can find them from inside the frame. */
export function frameHandlers(findClosedRoots?: () => void): Handlers<FrameCalls> {
  return {
    ...probeHandlers,
    ...widgetHandlers,
    identify,
    async survey({ scope, embedding }) {
      await waitUntilParsed();
      findClosedRoots?.();
      return survey(scope, embedding);
    },
    listRules,
    decidePending,
    describe(keys) {
      const describer = new Describer();
      return keys.map(elementOf).map((element) => (element ? describer.describe(element) : null));
    },
    startJob: ({ id, name, params }) => startJob(id, JOBS[name](params as never)),
    stepJob,
    stopJob,
    draw: ({ layer, marks }) => draw(layer, marks),
    reveal,
    readResource,
    unreadSheets,
    copySheet,
    useLocale,
  };
}

export async function answer(handlers: object, { method, params }: FrameRequest): Promise<FrameReply> {
  try {
    return { value: (await Reflect.get(handlers, method)(params)) ?? null };
  } catch (error) {
    return { error: errorText(error) };
  }
}
