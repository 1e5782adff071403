import { element } from '../dom';

export const ROW_HEIGHT = 24;
const ROWS_BEYOND_VIEW = 20;
/** Browsers cap an element's height. Past this, a pixel of scrolling passes more than a pixel of rows. */
const MAX_HEIGHT = 4_000_000;

/**
 * A scrolling list of which only the rows near the view are in the page.
 * The rows stick to the view and are moved by script, so however fast it scrolls, none is ever blank.
 */
export class VirtualList {
  private readonly rows = element('div', { class: 'rows', role: 'presentation' });
  private readonly extent = element('div', { role: 'presentation' }, this.rows);
  private shown = new Map<number, HTMLElement>();
  private count = 0;

  constructor(
    private readonly view: HTMLElement,
    private readonly render: (index: number) => HTMLElement,
    private readonly onDraw: () => void,
    /** The height of all the rows before that one, in pixels. */
    private readonly topOf: (index: number) => number = (index) => index * ROW_HEIGHT,
  ) {
    view.style.setProperty('--row-height', `${ROW_HEIGHT}px`);
    view.append(this.extent);
    view.addEventListener('scroll', () => this.draw(false));
    new ResizeObserver(() => this.draw(false)).observe(view);
  }

  get rowsInView(): number {
    return this.indexAt(this.offset + this.view.clientHeight) - this.indexAt(this.offset);
  }

  /** Rows that come out the same stay in the page, so that a click that is under way still lands. */
  refresh(count: number): void {
    this.count = count;
    this.extent.style.height = `${Math.min(this.topOf(count), MAX_HEIGHT)}px`;
    this.draw(true);
  }

  /** Scrolls as little as shows the rows from `first` to `last`, or if they are too many, their start. */
  reveal(first: number, last = first): void {
    const least = this.topOf(last + 1) - this.view.clientHeight;
    const offset = Math.min(Math.max(this.offset, least), this.topOf(first));
    if (offset !== this.offset) this.view.scrollTop = offset / this.scale;
    this.draw(false);
  }

  rowAt(index: number): HTMLElement | undefined {
    return this.shown.get(index);
  }

  indexOf(target: EventTarget | null): number | undefined {
    return [...this.shown].find(([, row]) => row.contains(target as Node))?.[0];
  }

  private get scale(): number {
    const { clientHeight } = this.view;
    return Math.max(1, (this.topOf(this.count) - clientHeight) / (MAX_HEIGHT - clientHeight));
  }

  private get offset(): number {
    return Math.round(this.view.scrollTop * this.scale);
  }

  /** The row at that height, or `count` if that is past the last. */
  private indexAt(height: number): number {
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.topOf(middle) <= height) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private draw(anew: boolean): void {
    const { offset } = this;
    const first = Math.max(0, this.indexAt(offset) - ROWS_BEYOND_VIEW);
    const end = Math.min(this.count, this.indexAt(offset + this.view.clientHeight) + ROWS_BEYOND_VIEW);
    const shown = new Map<number, HTMLElement>();
    for (let index = first; index < end; index++) {
      const old = this.shown.get(index);
      const row = old && !anew ? old : this.render(index);
      shown.set(index, old?.isEqualNode(row) ? old : row);
    }
    for (const [index, row] of this.shown) if (shown.get(index) !== row) row.remove();
    [...shown.values()].forEach(
      (row, at) => row.isConnected || this.rows.insertBefore(row, this.rows.children[at] ?? null),
    );
    this.shown = shown;
    this.rows.style.translate = `0 ${this.topOf(first) - offset}px`;
    this.onDraw();
  }
}
