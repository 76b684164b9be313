/** Keeps the language detector's table, which is 0.3 MB when packed, out of all files of the package but one. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { runInThisContext } from 'node:vm';
import type { Plugin } from 'vite';

const TABLE_FILE = 'node_modules/eld/src/ngrams/extrasmall.js';

/** The table as an object literal. */
export function languageTable(): string {
  const [, literal] =
    /^export const ngramsData = (\{.*\});?\s*$/ms.exec(readFileSync(TABLE_FILE, 'utf8')) ?? [];
  if (!literal) throw new Error(`${TABLE_FILE} has a new form.`);
  return literal;
}

function replaceTable(module: string): Plugin {
  return {
    name: 'handrail:language-table',
    load: { filter: { id: `**/${TABLE_FILE}` }, handler: () => module },
  };
}

/** The script of `handrail/dom` defines this function before its bundle. */
export const tableInScript: Plugin = replaceTable('export const ngramsData = languageTable();');

export const tableFromScript: Plugin = replaceTable(`import { runInThisContext } from 'node:vm';
import { readScriptParts } from ${JSON.stringify(resolve('src/cli/host/script-parts.ts'))};
export const ngramsData = runInThisContext('(' + readScriptParts(['languages'])[0] + ')');`);

/**
 * The extension's worker is parsed each time that it wakes. A string is skipped many times faster than an object literal,
 * and it becomes an object only when an audit needs the detector.
 */
export const tableAsText: Plugin = {
  name: 'handrail:language-table',
  load: {
    filter: { id: `**/${TABLE_FILE}` },
    handler() {
      const json = JSON.stringify(runInThisContext(`(${languageTable()})`));
      return `export const ngramsData = JSON.parse(${JSON.stringify(json)});`;
    },
  },
};
