import { problemText } from '../problem';
import type { Finding, PageReport, Report } from '../report/report';
import type { AuditResult, LiveFinding } from './audit-result';

const toStored = ({ node: _, within: _within, ...finding }: LiveFinding): Finding => finding;

export function toPageReport(result: AuditResult): PageReport {
  return {
    url: result.url,
    ...(result.problem && { error: problemText(result.problem) }),
    timing: result.timing,
    coverage: result.coverage,
    ...(result.warnings && { warnings: result.warnings }),
    findings: result.findings.map(toStored),
    ...(result.questions && { questions: result.questions.map(toStored) }),
    tabOrder: result.tabOrder,
    headings: result.headings,
    ...(result.states && { states: result.states }),
    ...(result.timeline && { timeline: result.timeline.map(({ node: _, ...entry }) => entry) }),
  };
}

export function toReport(result: AuditResult): Report {
  const { date, rules, options } = result;
  const { standard, deep, explore, locale = 'en' } = options;
  return {
    format: 1,
    standard,
    ...(deep && { deep }),
    ...(explore && { explore: true }),
    date,
    ...(locale !== 'en' && { locale }),
    rules,
    pages: [toPageReport(result)],
  };
}
