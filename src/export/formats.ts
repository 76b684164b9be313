import type { Report } from '../model/report';
import { toJson } from './json';
import { toTerminal } from './terminal';

export const FORMATS = {
  terminal: toTerminal,
  json: toJson,
} satisfies Record<string, (report: Report, options: { colour: boolean }) => string>;

export type FormatName = keyof typeof FORMATS;
