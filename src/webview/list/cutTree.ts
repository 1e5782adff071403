import { withThousands } from '../../graph/wording';
import type { NodeOrEdge } from '../../protocol/messages';
import { openMenu } from '../controls/menu';
import { type Row, Tree } from '../controls/tree';
import { ROW_HEIGHT } from '../controls/virtualList';
import type { Store } from '../store';
import { type CutDetails, detailsOf, type MemberDetail } from './cutDetails';
import { CutOffNames } from './cutOffNames';
import { captionElement, columnWidths, cutElement, memberElement } from './cutRows';
import { memberRow } from './memberRow';

/** A larger cut opens to about half the view at first, so that the cuts after it stay in sight. */
const ALWAYS_WHOLE = 7;
const LEAST_PREVIEW = 3;

/** A cut's row has two lines, and the rows under it one. */
const CUT_ROW_HEIGHT = 44;

type Child = MemberDetail | Row;

/** The ranked list. The selected cut opens to its members, and to how it differs from the first. */
export class CutTree {
  readonly tree: Tree;

  private opening: 'closed' | 'preview' | 'all' = 'preview';
  private children: readonly Child[] = [];
  /** The index of the selected cut's row. */
  private selected = 0;
  private readonly cutOffNames = new CutOffNames();

  constructor(
    private readonly store: Store,
    pointAt: (member: NodeOrEdge | undefined) => void,
  ) {
    this.tree = new Tree('cuts', 'Cuts, lightest first', {
      rowAt: (index) => this.rowAt(index),
      move: (steps) => this.move(steps),
      pointAt,
      topOf: (index) => this.topOf(index),
    });
    this.tree.element.style.setProperty('--cut-row-height', `${CUT_ROW_HEIGHT}px`);
    store.watch(
      ({ cut }) => [cut],
      () => this.showSelection(),
    );
    store.watch(
      ({ rows, network }) => [rows, network],
      () => this.showRows(),
    );
  }

  private topOf(index: number): number {
    const childrenAbove = Math.max(0, Math.min(index - this.selected - 1, this.children.length));
    return (index - childrenAbove) * CUT_ROW_HEIGHT + childrenAbove * ROW_HEIGHT;
  }

  private showRows(): void {
    const { rows } = this.store.model;
    for (const [name, width] of Object.entries(columnWidths(rows))) {
      this.tree.element.style.setProperty(name, String(width));
    }
    this.tree.show(rows.length + this.children.length, this.tree.cursor);
  }

  private showSelection(): void {
    const { cut, rows } = this.store.model;
    const first = rows.at(0)?.cut;
    this.tree.element.hidden = rows.length === 0;
    this.children = cut && first && this.opening !== 'closed' ? this.childrenOf(detailsOf(cut, first)) : [];
    this.selected = (cut?.rank ?? 1) - 1;
    this.tree.show(rows.length + this.children.length, this.selected);
    this.tree.list.reveal(this.selected, this.selected + this.children.length);
  }

  private childrenOf({ members, added, dropped }: CutDetails): Child[] {
    const room = Math.max(LEAST_PREVIEW, Math.floor(this.tree.element.clientHeight / ROW_HEIGHT / 2) - 2);
    const comparison = `Against cut 1: adds ${withThousands(added)}, drops ${withThousands(dropped.length)}`;
    const caption = added + dropped.length > 0 ? [{ render: () => captionElement(comparison) }] : [];
    const hidden = members.length + dropped.length - room;
    if (hidden <= 1 || room + hidden <= ALWAYS_WHOLE) return [...caption, ...members, ...dropped];
    if (this.opening === 'all') return [...caption, ...members, ...dropped, this.openingRow('Show fewer', 'preview')];
    const someDropped = dropped.slice(0, Math.max(Math.floor(room / 3), room - members.length));
    const preview = [...members.slice(0, room - someDropped.length), ...someDropped];
    return [...caption, ...preview, this.openingRow(`Show the other ${withThousands(hidden)}`, 'all')];
  }

  private openingRow(text: string, opening: typeof this.opening): Row {
    return { render: () => captionElement(text, 'link'), activate: () => this.open(opening) };
  }

  private open(opening: typeof this.opening): void {
    this.opening = opening;
    this.showSelection();
  }

  private rowAt(index: number): Row {
    const at = index - this.selected - 1;
    if (at < 0 || at >= this.children.length) return this.cutRow(at < 0 ? index + 1 : index + 1 - this.children.length);
    const child = this.children[at];
    const row = 'render' in child ? child : memberRow(this.store, child.member, (facts) => memberElement(child, facts));
    return {
      ...row,
      keys: {
        ...this.cutRow(this.selected + 1).keys,
        arrowright: undefined,
        ...row.keys,
        arrowleft: () => this.tree.moveTo(this.selected),
      },
    };
  }

  private cutRow(rank: number): Row {
    const { rows, cut, list, network } = this.store.model;
    const selected = rank === cut?.rank;
    const open = selected && this.opening !== 'closed';
    const copy = (): void => this.store.send({ type: 'copyCut', list, rank });
    const activate = (): void => {
      if (this.opening === 'closed' || selected) this.open(this.opening === 'all' ? 'all' : 'preview');
      this.store.select(rank);
    };
    const close = (): void => this.open('closed');
    const enter = (): void =>
      this.tree.moveTo(this.selected + 1 + this.children.findIndex((child) => !('render' in child)));
    return {
      render: () => {
        const cutOffNames = this.cutOffNames.of(network, rows[rank - 1].cut ?? (selected ? cut : undefined));
        return cutElement(rows, rank, { selected, open, cutOffNames });
      },
      activate,
      actions: { toggle: open ? close : activate },
      keys: { arrowleft: close, arrowright: open ? enter : activate, 'ctrl+c': copy },
      openMenu: (at) => openMenu(`Cut ${rank}`, [{ heading: `Cut ${rank}` }, { label: 'Copy cut', run: copy }], at),
    };
  }

  /** From a cut the arrows go to the next cut, past its members. From a member they go row by row. */
  private move(steps: number): void {
    const { rows, awaitedRank } = this.store.model;
    const at = this.tree.cursor - this.selected;
    const staysInside = at > 0 && (steps < 0 || at < this.children.length);
    if (staysInside) return this.tree.moveTo(this.selected + Math.max(0, Math.min(at + steps, this.children.length)));
    this.store.select(Math.max(1, Math.min((awaitedRank ?? this.selected + 1) + steps, rows.length)));
  }
}
