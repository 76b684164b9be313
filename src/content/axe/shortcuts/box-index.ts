import type { PageNode } from '../tree/page-node';
import { overlaps, type Rect } from '../tree/rect';

const CELL = 128;
/** A box over more cells than this goes up a level, to cells sixteen times as wide. */
const MAX_CELLS = 48;
const STEP = 16;

/** Finds the elements at a place in the page, in time that does not grow with the page. */
export class BoxIndex {
  private readonly levels: Map<number, PageNode[]>[] = [];

  constructor(elements: readonly PageNode[]) {
    for (const node of elements) {
      const rect = node.boundingClientRect;
      if (rect.width === 0 || rect.height === 0) continue;
      let level = 0;
      while (cellCount(rect, level) > MAX_CELLS) level++;
      const cells = this.levels[level] ?? new Map<number, PageNode[]>();
      this.levels[level] = cells;
      someCell(rect, level, (key) => {
        const cell = cells.get(key);
        if (cell) cell.push(node);
        else cells.set(key, [node]);
        return false;
      });
    }
  }

  /** Whether the test holds for an element whose box overlaps the area. It may be asked twice of one element. */
  some(area: Rect, test: (node: PageNode) => boolean): boolean {
    const hits = (cell: PageNode[] | undefined): boolean =>
      cell?.some((node) => overlaps(node.boundingClientRect, area) && test(node)) ?? false;
    return this.levels.some((cells, level) =>
      cellCount(area, level) > cells.size
        ? [...cells.values()].some(hits)
        : someCell(area, level, (key) => hits(cells.get(key))),
    );
  }

  each(area: Rect, visit: (node: PageNode) => unknown): void {
    this.some(area, (node) => {
      visit(node);
      return false;
    });
  }
}

function cellCount({ width, height }: Rect, level: number): number {
  const size = CELL * STEP ** level;
  return (width / size + 1) * (height / size + 1);
}

/** Far-apart cells may share a key, which costs a little time and no correctness. */
function someCell({ left, top, right, bottom }: Rect, level: number, test: (key: number) => boolean): boolean {
  const size = CELL * STEP ** level;
  for (let row = Math.floor(top / size); row * size <= bottom; row++) {
    for (let column = Math.floor(left / size); column * size <= right; column++) {
      if (test(row * 1024 + (column & 1023))) return true;
    }
  }
  return false;
}
