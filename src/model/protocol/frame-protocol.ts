/** What the audit can ask of the content script in one frame. All of it travels as JSON. */

import type { TrialCalls } from '../fixes/edit';
import type { ElementKey } from '../page/node-handle';
import type { LayerId, Legend, Mark } from '../page/overlays';
import type { ListEntries, ListName } from '../page/page-lists';
import type { FrameScope } from '../page/scope';
import type { ElementRef, EvidenceImage, Impact, Measurement, Outcome, Rule, Skipped } from '../report/report';
import type { LocaleCalls } from '../standards/locales';
import type { ExploreCalls } from './explore-protocol';
import type { LanguageSample } from './language-sample';
import type { MarkerCalls, MarkerEvent } from './markers-protocol';
import type { RuleSelection } from './options';
import type { PickerCalls, PickerEvent } from './pickers-protocol';
import type { ReadinessCalls } from './readiness-protocol';
import type { RecorderCalls } from './recording-protocol';
import type { StructureCalls } from './structure-protocol';
import type { TracedStyle, TracingCalls, TracingJobs } from './tracing-protocol';
import type { Fingerprint } from './typed-text';
import type { WidgetCalls } from './widgets-protocol';

export interface DocumentIdentity {
  /** New with each document. */
  token: string;
  url: string;
  contentType: string;
}

export interface ElementDescription extends ElementRef {
  /** What distinguishes the element from others and stays the same after unrelated edits. */
  signature: string;
  /** What the element shares with other copies of its component. */
  shape: string;
  /** The shape in a form for people, such as `button.star in li.card`. */
  pattern: string;
  /** Text that distinguishes it from those copies. */
  near?: string;
}

/** The path to an element in the form that axe's cross-frame checks compare. */
export type AxeAncestry = (string | string[])[];

/** What axe's rules need to know of a document's place in the page. */
export interface Embedding {
  initiator: boolean;
  page: boolean;
  focusable: boolean;
  size: { width?: number; height?: number };
}

export interface ChildFrame extends ElementDescription {
  key: ElementKey;
  /** How to name the frame to the user. */
  label: string;
  /** Why its content cannot be read, if that is known from outside. */
  unreadable?: string;
  /** False under `aria-hidden` or `inert`, where screen readers never meet its content. */
  exposed: boolean;
  scope: FrameScope;
  embedding: Embedding;
  ancestry: AxeAncestry;
}

export interface FrameSurvey extends DocumentIdentity {
  stillLoading: boolean;
  /** It has more elements in scope than an audit takes. */
  isTooLarge: boolean;
  invalidSelectors: string[];
  /** The sources of the scope paths that end on an element of this document. */
  matched: string[];
  children: ChildFrame[];
  /** Set if it has custom elements. It is the type of the event that tells it their `ElementInternals`. */
  internalsEvent?: string;
  /** Of the text that a user has typed into this document. */
  typed?: Fingerprint[];
}

export interface Verdict {
  rule: string;
  outcome: Outcome;
  impact: Impact;
  message: string;
  measured?: Measurement[];
  evidence?: EvidenceImage[];
  /** Replaces the element's shape in the cause if the fix is elsewhere, for example in a pair of colours. */
  causeKey?: string;
  /** Names the one fix for all findings of the rule that have this value, whatever their elements. */
  sharedFix?: string;
  /** Keeps apart different faults under one rule, such as two different wrong attributes. */
  faultKey?: string;
  /** The verdict is kept only if this text is surely in another language than it declares. */
  languageSample?: LanguageSample;
}

export interface LocatedElement extends ElementDescription {
  key: ElementKey;
  /** Orders the elements of one document. */
  position: number;
}

/** What a frame reports. A recorder adds the style itself, since the element may not last until the host asks. */
export interface ReportedFinding {
  verdict: Verdict;
  element: LocatedElement;
  style?: TracedStyle | undefined;
}

/** axe's raw checks of one element, for a rule that is decided over all frames together. */
export interface PendingChecks {
  rule: string;
  key: ElementKey;
  ancestry: AxeAncestry;
  position: number;
  checks: unknown;
  sharedFix?: string;
}

export type RuleItem =
  | ({ kind: 'finding' } & ReportedFinding)
  | { kind: 'pending'; pending: PendingChecks }
  | { kind: 'skipped'; skipped: Skipped }
  | { kind: 'progress'; fraction: number }
  | { kind: 'frame-position'; key: ElementKey; position: number };

export interface ListItem<Name extends ListName = ListName> {
  list: Name;
  key: ElementKey;
  /** Absent for a frame that is not an entry itself. */
  entry?: ListEntries[Name];
  ref?: ElementRef;
  /**
   * Set for a frame, whose own list goes here. With `instead`, the entry counts only if that list is empty.
   */
  content?: 'after' | 'instead';
  /** Added to the depth of the entries in the frame's own list. */
  contentDepth?: number;
}

export interface ListRequest {
  lists: ListName[];
  scope: FrameScope;
  withRefs: boolean;
}

/** Long work, which the caller runs in short slices so that the page stays responsive. */
export interface FrameJobs extends TracingJobs {
  rules: {
    params: RuleSelection & { scope: FrameScope; embedding: Embedding; withQuestions?: boolean };
    item: RuleItem;
  };
  lists: { params: ListRequest; item: ListItem };
}

export type JobName = keyof FrameJobs;

/** A call from the host half of a probe to its frame half. The contract in the probe's folder has the types. */
export interface ProbeCall {
  folder: string;
  method: string;
  params: unknown;
}

export interface FrameCalls extends ReadinessCalls, WidgetCalls, LocaleCalls, TracingCalls {
  identify(): DocumentIdentity;
  survey(params: { scope: FrameScope; embedding: Embedding }): FrameSurvey;
  listRules(selection: RuleSelection): Record<string, Rule>;
  /** Takes the pending checks of every frame in page order, and gives a verdict or `null` for each. */
  decidePending(pending: PendingChecks[]): (Verdict | null)[];
  /** Gives `null` for an element that has gone. */
  describe(keys: ElementKey[]): (ElementDescription | null)[];
  startJob(job: { id: string; name: JobName; params: FrameJobs[JobName]['params'] }): void;
  stepJob(id: string): { items: unknown[]; done: boolean };
  stopJob(id: string): void;
  /** Replaces a layer's marks. Keys of other documents are ignored. */
  draw(params: { layer: LayerId; marks: Mark[]; legend?: Legend | undefined }): void;
  /** Scrolls an element into view, and says what state it is in. */
  reveal(key: ElementKey): Presence;
  callProbe(call: ProbeCall): unknown;
  /** Undoes all that the probes changed. */
  endProbing(): void;
}

export type Presence = 'shown' | 'not-rendered' | 'gone';

/** How a frame's parent can tell an extension host which frame an `iframe` holds. */
export type FrameAddress = { frameId: number } | { indexPath: number[] } | { nonce: string; url: string };

/** Calls that only the extension's content script answers. */
export interface ExtensionFrameCalls
  extends ExploreCalls,
    MarkerCalls,
    PickerCalls,
    TrialCalls,
    FrameCalls,
    RecorderCalls,
    StructureCalls {
  addressOfFrame(key: ElementKey): FrameAddress | null;
  /** While on, the frame sends one `FrameEvent` at its next change. */
  watchForChange(on: boolean): void;
  /** Firefox: lends an element to the page's world under a name, for DevTools to inspect. */
  lendToPage(params: { key: ElementKey; name: string }): boolean;
  /** Firefox: adopts the target of the next event of this type as the selected element. */
  awaitSelection(eventType: string): void;
  /** The element that DevTools last handed over, and whether it differs from the one before. */
  takeSelection(): { key: ElementKey; changed: boolean } | null;
}

export type Params<Calls, Method extends keyof Calls> = Calls[Method] extends (params: infer P) => unknown
  ? unknown extends P
    ? undefined
    : P
  : never;

export type Result<Calls, Method extends keyof Calls> = Calls[Method] extends (params: never) => infer R
  ? R
  : never;

export type Handlers<Calls> = {
  [Method in keyof Calls]: (
    params: Params<Calls, Method>,
  ) => Result<Calls, Method> | Promise<Result<Calls, Method>>;
};

export interface FrameRequest {
  method: string;
  params: unknown;
}

export type FrameReply = { value: unknown } | { error: string };

export function unwrapReply(reply: FrameReply | undefined): unknown {
  if (!reply) throw new Error('the frame went away');
  if ('error' in reply) throw new Error(reply.error);
  return reply.value;
}

/** The only messages that a content script may send without a request. */
export type FrameEvent =
  { event: 'changed' } | { event: 'present'; lookup: string; address: string } | MarkerEvent | PickerEvent;

/** It rejects once the extension has been updated or removed. */
export type SendEvent = (event: FrameEvent) => Promise<unknown>;
