import * as v from 'valibot';
import { withDeadline } from '../../model/deadline';
import type { Source } from '../../model/report/report';
import type { Frame } from '../frame';
import { type Lead, readComponents } from './read-components';
import { isServerCode, SourceMaps } from './source-maps';

const DEADLINE_MS = 3000;
const AT_ONCE = 100;
const MAX_ANSWER_LENGTH = 2e6;

const text = (length: number) =>
  v.fallback(v.optional(v.pipe(v.string(), v.maxLength(length), v.regex(/^[^\p{Cc}\p{Cf}]+$/u))), undefined);
const count = (least: number) =>
  v.fallback(v.optional(v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(1e8))), undefined);

/** The page can return anything from its own world, so each field is checked, and a bad one is dropped. */
const AnswerSchema = v.array(
  v.fallback(
    v.pipe(
      v.array(
        v.object({
          framework: v.picklist(['React', 'Preact', 'Vue', 'Svelte', 'Angular', 'custom element']),
          component: text(100),
          file: text(400),
          url: text(2000),
          statedIn: text(2000),
          line: count(1),
          column: count(1),
          depth: count(0),
          isFromServer: v.fallback(v.optional(v.boolean()), undefined),
        }),
      ),
      v.maxLength(10),
    ),
    [],
  ),
);

function parseAnswer(answer: unknown): Lead[][] {
  return v.parse(AnswerSchema, JSON.parse(v.parse(v.pipe(v.string(), v.maxLength(MAX_ANSWER_LENGTH)), answer)));
}

export interface TracedSource {
  source: Source;
  /** It has the same meaning as `depth` in `Lead`. */
  depth: number | undefined;
  /** The source that version 1 gave, where that differs. It is `null` if that version gave none. */
  former?: TracedSource | null | undefined;
}

/** Names the components of a frame's elements. */
export class SourceFinder {
  private readonly maps: SourceMaps;

  constructor(private readonly frame: Frame) {
    this.maps = new SourceMaps(frame);
  }

  /** Takes each element's target within the frame. */
  async find(targets: string[][]): Promise<(TracedSource | undefined)[]> {
    const { host, id, signal } = this.frame;
    const found: (TracedSource | undefined)[] = [];
    for (let from = 0; host.inPageWorld && from < targets.length; from += AT_ONCE) {
      const batch = targets.slice(from, from + AT_ONCE);
      const answer = await withDeadline(host.inPageWorld(id, readComponents, batch), DEADLINE_MS, signal);
      const leads = parseAnswer(answer);
      for (const index of batch.keys()) found.push(await this.choose(leads[index] ?? []));
    }
    return found;
  }

  /** Takes what the page answered earlier about one element. */
  resolve(answer: string): Promise<TracedSource | undefined> {
    return this.choose(parseAnswer(answer)[0] ?? []);
  }

  /**
   * An element of a library's component is fixed where the project uses that component. Before React 19, a library's
   * component has no file at all, so a later lead that has one is preferred.
   */
  private async choose(leads: Lead[]): Promise<TracedSource | undefined> {
    let withoutFile: TracedSource | undefined;
    for (const lead of leads) {
      const { framework, component, file, line, column, depth } = await this.maps.resolve(lead);
      if (file?.includes('node_modules') || !(component || file)) continue;
      const place = file && { file, ...(line && { line }), ...(line && column && { column }) };
      const traced = { source: { framework, ...(component && { component }), ...place }, depth };
      if (file && lead.isFromServer) return { ...traced, former: withoutFile ?? null };
      if (file && isServerCode(lead.url))
        withoutFile ??= { source: { framework, ...(component && { component }) }, depth };
      if (lead.statedIn && lead.line && line !== lead.line)
        withoutFile ??= { source: { ...traced.source, line: lead.line }, depth };
      if (file) return { ...traced, former: withoutFile };
      if (!lead.isFromServer) withoutFile ??= traced;
      if (framework !== 'React') break;
    }
    return withoutFile;
  }
}
