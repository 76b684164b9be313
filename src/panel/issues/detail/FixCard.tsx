import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { partsOfLine } from '../../../model/fixes/changed-words';
import { diffLineClass, diffOf } from '../../../model/fixes/diff';
import type { Suggestion } from '../../../model/fixes/edit';
import { whyBusy } from '../../actions';
import { ActionButton } from '../../components/ActionButton';
import { CopyButton } from '../../components/CopyButton';
import { Swatch } from '../../components/Swatch';
import { startTrial, trial, undoTrial } from '../../fixes/store';
import type { ShownFinding } from '../../reports/shown-report';
import { TrialVerdict } from './TrialVerdict';

interface Props {
  finding: ShownFinding;
  /** The findings that have the same cause. */
  siblings: ShownFinding[];
  label: string;
  suggestion: Suggestion;
  words: string;
  onWords(words: string): void;
}

export function FixCard({ finding, siblings, label, suggestion: first, words, onWords }: Props): JSX.Element {
  const [isAlternative, setAlternative] = useState(false);
  const suggestion = (isAlternative && first.alternative) || first;
  const { summary, asks, edits, colours } = suggestion;
  const { place, lines } = diffOf(finding, suggestion);
  // A text that the user writes for one element would be wrong for its copies.
  const subject = asks ? finding.id : finding.cause;
  const own = trial.value?.subject === subject ? trial.value : undefined;
  const isChecking = trial.value !== null && !trial.value.outcome;
  const busyBecause = isChecking ? 'A fix is being checked.' : whyBusy();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const nodes = (asks ? [finding] : siblings).flatMap(({ node }) => node ?? []);
    if (own) undoTrial();
    else startTrial({ subject, label }, { rule: finding.rule, nodes, edits });
  }

  function switchFix(): void {
    if (own) undoTrial();
    setAlternative(!isAlternative);
  }

  return (
    <form class="fix" noValidate={own !== undefined} onSubmit={submit}>
      <p>
        {colours && <Swatch {...colours} />} {summary}{' '}
        {first.alternative && (
          <ActionButton class="file-link" disabledBecause={isChecking && busyBecause} onClick={switchFix}>
            {isAlternative ? 'Back to the first fix' : first.alternative.label}
          </ActionButton>
        )}
      </p>
      <div class="element">
        <div class="element-bar">
          {asks ? (
            <label class="field">
              {asks}
              <input
                type="text"
                required
                pattern=".*\S.*"
                value={words}
                readOnly={own !== undefined}
                onInput={(event) => onWords(event.currentTarget.value)}
              />
            </label>
          ) : (
            <code class="soft">{place}</code>
          )}
          <CopyButton label="Copy the diff" text={() => lines.join('\n')} />
          {finding.node && (
            <ActionButton type="submit" class="tool try" disabledBecause={busyBecause}>
              {own ? (own.outcome ? 'Undo' : 'Checking…') : 'Try it'}
            </ActionButton>
          )}
        </div>
        <div role="status">{own?.outcome && <TrialVerdict outcome={own.outcome} />}</div>
        <pre class="diff">
          {lines.map((line, index) => (
            <span class={diffLineClass(line)}>
              {partsOfLine(lines, index).map(({ text, isChanged }) => (isChanged ? <mark>{text}</mark> : text))}
            </span>
          ))}
        </pre>
      </div>
    </form>
  );
}
