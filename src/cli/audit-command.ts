import { Command } from 'commander';
import { auditPages } from './audit-pages';
import { launchBrowser } from './launch-browser';
import { prepareConclusion } from './report/conclude';
import { prepareDelivery } from './report/deliver';
import { auditOptionsOf } from './settings/audit-options';
import { addFlags, settingsOf } from './settings/flags';
import { SETTING_GROUPS } from './settings/settings';

async function run(sources: string[], _flags: unknown, command: Command): Promise<void> {
  const settings = settingsOf(command);
  const conclude = prepareConclusion(settings);
  const deliver = prepareDelivery(settings);
  const browser = await launchBrowser();
  const report = await auditPages(browser, sources, auditOptionsOf(settings), settings.viewport).finally(() =>
    browser.close(),
  );
  deliver(conclude(report));
}

export function auditCommand(): Command {
  return addFlags(new Command('audit'), SETTING_GROUPS)
    .description('audit web pages for accessibility')
    .argument('<url | file...>', 'the pages to audit')
    .addHelpText(
      'after',
      '\nExit codes: 0 no violation, 1 violations, 2 a wrong call or a page that was not audited.',
    )
    .action(run);
}
