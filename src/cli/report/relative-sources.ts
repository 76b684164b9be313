import { isAbsolute, relative, sep } from 'node:path';
import type { Finding, Report } from '../../model/report/report';

function withRelativeSource(finding: Finding): Finding {
  const { source } = finding;
  const file = source?.file && isAbsolute(source.file) ? relative('.', source.file) : '';
  if (!source || file === '' || file.startsWith('..') || isAbsolute(file)) return finding;
  return { ...finding, source: { ...source, file: file.replaceAll(sep, '/') } };
}

/** Some frameworks give a file's absolute path, but code scanning needs the path within the repository. */
export function withRelativeSources(report: Report): Report {
  return {
    ...report,
    pages: report.pages.map((page) => ({
      ...page,
      findings: page.findings.map(withRelativeSource),
      ...(page.questions && { questions: page.questions.map(withRelativeSource) }),
    })),
  };
}
