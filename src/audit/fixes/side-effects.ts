import type { TrialOutcome } from '../../model/fixes/edit';
import type { ElementKey } from '../../model/page/node-handle';
import type { AuditResult, LiveFinding } from '../../model/protocol/audit-result';
import { measuredValue } from '../../model/report/evidence';
import { targetText } from '../../model/report/labels';
import { shortTitle } from '../../model/report/short-title';
import { truncate } from '../../model/wording';

const TARGET_LENGTH = 60;

function contrastIn(finding: LiveFinding | undefined): string {
  return (finding && measuredValue(finding, 'Contrast')) ?? '';
}

/**
 * Compares two audits element by element, because an edited CSS rule also reaches elements outside the cause.
 * `tried` has the key of each edited element, by its key after the edit.
 */
export function sideEffects(
  before: AuditResult,
  after: AuditResult,
  rule: string,
  tried: Map<ElementKey, ElementKey>,
): Pick<TrialOutcome, 'worse' | 'alsoFixed'> {
  const idOf = (finding: LiveFinding): string =>
    `${finding.rule} ${tried.get(finding.node.key) ?? finding.node.key}`;
  const violations = before.findings.filter(({ outcome }) => outcome === 'violation');
  const earlier = new Map(violations.map((finding) => [idOf(finding), finding]));
  const worse = after.findings.flatMap((finding) => {
    const was = earlier.get(idOf(finding));
    const [from, to] = [contrastIn(was), contrastIn(finding)];
    if (finding.outcome !== 'violation' || (was && !(Number.parseFloat(to) < Number.parseFloat(from))))
      return [];
    const title = shortTitle(finding, { rules: after.rules, locale: after.options.locale });
    const change = was ? `from ${from} to ${to}` : `new${to && ` at ${to}`}`;
    return {
      node: finding.node,
      text: `${title}, ${change}: ${truncate(targetText(finding.target), TARGET_LENGTH)}`,
    };
  });
  const later = new Set(after.findings.map(idOf));
  const edited = new Set(tried.values());
  const fixed = violations.filter(
    (one) => one.rule === rule && !edited.has(one.node.key) && !later.has(idOf(one)),
  );
  return { worse, alsoFixed: fixed.length };
}
