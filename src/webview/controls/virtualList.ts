import { element } from '../dom';

const ROW_HEIGHT = 24;
const ROWS_BEYOND_VIEW = 20;
/** Browsers cap an element's height. Past this, a pixel of scrolling passes more than a pixel of rows. */
const MAX_HEIGHT = 4_000_000;

/**
 * A scrolling list of rows of one height, of which only those near the view are in the page.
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
  ) {
    view.style.setProperty('--row-height', `${ROW_HEIGHT}px`);
    view.append(this.extent);
    view.addEventListener('scroll', () => this.draw(false));
    new ResizeObserver(() => this.draw(false)).observe(view);
  }

  get rowsInView(): number {
    return Math.floor(this.view.clientHeight / ROW_HEIGHT);
  }

  /** Rows that come out the same stay in the page, so that a click that is under way still lands. */
  refresh(count: number): void {
    this.count = count;
    this.extent.style.height = `${Math.min(count * ROW_HEIGHT, MAX_HEIGHT)}px`;
    this.draw(true);
  }

  /** Scrolls as little as shows the rows from `first` to `last`, or if they are too many, their start. */
  reveal(first: number, last = first): void {
    const least = (last + 1) * ROW_HEIGHT - this.view.clientHeight;
    const offset = Math.min(Math.max(this.offset, least), first * ROW_HEIGHT);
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
    return Math.max(1, (this.count * ROW_HEIGHT - clientHeight) / (MAX_HEIGHT - clientHeight));
  }

  private get offset(): number {
    return Math.round(this.view.scrollTop * this.scale);
  }

  private draw(anew: boolean): void {
    const { offset } = this;
    const first = Math.max(0, Math.floor(offset / ROW_HEIGHT) - ROWS_BEYOND_VIEW);
    const end = Math.min(this.count, first + this.rowsInView + 2 * ROWS_BEYOND_VIEW);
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
    this.rows.style.translate = `0 ${first * ROW_HEIGHT - offset}px`;
    this.onDraw();
  }
}
