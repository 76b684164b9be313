import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { onTestFinished } from 'vitest';

/** A project with these files, which is removed after the test. */
export function projectWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'handrail-project-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof text === 'string' ? text : JSON.stringify(text));
  };
  for (const [path, text] of Object.entries(files)) write(path, text);
  return { folder, write };
}

/** Starts `handrail mcp` in a folder, and connects the SDK's client in the current revision of the protocol. */
export async function connect(cwd, { args = [], env = {}, cli = resolve('dist/node/cli.js') } = {}) {
  const client = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode: 'auto' } });
  const server = {
    command: process.execPath,
    args: [cli, 'mcp', ...args],
    cwd,
    env: { ...process.env, ...env },
  };
  await client.connect(new StdioClientTransport(server));
  onTestFinished(() => client.close());
  async function call(name, input = {}, options = {}) {
    const { content, isError = false } = await client.callTool({ name, arguments: input }, options);
    const text = content.flatMap((block) => block.text ?? []).join('\n');
    return { text, isError, images: content.filter(({ type }) => type === 'image') };
  }
  return { client, call };
}

/** The id in brackets on the first line that has this text. */
export function idBeside(text, words) {
  return /^\[(\S+)\]/.exec(text.split('\n').find((line) => line.startsWith('[') && line.includes(words)))?.[1];
}
