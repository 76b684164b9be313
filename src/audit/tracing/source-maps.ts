import { AnyMap, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';
import type { Frame } from '../frame';
import type { Lead } from './read-components';

const MAX_SCRIPTS = 100;
const DEADLINE_MS = 5000;

/** React gives the code of a server component such an address in the browser's stacks. */
const SERVER_CODE = /^about:\/\/React\/\w+\//;

export const isServerCode = (url = ''): boolean => SERVER_CODE.test(url);

/** The path in the project, from the address under which a development server or a bundler knows a file. */
function projectPath(address: string): string {
  const path = address
    .replace(SERVER_CODE, '')
    .replace(/^(https?|webpack[\w-]*|turbopack):\/\/[^/]*\//, '')
    .replace(/^file:\/\/|^@fs(?=\/)/, '')
    .replace(/^\/(?=[a-z]:\/)/i, '')
    .replace(/^(\([\w-]+\)\/|\[project\]\/|\.\/)+|[?#].*/g, '');
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

function decodeDataUrl(url: string): string {
  const comma = url.indexOf(',');
  const data = url.slice(comma + 1);
  if (!url.slice(0, comma).endsWith(';base64')) return decodeURIComponent(data);
  // File names are all that is read, and most are ASCII, so the rest is not decoded as UTF-8.
  return atob(data).replace(/"sources":\s*\[[^\]]*\]/, (names) =>
    new TextDecoder().decode(Uint8Array.from(names, (char) => char.charCodeAt(0))),
  );
}

interface Script {
  map: TraceMap;
  /** Where the script states each line and column of a JSX element. */
  statements: Map<string, { line: number; column: number }>;
}

function statementsIn(code: string): Script['statements'] {
  const statements: Script['statements'] = new Map();
  const lines = code.split('\n');
  for (const [index, text] of lines.entries()) {
    const stated = /^\s*lineNumber: (\d+),$/.exec(text);
    const column = stated && /^\s*columnNumber: (\d+)/.exec(lines[index + 1] ?? '');
    if (column) statements.set(`${stated[1]}:${column[1]}`, { line: index + 1, column: text.length });
  }
  return statements;
}

/** Maps places in a frame's built scripts back to their source files. */
export class SourceMaps {
  private readonly maps = new Map<string, Promise<Script | undefined>>();

  constructor(private readonly frame: Frame) {}

  /** Without a map, the line number would refer to built code, so the lead keeps only its file. */
  async resolve({ url, ...lead }: Lead): Promise<Lead> {
    if (!url) return this.withTrueLine(lead);
    const { line = 1, column = 1, ...rest } = lead;
    // React numbers each function of a server's script in the query.
    const script = await this.scriptAt(isServerCode(url) ? url.replace(/\?\d+$/, '') : url);
    const original = script && originalPositionFor(script.map, { line, column: column - 1 });
    if (!original?.source)
      return { ...rest, file: /\.[jt]sx\b|node_modules/.test(url) ? projectPath(url) : undefined };
    return { ...rest, file: projectPath(original.source), line: original.line, column: original.column + 1 };
  }

  /** Vite's plugin for React puts lines before a file, and then numbers its JSX. The map still has the true line. */
  private async withTrueLine(lead: Lead): Promise<Lead> {
    const script = lead.statedIn ? await this.scriptAt(lead.statedIn) : undefined;
    const statement = script?.statements.get(`${lead.line}:${lead.column}`);
    const original = script && statement && originalPositionFor(script.map, statement);
    return original?.source && original.column + 1 === lead.column ? { ...lead, line: original.line } : lead;
  }

  private scriptAt(url: string): Promise<Script | undefined> | undefined {
    if (!this.maps.has(url) && this.maps.size < MAX_SCRIPTS && !url.includes('/node_modules/')) {
      this.maps.set(
        url,
        this.load(url).catch(() => undefined),
      );
    }
    return this.maps.get(url);
  }

  private async load(url: string): Promise<Script | undefined> {
    if (isServerCode(url)) {
      // The browser has no such script. The development server of Next.js gives out its map.
      const query = new URLSearchParams({ filename: url.replace(SERVER_CODE, '') });
      const map = await this.frame.call('readResource', `/__nextjs_source-map?${query}`, DEADLINE_MS);
      return map ? { map: new AnyMap(map), statements: new Map() } : undefined;
    }
    const code = (await this.frame.call('readResource', url, DEADLINE_MS)) ?? '';
    const map = await this.mapOf(code, url);
    return map && { map, statements: statementsIn(code) };
  }

  private async mapOf(script: string, url: string): Promise<TraceMap | undefined> {
    const at = script.lastIndexOf('//# sourceMappingURL=');
    const address = at >= 0 && /=(\S+)/.exec(script.slice(at))?.[1];
    if (!address) return undefined;
    if (address.startsWith('data:')) return new AnyMap(decodeDataUrl(address), url);
    const { href } = new URL(address, url);
    const map = await this.frame.call('readResource', href, DEADLINE_MS);
    return map ? new AnyMap(map, href) : undefined;
  }
}
