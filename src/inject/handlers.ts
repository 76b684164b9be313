import { decidePending, useLocale } from '../content/axe';
import { Describer } from '../content/describe/describer';
import { elementOf } from '../content/dom/element-keys';
import { copySheet, unreadSheets } from '../content/dom/sheet-copies';
import { startJob, stepJob, stopJob } from '../content/jobs/jobs';
import type { Job } from '../content/jobs/slices';
import { draw } from '../content/overlay/layers';
import { reveal } from '../content/overlay/reveal';
import { QUESTION_RULES } from '../content/questions';
import { readinessHandlers } from '../content/readiness/handlers';
import { listRules } from '../content/rules/engine/catalogue';
import { runRules } from '../content/rules/engine/run-rules';
import { readLists } from '../content/structure/lists';
import { traceStyles } from '../content/tracing/origin';
import { readResource } from '../content/tracing/read-resource';
import { widgetHandlers } from '../content/widgets/handlers';
import { errorText } from '../model/problem';
import type {
  FrameCalls,
  FrameJobs,
  FrameReply,
  FrameRequest,
  Handlers,
  JobName,
} from '../model/protocol/frame-protocol';
import { probeHandlers } from './probe-handlers';
import { identify, survey, waitUntilParsed } from './survey';

const JOBS: { [Name in JobName]: (params: FrameJobs[Name]['params']) => Job<FrameJobs[Name]['item']> } = {
  rules: (params) => runRules(params, params.withQuestions ? QUESTION_RULES : []),
  lists: readLists,
  styles: traceStyles,
};

/** `findClosedRoots` is for a host that can find them from inside the frame. */
export function frameHandlers(findClosedRoots?: () => void): Handlers<FrameCalls> {
  return {
    ...probeHandlers,
    ...widgetHandlers,
    ...readinessHandlers,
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
    draw: ({ layer, marks, legend }) => draw(layer, marks, legend),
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
