const FIRST_SLOTS = 256;
const FNV_OFFSET = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;

/**
 * Finds a node by its name. A `Map` would take most of the time of reading a large file, since it reads a name's
 * string from memory at every probe. This open-addressed table keeps each hash beside its node, and reads only a match.
 */
export class NameTable {
  /** Pairs of a hash and its node plus 1, which is 0 in a free slot. At most half of the slots are taken. */
  private slots = new Int32Array(2 * FIRST_SLOTS);
  private size = 0;

  /** `names` holds the name of each node, and may grow. */
  constructor(private readonly names: readonly string[]) {}

  /** -1 if no node of that name was added. */
  find(name: string): number {
    const { slots, names } = this;
    const hash = hashOf(name);
    for (let slot = firstSlot(slots, hash); slots[slot + 1] !== 0; slot = nextSlot(slots, slot)) {
      if (slots[slot] === hash && names[slots[slot + 1] - 1] === name) return slots[slot + 1] - 1;
    }
    return -1;
  }

  add(node: number): void {
    this.put(hashOf(this.names[node]), node + 1);
    if (4 * ++this.size >= this.slots.length) this.grow();
  }

  private put(hash: number, entry: number): void {
    const { slots } = this;
    let slot = firstSlot(slots, hash);
    while (slots[slot + 1] !== 0) slot = nextSlot(slots, slot);
    slots[slot] = hash;
    slots[slot + 1] = entry;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += 2) {
      if (old[slot + 1] !== 0) this.put(old[slot], old[slot + 1]);
    }
  }
}

const tables = new WeakMap<readonly string[], NameTable>();

/** The node of that name, in NFC, or -1. The first call for a graph indexes its names. */
export function nodeNamed({ names }: { readonly names: readonly string[] }, name: string): number {
  let table = tables.get(names);
  if (!table) {
    tables.set(names, (table = new NameTable(names)));
    for (let node = 0; node < names.length; node++) table.add(node);
  }
  return table.find(name);
}

/** FNV-1a, as a signed 32-bit number. */
export function hashOf(name: string): number {
  let hash = FNV_OFFSET;
  for (let index = 0; index < name.length; index++) hash = Math.imul(hash ^ name.charCodeAt(index), FNV_PRIME);
  return hash;
}

function firstSlot(slots: Int32Array, hash: number): number {
  return ((hash ^ (hash >>> 15)) << 1) & (slots.length - 1);
}

function nextSlot(slots: Int32Array, slot: number): number {
  return (slot + 2) & (slots.length - 1);
}
