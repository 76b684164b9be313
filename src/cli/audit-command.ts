import { Command, InvalidArgumentError, Option } from 'commander';
import { FORMATS, type FormatName } from '../export/formats';
import { summaryLine } from '../export/terminal';
import type { Report } from '../model/report';
import { DEFAULT_STANDARD, STANDARD_IDS, type StandardId } from '../model/standards';
import { auditPages, type Viewport } from './audit-pages';
import { launchBrowser } from './launch-browser';
import { prepareOutput } from './output-file';

export const EXIT = { clean: 0, violations: 1, failure: 2 } as const;

const LARGEST_SIDE = 10_000;

interface Flags {
  standard: StandardId;
  bestPractices: boolean;
  include?: string[];
  exclude?: string[];
  viewport: Viewport;
  format: FormatName;
  out?: string;
}

function parseViewport(text: string): Viewport {
  const [width = 0, height = 0] = /^(\d+)[x×](\d+)$/i.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST_SIDE) {
    throw new InvalidArgumentError(`Give a width and a height from 1 to ${LARGEST_SIDE}, such as 1280x800.`);
  }
  return { width, height };
}

function collectSelector(selector: string, earlier: string[] = []): string[] {
  if (selector.trim() === '') throw new InvalidArgumentError('Give a CSS selector, such as main.');
  return [...earlier, selector];
}

function exitCodeOf({ pages }: Report): number {
  if (pages.some(({ error }) => error)) return EXIT.failure;
  const violated = pages.some(({ findings }) => findings.some(({ outcome }) => outcome === 'violation'));
  return violated ? EXIT.violations : EXIT.clean;
}

async function run(sources: string[], flags: Flags): Promise<void> {
  const { standard, bestPractices, include = [], exclude = [], viewport, format, out } = flags;
  const writeFile = out === undefined ? undefined : prepareOutput(out);
  const browser = await launchBrowser();
  const report = await auditPages(
    browser,
    sources,
    { standard, bestPractices, include, exclude },
    viewport,
  ).finally(() => browser.close());
  const colour = !writeFile && process.stdout.isTTY && process.stdout.hasColors();
  const text = FORMATS[format](report, { colour });
  if (writeFile) writeFile(text);
  else process.stdout.write(text);
  // The terminal format on the screen has said all this already.
  if (writeFile || format !== 'terminal') {
    for (const { url, error } of report.pages) if (error) console.error(`handrail: ${url}: ${error}`);
    if (writeFile) console.error(`${summaryLine(report)} The report is in ${out}.`);
  }
  process.exitCode = exitCodeOf(report);
}

export function auditCommand(): Command {
  return new Command('audit')
    .description('audit web pages for accessibility')
    .argument('<url | file...>', 'the pages to audit')
    .addOption(
      new Option('--standard <name>', 'what to test against').choices(STANDARD_IDS).default(DEFAULT_STANDARD),
    )
    .option('--no-best-practices', 'leave out the rules that WCAG does not require')
    .option('--include <selector>', 'audit only this; repeatable; >>> steps into a frame', collectSelector)
    .option('--exclude <selector>', 'leave this out; repeatable', collectSelector)
    .addOption(
      new Option('--viewport <WxH>', 'the window size')
        .argParser(parseViewport)
        .default({ width: 1280, height: 800 }, '1280x800'),
    )
    .addOption(
      new Option('--format <name>', 'the report’s format').choices(Object.keys(FORMATS)).default('terminal'),
    )
    .option('--out <file>', 'write the report to a file')
    .addHelpText(
      'after',
      '\nExit codes: 0 no violation, 1 violations, 2 a wrong call or a page that was not audited.',
    )
    .action(run);
}
