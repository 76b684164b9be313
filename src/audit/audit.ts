import { withDeadline } from '../model/deadline';
import {
  CANCELLED,
  PAGE_NAVIGATED,
  type Problem,
  ProblemError,
  toProblem,
  whyNotAPage,
} from '../model/problem';
import { type AuditEvent, type AuditResult, emptyResult } from '../model/protocol/audit-result';
import { type AuditOptions, ruleSelectionOf, topScope } from '../model/protocol/options';
import { questionKindOf } from '../model/report/questions';
import type { Skipped } from '../model/report/report';
import { RULES_SHARE } from './deep-audit';
import { FindingLog } from './findings/finding-log';
import { PageOrder } from './findings/page-order';
import { type EnteredFrame, enterPage, walkFrames } from './frame-walk';
import type { Host } from './host';
import { ListSplicer } from './list-splicer';
import { setLocale } from './locale';
import { awaitReady } from './readiness';
import { RulePass } from './rule-pass';
import { ScopeCheck } from './scope-check';
import { TypedEchoes } from './typed-echoes';

export interface AuditControl {
  /** Abort it with a `ProblemError` to say why. Any other reason counts as a cancel. */
  signal?: AbortSignal;
  /** The page is being recorded, watched or edited, so it is audited as it is at this moment. */
  isInUse?: boolean;
  onEvent?(event: AuditEvent): void;
  /** Receives the result so far before each probe, if it has changed. It is for a host that may be stopped. */
  onCheckpoint?(result: AuditResult): void;
}

/** Audits the page in a host. It never rejects: a result that ended early has a `problem`, and its findings so far. */
export async function audit(
  host: Host,
  options: AuditOptions,
  control: AuditControl = {},
): Promise<AuditResult> {
  let startedAt = Date.now();
  const result = emptyResult(options);
  const ended = new AbortController();
  const signal = AbortSignal.any([ended.signal, ...(control.signal ? [control.signal] : [])]);
  let hasChanged = false;
  const emit = (event: AuditEvent): void => {
    hasChanged ||= event.type !== 'progress';
    if (!signal.aborted)
      control.onEvent?.(
        event.type === 'findings' ? { ...event, findings: echoes.clean(event.findings) } : event,
      );
  };
  const skip = (skipped: Skipped): void => {
    result.coverage.skipped.push(skipped);
    emit({ type: 'skipped', skipped });
  };

  const echoes = new TypedEchoes();
  const order = new PageOrder();
  const log = new FindingLog(order, options.deep ? 'style' : undefined);
  const scope = topScope(options);
  const scopeCheck = new ScopeCheck(scope);
  const lists = new ListSplicer(['tabOrder', 'headings'], true);
  const rules = new RulePass(options, log, order, {
    found(all) {
      const findings = all.filter((finding) => !questionKindOf(finding));
      if (findings.length === 0) return;
      result.timing.firstFindingsMs ||= Date.now() - startedAt;
      emit({ type: 'findings', findings });
    },
    skipped: skip,
    progressed: (share) =>
      emit({
        type: 'progress',
        label: 'Running the rules',
        fraction: options.deep ? share * RULES_SHARE : share,
      }),
  });

  function finished(): Pick<AuditResult, 'findings' | 'questions'> {
    const all = log.finish();
    const findings = all.filter((finding) => !questionKindOf(finding));
    return { findings, ...(options.withQuestions && { questions: all.filter(questionKindOf) }) };
  }
  const checkpoint = (): void => {
    if (hasChanged) control.onCheckpoint?.(echoes.cleanResult({ ...result, ...finished() }));
    hasChanged = false;
  };

  let top: EnteredFrame | undefined;
  try {
    let entered = await enterPage(host, scope, signal);
    result.url = entered.survey.url;
    const refusal = whyNotAPage(entered.survey.contentType);
    if (refusal) throw new ProblemError(refusal);
    if (!control.isInUse) {
      const waitingSince = Date.now();
      const onWait = (): void => emit({ type: 'progress', label: 'Waiting for the page to load', fraction: 0 });
      const unread = await awaitReady(entered.frame, options, onWait).catch(async (error: unknown) => {
        throw !signal.aborted && (await hasLeft(entered)) ? new ProblemError(PAGE_NAVIGATED) : error;
      });
      result.coverage.skipped.push(...unread);
      result.timing.waitedMs = Date.now() - waitingSince;
      startedAt += result.timing.waitedMs;
      // Frames, shadow roots and the elements of the scope may have come meanwhile.
      entered = await enterPage(host, scope, signal);
      result.url = entered.survey.url;
    }
    top = entered;
    result.document = top.survey.token;
    scopeCheck.note(top.survey);
    await setLocale(top.frame, options.locale);
    result.rules = await top.frame.call('listRules', ruleSelectionOf(options));
    const deep = options.deep
      ? host.startDeepAudit({ result, log, startedAt, emit, skip, checkpoint })
      : undefined;
    emit({ type: 'started', result: structuredClone(result) });

    await walkFrames(top, {
      async visit(entered) {
        scopeCheck.note(entered.survey);
        echoes.note(entered.survey);
        if (entered.frame.owner) await setLocale(entered.frame, options.locale);
        await deep?.enter(entered);
        if (entered.frame.exposed) await rules.runIn(entered);
        await lists.read(entered);
      },
      skip,
    });
    const { skipped, warnings } = scopeCheck.conclude();
    skipped.forEach(skip);
    if (warnings.length > 0) result.warnings = warnings;
    await rules.decideAcrossFrames(top.frame);
    await deep?.run(top.frame, lists.list('tabOrder'));
    await log.trace();
  } catch (error) {
    result.problem = await explain(error, signal, top);
    result.coverage.skipped.push({
      what: top ? 'The rest of the page' : 'The whole page',
      why: result.problem.message,
    });
  }
  ended.abort();

  Object.assign(result, finished());
  result.tabOrder = lists
    .list('tabOrder')
    .flatMap(({ ref, role, name }) => (ref ? { ...ref, role, name } : []));
  result.headings = lists
    .list('headings')
    .flatMap(({ ref, level, name }) => (ref ? { ...ref, level, name } : []));
  result.timing.totalMs = Date.now() - startedAt;
  result.timing.firstFindingsMs ||= result.timing.totalMs;
  return echoes.cleanResult(result);
}

async function explain(error: unknown, signal: AbortSignal, top: EnteredFrame | undefined): Promise<Problem> {
  if (signal.aborted) return signal.reason instanceof ProblemError ? signal.reason.problem : CANCELLED;
  if (top && !(error instanceof ProblemError) && (await hasLeft(top))) return PAGE_NAVIGATED;
  return toProblem(error);
}

/** A call to a document that has gone fails at once. A document that is only stuck gives no answer. */
function hasLeft({ frame, survey }: EnteredFrame): Promise<boolean> {
  const left = frame.call('identify', undefined).then(
    ({ token }) => token !== survey.token,
    () => true,
  );
  return withDeadline(left, 1000).catch(() => false);
}
