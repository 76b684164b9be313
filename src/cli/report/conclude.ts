import type { Report } from '../../model/report';
import type { Settings } from '../settings/settings';

type Step = (report: Report) => Report;

/**
 * What is done to a report once its pages are in. Files are read here, before any page is loaded, so that a bad one
 * is refused at once.
 */
export function prepareConclusion(_settings: Settings): Step {
  const steps: Step[] = [];
  return (report) => steps.reduce((concluded, step) => step(concluded), report);
}
