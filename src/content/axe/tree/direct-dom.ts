import { Rect } from './rect';
import { liveComputedStyle } from './remembered-dom';

type Getter<Owner, Value> = (owner: Owner) => Value;

function getter<Owner, Key extends keyof Owner>(prototype: Owner, key: Key): Getter<Owner, Owner[Key]> {
  const get = Object.getOwnPropertyDescriptor(prototype, key)?.get as (this: Owner) => Owner[Key];
  return (owner) => get.call(owner);
}

/**
 * The DOM reads that are made for every node. In a Firefox content script, looking a property up on a node costs
 * several times what calling its getter does.
 */
export class DirectDom {
  readonly firstChild = getter(Node.prototype, 'firstChild');
  readonly nextSibling = getter(Node.prototype, 'nextSibling');
  readonly nodeType = getter(Node.prototype, 'nodeType');
  readonly nodeName = getter(Node.prototype, 'nodeName');
  readonly nodeValue = getter(Node.prototype, 'nodeValue');
  readonly getAttribute = Element.prototype.getAttribute;
  readonly getAttributeNames = Element.prototype.getAttributeNames;
  readonly checkVisibility = Element.prototype.checkVisibility;
  readonly getPropertyValue = CSSStyleDeclaration.prototype.getPropertyValue;
  readonly getComputedStyle = liveComputedStyle();
  private readonly getBoundingClientRect = Element.prototype.getBoundingClientRect;
  private readonly x = getter(DOMRect.prototype, 'x');
  private readonly y = getter(DOMRect.prototype, 'y');
  private readonly width = getter(DOMRect.prototype, 'width');
  private readonly height = getter(DOMRect.prototype, 'height');

  boundingRect(element: Element): Rect {
    return this.plain(this.getBoundingClientRect.call(element));
  }

  plain(rect: DOMRect): Rect {
    return new Rect(this.x(rect), this.y(rect), this.width(rect), this.height(rect));
  }
}
