/**
 * `npm run bench -- steady [NAME...]`: audits real applications three times, the last time with every core busy, and
 * compares the violations. It also gives how long each audit waited for its page.
 */
import { APPLICATIONS } from './apps/applications';
import { auditApplication } from './apps/audit-application';
import { keepCoresBusy, launchChromium } from './measure';

const DEFAULT_NAMES = ['Python manual', 'SB Admin 2', 'Shoelace', 'Swagger UI'];

const names = process.argv.length > 2 ? process.argv.slice(2) : DEFAULT_NAMES;
const browser = await launchChromium();
const rows: Record<string, object> = {};
for (const application of APPLICATIONS.filter(({ name }) => names.includes(name))) {
  const runs: string[][] = [];
  for (const isBusy of [false, false, true]) {
    const endLoad = isBusy ? keepCoresBusy() : undefined;
    const [page] = (await auditApplication(browser, application, { deep: true })).pages;
    await endLoad?.();
    const violations = page?.findings.filter(({ outcome }) => outcome === 'violation') ?? [];
    runs.push(violations.map(({ rule, id }) => `${rule} ${id}`));
  }
  const [quick] = (await auditApplication(browser, application, {})).pages;
  const unsteady = [...new Set(runs.flat())].filter((found) => !runs.every((run) => run.includes(found)));
  for (const found of unsteady) console.log(`${application.name}: not in every run: ${found}`);
  if (unsteady.length > 0) process.exitCode = 1;
  rows[application.name] = {
    Violations: runs.map(({ length }) => length).join(', '),
    'Not in every run': unsteady.length,
    'Wait of a quick audit (ms)': quick?.timing?.waitedMs,
  };
}
await browser.close();
console.table(rows);
