import type { EvidenceImage, Finding, Report } from './report';

/** A report has a picture for at most this many causes. */
export const MAX_PICTURES = 200;

/** `pictures` are by the id of their finding. */
export function withPictures<Page extends { findings: Finding[] }>(
  page: Page,
  pictures: Record<string, EvidenceImage>,
): Page {
  const findings = page.findings.map((finding) => {
    const picture = pictures[finding.id];
    return picture ? { ...finding, picture } : finding;
  });
  return { ...page, findings };
}

/** Leaves out all pixels of the page: the pictures, and the evidence of the probes. */
export function withoutPictures(report: Report): Report {
  const plain = (findings: Finding[]): Finding[] =>
    findings.map(({ picture: _picture, evidence: _evidence, ...finding }) => finding);
  const pages = report.pages.map((page) => ({
    ...page,
    findings: plain(page.findings),
    ...(page.ignored && { ignored: plain(page.ignored) }),
    ...(page.judged && { judged: plain(page.judged) }),
    ...(page.fixed && { fixed: plain(page.fixed) }),
  }));
  return { ...report, pages };
}
