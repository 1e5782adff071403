import type { FromPanel, ToPanel } from '../protocol/messages';
import { type Model, received } from './model';

interface Watcher {
  readonly partsOf: (model: Model) => readonly unknown[];
  readonly show: (model: Model) => void;
  parts: readonly unknown[];
}

/** Holds the model, and calls each view when a part that it shows has changed. */
export class Store {
  private readonly watchers: Watcher[] = [];

  constructor(
    public model: Model,
    readonly send: (request: FromPanel) => void,
  ) {}

  watch(partsOf: Watcher['partsOf'], show: Watcher['show']): void {
    this.watchers.push({ partsOf, show, parts: partsOf(this.model) });
    show(this.model);
  }

  receive(messages: readonly ToPanel[]): void {
    this.set(messages.reduce(received, this.model));
  }

  select(rank: number): void {
    const { rows, list, cut, awaitedRank } = this.model;
    if (rank === (awaitedRank ?? cut?.rank)) return;
    this.set({ cut: rows[rank - 1].cut ?? cut, awaitedRank: rank });
    this.send({ type: 'select', list, rank });
  }

  set(change: Partial<Model>): void {
    this.model = { ...this.model, ...change };
    for (const watcher of this.watchers) {
      const parts = watcher.partsOf(this.model);
      if (parts.every((part, index) => part === watcher.parts[index])) continue;
      watcher.parts = parts;
      watcher.show(this.model);
    }
  }
}
