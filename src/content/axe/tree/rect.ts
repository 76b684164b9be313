/** A `DOMRect` of plain numbers. In a Firefox content script, each read of a real one crosses a security wrapper. */
export class Rect {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;

  constructor(
    readonly x = 0,
    readonly y = 0,
    readonly width = 0,
    readonly height = 0,
  ) {
    this.left = Math.min(x, x + width);
    this.top = Math.min(y, y + height);
    this.right = Math.max(x, x + width);
    this.bottom = Math.max(y, y + height);
  }
}

export function grownRect({ left, top, width, height }: Rect, by: number): Rect {
  return new Rect(left - by, top - by, Math.max(0, width + 2 * by), Math.max(0, height + 2 * by));
}

export function centreRect({ left, top, width, height }: Rect): Rect {
  return new Rect(left + width / 2, top + height / 2);
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function encloses(outer: Rect, inner: Rect): boolean {
  return (
    outer.left <= inner.left &&
    outer.right >= inner.right &&
    outer.top <= inner.top &&
    outer.bottom >= inner.bottom
  );
}

export function sharedRect(a: Rect, b: Rect): Rect {
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  return new Rect(left, top, Math.min(a.right, b.right) - left, Math.min(a.bottom, b.bottom) - top);
}
