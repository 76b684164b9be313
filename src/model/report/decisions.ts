/** What a person has decided about findings, and about the criteria that need a person. */
import * as v from 'valibot';
import { type FileKind, readJsonFile } from '../files/json-file';
import { ModelDecisionSchema, mergeModelDecisions, setJudgedApart, withJudgements } from './model-decisions';
import { isSamePage } from './page-identity';
import { questionRulesOf } from './questions';
import type { Finding, PageReport, Report } from './report';
import { AssessmentSchema, DecidedSchema } from './report-schema';

const DecisionSchema = v.looseObject({
  ...DecidedSchema.entries,
  /** The id of the finding, cause or rule. */
  id: v.pipe(v.string(), v.nonEmpty()),
  /** Limits it to one page. */
  page: v.exactOptional(v.string()),
  /**
   * Findings of the cause. They identify it if its own id changes, for example between a development and a production
   * build.
   */
  examples: v.exactOptional(v.array(v.string())),
  /** What it is about, for people. */
  label: v.exactOptional(v.string()),
  date: v.exactOptional(v.string()),
});
export type Decision = v.InferOutput<typeof DecisionSchema>;

export const DecisionsSchema = v.looseObject({
  format: v.literal(1),
  site: v.exactOptional(v.string()),
  decisions: v.array(DecisionSchema),
  /** They have a list of their own, so that version 1 does not take them for a person's. */
  modelDecisions: v.exactOptional(v.array(ModelDecisionSchema)),
  checklist: v.exactOptional(v.record(v.string(), AssessmentSchema)),
});
export type Decisions = v.InferOutput<typeof DecisionsSchema>;

export const DECISIONS_FILE: FileKind<Decisions> = {
  noun: 'decisions file',
  key: 'decisions',
  megabytes: 20,
  origin: 'Export one from the panel, under Export.',
  schema: DecisionsSchema,
};

export function readDecisions(bytes: Uint8Array, name: string): Decisions {
  return readJsonFile(bytes, name, DECISIONS_FILE);
}

/** A later decision with the same key replaces the earlier one. */
export function decisionKey({ scope, id, page = '' }: Decision): string {
  return `${scope} ${id} ${page}`;
}

export function mergeDecisions(earlier: Decisions, later: Decisions): Decisions {
  const byKey = new Map([...earlier.decisions, ...later.decisions].map((one) => [decisionKey(one), one]));
  const modelDecisions = mergeModelDecisions(earlier.modelDecisions ?? [], later.modelDecisions ?? []);
  return {
    ...earlier,
    ...(modelDecisions.length > 0 && { modelDecisions }),
    decisions: [...byKey.values()],
    checklist: { ...earlier.checklist, ...later.checklist },
  };
}

export type Decider = (finding: Finding, url: string) => Decision | undefined;

/** Finds the decision that holds for a finding of these pages. The narrowest wins. */
export function deciderFor(
  decisions: readonly Decision[],
  pages: readonly Pick<PageReport, 'findings'>[],
): Decider {
  const byTarget = new Map<string, Decision[]>();
  const file = (key: string, decision: Decision): void => {
    if (!byTarget.get(key)?.unshift(decision)) byTarget.set(key, [decision]);
  };
  const findings = pages.flatMap((page) => page.findings);
  const causes = new Set(findings.flatMap(({ cause, formerCause = cause }) => [cause, formerCause]));
  const causeById = new Map(findings.map(({ id, cause }) => [id, cause]));
  for (const decision of decisions) {
    const { scope, id, examples = [] } = decision;
    const renamed =
      scope === 'cause' && !causes.has(id) ? examples.flatMap((one) => causeById.get(one) ?? []) : [];
    for (const target of new Set([id, ...renamed])) file(`${scope} ${target}`, decision);
  }
  return (finding, url) => {
    const isReview = finding.outcome === 'review';
    // A violation is a fact. It can be ignored, but an old decision to pass a review does not apply to it.
    const holds = ({ verdict, page }: Decision): boolean =>
      (verdict === 'ignore' || isReview) && (page === undefined || isSamePage(page, url));
    return (
      byTarget.get(`finding ${finding.id}`)?.find(holds) ??
      byTarget.get(`cause ${finding.cause}`)?.find(holds) ??
      byTarget.get(`cause ${finding.formerCause ?? finding.cause}`)?.find(holds) ??
      byTarget.get(`rule ${finding.rule}`)?.find(holds)
    );
  };
}

/** Moves what was ignored or passed to `ignored`, and makes a failed review a violation. */
export function decidePage<Page extends PageReport>(page: Page, decide: Decider): Page {
  const findings: Finding[] = [];
  const ignored = [...(page.ignored ?? [])];
  for (const finding of page.findings) {
    const found = decide(finding, page.url);
    const decision = found && { scope: found.scope, verdict: found.verdict, reason: found.reason };
    if (!decision) findings.push(finding);
    else if (decision.verdict === 'fail') findings.push({ ...finding, outcome: 'violation', decision });
    else ignored.push({ ...finding, decision });
  }
  return { ...page, findings, ...(ignored.length > 0 && { ignored }) };
}

/** Applies a person's decisions, and then a model's. */
export function withAllDecisions<Page extends PageReport>(
  pages: Page[],
  { decisions, modelDecisions = [] }: Pick<Decisions, 'decisions' | 'modelDecisions'>,
): Page[] {
  const judged = pages.map((page) => withJudgements(page, modelDecisions));
  const decide = deciderFor(decisions, judged);
  return judged.map((page) => setJudgedApart(decidePage(page, decide)));
}

export function applyDecisions(
  report: Report,
  { checklist = {}, ...decided }: Pick<Decisions, 'decisions' | 'modelDecisions' | 'checklist'>,
): Report {
  const pages = withAllDecisions(report.pages, decided);
  const listed = pages.flatMap(({ findings, ignored = [], judged = [] }) => [
    ...findings,
    ...ignored,
    ...judged,
  ]);
  return {
    ...report,
    ...(Object.keys(checklist).length > 0 && { checklist: { ...report.checklist, ...checklist } }),
    rules: { ...report.rules, ...questionRulesOf(listed) },
    pages,
  };
}
