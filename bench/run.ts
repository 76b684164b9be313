/** `npm run bench -- NAME [options]`: builds Handrail and runs one benchmark. Without a name it lists them all. */
import { spawnSync } from 'node:child_process';

interface Benchmark {
  /** The file in this folder that runs it. */
  file: string;
  measures: string;
  /** The arguments that it takes, as the list shows them. */
  usage?: string;
}

/** These take no arguments, so one call can name several of them. `quick` stands for all of them. */
const QUICK_AUDIT: Record<string, Benchmark> = {
  pages: { file: 'pages.ts', measures: 'Time, longest freeze and peak heap of a quick audit on six pages' },
  own: { file: 'own.ts', measures: 'The time that Handrail’s own static rules add to a quick audit' },
  same: { file: 'same.ts', measures: 'Whether large pages have the same violations as in stock axe-core' },
  growth: { file: 'growth.ts', measures: 'How the time grows with ten times the elements' },
  hosts: { file: 'hosts.ts', measures: 'The time of a quick audit on the command line and in both panels' },
  endurance: { file: 'endurance.ts', measures: 'What 100 audits leave in the page and in the panel' },
};

const OTHERS: Record<string, Benchmark> = {
  deep: { file: 'deep-audit.ts', usage: '[PAGE...]', measures: 'The time and peak memory of each probe' },
  cancel: {
    file: 'cancel.ts',
    measures: 'How soon a deep audit stops, and whether it leaves the page as found',
  },
  act: { file: 'act.ts', usage: 'FOLDER [--help]', measures: 'Results on the W3C’s ACT test cases' },
  judge: {
    file: 'judge.ts',
    usage: 'CASES SHEET',
    measures: 'How well an assistant answers the questions on ACT cases',
  },
  mcp: { file: 'mcp.ts', measures: 'A second audit by the server for assistants, beside the command line' },
  clean: {
    file: 'clean.ts',
    usage: '[FOLDER...]',
    measures: 'What Handrail’s own rules report on well-made pages',
  },
  apps: {
    file: 'apps.ts',
    usage: '[NAME...]',
    measures: 'False violations and needless reviews on real applications',
  },
  steady: { file: 'steady.ts', usage: '[NAME...]', measures: 'Whether three audits give the same violations' },
  causes: { file: 'causes.ts', measures: 'How many causes a deep audit finds on a long page' },
  names: { file: 'names.ts', usage: '[FILE...]', measures: 'Whether roles and names agree with Chromium’s' },
  structure: {
    file: 'structure.ts',
    usage: '[BROWSER...]',
    measures: 'The time that each list of the Structure view takes to open',
  },
  explore: {
    file: 'explore.ts',
    usage: '[NAME...]',
    measures: 'What Explore reaches in real applications, and its time and memory',
  },
  record: { file: 'record.ts', measures: 'How much a recording slows a large page down' },
  widgets: { file: 'widgets.ts', measures: 'Widget tests and recordings of Radix and React Aria components' },
  site: { file: 'site.ts', usage: '[PART...]', measures: 'Speed and memory of the command line on 530 pages' },
  reports: { file: 'large-reports.ts', measures: 'The time to group, compare and export 50,000 findings' },
};

function listing(): string {
  const line = (call: string, measures: string): string => `  ${call.padEnd(24)}${measures}`;
  const lines = (benchmarks: Record<string, Benchmark>): string[] =>
    Object.entries(benchmarks).map(([name, { usage = '', measures }]) => line(`${name} ${usage}`, measures));
  return [
    'Usage: npm run bench -- NAME [options]\n',
    ...lines(QUICK_AUDIT),
    line('quick', 'All of the benchmarks above'),
    ...lines(OTHERS),
  ].join('\n');
}

/** Runs a TypeScript file in a process of its own, and exits if it fails. */
function runFile(path: string, args: string[] = []): void {
  const { status } = spawnSync(process.execPath, [...process.execArgv, path, ...args], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

function exitWithListing(wrongName: string): never {
  console.error(`Unknown benchmark or option: ${wrongName}\n\n${listing()}`);
  process.exit(2);
}

const find = (benchmarks: Record<string, Benchmark>, name: string): Benchmark | undefined =>
  Object.hasOwn(benchmarks, name) ? benchmarks[name] : undefined;

const [name, ...args] = process.argv.slice(2);
if (name === undefined || name === '--help') {
  console.log(listing());
} else {
  const other = find(OTHERS, name);
  const chosen = other
    ? [other]
    : [name, ...args].flatMap((part) =>
        part === 'quick' ? Object.values(QUICK_AUDIT) : (find(QUICK_AUDIT, part) ?? exitWithListing(part)),
      );
  runFile('scripts/build.ts');
  for (const { file } of chosen) runFile(`bench/${file}`, other ? args : []);
}
