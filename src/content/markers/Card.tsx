import type { JSX } from 'preact';
import { partsOfLine } from '../../model/fixes/changed-words';
import { diffLineClass } from '../../model/fixes/diff';
import type { CardIssue, IssueCard } from '../../model/protocol/markers-protocol';
import { IMPACT_LABELS } from '../../model/report/labels';
import { formatCount } from '../../model/wording';

interface Props {
  card: IssueCard;
  onStep(by: -1 | 1): void;
  onClose(): void;
}

function IconButton({ label, path, onClick }: { label: string; path: string; onClick(): void }): JSX.Element {
  return (
    <button type="button" aria-label={label} title={label} onClick={onClick}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={path} />
      </svg>
    </button>
  );
}

function Issue({ issue }: { issue: CardIssue }): JSX.Element {
  const { title, outcome, impact, basis, message, lang, blocks, fix, diff } = issue;
  const isReview = outcome === 'review';
  return (
    <div class="issue">
      <h2 lang={lang}>{title}</h2>
      <div class="basis">
        <strong class={outcome}>{isReview ? 'To review' : IMPACT_LABELS[impact]}</strong> · {basis}
      </div>
      <dl>
        <dt>{isReview ? 'To check' : 'What is wrong'}</dt>
        <dd lang={lang}>{message}</dd>
        {blocks && <dt>Who is blocked</dt>}
        {blocks && <dd>{blocks}</dd>}
        <dt>{isReview ? 'If it fails' : 'How to fix'}</dt>
        <dd>
          {fix}
          {diff.length > 0 && (
            <pre>
              {diff.map((line, index) => (
                <span class={diffLineClass(line)}>
                  {partsOfLine(diff, index).map(({ text, isChanged }) =>
                    isChanged ? <mark>{text}</mark> : text,
                  )}
                </span>
              ))}
            </pre>
          )}
        </dd>
      </dl>
    </div>
  );
}

export function Card({ card, onStep, onClose }: Props): JSX.Element {
  const { label, index, count, issues, anchor } = card;
  return (
    <dialog lang="en" aria-label="Handrail: issues of an element">
      <div class="head">
        <code>{label}</code>
        {count > 1 && (
          <>
            <IconButton
              label="Previous element (Shift+F8)"
              path="M10 3.5 5.5 8l4.5 4.5"
              onClick={() => onStep(-1)}
            />
            <span>{`${formatCount(index + 1)} of ${formatCount(count)}`}</span>
            <IconButton label="Next element (F8)" path="M6 3.5 10.5 8 6 12.5" onClick={() => onStep(1)} />
          </>
        )}
        <IconButton label="Close (Escape)" path="M4 4l8 8M12 4l-8 8" onClick={onClose} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <section class="body" aria-label="Issues" aria-live="polite" tabIndex={0} autofocus>
        {!anchor && <div class="absent">This element is not displayed at the moment.</div>}
        {issues.map((issue) => (
          <Issue issue={issue} />
        ))}
      </section>
    </dialog>
  );
}
