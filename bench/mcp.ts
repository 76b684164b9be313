/** `npm run bench -- mcp`: a second audit by the server for assistants, beside a run of the command line. */
import { execFile } from 'node:child_process';
import { setTimeout as wait } from 'node:timers/promises';
import { serveStatic } from '../scripts/serve';
import { serveTimedApplications } from './apps/audit-application';
import { connectToServer } from './mcp-client';
import { median, seconds, servePythonManual } from './measure';

const RUNS = Number(process.env.RUNS ?? 5);
/** An assistant takes at least this long to read an answer and to make an edit. */
const PAUSE_MS = 1500;

async function timed(work: () => Promise<unknown>): Promise<number> {
  await wait(PAUSE_MS);
  const startedAt = performance.now();
  await work();
  return performance.now() - startedAt;
}

const [demo, manual, real] = await Promise.all([
  serveStatic('demo'),
  servePythonManual(),
  serveTimedApplications(),
]);
const urls = {
  Demo: `${demo.origin}/`,
  controlflow: `${manual.origin}/tutorial/controlflow.html`,
  ...real.urls,
};
const client = await connectToServer('.');
const rows: Record<string, object> = {};
for (const [name, url] of Object.entries(urls)) {
  async function byServer(): Promise<void> {
    const { isError, content } = await client.callTool({ name: 'audit', arguments: { url } });
    if (isError) throw new Error(JSON.stringify(content));
  }
  const byCommand = (): Promise<unknown> =>
    new Promise((done) => execFile(process.execPath, ['dist/node/cli.js', 'audit', url], done));
  await byServer();
  const [server, command]: [number[], number[]] = [[], []];
  while (server.length < RUNS) {
    server.push(await timed(byServer));
    command.push(await timed(byCommand));
  }
  const ratio = (median(server) / median(command)).toFixed(2);
  rows[name] = {
    'Second audit': seconds(median(server)),
    'Command line': seconds(median(command)),
    Ratio: ratio,
  };
}
console.table(rows);
await Promise.all([client.close(), demo.close(), manual.close(), real.close()]);
