/** SARIF 2.1.0, limited to what GitHub code scanning accepts. */

import { isFailing } from '../model/report/baseline';
import { ruleOf } from '../model/report/causes';
import { basisText, targetText } from '../model/report/labels';
import { pageKey } from '../model/report/page-identity';
import type { Finding, Impact, PageReport, Report, Rule } from '../model/report/report';
import { truncate } from '../model/wording';
import { inertJson } from './ci-commands';
import { gapsOf, judgementText, plainText, stepText, webAddress } from './text';

/** GitHub takes 25,000 results in a run, but shows only this many. */
const SHOWN_RESULTS_A_RUN = 5000;
const MAX_RUNS = 20;
const MAX_TAGS = 10;
const DESCRIPTION_LENGTH = 1000;

const LEVELS: Record<Impact, string> = {
  critical: 'error',
  serious: 'error',
  moderate: 'warning',
  minor: 'note',
};

/** Square brackets would make a link. */
function message(text: string): { text: string } {
  return { text: plainText(text).replace(/[[\]\\]/g, '\\$&') };
}

function describeRule(id: string, rule: Rule): object {
  const helpUri = webAddress(rule.helpUrl);
  const tags = [
    'accessibility',
    rule.level === 'best-practice' ? rule.level : `wcag-${rule.level.toLowerCase()}`,
  ];
  return {
    id,
    name: id.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase()),
    shortDescription: { text: truncate(rule.title, DESCRIPTION_LENGTH) },
    fullDescription: { text: truncate(rule.blocks || rule.title, DESCRIPTION_LENGTH) },
    help: { text: `${rule.fix} ${basisText(rule)}.`.trim() },
    ...(helpUri && { helpUri }),
    properties: {
      tags: [...new Set([...tags, ...rule.wcag.map((criterion) => `wcag-${criterion}`)])].slice(0, MAX_TAGS),
    },
  };
}

/** GitHub rejects a location that is not a path in the repository, so a page's URL is turned into a relative path. */
function pagePath({ url, file }: PageReport): string {
  if (file) return file;
  const path = URL.canParse(url) ? new URL(url).pathname.replace(/(^|\/)$/, '/index.html') : url;
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function relativeUri(path: string): string {
  const steps = path
    .toWellFormed()
    .split(/[\\/]/)
    .filter((step) => !/^\.*$/.test(step));
  return steps.map(encodeURIComponent).join('/') || 'index.html';
}

function toResult(finding: Finding, page: PageReport, pageUri: string, ruleIndex: number | undefined): object {
  const { file, line = 1, column } = finding.source ?? {};
  const selector = targetText(finding.target);
  const judgement = finding.decision ? undefined : finding.judgement;
  const fingerprint = `${finding.id}:${page.file ?? pageKey(page.url)}`;
  return {
    ruleId: finding.rule,
    ruleIndex,
    // SARIF allows a level only for a failure.
    ...(finding.outcome === 'review'
      ? { kind: judgement ? 'informational' : 'review', level: 'none' }
      : { kind: 'fail', level: LEVELS[finding.impact] }),
    message: message(
      `${judgement ? `${judgementText(judgement)} ` : ''}${finding.message} Element: ${selector}, on ${page.url}${finding.path ? `. Path: ${stepText(finding)}` : ''}`,
    ),
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: file ? relativeUri(file) : pageUri },
          region: { startLine: line, startColumn: column, snippet: { text: finding.html.toWellFormed() } },
        },
        logicalLocations: [{ fullyQualifiedName: selector, kind: 'element' }],
      },
    ],
    partialFingerprints: { primaryLocationLineHash: fingerprint, 'handrailFinding/v1': fingerprint },
    baselineState: finding.baseline,
    properties: { id: finding.id, cause: finding.cause, impact: finding.impact, page: page.url },
  };
}

export function toSarif(report: Report): string {
  const reported = report.pages.flatMap(({ findings }) => findings.map(({ rule }) => rule));
  const indexes = new Map(
    [...new Set([...Object.keys(report.rules), ...reported])].map((id, index) => [id, index]),
  );
  const rules = [...indexes.keys()].map((id) => describeRule(id, ruleOf(report.rules, id)));
  const results = report.pages.flatMap((page) => {
    const uri = relativeUri(pagePath(page));
    return [...page.findings, ...(page.judged ?? [])].map((finding) =>
      toResult(finding, page, uri, indexes.get(finding.rule)),
    );
  });
  const invocation = {
    executionSuccessful: report.pages.every(({ error }) => !error),
    toolExecutionNotifications: gapsOf(report).map(({ url, what, why }) => ({
      level: 'warning',
      message: message(`Not checked${url ? ` on ${url}` : ''}: ${what}. ${why}`),
    })),
  };
  const runSize = Math.max(SHOWN_RESULTS_A_RUN, Math.ceil(results.length / MAX_RUNS));
  const runs = Array.from({ length: Math.ceil(results.length / runSize) || 1 }, (_, index) => ({
    tool: { driver: { name: 'Handrail', rules } },
    // The runs of one file must differ in their category.
    ...(index === 0
      ? { invocations: [invocation] }
      : { automationDetails: { id: `handrail-part-${index + 1}/` } }),
    results: results.slice(index * runSize, (index + 1) * runSize),
  }));
  return `${inertJson(JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs }))}\n`;
}

/** Code scanning reads neither `kind` nor `baselineState`, so it would open an alert for each review and known violation. */
export function toGithubSarif(report: Report): string {
  const pages = report.pages.map((page) => ({
    ...page,
    findings: page.findings.filter(isFailing),
    judged: [],
  }));
  return toSarif({ ...report, pages });
}
