export interface Keyed {
  /** No cut that the entry leads to has a smaller excess. */
  key: number;
  /** Set by the frontier. */
  arrival: number;
}

/** A binary heap. Among equal keys the newest comes first, so ties are searched depth first, in little memory. */
export class Frontier<Entry extends Keyed> {
  private entries: Entry[] = [];
  private arrivals = 0;

  get size(): number {
    return this.entries.length;
  }

  peek(): Entry | undefined {
    return this.entries[0];
  }

  push(entry: Entry): void {
    const { entries } = this;
    entry.arrival = this.arrivals++;
    let index = entries.length;
    while (index > 0 && precedes(entry, entries[(index - 1) >> 1])) {
      entries[index] = entries[(index - 1) >> 1];
      index = (index - 1) >> 1;
    }
    entries[index] = entry;
  }

  pop(): void {
    const { entries } = this;
    const last = entries.pop();
    if (!last || entries.length === 0) return;
    let index = 0;
    for (let child = 1; child < entries.length; child = 2 * index + 1) {
      if (child + 1 < entries.length && precedes(entries[child + 1], entries[child])) child++;
      if (!precedes(entries[child], last)) break;
      entries[index] = entries[child];
      index = child;
    }
    entries[index] = last;
  }

  /** In no particular order. */
  [Symbol.iterator](): Iterator<Entry> {
    return this.entries.values();
  }

  clear(): void {
    this.entries = [];
  }

  /** Drops all but about `count` entries, none with a key up to `safeKey`. Returns the least key that it dropped. */
  trim(count: number, safeKey: number): number {
    // A sorted array is a heap.
    this.entries.sort((a, b) => (precedes(a, b) ? -1 : 1));
    const lastKeptKey = Math.max(safeKey, this.entries[count].key - 1);
    const firstDropped = this.entries.findIndex((entry) => entry.key > lastKeptKey);
    return firstDropped < 0 ? Infinity : this.entries.splice(firstDropped)[0].key;
  }
}

function precedes(a: Keyed, b: Keyed): boolean {
  return a.key < b.key || (a.key === b.key && a.arrival > b.arrival);
}
