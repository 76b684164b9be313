import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { LOCALE_IDS, localeFile } from '../src/model/locales.ts';

/** Ships axe-core's locales as they are, a file each, so that no bundle holds them. */
export const localeFiles: Plugin = {
  name: 'handrail:locales',
  generateBundle() {
    for (const id of LOCALE_IDS.filter((locale) => locale !== 'en')) {
      const source = readFileSync(`node_modules/axe-core/locales/${id.replace('-', '_')}.json`);
      this.emitFile({ type: 'asset', fileName: localeFile(id), source });
    }
  },
};
