import type { NodeOrEdge } from '../../protocol/messages';
import { element } from '../dom';
import { isMenuClick } from './menu';
import { type Anchor, consume } from './popup';
import { VirtualList } from './virtualList';

/** One row of a tree: how it looks, and what can be done with it. */
export interface Row {
  render(): HTMLElement;
  /** A click, Enter or Space. */
  activate?(): void;
  /** By the `data-action` of a button in the row. */
  readonly actions?: Partial<Record<string, () => void>>;
  /** By key, in lower case, with `ctrl+` for Ctrl or Cmd. */
  readonly keys?: Partial<Record<string, () => void>>;
  openMenu?(at: Anchor): void;
  /** What to point at in the picture while the row has the mouse or the cursor. */
  readonly member?: NodeOrEdge;
}

interface Content {
  rowAt(index: number): Row;
  /** The user wants the cursor that many rows further on, or at an end if it is infinite. */
  move(steps: number): void;
  pointAt(member: NodeOrEdge | undefined): void;
  /** For rows of several heights: the height of all the rows before that one. */
  readonly topOf?: (index: number) => number;
}

/** A long list with a cursor. The focus stays on the list itself, since its rows come and go as it scrolls. */
export class Tree {
  readonly element: HTMLElement;
  readonly list: VirtualList;
  cursor = 0;

  private count = 0;

  constructor(
    private readonly id: string,
    name: string,
    private readonly content: Content,
  ) {
    this.element = element('div', { id, class: 'tree', role: 'tree', 'aria-label': name, tabindex: 0 });
    this.list = new VirtualList(
      this.element,
      (index) => this.render(index),
      () => this.announceCursor(),
      content.topOf,
    );
    this.element.addEventListener('click', (event) => (isMenuClick(event) ? this.onMenu(event) : this.onClick(event)));
    this.element.addEventListener('contextmenu', (event) => consume(event, () => this.onMenu(event)));
    this.element.addEventListener('keydown', (event) => this.onKey(event));
    this.element.addEventListener('pointerover', ({ target }) => this.pointAt(this.list.indexOf(target)));
    for (const leaving of ['pointerleave', 'blur'])
      this.element.addEventListener(leaving, () => this.pointAt(undefined));
    this.element.addEventListener('focusin', ({ target }) => target === this.element || this.element.focus());
  }

  show(count: number, cursor: number): void {
    this.count = count;
    this.cursor = Math.max(0, Math.min(cursor, count - 1));
    this.element.hidden = count === 0;
    this.list.refresh(count);
  }

  moveTo(index: number): void {
    this.show(this.count, index);
    this.list.reveal(this.cursor);
    this.pointAt(this.cursor);
  }

  private render(index: number): HTMLElement {
    const row = this.content.rowAt(index).render();
    // A name from the content would take in the labels of the row's buttons.
    const cells = [...row.children].map((cell) => cell.textContent.trim()).filter(Boolean);
    Object.assign(row, { id: `${this.id}-${index}`, role: 'treeitem', ariaLabel: cells.join(', ') });
    row.classList.add('row');
    row.classList.toggle('cursor', index === this.cursor);
    return row;
  }

  private announceCursor(): void {
    this.element.setAttribute('aria-activedescendant', this.list.rowAt(this.cursor)?.id ?? '');
  }

  private pointAt(index: number | undefined): void {
    this.content.pointAt(index === undefined ? undefined : this.content.rowAt(index).member);
  }

  /** The first click of a double click moves the rows, so the second would land on another. */
  private onClick({ target, detail }: MouseEvent): void {
    const index = this.list.indexOf(target);
    const action = (target as Element).closest<HTMLElement>('[data-action]')?.dataset.action;
    if (index === undefined || detail > 1) return;
    const row = this.content.rowAt(index);
    if (row.member) this.show(this.count, index);
    ((action && row.actions?.[action]) || row.activate)?.();
  }

  private onMenu({ target, clientX, clientY }: MouseEvent): void {
    const index = this.list.indexOf(target);
    if (index !== undefined) this.content.rowAt(index).openMenu?.({ x: clientX, y: clientY });
  }

  private onKey(event: KeyboardEvent): void {
    const modifiers = `${event.ctrlKey || event.metaKey ? 'ctrl+' : ''}${event.altKey ? 'alt+' : ''}`;
    const handle = this.handlerFor(modifiers + event.key.toLowerCase(), event.shiftKey);
    if (handle) consume(event, handle);
  }

  private handlerFor(key: string, shift: boolean): (() => void) | undefined {
    const page = Math.max(1, this.list.rowsInView - 1);
    const steps = { arrowdown: 1, arrowup: -1, pagedown: page, pageup: -page, end: Infinity, home: -Infinity }[key];
    const row = this.content.rowAt(this.cursor);
    if (steps) return () => this.content.move(steps);
    if (key === 'enter' || key === ' ') return row.activate;
    if (key !== 'contextmenu' && !(key === 'f10' && shift)) return row.keys?.[key];
    return () => {
      this.list.reveal(this.cursor);
      const box = (this.list.rowAt(this.cursor) ?? this.element).getBoundingClientRect();
      row.openMenu?.({ x: box.left + box.width / 4, y: box.bottom });
    };
  }
}
