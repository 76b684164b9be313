/** `handrail mcp`: https://modelcontextprotocol.io/specification */
import { Console } from 'node:console';
import { type CallToolResult, McpServer, type ServerContext } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import type { Command } from 'commander';
import pLimit from 'p-limit';
import * as v from 'valibot';
import { fromPage } from '../../export/assistant';
import { plainText } from '../../export/text';
import { deferred, withDeadline } from '../../model/deadline';
import { CANCELLED, errorText, ProblemError, problemText } from '../../model/problem';
import { truncate } from '../../model/wording';
import { interruption } from '../run/interrupt';
import { warn } from '../warn';
import { Pager, textBlock } from './answers';
import { fixPrompt, INSTRUCTIONS } from './prompt';
import { described, type Tool } from './tool';
import { answerTool } from './tools/answer';
import { auditTool } from './tools/audit';
import { detailsTool } from './tools/details';
import { moreTool } from './tools/more';
import { questionsTool } from './tools/questions';
import { recheckTool } from './tools/recheck';
import { structureTool } from './tools/structure';
import { tryFixTool } from './tools/try-fix';
import { Workbench } from './workbench';

const TOOLS: Tool[] = [
  auditTool,
  detailsTool,
  tryFixTool,
  recheckTool,
  questionsTool,
  answerTool,
  structureTool,
  moreTool,
];

/** Clients give up on a call that has been silent for long, so progress is sent at least this often. */
const HEARTBEAT_MS = 2000;
const MAX_CALL_MS = 3_600_000;
const MAX_ERROR_LENGTH = 1500;

function toToolError(error: unknown): CallToolResult {
  const text =
    error instanceof ProblemError
      ? problemText(error.problem)
      : `It failed: ${fromPage(errorText(error))} The page may hang, or may have gone. Call audit again.`;
  return { isError: true, content: [textBlock(truncate(plainText(text), MAX_ERROR_LENGTH))] };
}

/** Sends progress while the work lasts, if the client has asked for it. */
async function withProgress<T>(
  { mcpReq }: ServerContext,
  work: (onProgress: (label: string) => void) => Promise<T>,
): Promise<T> {
  const progressToken = mcpReq._meta?.progressToken;
  let [progress, message] = [0, 'Waiting'];
  function send(): void {
    if (progressToken === undefined || mcpReq.signal.aborted) return;
    const params = { progressToken, progress: ++progress, message };
    mcpReq.notify({ method: 'notifications/progress', params }).catch(() => {});
  }
  const heartbeat = setInterval(send, HEARTBEAT_MS);
  try {
    return await work((label) => {
      if (label === message) return;
      message = label;
      send();
    });
  } finally {
    clearInterval(heartbeat);
  }
}

function createServer(bench: Workbench): McpServer {
  const server = new McpServer(
    { name: 'handrail', title: 'Handrail', version: BUILD_VERSION },
    { instructions: INSTRUCTIONS },
  );
  const pager = new Pager();
  // The tools share one page.
  const oneAtATime = pLimit(1);
  for (const tool of TOOLS) {
    const { name, title, description, input, isReadOnly } = tool;
    const annotations = { readOnlyHint: isReadOnly, destructiveHint: false };
    server.registerTool(
      name,
      { title, description, annotations, inputSchema: toStandardJsonSchema(input) },
      (args: unknown, context: ServerContext) => {
        const cancel = new AbortController();
        const { signal } = cancel;
        const onAbort = (): void => cancel.abort(new ProblemError(CANCELLED));
        if (context.mcpReq.signal.aborted) onAbort();
        context.mcpReq.signal.addEventListener('abort', onAbort);
        return withProgress(context, (onProgress) =>
          oneAtATime(async () => {
            signal.throwIfAborted();
            return withDeadline(
              Promise.resolve(tool.run(args, { bench, pager, signal, onProgress })),
              MAX_CALL_MS,
              signal,
            );
          }),
        ).catch(toToolError);
      },
    );
  }
  const url = v.optional(described(v.string(), 'The address of the page'));
  server.registerPrompt(
    'fix_accessibility',
    {
      title: 'Make a page accessible',
      description: 'Leads through audit, fix, recheck and judgement.',
      argsSchema: toStandardJsonSchema(v.object({ url })),
    },
    (args) => ({ messages: [{ role: 'user', content: { type: 'text', text: fixPrompt(args.url) } }] }),
  );
  return server;
}

/** Serves until the input closes, or until a signal ends the process. */
export async function serve(command: Command): Promise<void> {
  // A config file or a plugin may log, and standard output must carry only the protocol.
  globalThis.console = new Console(process.stderr);
  const bench = new Workbench(command);
  const ended = deferred<unknown>();
  process.stdin.once('end', ended.resolve).once('close', ended.resolve);
  interruption().addEventListener('abort', ended.resolve);
  const handle = serveStdio(() => createServer(bench), { onerror: (error) => warn(errorText(error)) });
  await ended.promise;
  await handle.close();
  await bench.close();
}
