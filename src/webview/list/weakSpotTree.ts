import { counted, withThousands } from '../../graph/wording';
import type { NodeOrEdge, WeakSpot } from '../../protocol/messages';
import { type Row, Tree } from '../controls/tree';
import { element, span } from '../dom';
import type { Facts } from '../nodeAndEdgeActions';
import type { Store } from '../store';
import { shortWeight } from '../cutFigures';
import { bar } from './bar';
import { heatsOf } from './heat';
import { memberRow, nameCell, whatIfButtons } from './memberRow';

/** The edges and nodes that the listed cuts need, weakest first. */
export class WeakSpotTree {
  readonly tree: Tree;
  readonly heading = element('div', { class: 'spot-row column-heads', 'aria-hidden': true });

  private spots: readonly WeakSpot[] = [];
  private heats: readonly number[] = [];

  constructor(
    private readonly store: Store,
    pointAt: (member: NodeOrEdge | undefined) => void,
  ) {
    this.tree = new Tree('weak-spots', 'Weak spots, weakest first', {
      rowAt: (index) => this.rowAt(index),
      move: (steps) => this.tree.moveTo(this.tree.cursor + steps),
      pointAt,
    });
    store.watch(
      ({ findings, network }) => [findings, network],
      () => this.show(),
    );
  }

  private show(): void {
    const { weakSpots = [], weakSpotCount = 0 } = this.store.model.findings ?? {};
    const shown =
      weakSpotCount > weakSpots.length ? `${withThousands(weakSpots.length)} of ${withThousands(weakSpotCount)}` : '';
    this.spots = weakSpots;
    this.heats = heatsOf(weakSpots);
    this.heading.hidden = weakSpots.length === 0;
    this.heading.replaceChildren(
      span('name-cell', `Weakest ${shown || 'first'}`),
      element(
        'span',
        { class: 'weight', title: 'The weight of the cheapest listed cut that needs it' },
        'Cheapest cut',
      ),
      element('span', { class: 'needed', title: 'How many of the listed cuts need it' }, 'Needed by'),
    );
    this.tree.show(weakSpots.length, this.tree.cursor);
  }

  private rowAt(index: number): Row {
    const { member, rank } = this.spots[index];
    const showCut = (): void => {
      this.store.set({ tab: 'cuts' });
      this.store.select(rank);
    };
    return memberRow(this.store, member, (facts) => this.render(index, facts), [
      { label: `Show cut ${rank}`, run: showCut },
    ]);
  }

  private render(index: number, facts: Facts): HTMLElement {
    const { member, rank, weight, count } = this.spots[index];
    const cuts = this.store.model.rows.length;
    const words = `Cheapest cut ${weight}, needed by ${withThousands(count)} of ${counted(cuts, 'cut')}`;
    return element(
      'div',
      {
        class: 'spot-row',
        'aria-description': words,
        'aria-level': 1,
        'aria-posinset': index + 1,
        'aria-setsize': this.spots.length,
      },
      bar(this.heats[index]),
      nameCell(member, facts),
      ' ',
      element('span', { class: 'weight', title: `Cut ${rank}, of weight ${weight}` }, shortWeight(weight)),
      ' ',
      span('needed', counted(count, 'cut')),
      whatIfButtons(facts),
    );
  }
}
