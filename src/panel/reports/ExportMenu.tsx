import type { JSX } from 'preact';
import { Menu, type MenuItem } from '../components/Menu';
import { relay } from '../relay';
import { isTakingPictures } from './pictures';
import {
  copyForAssistant,
  EXPORTS,
  exportDecisions,
  exportHtml,
  exportReport,
  importDecisions,
  importReport,
  saveAudit,
} from './report-actions';
import { decisions, foundReport, isRunning, site } from './shown-report';

export function ExportMenu(): JSX.Element {
  const { decisions: decided, modelDecisions = [], checklist = {} } = decisions.value;
  const noReport = isRunning.value
    ? 'The audit is still running.'
    : foundReport.value
      ? undefined
      : 'Audit the page first.';
  const formats = (Object.keys(EXPORTS) as (keyof typeof EXPORTS)[]).flatMap((format): MenuItem[] =>
    format === 'html'
      ? [
          {
            ...EXPORTS.html,
            disabledBecause: isTakingPictures.value ? 'Its pictures are being taken.' : undefined,
            onSelect: () => relay.attempt(() => exportHtml(true)),
          },
          { label: 'HTML without pictures', onSelect: () => relay.attempt(() => exportHtml(false)) },
        ]
      : [{ ...EXPORTS[format], onSelect: () => relay.attempt(() => exportReport(format)) }],
  );
  const groups = [
    {
      label: 'Export the report',
      items: noReport ? [{ label: 'No report yet', disabledBecause: noReport, onSelect() {} }] : formats,
    },
    {
      label: 'Keep and share',
      items: [
        {
          label: 'Save this audit',
          disabledBecause: noReport,
          onSelect: () => relay.attempt(() => saveAudit('')),
        },
        { label: 'Copy for an assistant', disabledBecause: noReport, onSelect: copyForAssistant },
        { label: 'Import a report…', onSelect: () => relay.attempt(importReport) },
        {
          label: 'Export decisions',
          hint: 'For --decisions',
          disabledBecause:
            decided.length + modelDecisions.length + Object.keys(checklist).length === 0
              ? 'There are none for this site.'
              : undefined,
          onSelect: exportDecisions,
        },
        {
          label: 'Import decisions…',
          disabledBecause: site.value ? undefined : noReport,
          onSelect: () => relay.attempt(importDecisions),
        },
      ],
    },
  ];
  return (
    <div class="export-menu">
      <Menu label="Export" groups={groups} />
    </div>
  );
}
