import { compareWithBaseline } from '../../model/baseline';
import { applyDecisions } from '../../model/decisions';
import type { Report } from '../../model/report';
import { readDecisionsFile, readReportFile } from '../input-file';
import type { Settings } from '../settings/settings';
import { applyIgnores } from './ignores';
import { withRelativeSources } from './relative-sources';

type Step = (report: Report) => Report;

/**
 * What is done to a report once its pages are in. Files are read here, before any page is loaded, so that a bad one
 * is refused at once.
 */
export function prepareConclusion({ ignore, decisions, baseline }: Settings): Step {
  const steps: Step[] = [withRelativeSources, (report) => applyIgnores(report, ignore)];
  if (decisions !== undefined) {
    const decided = readDecisionsFile(decisions);
    steps.push((report) => applyDecisions(report, decided));
  }
  if (baseline !== undefined) {
    const { pages, ...fields } = readReportFile(baseline);
    // The lists are most of a report, and a comparison needs only the first heading.
    const slim = pages.map((page) => ({ ...page, tabOrder: [], headings: page.headings.slice(0, 1) }));
    steps.push((report) => compareWithBaseline(report, { ...fields, pages: slim }));
  }
  return (report) => steps.reduce((concluded, step) => step(concluded), report);
}
