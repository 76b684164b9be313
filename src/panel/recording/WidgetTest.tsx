import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ProblemError } from '../../model/problem';
import type { WidgetTestState } from '../../model/protocol/recording-commands';
import { PATTERN_IDS, PATTERN_LABELS, type PatternId, type WidgetRow } from '../../model/report/widget-table';
import { Notice, ProblemNotice } from '../../ui/Notice';
import { EmptyState } from '../components/EmptyState';
import { Select } from '../components/fields';
import { relay } from '../relay';
import { HOW_TO_SELECT, readSelectedElement } from '../selected-element';
import { SectionSelect } from './SectionSelect';
import { flow } from './store';

const VERDICTS: Record<WidgetRow['verdict'], string> = {
  pass: '✓ Pass',
  fail: '✕ Fail',
  optional: '– Optional',
  untried: '? Not tried',
};

function startTest(pattern: PatternId | 'detect'): void {
  relay.attempt(async () => {
    const selected = await readSelectedElement(true);
    if (!selected) {
      throw new ProblemError({
        message: 'No element that Handrail can reach is selected.',
        next: HOW_TO_SELECT,
      });
    }
    await relay.send('testWidget', { element: selected.node, ...(pattern !== 'detect' && { pattern }) });
  });
}

function Summary({ test }: { test: WidgetTestState }): JSX.Element {
  const { isRunning, asking, problem, fault, pattern, label, rows = [] } = test;
  if (problem) return <ProblemNotice problem={problem} />;
  if (asking) {
    return (
      <Notice kind="warning">
        <strong>
          Press <kbd>{asking.key}</kbd> in the page.
        </strong>{' '}
        {asking.mistake ? `That was ${asking.mistake}, which was held back.` : `Expected: ${asking.purpose}.`}
      </Notice>
    );
  }
  if (isRunning || !pattern) return <Notice kind="info">Testing {label ?? 'the widget'}…</Notice>;
  const isWhole = rows.every(({ verdict }) => verdict !== 'untried');
  const passed = isWhole
    ? 'It has every key that the pattern requires.'
    : 'It passed each key that could be tried.';
  return (
    <Notice kind={fault ? 'warning' : 'info'}>
      <strong>
        {PATTERN_LABELS[pattern]}: {label}.
      </strong>{' '}
      {fault
        ? `${fault.message} ${fault.isViolation ? 'This fails WCAG 2.1.1 (A).' : 'This is best practice.'}`
        : passed}
    </Notice>
  );
}

function KeyTable({ rows }: { rows: WidgetRow[] }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="widget-keys" aria-label="Keys" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {['Key', 'Expected', 'Seen', 'Result'].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, expected, seen, verdict }) => (
            <tr>
              <th scope="row">
                <kbd>{key}</kbd>
              </th>
              <td>{expected}</td>
              <td>{seen}</td>
              <td class={`widget-${verdict}`}>{VERDICTS[verdict]}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function WidgetTest(): JSX.Element {
  const [pattern, setPattern] = useState<PatternId | 'detect'>('detect');
  const test = flow.value.widgetTest;
  return (
    <div class="flow-section">
      <div class="bar">
        <SectionSelect />
        <Select
          label="Pattern"
          value={pattern}
          options={[
            ['detect', 'Detect the pattern'],
            ...PATTERN_IDS.map((id) => [id, PATTERN_LABELS[id]] as const),
          ]}
          onChange={(id) => setPattern(id)}
        />
        <button
          type="button"
          class="button"
          aria-describedby="widget-warning"
          onClick={({ detail }) =>
            detail < 2 && (test?.isRunning ? relay.act('cancelWidgetTest', {}) : startTest(pattern))
          }
        >
          {test?.isRunning ? 'Cancel the test' : 'Test this widget'}
        </button>
        <span id="widget-warning" class="bar-note">
          It operates the selected widget, and may change its value.
        </span>
      </div>
      <div role="status">{test && <Summary test={test} />}</div>
      {test?.rows?.length ? (
        <KeyTable rows={test.rows} />
      ) : (
        !test?.isRunning && (
          <EmptyState title="Check a widget’s keys">
            Choose a dialog, tabs, a menu or another widget. {HOW_TO_SELECT} The test presses each key of the
            widget’s ARIA Authoring Practices pattern, or asks you to.
          </EmptyState>
        )
      )}
    </div>
  );
}
