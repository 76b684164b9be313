import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Icon } from '../../ui/Icon';
import { COPY_REFUSED, copyText } from '../actions';
import { confirm } from '../confirmation';

const CONFIRMATION_MS = 1500;

export function CopyButton({ label, text }: { label: string; text(): string }): JSX.Element {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), CONFIRMATION_MS) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);
  return (
    <>
      <button
        type="button"
        class="tool"
        aria-label={label}
        title={label}
        onClick={() => (copyText(text()) ? setCopied(true) : confirm(COPY_REFUSED))}
      >
        <Icon name={copied ? 'check' : 'copy'} />
      </button>
      <span class="visually-hidden" role="status">
        {copied && 'Copied'}
      </span>
    </>
  );
}
