import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';

export interface VirtualDisplay {
  display: string;
  stop(): void;
}

/** An X display for what needs a real window: true keyboard focus, and screenshots of a whole browser. */
export async function startVirtualDisplay({
  width,
  height,
}: {
  width: number;
  height: number;
}): Promise<VirtualDisplay> {
  const server = spawn(
    'Xvfb',
    ['-displayfd', '3', '-nolisten', 'tcp', '-screen', '0', `${width}x${height}x24`],
    {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    },
  );
  const stop = (): void => void server.kill();
  process.once('exit', stop);
  const [number] = await once(server.stdio[3] as Readable, 'data');
  return { display: `:${String(number).trim()}`, stop };
}
