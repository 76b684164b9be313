import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { SelectedElement } from '../../model/protocol/relay-protocol';
import { inspect, requestAudit, whyBusy } from '../actions';
import { ActionButton } from '../components/ActionButton';
import { EmptyState } from '../components/EmptyState';
import { useHighlight } from '../components/use-highlight';
import { devtools } from '../devtools-bridge';
import { ElementFacts, type Inspected } from '../element/ElementFacts';
import { relay } from '../relay';
import { pickedElement } from '../selected-element';
import { ISSUES, showView } from '../views';
import { pickElement, picking } from './store';
import { ToolPane } from './ToolPane';

/** A page's transition from the hover colours has usually ended by then. */
const HOVER_FADE_MS = 400;

/** Counts the times that the pointer has come back to the panel, and so has left the picked element. */
function usePointerReturns(): number {
  const [returns, setReturns] = useState(0);
  useEffect(() => {
    const onEnter = (): void => void setTimeout(() => setReturns((count) => count + 1), HOVER_FADE_MS);
    document.documentElement.addEventListener('pointerenter', onEnter);
    return () => document.documentElement.removeEventListener('pointerenter', onEnter);
  }, []);
  return returns;
}

/** Gives `null` if the element has gone. It reads again whenever the page changes, which sends the tab order again. */
function useInspected(element: SelectedElement): Inspected | null | undefined {
  const [inspected, setInspected] = useState<Inspected | null>();
  const pointerReturns = usePointerReturns();
  useEffect(() => {
    relay.watchLists(['tabOrder']);
    return () => relay.watchLists([]);
  }, []);
  useEffect(() => {
    let isCurrent = true;
    const { node } = element;
    async function read(): Promise<Inspected | null> {
      const explanation = await relay.send('explain', { node });
      if (!explanation) return null;
      if (isCurrent) setInspected((known) => ({ element, explanation, contrast: known?.contrast }));
      return { element, explanation, contrast: await relay.send('measureContrast', { node }) };
    }
    void read()
      .catch(() => null)
      .then((read) => isCurrent && setInspected(read));
    return () => {
      isCurrent = false;
    };
  }, [relay.lists.value, pointerReturns]);
  return inspected;
}

function Picked({ element }: { element: SelectedElement }): JSX.Element {
  const inspected = useInspected(element);
  useHighlight(element.node.key, () => [element.node]);
  if (inspected === null) return <EmptyState title="This element is no longer in the page" />;
  if (!inspected) return <EmptyState title="Reading the page…" />;
  return (
    <div class="element-facts">
      <ElementFacts of={inspected} />
    </div>
  );
}

function auditPicked(): void {
  showView(ISSUES);
  relay.attempt(async () => {
    await relay.changeSettings({ scope: { ...relay.settings.value.scope, mode: 'selection' } });
    requestAudit();
  });
}

export function ElementTool(): JSX.Element {
  const isPicking = picking.value === 'element';
  const element = isPicking ? null : pickedElement.value;
  const actions = element && (
    <>
      {devtools && (
        <button type="button" class="tool" onClick={() => inspect(element.node)}>
          Inspect
        </button>
      )}
      <ActionButton disabledBecause={whyBusy()} onClick={auditPicked}>
        Audit this element
      </ActionButton>
    </>
  );
  const start = (
    <ActionButton disabledBecause={whyBusy()} onClick={pickElement}>
      Start picking
    </ActionButton>
  );
  const status = element
    ? 'An element is picked.'
    : isPicking
      ? 'Click an element in the page'
      : 'No element is picked';
  return (
    <ToolPane title="Element" actions={actions}>
      <p class="visually-hidden" role="status">
        {status}
      </p>
      {element ? (
        <Picked key={element.node.key} element={element} />
      ) : (
        <EmptyState title={status} action={!isPicking && start}>
          {isPicking &&
            'Or press F6 until focus is in the page, move with Tab or the arrow keys, and press Enter. Escape cancels.'}
        </EmptyState>
      )}
    </ToolPane>
  );
}
