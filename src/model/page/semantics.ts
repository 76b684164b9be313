/** What assistive technology is told about an element. */

export type NameSource =
  | 'aria-labelledby'
  | 'aria-label'
  | 'label'
  | 'alt'
  | 'value'
  | 'legend'
  | 'caption'
  | 'figcaption'
  | 'summary attribute'
  | 'label attribute'
  | 'SVG title'
  | 'contents'
  | 'title'
  | 'placeholder'
  | 'browser default';

/** A state that does not apply is absent. `false` is one that is announced, such as "collapsed". */
export interface States {
  checked?: boolean | 'mixed';
  pressed?: boolean | 'mixed';
  expanded?: boolean;
  selected?: boolean;
  current?: string;
  hasPopup?: string;
  sort?: string;
  disabled?: true;
  readOnly?: true;
  required?: true;
  invalid?: true;
  multiline?: true;
  multiselectable?: true;
  editable?: true;
  protected?: true;
  modal?: true;
  busy?: true;
}

export interface Semantics {
  role: string;
  name: string;
  nameFrom?: NameSource;
  /** What the icon shows, if the name is only the character of an icon font. */
  icon?: string;
  description?: string;
  value?: string;
  states?: States;
}

type Wording = { [State in keyof States]-?: (value: NonNullable<States[State]>) => string };

const triState =
  (word: string) =>
  (value: boolean | 'mixed'): string =>
    value === 'mixed' ? `partly ${word}` : value ? word : `not ${word}`;

const STATE_WORDING: Wording = {
  checked: triState('checked'),
  pressed: triState('pressed'),
  expanded: (expanded) => (expanded ? 'expanded' : 'collapsed'),
  selected: triState('selected'),
  current: (kind) => (kind === 'true' ? 'current' : `current ${kind}`),
  hasPopup: (kind) => `opens ${kind}`,
  sort: (order) => (order === 'other' ? 'sorted' : `sorted ${order}`),
  disabled: () => 'disabled',
  readOnly: () => 'read-only',
  required: () => 'required',
  invalid: () => 'invalid',
  multiline: () => 'multi-line',
  multiselectable: () => 'multi-select',
  editable: () => 'editable',
  protected: () => 'protected',
  modal: () => 'modal',
  busy: () => 'busy',
};

/** The states as a screen reader says them: "not checked", "required". */
export function stateWords(states: States | undefined): string[] {
  if (!states) return [];
  return (Object.keys(STATE_WORDING) as (keyof States)[]).flatMap((state) =>
    states[state] === undefined ? [] : STATE_WORDING[state](states[state] as never),
  );
}

export const roleSet = (roles: string): ReadonlySet<string> => new Set(roles.trim().split(/\s+/));

export const LANDMARK_ROLES = roleSet('banner complementary contentinfo form main navigation region search');
export const LINK_ROLES = roleSet('link doc-backlink doc-biblioref doc-glossref doc-noteref');
export const FIELD_ROLES = roleSet(
  'checkbox combobox listbox radio searchbox slider spinbutton switch textbox',
);
export const TABLE_ROLES = roleSet('table grid treegrid');
export const CELL_ROLES = roleSet('cell gridcell columnheader rowheader');
/** What a user operates. */
export const CONTROL_ROLES: ReadonlySet<string> = new Set([
  ...LINK_ROLES,
  ...FIELD_ROLES,
  ...roleSet('button menuitem menuitemcheckbox menuitemradio option tab treeitem'),
]);

const ALSO_NAMED_ROLES = roleSet('heading img iframe dialog alertdialog meter progressbar');

/** Without the private characters of icon fonts, which no voice can say. */
export function audibleText(text: string): string {
  return /\p{Co}/u.test(text)
    ? text
        .replace(/\p{Co}/gu, '')
        .replace(/\s+/g, ' ')
        .trim()
    : text;
}

/** Whether the element needs a name to make sense to a screen reader user, and has none. */
export function lacksName({ role, name, states }: Semantics): boolean {
  const needsName = CONTROL_ROLES.has(role) || ALSO_NAMED_ROLES.has(role) || Boolean(states?.editable);
  return needsName && audibleText(name) === '';
}
