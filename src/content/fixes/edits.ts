/** Makes a suggested fix in the live page, and undoes it. */

import type { Edit, TrialCalls } from '../../model/fixes/edit';
import type { Handlers } from '../../model/protocol/frame-protocol';
import { appendSheet } from '../dom/append-sheet';
import { elementOf, keyOf } from '../dom/element-keys';
import type { Root } from '../dom/flat-tree';
import { isRendered } from '../dom/rendering';
import { delay } from '../jobs/delay';
import { Cascade } from '../tracing/cascade';
import { editStyle, type Undo } from './style-edit';

const TRANSITION_WAIT_MS = 2000;
const LOOK_AGAIN_MS = 100;

const undos: Undo[] = [];

function setAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** An element cannot change its tag, so a new one takes its attributes and children. */
function replaceTag(element: Element, tag: string): Element {
  const standIn = document.createElement(tag);
  for (const attribute of element.attributes) standIn.setAttributeNode(attribute.cloneNode() as Attr);
  // The page's listeners stay on the old element. Handlers in attributes were copied with the attributes.
  if (!element.hasAttribute('onclick'))
    standIn.addEventListener('click', () => (element as HTMLElement).click());
  const swap = (from: Element, to: Element): void => {
    to.append(...from.childNodes);
    from.replaceWith(to);
  };
  swap(element, standIn);
  undos.push(() => swap(standIn, element));
  return standIn;
}

function setTitle(text: string): void {
  const hadTitle = document.querySelector('title') !== null;
  const before = document.title;
  document.title = text;
  undos.push(() =>
    hadTitle ? Object.assign(document, { title: before }) : document.querySelector('title')?.remove(),
  );
}

function applyEdit(element: Element, edit: Edit, cascade: Cascade): Element {
  if (edit.kind === 'tag') return replaceTag(element, edit.tag);
  if (edit.kind === 'title') setTitle(edit.text);
  else if (edit.kind === 'style') undos.push(editStyle(element, edit, cascade));
  else {
    const before = element.getAttribute(edit.name);
    setAttribute(element, edit.name, edit.value);
    undos.push(() => setAttribute(element, edit.name, before));
  }
  return element;
}

/** The rules skip a hidden element, which would make any fix seem to work. */
function canBeChecked(element: Element): boolean {
  return element.matches('meta, area, audio') || isRendered(element);
}

const rootsOf = (elements: Element[]): Root[] => [
  ...new Set(elements.map((element) => element.getRootNode() as Root)),
];

/** A colour that is still fading in would be measured halfway. */
async function transitionsEnded(elements: Element[]): Promise<void> {
  // The edited rule may also apply to a box around the element, and to other elements.
  const roots = rootsOf(elements);
  const isFading = (root: Root): boolean =>
    root.getAnimations().some((one) => one instanceof CSSTransition && /color/.test(one.transitionProperty));
  for (let waited = 0; waited < TRANSITION_WAIT_MS && roots.some(isFading); waited += LOOK_AGAIN_MS)
    await delay(LOOK_AGAIN_MS);
}

export const trialHandlers: Handlers<TrialCalls> = {
  async applyEdits({ keys, edits, css }) {
    const cascade = new Cascade();
    const elements = keys.map(elementOf).map((element) => (element && canBeChecked(element) ? element : null));
    const edited = elements.map(
      (element) =>
        element && edits.reduce<Element>((current, edit) => applyEdit(current, edit, cascade), element),
    );
    const present = edited.filter((element) => element !== null);
    if (css) undos.push(appendSheet(rootsOf(present), css));
    await transitionsEnded(present);
    return edited.map((element) => element && keyOf(element));
  },
  undoEdits() {
    for (const undo of undos.splice(0).reverse()) undo();
  },
};
