/** Every setting of the command line. One entry here is a flag, a key of the config file and their validation. */

import { availableParallelism } from 'node:os';
import { DEFAULT_READY_TIMEOUT_MS } from '../../audit/readiness';
import { FORMATS, type FormatName } from '../../export/formats';
import { DEFAULT_EXPLORE } from '../../model/protocol/options';
import { IMPACTS } from '../../model/report/report';
import { DEFAULT_STANDARD, STANDARD_IDS } from '../../model/standards/standards';
import { ignores } from './ignore-kind';
import { choice, type Kind, listOf, path, someOf, text, toggle, wholeNumber } from './kinds';
import { locale } from './locale-kind';
import { ruleSwitches, selector, viewportSize } from './page-kinds';
import { duration, endpoint, headers, login, type Place, place, shard, webUrl } from './source-kinds';
import { signIn, steps } from './step-kinds';

export interface Setting<T = unknown> {
  /**
   * The flag in Commander's notation. An on/off flag also gets its opposite, so that a flag can always override the
   * config file.
   */
  flag?: string;
  help?: string;
  kind: Kind<T>;
  /** The default, as the config file would give it. */
  initial?: unknown;
  /** The value is never printed in a message. */
  secret?: true;
}

const MAX_USUAL_WORKERS = 8;

const SOURCE_SETTINGS = {
  pages: { kind: listOf(place), initial: [] },
  list: { flag: '--list <file>', help: 'a file with one URL or path a line', kind: listOf(path), initial: [] },
  sitemap: {
    flag: '--sitemap <url>',
    help: 'a sitemap or sitemap index, as a URL or a file',
    kind: listOf(place),
    initial: [],
  },
  storybook: {
    flag: '--storybook <url>',
    help: 'every story of a Storybook, as a URL or a built folder',
    kind: listOf(place),
    initial: [],
  },
  crawl: { flag: '--crawl', help: 'follow the pages’ links within their origin', kind: toggle, initial: false },
  maxDepth: {
    flag: '--max-depth <n>',
    help: 'how many links deep to crawl',
    kind: wholeNumber(0, 1000),
    initial: 10,
  },
  maxPages: {
    flag: '--max-pages <n>',
    help: 'stop at this many pages (default: 1000 for a crawl)',
    kind: wholeNumber(1, 1_000_000),
  },
  robots: { flag: '--no-robots', help: 'crawl what robots.txt bars too', kind: toggle, initial: true },
  skip: {
    flag: '--skip <pattern>',
    help: 'leave out pages such as /blog/*; repeatable',
    kind: listOf(text('a URL or a path, in which * stands for any text')),
    initial: [],
  },
  baseUrl: {
    flag: '--base-url <url>',
    help: 'the site that paths and a sitemap’s URLs are taken to be on',
    kind: webUrl,
  },
} satisfies Record<string, Setting>;

export const RULE_SETTINGS = {
  deep: {
    flag: '--deep',
    help: 'also run the probes: keyboard, focus, pixels, reflow, time',
    kind: toggle,
    initial: false,
  },
  explore: {
    flag: '--explore',
    help: 'also open menus, dialogs and forms in a sealed copy, and audit what appears',
    kind: toggle,
    initial: false,
  },
  'explore.depth': {
    flag: '--explore-depth <n>',
    help: 'how many actions deep Explore goes',
    kind: wholeNumber(1, 20),
    initial: DEFAULT_EXPLORE.depth,
  },
  'explore.time': {
    flag: '--explore-time <time>',
    help: 'the limit for exploring one page',
    kind: duration,
    initial: `${DEFAULT_EXPLORE.timeMs / 60_000}m`,
  },
  'explore.skip': {
    flag: '--explore-skip <selector>',
    help: 'keep Explore away from this; repeatable',
    kind: listOf(selector),
    initial: [],
  },
  'explore.allow': {
    flag: '--explore-allow <request>',
    help: 'let this leave the copy, such as “POST /api/search”; repeatable',
    kind: listOf(text('a method and a URL or a path, in which * stands for any text')),
    initial: [],
  },
  standard: {
    flag: '--standard <name>',
    help: 'what to test against',
    kind: choice(STANDARD_IDS),
    initial: DEFAULT_STANDARD,
  },
  locale: { flag: '--locale <tag>', help: 'the language of axe-core’s texts', kind: locale, initial: 'en' },
  bestPractices: {
    flag: '--no-best-practices',
    help: 'leave out the rules that WCAG does not require',
    kind: toggle,
    initial: true,
  },
  rules: { flag: '--rule <id=on|off>', help: 'switch one rule; repeatable', kind: ruleSwitches, initial: {} },
  plugins: {
    flag: '--plugin <file>',
    help: 'a module with your own axe-core rules; repeatable',
    kind: listOf(path),
    initial: [],
  },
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
  readyTimeout: {
    flag: '--ready-timeout <time>',
    help: 'the limit for waiting until the page is at rest',
    kind: duration,
    initial: `${DEFAULT_READY_TIMEOUT_MS / 1000}s`,
  },
} satisfies Record<string, Setting>;

/** The Playwright helpers lack this, because they come to a page after it was served. */
const VALIDATION_SETTINGS = {
  validate: {
    flag: '--validate',
    help: 'also validate the HTML as it was served',
    kind: toggle,
    initial: false,
  },
} satisfies Record<string, Setting>;

const LOADING_SETTINGS = {
  viewport: {
    flag: '--viewport <WxH>',
    help: 'the window size; repeatable',
    kind: someOf(viewportSize),
    initial: '1280x800',
  },
  colorScheme: {
    flag: '--color-scheme <name>',
    help: 'the preferred colour scheme; repeatable',
    kind: someOf(choice(['light', 'dark'])),
    initial: 'light',
  },
  storageState: {
    flag: '--storage-state <file>',
    help: 'cookies and storage that Playwright saved',
    kind: path,
  },
  headers: {
    flag: '--header <name:value>',
    help: 'a header for the audited origin; repeatable',
    kind: headers,
    initial: {},
    secret: true,
  },
  basicAuth: {
    flag: '--basic-auth <user:password>',
    help: 'a login for the audited origin',
    kind: login,
    secret: true,
  },
  ignoreHttpsErrors: {
    flag: '--ignore-https-errors',
    help: 'accept any certificate',
    kind: toggle,
    initial: false,
  },
  waitFor: { flag: '--wait-for <selector>', help: 'wait until this is visible', kind: selector },
  wait: { flag: '--wait <time>', help: 'then wait this long', kind: duration },
  timeout: {
    flag: '--timeout <time>',
    help: 'the limit for loading, and for each wait',
    kind: duration,
    initial: '30s',
  },
  steps: { kind: steps, initial: [], secret: true },
  signIn: { kind: signIn, secret: true },
  sharedSession: {
    flag: '--shared-session',
    help: 'audit one page at a time, each with the cookies that the last left',
    kind: toggle,
    initial: false,
  },
  method: { kind: choice(['GET', 'POST', 'PUT', 'PATCH', 'DELETE']) },
  postData: { kind: text('the body of the request'), secret: true },
  screenCapture: { kind: path },
  threshold: {
    flag: '--threshold <n>',
    help: 'how many violations a page may have and still pass',
    kind: wholeNumber(0, 1_000_000),
  },
  pageTimeout: {
    flag: '--page-timeout <time>',
    help: 'the limit for a page with its audit',
    kind: duration,
    initial: '15m',
  },
} satisfies Record<string, Setting>;

export const SNAPSHOT_SETTINGS = {
  snapshots: {
    flag: '--snapshots <folder>',
    help: 'compare each page’s structure with its snapshot here',
    kind: path,
  },
  updateSnapshots: {
    flag: '--update-snapshots',
    help: 'write the snapshots instead',
    kind: toggle,
    initial: false,
  },
  snapshotPictures: {
    flag: '--snapshot-pictures',
    help: 'the snapshots have pictures too',
    kind: toggle,
    initial: false,
  },
} satisfies Record<string, Setting>;

const SCALE_SETTINGS = {
  workers: {
    flag: '--workers <n>',
    help: 'how many pages to audit at once',
    kind: wholeNumber(1, 64),
    initial: Math.min(availableParallelism(), MAX_USUAL_WORKERS),
  },
  shard: { flag: '--shard <i/n>', help: 'audit one share of the pages, for “handrail merge”', kind: shard },
  connect: {
    flag: '--connect <url>',
    help: 'use a Playwright server or a CDP endpoint',
    kind: endpoint,
    secret: true,
  },
} satisfies Record<string, Setting>;

/** These apply to a finished report, so `merge` takes them too. */
export const REPORT_SETTINGS = {
  baseline: {
    flag: '--baseline <report.json>',
    help: 'fail only on violations that this report lacks',
    kind: path,
  },
  decisions: { flag: '--decisions <file>', help: 'apply the decisions that the panel exported', kind: path },
  ignore: { kind: ignores, initial: [] },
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
  pictures: {
    flag: '--no-pictures',
    help: 'leave out all pictures; --pictures takes them for formats other than HTML too',
    kind: toggle,
  },
  out: { flag: '--out <file>', help: 'write the report to a file; - is the screen', kind: path },
} satisfies Record<string, Setting>;

export const MCP_SETTINGS = {
  allowOrigins: {
    flag: '--allow-origin <url>',
    help: 'an origin that the assistant may open, besides loopback; repeatable',
    kind: listOf(webUrl),
    initial: [],
  },
} satisfies Record<string, Setting>;

export const SETTING_GROUPS: Record<string, Record<string, Setting>> = {
  'Pages:': SOURCE_SETTINGS,
  'Rules:': { ...RULE_SETTINGS, ...VALIDATION_SETTINGS },
  'Loading a page:': LOADING_SETTINGS,
  'Snapshots:': SNAPSHOT_SETTINGS,
  'Large sites:': SCALE_SETTINGS,
  'Report:': REPORT_SETTINGS,
};

export const SETTINGS = {
  ...SOURCE_SETTINGS,
  ...RULE_SETTINGS,
  ...VALIDATION_SETTINGS,
  ...LOADING_SETTINGS,
  ...SNAPSHOT_SETTINGS,
  ...SCALE_SETTINGS,
  ...REPORT_SETTINGS,
  ...MCP_SETTINGS,
};

type Table = typeof SETTINGS;
export type SettingName = keyof Table;

type Values = {
  [Name in SettingName]: Table[Name]['kind'] extends Kind<infer T>
    ? T | (Table[Name] extends { initial: unknown } ? never : undefined)
    : never;
};

export interface Settings extends Omit<Values, 'pages'> {
  pages: (Place & { own?: Partial<Settings> })[];
  /** Set if the config file is pa11y-ci's, whose unknown rules get a warning and not an error. */
  isFromPa11y?: true;
}
