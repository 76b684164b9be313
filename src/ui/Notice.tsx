import type { ComponentChildren, JSX } from 'preact';
import type { Problem } from '../model/problem';
import { Icon } from './Icon';

interface NoticeProps {
  kind: 'warning' | 'info';
  children: ComponentChildren;
  action?: ComponentChildren;
}

export function Notice({ kind, children, action }: NoticeProps): JSX.Element {
  return (
    <div class={`notice notice-${kind}`}>
      <Icon name={kind} />
      <div class="notice-text">{children}</div>
      {action}
    </div>
  );
}

export function ProblemNotice({
  problem,
  action,
}: {
  problem: Problem;
  action?: ComponentChildren;
}): JSX.Element {
  return (
    <Notice kind="warning" action={action}>
      <strong>{problem.message}</strong> {problem.next}
    </Notice>
  );
}
