import { resolve } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';

/** Starts the built `handrail mcp` in a folder. */
export async function connectToServer(
  cwd: string,
  args: string[] = [],
  env: Record<string, string> = {},
): Promise<Client> {
  const client = new Client({ name: 'bench', version: '1' });
  const server = { command: process.execPath, args: [resolve('dist/node/cli.js'), 'mcp', ...args], cwd };
  await client.connect(
    new StdioClientTransport({ ...server, env: { ...(process.env as Record<string, string>), ...env } }),
  );
  return client;
}
