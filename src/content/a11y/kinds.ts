/**
 * Kinds of element, as selectors. They find candidates quickly. Where the exact role matters, confirm it with `roleOf`,
 * since a `role` attribute can take an element out of its kind.
 */
import { CONTROL_ROLES, FIELD_ROLES, LINK_ROLES } from '../../model/page/semantics';
import { COMPOSITE_ITEM_ROLES } from './aria-roles';

/** Matches the elements that name one of some roles in their attribute. */
export function withRole(roles: Iterable<string>): string {
  return [...roles].map((role) => `[role~=${role}]`).join(', ');
}

const BUTTON_TYPES = '[type=button], [type=submit], [type=reset], [type=image]';

export const HEADINGS = `h1, h2, h3, h4, h5, h6, ${withRole(['heading'])}`;
export const LINKS = `a[href], area[href], ${withRole(LINK_ROLES)}`;
export const BUTTONS = `button, summary, input:is(${BUTTON_TYPES}), ${withRole(['button'])}`;
/** All that acts at once when it is pressed, apart from links. */
export const COMMANDS = `${BUTTONS}, ${withRole(['switch', 'menuitem'])}`;
export const EDITORS = '[contenteditable]:not([contenteditable=false])';
/** These editors keep their own model of the document, and have shortcuts of their own. */
export const RICH_EDITORS = `.cm-editor, .CodeMirror, .monaco-editor, .ace_editor, .ProseMirror, .ql-editor, trix-editor,
  [data-lexical-editor], [data-slate-editor], .ck-editor__editable, .mce-content-body, .cke_editable,
  .public-DraftEditor-content`;
/** The fields that HTML provides. */
export const NATIVE_FIELDS = `input:not([type=hidden], ${BUTTON_TYPES}), select, textarea`;
/** All that holds a value which the user sets. */
export const FIELDS = `${NATIVE_FIELDS}, ${EDITORS}, ${withRole(FIELD_ROLES)}`;
/** The controls that HTML provides. */
export const NATIVE_CONTROLS =
  'a[href], area[href], button, summary, input:not([type=hidden]), select, textarea';
/** All that a user operates. */
export const CONTROLS = `${NATIVE_CONTROLS}, ${EDITORS}, ${withRole(CONTROL_ROLES)}`;
/** Widgets that are one tab stop, within which the arrow keys move. */
export const COMPOSITES = withRole(Object.keys(COMPOSITE_ITEM_ROLES));
/** Open or not. */
export const DIALOGS = `dialog, ${withRole(['dialog', 'alertdialog'])}, [aria-modal=true]`;

/** The user types text into it. */
export function isTextEntry(element: Element): boolean {
  if (element instanceof HTMLInputElement)
    return !/^(button|checkbox|color|file|hidden|image|radio|range|reset|submit)$/.test(element.type);
  return (
    element instanceof HTMLTextAreaElement || (element instanceof HTMLElement && element.isContentEditable)
  );
}

export function isToggleInput(element: Element): element is HTMLInputElement {
  return element instanceof HTMLInputElement && (element.type === 'checkbox' || element.type === 'radio');
}
