import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Skipped } from '../model/report';
import { FlowView } from './flow/FlowView';
import { IssuesView } from './issues/IssuesView';
import { KeyboardView } from './keyboard/KeyboardView';
import { relay } from './relay';
import { StructureView } from './structure/StructureView';

export interface View {
  label: string;
  Component(): JSX.Element;
  /** Shown on the view's tab. */
  count?(): number | undefined;
  /** What the view's content leaves out. */
  notChecked(): Skipped[];
}

export const ISSUES: View = {
  label: 'Issues',
  Component: IssuesView,
  count: () => relay.result.value?.findings.length,
  notChecked: () => relay.result.value?.coverage.skipped ?? [],
};

const unreadByLists = (): Skipped[] => relay.unreadByLists.value;

export const FLOW: View = {
  label: 'Flow',
  Component: FlowView,
  notChecked: () => (relay.result.value?.timeline ? ISSUES.notChecked() : []),
};

export const VIEWS: View[] = [
  ISSUES,
  { label: 'Structure', Component: StructureView, notChecked: unreadByLists },
  { label: 'Keyboard', Component: KeyboardView, notChecked: unreadByLists },
  FLOW,
];

export const currentView = signal<View>(ISSUES);
