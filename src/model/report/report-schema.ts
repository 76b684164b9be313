/**
 * The report as a schema: it checks a file that is read, and `docs/report.schema.json` is generated from it.
 * Unknown fields are kept, since a later version may add some.
 */
import * as v from 'valibot';
import { type FileKind, readJsonFile } from '../files/json-file';
import { PATH_ACTIONS } from './exploration';
import { BY_MODEL, IMPACTS, LEVELS, OUTCOMES, type Report, SNAPSHOT_STATUSES } from './report';

const text = v.string();
const texts = v.array(text);
const maybe = v.exactOptional;
const about = <Schema extends v.GenericSchema>(schema: Schema, description: string) =>
  v.pipe(schema, v.description(description));

export const DecidedSchema = v.looseObject({
  scope: v.picklist(['finding', 'cause', 'rule']),
  verdict: v.picklist(['ignore', 'pass', 'fail']),
  reason: text,
});

export const JudgementSchema = v.looseObject({
  verdict: v.picklist(['pass', 'fail']),
  reason: text,
  by: v.literal(BY_MODEL),
});

export const AssessmentSchema = v.looseObject({
  verdict: maybe(v.picklist(['pass', 'fail', 'not-applicable'])),
  notes: maybe(text),
});

const RuleSchema = v.looseObject({
  title: text,
  source: v.picklist(['axe', 'handrail']),
  level: v.picklist(LEVELS),
  wcag: about(texts, 'Success criteria, such as 1.4.3'),
  act: about(texts, 'The ACT rules that it implements'),
  blocks: maybe(text, ''),
  fix: maybe(text, ''),
  helpUrl: maybe(text),
  examples: maybe(v.looseObject({ failing: text, passing: text })),
  languages: maybe(texts),
});

const element = {
  target: about(texts, 'A CSS selector for each document or shadow root, from the top down'),
  html: about(text, 'Starts with the element’s opening tag'),
};

const StyleRuleSchema = v.looseObject({ selector: text, sheet: maybe(text), property: text, value: text });

const StyleOriginSchema = v.looseObject({ ...StyleRuleSchema.entries, variable: maybe(StyleRuleSchema) });
const ImageSchema = v.looseObject({ label: text, src: text, width: v.number(), height: v.number() });

export const PathSchema = v.array(
  v.looseObject({
    action: v.picklist(PATH_ACTIONS),
    target: v.array(v.string()),
    text: v.string(),
    value: v.exactOptional(v.string()),
  }),
);

export const FindingSchema = v.looseObject({
  id: about(text, 'The same after a reload and after unrelated edits'),
  rule: text,
  outcome: v.picklist(OUTCOMES),
  impact: v.picklist(IMPACTS),
  message: text,
  ...element,
  cause: about(text, 'Equal for findings that one fix would mend'),
  formerCause: maybe(about(text, 'The cause that version 1 gave it, if that differs')),
  causeLabel: maybe(about(text, 'Where that fix goes')),
  near: maybe(about(text, 'Text that tells the element from its copies')),
  measured: maybe(v.array(v.looseObject({ label: text, value: text }))),
  source: maybe(
    v.looseObject({
      framework: text,
      component: maybe(text),
      file: maybe(text),
      line: maybe(v.number()),
      column: maybe(v.number()),
    }),
  ),
  style: maybe(v.looseObject({ ...StyleOriginSchema.entries, background: maybe(StyleOriginSchema) })),
  evidence: maybe(v.array(ImageSchema)),
  picture: maybe(about(ImageSchema, 'The element in its surroundings')),
  step: maybe(v.looseObject({ number: v.number(), text, ms: v.number() })),
  path: maybe(about(PathSchema, 'If Explore found it, what to do to get there')),
  state: maybe(about(text, 'The id of the explored state in which it was found')),
  variants: maybe(texts),
  baseline: maybe(v.picklist(['new', 'unchanged'])),
  decision: maybe(DecidedSchema),
  judgement: maybe(about(JudgementSchema, 'A model’s answer')),
});

const skipped = v.array(v.looseObject({ what: text, why: text }));

const PageSchema = v.looseObject({
  url: text,
  title: maybe(text),
  file: maybe(text),
  error: maybe(about(text, 'Why the page could not be audited')),
  timing: v.looseObject({ firstFindingsMs: v.number(), totalMs: v.number(), waitedMs: maybe(v.number()) }),
  coverage: v.looseObject({
    skipped,
    explore: maybe(
      v.looseObject({
        found: v.number(),
        tried: v.number(),
        skipped: v.array(v.looseObject({ why: text, count: v.number() })),
        blocked: v.array(v.looseObject({ what: text, count: v.number() })),
      }),
    ),
  }),
  states: maybe(
    about(
      v.array(v.looseObject({ id: text, parent: maybe(text), label: text, steps: PathSchema })),
      'The states that Explore reached',
    ),
  ),
  warnings: maybe(texts),
  threshold: maybe(about(v.number(), 'How many violations the page may have and still pass')),
  findings: v.array(FindingSchema),
  ignored: maybe(about(v.array(FindingSchema), 'Findings that a decision has set aside')),
  judged: maybe(about(v.array(FindingSchema), 'Reviews and questions that only a model has answered')),
  questions: maybe(about(v.array(FindingSchema), 'What a model can be asked, until decisions are applied')),
  fixed: maybe(about(v.array(FindingSchema), 'Findings of the baseline that have gone')),
  tabOrder: v.array(v.looseObject({ ...element, role: text, name: text })),
  headings: v.array(v.looseObject({ ...element, level: v.number(), name: text })),
  snapshots: maybe(
    v.array(
      v.looseObject({
        file: text,
        status: v.picklist(SNAPSHOT_STATUSES),
        message: maybe(text),
        diff: maybe(text),
      }),
    ),
  ),
  timeline: maybe(
    v.array(
      v.looseObject({
        kind: v.picklist(['announcement', 'focus', 'navigation', 'state']),
        text,
        ms: v.number(),
      }),
    ),
  ),
});

export const ReportSchema = v.looseObject({
  format: v.literal(1),
  standard: maybe(text),
  deep: maybe(about(v.boolean(), 'The probes ran too')),
  explore: maybe(about(v.boolean(), 'Explore ran too')),
  date: maybe(about(text, 'When the audit ran, in ISO 8601')),
  locale: maybe(about(text, 'The language of axe-core’s texts, if it is not English')),
  rules: about(v.record(text, RuleSchema), 'Every rule that ran'),
  pages: v.array(PageSchema),
  skipped: maybe(skipped),
  checklist: maybe(about(v.record(text, AssessmentSchema), 'A person’s verdicts, by success criterion')),
});

export const REPORT_FILE: FileKind<Report> = {
  noun: 'report',
  key: 'pages',
  // A JavaScript string cannot be much longer than this.
  megabytes: 500,
  origin: 'Write one with --format json, or export one as JSON from the panel.',
  schema: ReportSchema,
};

export function readReport(bytes: Uint8Array, name: string): Report {
  return readJsonFile(bytes, name, REPORT_FILE);
}
