import { signal } from '@preact/signals';
import { toAssistantText } from '../../export/assistant';
import { DECISIONS_FILE } from '../../model/report/decisions';
import { withoutPictures } from '../../model/report/pictures';
import type { Report } from '../../model/report/report';
import { REPORT_FILE } from '../../model/report/report-schema';
import { counted } from '../../model/wording';
import { COPY_REFUSED, copyText } from '../actions';
import { confirm } from '../confirmation';
import { ISSUES, showView } from '../views';
import { deleteAudit, listAudits, loadReport, storeAudit, storeName } from './audit-store';
import { chooseFile, saveAsFile } from './files';
import { withTabPictures } from './pictures';
import type { SavedAudit } from './saved-audit';
import {
  baseline,
  changeDecisions,
  decisions,
  exportedReport,
  foundReport,
  opened,
  site,
} from './shown-report';

export const EXPORTS = {
  html: { label: 'HTML', hint: 'With pictures', ending: 'html' },
  json: { label: 'JSON', hint: 'Also a baseline', ending: 'json' },
  markdown: { label: 'Markdown', hint: undefined, ending: 'md' },
  csv: { label: 'CSV', hint: 'Spreadsheets', ending: 'csv' },
  sarif: { label: 'SARIF', hint: 'Code scanning', ending: 'sarif' },
  junit: { label: 'JUnit', hint: undefined, ending: 'xml' },
} as const;

/** `undefined` until they have been read. */
export const savedAudits = signal<SavedAudit[] | undefined>(undefined);
function fileStem(address: string): string {
  const host = URL.canParse(address) ? new URL(address).hostname.replace(/[^\w.-]/g, '') : '';
  return ['handrail', host].filter(Boolean).join('-');
}

export async function refreshAudits(): Promise<void> {
  savedAudits.value = await listAudits();
}

export async function exportReport(
  format: keyof typeof EXPORTS,
  report: Report | null = exportedReport(),
): Promise<void> {
  if (!report) return;
  const { FORMATS } = await import('../../export/formats');
  const name = [fileStem(report.pages[0]?.url ?? ''), report.date?.slice(0, 10)].filter(Boolean).join('-');
  saveAsFile(`${name}.${EXPORTS[format].ending}`, FORMATS[format](report));
}

export async function exportHtml(withPictures: boolean): Promise<void> {
  const report = exportedReport();
  if (report)
    await exportReport('html', withPictures ? await withTabPictures(report) : withoutPictures(report));
}

export function exportDecisions(): void {
  saveAsFile(`${fileStem(site.value)}-decisions.json`, `${JSON.stringify(decisions.value, null, 2)}\n`);
}

export function copyForAssistant(): void {
  const report = exportedReport();
  if (report) confirm(copyText(toAssistantText(report)) ? 'Copied. Paste it to your assistant.' : COPY_REFUSED);
}

export async function importDecisions(): Promise<void> {
  const file = await chooseFile(DECISIONS_FILE);
  if (!file) return;
  await changeDecisions(file.content);
  const { decisions: byPerson, modelDecisions: byModel = [] } = file.content;
  const answers =
    byModel.length > 0 ? ` Audit again to see its ${counted(byModel.length, 'answer')} by a model.` : '';
  confirm(`Imported ${counted(byPerson.length, 'decision')} for ${site.value}.${answers}`);
}

export function defaultName(): string {
  const url = foundReport.value?.pages[0]?.url ?? '';
  return url.replace(/^https?:\/\/|^file:.*\/|[?#].*/g, '').replace(/\/$/, '') || 'Audit';
}

export async function saveAudit(name: string): Promise<SavedAudit | undefined> {
  if (!foundReport.value) return undefined;
  const audit = await storeAudit(name.trim() || defaultName(), foundReport.value);
  await refreshAudits();
  confirm(`Saved as “${audit.name}”.`);
  return audit;
}

export async function importReport(): Promise<void> {
  const file = await chooseFile(REPORT_FILE);
  if (!file) return;
  const name = file.name.replace(/\.json$/i, '');
  const audit = await storeAudit(name, file.content);
  opened.value = { audit, report: file.content };
  showView(ISSUES);
  await refreshAudits();
}

export async function openAudit(audit: SavedAudit): Promise<void> {
  opened.value = { audit, report: await loadReport(audit) };
  if (baseline.value?.audit.id === audit.id) baseline.value = null;
}

export async function compareWith(audit: SavedAudit): Promise<void> {
  baseline.value = { audit, report: await loadReport(audit) };
  if (opened.value?.audit.id === audit.id) opened.value = null;
}

export async function renameAudit(audit: SavedAudit, name: string): Promise<void> {
  await storeName(audit, name);
  for (const held of [opened, baseline]) {
    if (held.value?.audit.id === audit.id) held.value = { ...held.value, audit: { ...audit, name } };
  }
  await refreshAudits();
}

export async function removeAudit(audit: SavedAudit): Promise<void> {
  await deleteAudit(audit);
  for (const held of [opened, baseline]) if (held.value?.audit.id === audit.id) held.value = null;
  await refreshAudits();
  confirm(`Deleted “${audit.name}”.`);
}
