/** What an icon shows, for a control whose name is only the character of an icon font. */
import { audibleText } from '../../model/page/semantics';
import { tokensOf } from '../dom/text';

/** The classes of the common icon fonts, such as `fa-search` or `bi-trash`. */
const ICON_CLASS = /^(?:fa|bi|bx|la|pi|ph|ri|ti|mdi|ion|icon|codicon|dashicons|glyphicon)-([a-z][a-z\d-]*)$/;
/** These classes set the size or the style of an icon, and do not choose it. */
const MODIFIER =
  /^(?:fw|xs|sm|md|lg|xl|solid|regular|light|thin|bold|fill|duotone|brands|sharp|spin|pulse|border|inverse|only|button|btn|(?:rotate|flip|pull|stack)\b.*)$/;

/** No screen reader says this. It only lets the user of the panel recognise the control. */
export function iconNameOf(control: Element, name: string): string | undefined {
  if (name === '' || audibleText(name) !== '') return undefined;
  return [...control.querySelectorAll('[class]'), control]
    .flatMap((element) => tokensOf(element, 'class'))
    .flatMap((token) => ICON_CLASS.exec(token)?.[1] ?? [])
    .find((word) => !MODIFIER.test(word));
}
