import { FORMATS } from '../../export/formats';
import { summaryLine } from '../../export/terminal';
import type { Report } from '../../model/report';
import { prepareOutput } from '../output-file';
import type { Settings } from '../settings/settings';
import { exitCodeOf } from './exit-code';

/** Checks that the report can be written, and gives the function that writes it and sets the exit code. */
export function prepareDelivery({ format, out, failOn }: Settings): (report: Report) => void {
  const writeFile = out === undefined ? undefined : prepareOutput(out);
  return (report) => {
    const colour = !writeFile && process.stdout.isTTY && process.stdout.hasColors();
    const text = FORMATS[format](report, { colour });
    if (writeFile) writeFile(text);
    else process.stdout.write(text);
    // The terminal format on the screen has said all this already.
    if (writeFile || format !== 'terminal') {
      for (const { url, error } of report.pages) if (error) console.error(`handrail: ${url}: ${error}`);
      if (writeFile) console.error(`${summaryLine(report)} The report is in ${out}.`);
    }
    process.exitCode = exitCodeOf(report, failOn);
  };
}
