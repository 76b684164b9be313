/** Roles and accessible names, from axe's tree. */
import { truncate } from '../../model/wording';
import { axe } from '../axe/internals';

const NAME_LENGTH = 500;

/** Elements that ARIA gives no role, by what screen readers call them. */
const ROLES_BY_TAG: Record<string, string> = {
  iframe: 'iframe',
  frame: 'iframe',
  audio: 'audio',
  video: 'video',
  details: 'group',
  summary: 'button',
  input: 'textbox',
  a: 'link',
};

export function roleOf(element: Element): string {
  const node = axe.utils.getNodeFromTree(element);
  return (node && axe.commons.aria.getRole(node)) ?? ROLES_BY_TAG[element.localName] ?? 'generic';
}

export function nameOf(element: Element): string {
  const node = axe.utils.getNodeFromTree(element);
  const name = node ? axe.commons.text.accessibleTextVirtual(node) : '';
  return truncate(name.replace(/\s+/g, ' ').trim(), NAME_LENGTH);
}
