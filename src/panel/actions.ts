/** What the user can do from more than one place in the panel. */

import { type NodeHandle, pathTo } from '../model/page/node-handle';
import { ProblemError, problemText } from '../model/problem';
import { STILL_RECORDING } from '../model/protocol/recording-commands';
import { devtools } from './devtools-bridge';
import { openTool } from './open-tool';
import { relay } from './relay';
import { HOW_TO_SELECT, pickedElement, readSelectedElement } from './selected-element';

export const WHY_NO_EXPLORE =
  BUILD_BROWSER === 'firefox' &&
  'Firefox does not let extensions seal a page or press its controls. Explore in Chrome or from the command line, or use Record.';

export const requestAudit = (): void => start({});
export const requestDeepAudit = (): void => start({ deep: true });
export const requestExplore = (): void => start({ explore: true });

function start(kind: { deep?: boolean; explore?: boolean }): void {
  relay.attempt(async () => {
    if (relay.settings.value.scope.mode !== 'selection') return relay.send('audit', kind);
    const selected = await readSelectedElement();
    if (selected) return relay.send('audit', { element: selected.node, ...kind });
    throw new ProblemError({
      message: 'No element that Handrail can reach is selected.',
      next: HOW_TO_SELECT,
      remedy: 'audit-whole-page',
    });
  });
}

/** Why no other work can start in the page now, if that is so. */
export function whyBusy(): string | undefined {
  const { running, flow } = relay.state.value;
  if (running) return 'An audit is under way. Wait for it, or cancel it.';
  if (flow?.recording) return problemText(STILL_RECORDING);
  return flow?.widgetTest?.isRunning ? 'A widget is being tested. Wait for it, or cancel it.' : undefined;
}

export function auditWholePage(): void {
  relay.attempt(async () => {
    await relay.changeSettings({ scope: { ...relay.settings.value.scope, mode: 'page' } });
    await relay.send('audit', {});
  });
}

const GONE = { message: 'This element is no longer in the page.', next: 'Audit again to see what is.' };

async function showInElementTool(node: NodeHandle): Promise<void> {
  const element = await relay.send('describe', { node });
  if (!element) throw new ProblemError(GONE);
  pickedElement.value = { ...element, node, changed: true };
  openTool.value = 'element';
}

/** Shows an element in the Elements panel. The side panel explains it by itself. */
export function inspect(node: NodeHandle): void {
  relay.attempt(async () => {
    if (!devtools) return showInElementTool(node);
    const documents = await relay.send('documentsAround', { node });
    if (!documents) throw new ProblemError(GONE);
    if (await devtools.inspect(node, documents)) return;
    const owners = pathTo(node).slice(0, -1);
    for (const [depth, owner] of [...owners.entries()].reverse()) {
      if (!(await devtools.inspect(owner, documents.slice(0, depth + 1)))) continue;
      throw new ProblemError({
        message: 'The browser cannot reveal an element in this frame, so the frame is selected instead.',
        next: 'Expand it and follow the selector.',
      });
    }
    throw new ProblemError({
      message: 'The browser cannot reveal this element.',
      next: `Search for its selector in the ${devtools.elementsPanel}.`,
    });
  });
}

/** DevTools does not grant panels the Clipboard API. */
export function copyText(text: string): boolean {
  const onCopy = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', onCopy);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', onCopy);
  return copied;
}

export const COPY_REFUSED = 'The browser did not allow the copy.';
