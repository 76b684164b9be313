/** States and values: HTML's own where the element has them, else ARIA's where its role supports them. */
import { CONTROL_ROLES, FIELD_ROLES, roleSet, type States } from '../../model/page/semantics';
import { truncate } from '../../model/wording';
import { flatParent, queryAllRoots } from '../dom/flat-tree';
import { cached } from '../dom/page-cache';
import { collapseSpace } from '../dom/text';
import { ariaAttributeOf } from './element-internals';
import { roleOf } from './roles';

const MAX_VALUE_LENGTH = 500;

const CHECKED_ROLES = roleSet('checkbox menuitemcheckbox menuitemradio radio switch');
const SELECTED_ROLES = roleSet('columnheader gridcell option row rowheader tab treeitem');
const EXPANDED_ROLES = roleSet(`application button checkbox columnheader combobox gridcell link listbox menuitem
  menuitemcheckbox menuitemradio row rowheader switch tab treeitem`);
const INPUT_ROLES = new Set([...FIELD_ROLES, ...roleSet('grid gridcell radiogroup tree treegrid')]);
const RANGE_ROLES = roleSet('meter progressbar scrollbar separator slider spinbutton');

/** The value of an ARIA attribute in lower case, or `undefined` if it has none. */
export function ariaValueOf(element: Element, name: string): string | undefined {
  const value = ariaAttributeOf(element, name)?.trim().toLowerCase();
  return value && value !== 'undefined' ? value : undefined;
}

/** What the attribute says, whether or not the element's role supports it. `statesOf` gives what takes effect. */
export function hasState(element: Element, attribute: string, value = 'true'): boolean {
  return ariaValueOf(element, attribute) === value;
}

function triState(value: string | undefined): boolean | 'mixed' | undefined {
  return value === 'mixed' ? value : value === undefined ? undefined : value !== 'false';
}

function checkedOf(element: Element, role: string): States['checked'] {
  if (element instanceof HTMLInputElement && /^(checkbox|radio)$/.test(element.type) && role !== 'button')
    return element.indeterminate && role === 'checkbox' ? 'mixed' : element.checked;
  const declared = triState(ariaValueOf(element, 'aria-checked'));
  if (!CHECKED_ROLES.has(role)) return role === 'option' || role === 'treeitem' ? declared : undefined;
  return declared === 'mixed' && !role.endsWith('checkbox') ? false : (declared ?? false);
}

function expandedOf(element: Element, role: string): boolean | undefined {
  const { parentElement: parent } = element;
  if (element.localName === 'summary' && parent instanceof HTMLDetailsElement) return parent.open;
  if (!EXPANDED_ROLES.has(role)) return undefined;
  const declared = ariaValueOf(element, 'aria-expanded');
  if (declared) return declared !== 'false';
  if (element instanceof HTMLSelectElement && role === 'combobox') return false;
  if (!(element instanceof HTMLButtonElement)) return undefined;
  // Firefox writes a warning to the page's console when it resolves an empty reference, so none is resolved in vain.
  if (element.getAttribute('popovertarget') === '' && queryAllRoots('[popover]').length === 0) return undefined;
  const popover = element.popoverTargetElement;
  return popover?.hasAttribute('popover') ? popover.matches(':popover-open') : undefined;
}

function selectedOf(element: Element, role: string): boolean | undefined {
  if (element instanceof HTMLOptionElement) return element.selected;
  const declared = SELECTED_ROLES.has(role) ? ariaValueOf(element, 'aria-selected') : undefined;
  return declared === undefined ? undefined : declared === 'true';
}

const isUnderAriaDisabled = cached((element: Element): boolean => {
  const parent = flatParent(element);
  return hasState(element, 'aria-disabled') || (parent !== null && isUnderAriaDisabled(parent));
});

/** By HTML, or by `aria-disabled` on it or around it: https://w3c.github.io/aria/#aria-disabled */
export function isDisabled(element: Element): boolean {
  return element.matches(':disabled') || isUnderAriaDisabled(element);
}

function inputStates(element: Element): Partial<Record<keyof States, boolean>> {
  const declares = (name: string): boolean => hasState(element, name);
  const native = element.matches('input, select, textarea') ? (element as HTMLInputElement) : undefined;
  const invalid = ariaValueOf(element, 'aria-invalid');
  return {
    readOnly: native?.readOnly || declares('aria-readonly'),
    required: native?.required || declares('aria-required'),
    // A required field that is still empty is not announced as invalid until the user has tried it.
    invalid: invalid
      ? invalid !== 'false'
      : element.matches(':user-invalid') || (element.matches(':invalid') && !native?.validity.valueMissing),
    multiline: element instanceof HTMLTextAreaElement || declares('aria-multiline'),
    multiselectable: element.matches('select[multiple]') || declares('aria-multiselectable'),
    protected: native?.type === 'password',
  };
}

const maySetState = (attribute: string): boolean => /^(aria-|role$|contenteditable$)/.test(attribute);

export function statesOf(element: Element, role = roleOf(element)): States {
  if (element.localName === 'a' && !element.getAttributeNames().some(maySetState) && !isDisabled(element))
    return {};
  const unlessOff = (name: string): string | undefined =>
    /^(false|none)$/.test(ariaValueOf(element, name) ?? '')
      ? undefined
      : ariaValueOf(element, name)?.slice(0, 20);
  const current = unlessOff('aria-current');
  const hasPopup = unlessOff('aria-haspopup');
  const valued = {
    checked: checkedOf(element, role),
    pressed: role === 'button' ? triState(ariaValueOf(element, 'aria-pressed')) : undefined,
    expanded: expandedOf(element, role),
    selected: selectedOf(element, role),
    current: current && (/^(page|step|location|date|time)$/.test(current) ? current : 'true'),
    hasPopup: hasPopup === 'true' ? 'menu' : hasPopup,
    sort: role.endsWith('header') ? unlessOff('aria-sort') : undefined,
  };
  const flags = {
    disabled: CONTROL_ROLES.has(role) ? isDisabled(element) : hasState(element, 'aria-disabled'),
    ...(INPUT_ROLES.has(role) && inputStates(element)),
    editable:
      !FIELD_ROLES.has(role) &&
      element.hasAttribute('contenteditable') &&
      (element as HTMLElement).isContentEditable,
    modal: role.endsWith('dialog') && (element.matches(':modal') || hasState(element, 'aria-modal')),
    busy: hasState(element, 'aria-busy'),
  };
  return Object.fromEntries([
    ...Object.entries(valued).filter(([, value]) => value !== undefined),
    ...Object.entries(flags).filter(([, isSet]) => isSet),
  ]);
}

function rawValue(element: Element, role: string): string | null {
  if (RANGE_ROLES.has(role)) {
    const declared = ariaAttributeOf(element, 'aria-valuetext') ?? ariaAttributeOf(element, 'aria-valuenow');
    if (declared !== null) return declared;
    if (element instanceof HTMLMeterElement) return String(element.value);
    if (element instanceof HTMLProgressElement)
      return element.position < 0 ? null : `${Math.round(element.position * 100)}%`;
  }
  if (element instanceof HTMLSelectElement)
    return [...element.selectedOptions].map(({ label }) => label).join(', ');
  if (element instanceof HTMLTextAreaElement) return element.value;
  if (element instanceof HTMLInputElement)
    return /^(password|checkbox|radio|button|submit|reset|image|file)$/.test(element.type)
      ? null
      : element.value;
  return role === 'textbox' || role === 'searchbox' ? element.textContent : null;
}

/** What a field holds, which may be what the user typed: keep it out of reports. A password is never read. */
export function fieldValueOf(element: Element, role = roleOf(element)): string {
  const raw = rawValue(element, role);
  return raw ? truncate(collapseSpace(raw), MAX_VALUE_LENGTH) : '';
}
