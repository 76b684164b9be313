/** Every setting of the command line. One entry here is a flag, a key of the config file and their validation. */
import { FORMATS, type FormatName } from '../../export/formats';
import { IMPACTS } from '../../model/report';
import { DEFAULT_STANDARD, STANDARD_IDS } from '../../model/standards';
import { choice, type Kind, listOf, path, toggle } from './kinds';
import { ruleSwitches, selector, viewport } from './page-kinds';

export interface Setting<T = unknown> {
  /** In Commander's notation. A toggle also gets its opposite, so that a flag can always override the file. */
  flag?: string;
  help?: string;
  kind: Kind<T>;
  /** The default, as the config file would give it. */
  initial?: unknown;
  /** Its value is never repeated in a message. */
  secret?: true;
}

const RULE_SETTINGS = {
  deep: {
    flag: '--deep',
    help: 'also run the probes: keyboard, focus, pixels, reflow, time',
    kind: toggle,
    initial: false,
  },
  standard: {
    flag: '--standard <name>',
    help: 'what to test against',
    kind: choice(STANDARD_IDS),
    initial: DEFAULT_STANDARD,
  },
  bestPractices: {
    flag: '--no-best-practices',
    help: 'leave out the rules that WCAG does not require',
    kind: toggle,
    initial: true,
  },
  rules: { flag: '--rule <id=on|off>', help: 'switch one rule; repeatable', kind: ruleSwitches, initial: {} },
  include: {
    flag: '--include <selector>',
    help: 'audit only this; repeatable; >>> steps into a frame',
    kind: listOf(selector),
    initial: [],
  },
  exclude: {
    flag: '--exclude <selector>',
    help: 'leave this out; repeatable',
    kind: listOf(selector),
    initial: [],
  },
} satisfies Record<string, Setting>;

const LOADING_SETTINGS = {
  viewport: { flag: '--viewport <WxH>', help: 'the window size', kind: viewport, initial: '1280x800' },
} satisfies Record<string, Setting>;

/** These apply to a finished report, so `merge` takes them too. */
export const REPORT_SETTINGS = {
  failOn: {
    flag: '--fail-on <impact>',
    help: 'the least impact of a violation that gives exit code 1',
    kind: choice([...IMPACTS, 'none']),
    initial: 'minor',
  },
  format: {
    flag: '--format <name>',
    help: 'the report’s format',
    kind: choice(Object.keys(FORMATS) as FormatName[]),
    initial: 'terminal',
  },
  out: { flag: '--out <file>', help: 'write the report to a file', kind: path },
} satisfies Record<string, Setting>;

export const SETTING_GROUPS: Record<string, Record<string, Setting>> = {
  'Rules:': RULE_SETTINGS,
  'Loading a page:': LOADING_SETTINGS,
  'Report:': REPORT_SETTINGS,
};

export const SETTINGS = { ...RULE_SETTINGS, ...LOADING_SETTINGS, ...REPORT_SETTINGS };

type Table = typeof SETTINGS;
export type SettingName = keyof Table;

export type Settings = {
  [Name in SettingName]: Table[Name]['kind'] extends Kind<infer T>
    ? T | (Table[Name] extends { initial: unknown } ? never : undefined)
    : never;
};
