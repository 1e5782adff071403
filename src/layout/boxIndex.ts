import { type Box, overlap } from './geometry';

const CELL = 48;
const CELLS_PER_ROW = 2 ** 15;

/** Finds the boxes that overlap a box, in time that does not grow with those elsewhere. */
export class BoxIndex<Item extends Box = Box> {
  private readonly cells = new Map<number, Item[]>();

  constructor(items: Iterable<Item> = []) {
    for (const item of items) this.add(item);
  }

  add(item: Item): void {
    for (const cell of cellsOf(item, 0)) if (!this.cells.get(cell)?.push(item)) this.cells.set(cell, [item]);
  }

  /** The items within `gap` of `box`. One that spans several cells may come more than once. */
  near(box: Box, gap = 0): Item[] {
    const found = [];
    for (const cell of cellsOf(box, gap)) {
      for (const item of this.cells.get(cell) ?? []) if (overlap(item, box, gap)) found.push(item);
    }
    return found;
  }
}

function cellsOf({ x, y, width, height }: Box, gap: number): number[] {
  const cells = [];
  for (let row = Math.floor((y - height / 2 - gap) / CELL); row * CELL <= y + height / 2 + gap; row++) {
    for (let column = Math.floor((x - width / 2 - gap) / CELL); column * CELL <= x + width / 2 + gap; column++) {
      cells.push(row * CELLS_PER_ROW + column);
    }
  }
  return cells;
}
