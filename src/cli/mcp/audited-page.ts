import { existsSync } from 'node:fs';
import type { AuditResult, LiveFinding } from '../../model/protocol/audit-result';
import { groupByCause } from '../../model/report/causes';
import { type Decisions, mergeDecisions } from '../../model/report/decisions';
import { embeddedEvidence } from '../../model/report/evidence';
import type { ModelDecision } from '../../model/report/model-decisions';
import type { EvidenceImage, Finding, PageReport, Report } from '../../model/report/report';
import { readDecisionsFile } from '../input-file';
import { LivePage } from '../live-page';
import { prepareConclusion } from '../report/conclude';
import { prepareOutput } from '../report/output-file';
import type { Scrub } from '../run/scrubber';
import type { Tab } from '../run/tab';
import type { ProjectSettings } from './project';

export interface AuditedParts {
  tab: Tab;
  settings: ProjectSettings;
  plugins: string | undefined;
  /** With the handles of the elements. It is not scrubbed. */
  result: AuditResult;
  /** Scrubbed, and without decisions. */
  found: Report;
  scrub: Scrub;
  holdsSecret: ((text: string) => boolean) | undefined;
}

/** Checks the files of decisions and of the baseline, and gives the function that applies them. */
export function conclusionOf(settings: ProjectSettings): (report: Report) => Report {
  const { decisions } = settings;
  return prepareConclusion({ ...settings, decisions: existsSync(decisions) ? decisions : undefined });
}

/** The page of the last audit. It stays open, so that the other tools can look at it. */
export class AuditedPage {
  /** With the decisions and the baseline applied. */
  report: Report;

  constructor(readonly parts: AuditedParts) {
    this.report = conclusionOf(parts.settings)(parts.found);
  }

  get page(): PageReport {
    return this.report.pages[0] as PageReport;
  }

  /** Every question, answered or not. */
  get questions(): Finding[] {
    return this.parts.found.pages[0]?.questions ?? [];
  }

  use<T>(signal: AbortSignal, work: (live: LivePage) => Promise<T>): Promise<T> {
    const { tab, plugins } = this.parts;
    return LivePage.use(tab.page, { signal, plugins }, work);
  }

  /** Those that Explore found were in a copy that has closed, and are left out. */
  liveOf(findings: Finding[]): LiveFinding[] {
    const { result } = this.parts;
    const byId = new Map([...result.findings, ...(result.questions ?? [])].map((one) => [one.id, one]));
    return findings.flatMap(({ id }) => byId.get(id) ?? []).filter(({ path }) => !path);
  }

  /** For each finding, what a probe saw, or else the element in its surroundings. */
  async picturesOf(findings: Finding[], signal: AbortSignal): Promise<Map<Finding, EvidenceImage[]>> {
    const { settings, result, holdsSecret } = this.parts;
    if (settings.pictures === false) return new Map();
    // A probe covers typed text in its pictures, but it is not told the secrets.
    const ownOf = (finding: Finding): EvidenceImage[] =>
      finding.picture ? [finding.picture] : holdsSecret ? [] : embeddedEvidence(finding);
    const causes = this.liveOf(findings.filter((one) => ownOf(one).length === 0)).flatMap((one) =>
      groupByCause([one], result.rules),
    );
    const taken = causes.length > 0 ? await this.use(signal, (live) => live.pictures(causes, holdsSecret)) : {};
    return new Map(findings.map((one) => [one, [...ownOf(one), ...[taken[one.id] ?? []].flat()]]));
  }

  /** The file is read again first, since a person may have changed it. */
  store(modelDecisions: ModelDecision[]): void {
    const { settings, found } = this.parts;
    const none: Decisions = { format: 1, decisions: [] };
    const earlier = existsSync(settings.decisions) ? readDecisionsFile(settings.decisions) : none;
    const { checklist, ...merged } = mergeDecisions(earlier, { ...none, modelDecisions });
    const write = prepareOutput(settings.decisions, 'Ask the user to name another file as “decisions”.');
    write([JSON.stringify({ ...merged, ...(earlier.checklist && { checklist }) }, null, 2), '\n']);
    this.report = conclusionOf(settings)(found);
  }
}
