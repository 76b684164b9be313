import { type Box, movedInto, overlapArea } from './box';

export const BADGE_HEIGHT = 16;
const GAP = 2;
const CELL = 64;
/** A badge on an element this small would hide much of it. */
const SMALL_TARGET_AREA = 64 * 48;

/** Finds each badge a place beside its element, clear of other badges and of small targets. */
export class BadgePlacer {
  private readonly cells = new Map<string, { box: Box; weight: number }[]>();

  constructor(private readonly viewport: Box) {}

  keepClear(target: Box): void {
    if (isSmall(target)) this.occupy(target, 1);
  }

  place(target: Box, width: number): Box {
    const { x, y } = target;
    const [above, below] = [y - BADGE_HEIGHT - GAP, y + target.height + GAP];
    const [before, after] = [x - width - GAP, x + target.width + GAP];
    const corners = [
      [x - GAP, above],
      [before, y],
      [x - GAP, below],
      [after, y],
      [before, above],
      [after, above],
      [after - width, above],
      [before, below],
      [after, below],
    ] as const;
    let best = { box: target, cost: Number.POSITIVE_INFINITY };
    for (const [left, top] of corners) {
      const box = movedInto({ x: left, y: top, width, height: BADGE_HEIGHT }, this.viewport);
      const cost = this.crowding(box) + overlapArea(box, target) * (isSmall(target) ? 1000 : 0.1);
      if (cost < best.cost) best = { box, cost };
      if (cost === 0) break;
    }
    this.occupy(best.box, 3);
    return best.box;
  }

  private crowding(box: Box): number {
    const near = new Set(cellsOf(box).flatMap((cell) => this.cells.get(cell) ?? []));
    return [...near].reduce((sum, taken) => sum + overlapArea(box, taken.box) * taken.weight, 0);
  }

  private occupy(box: Box, weight: number): void {
    const taken = { box, weight };
    for (const cell of cellsOf(box)) {
      const list = this.cells.get(cell) ?? [];
      list.push(taken);
      this.cells.set(cell, list);
    }
  }
}

function isSmall({ width, height }: Box): boolean {
  return width * height <= SMALL_TARGET_AREA;
}

function cellsOf({ x, y, width, height }: Box): string[] {
  const cells: string[] = [];
  for (let column = Math.floor(x / CELL); column * CELL <= x + width; column++) {
    for (let row = Math.floor(y / CELL); row * CELL <= y + height; row++) cells.push(`${column} ${row}`);
  }
  return cells;
}
