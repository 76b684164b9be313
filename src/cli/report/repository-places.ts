/** Code scanning annotates a pull request only at a path from the repository's root, and on a line that it changes. */
import { readFileSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import type { Finding, PageReport, Report } from '../../model/report/report';

/** A step may run in a folder below the root, such as one package of several. */
function fromRoot(file: string): string {
  const root = process.env.GITHUB_WORKSPACE;
  const path = root ? relative(root, file) : file;
  return path.startsWith('..') || isAbsolute(path) ? file : path.replaceAll(sep, '/');
}

function readHtml(file: string | undefined): string {
  try {
    return file && /\.x?html?$/i.test(file) ? readFileSync(file, 'utf8') : '';
  } catch {
    // A merge may run on a machine that does not have the build.
    return '';
  }
}

/** The line of the element's opening tag, if the file has that tag exactly once. */
export function lineOfOpeningTag({ html: snippet }: Finding, html: string): number | undefined {
  const parts = /^<([^>]*)>/.exec(snippet)?.[1]?.match(/[^\s=]+(="[^"]*")?/g);
  if (!parts || html === '') return undefined;
  const written = parts.map((part) =>
    part
      .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      .replace(/=""$/, `(?:=""|='')?`)
      .replace(/="([^"]+)"$/, `=["']?$1["']?`),
  );
  const [match, other] = html.matchAll(new RegExp(`<${written.join('\\s+')}\\s*/?>`, 'gi'));
  return match && !other ? html.slice(0, match.index).split('\n').length : undefined;
}

function placed(page: PageReport): PageReport {
  const html = page.findings.length > 0 ? readHtml(page.file) : '';
  const file = page.file && fromRoot(page.file);
  const findings = page.findings.map((finding): Finding => {
    const { source } = finding;
    if (source?.file) return { ...finding, source: { ...source, file: fromRoot(source.file) } };
    const line = lineOfOpeningTag(finding, html);
    return line ? { ...finding, source: { framework: 'HTML', file, line } } : finding;
  });
  return { ...page, file, findings };
}

/** Gives the report with paths from the repository's root, and with the line of each element that a page's file shows. */
export function inRepository(report: Report): Report {
  return { ...report, pages: report.pages.map(placed) };
}
