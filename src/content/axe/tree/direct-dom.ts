import { getterOf } from '../../dom/getters';
import { Rect } from './rect';
import { liveComputedStyle } from './remembered-dom';

/** The DOM reads that are made for every node. */
export class DirectDom {
  readonly firstChild = getterOf(Node.prototype, 'firstChild');
  readonly nextSibling = getterOf(Node.prototype, 'nextSibling');
  readonly nodeType = getterOf(Node.prototype, 'nodeType');
  readonly nodeName = getterOf(Node.prototype, 'nodeName');
  readonly nodeValue = getterOf(Node.prototype, 'nodeValue');
  readonly getAttribute = Element.prototype.getAttribute;
  readonly getAttributeNames = Element.prototype.getAttributeNames;
  readonly checkVisibility = Element.prototype.checkVisibility;
  readonly getPropertyValue = CSSStyleDeclaration.prototype.getPropertyValue;
  readonly getComputedStyle = liveComputedStyle();
  private readonly getBoundingClientRect = Element.prototype.getBoundingClientRect;
  private readonly x = getterOf(DOMRect.prototype, 'x');
  private readonly y = getterOf(DOMRect.prototype, 'y');
  private readonly width = getterOf(DOMRect.prototype, 'width');
  private readonly height = getterOf(DOMRect.prototype, 'height');

  boundingRect(element: Element): Rect {
    return this.plain(this.getBoundingClientRect.call(element));
  }

  plain(rect: DOMRect): Rect {
    return new Rect(this.x(rect), this.y(rect), this.width(rect), this.height(rect));
  }
}
