import { CONTROL_ROLES, type Semantics } from '../../model/page/semantics';
import { withCache } from '../dom/page-cache';
import { iconNameOf } from './icon-name';
import { descriptionOf, winningName } from './names';
import { roleOf } from './roles';
import { fieldValueOf, statesOf } from './states';

/** All that assistive technology is told about an element. */
export function semanticsOf(element: Element): Semantics {
  return withCache(() => {
    const role = roleOf(element);
    const name = winningName(element);
    const description = descriptionOf(element);
    const value = fieldValueOf(element, role);
    const states = statesOf(element, role);
    const icon = name?.text && CONTROL_ROLES.has(role) && iconNameOf(element, name.text);
    return {
      role,
      name: name?.text ?? '',
      ...(name && { nameFrom: name.source }),
      ...(icon && { icon }),
      ...(description && { description }),
      ...(value && { value }),
      ...(Object.keys(states).length > 0 && { states }),
    };
  });
}
