const FIRST_SLOTS = 256;
const FNV_OFFSET = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;
/** Names that are whole numbers below this are looked up in an array, which is several times faster than hashing. */
const ARRAY_LIMIT = 10_000_000;
const ZERO = 0x30;

/** No character before the combining accents is changed by normalizing. */
const MAY_CHANGE = /[\u0300-\uffff]/;
const MAX_MARKS = 100;
const TOO_MANY_MARKS = new RegExp(`\\p{M}{${MAX_MARKS + 1}}`, 'u');

/**
 * A name in Unicode NFC, the form in which names are compared. Normalizing takes quadratic time on a run of combining
 * marks, so a name with more of them in a row than any script needs stays as it is written.
 */
export function normalName(name: string): string {
  if (!MAY_CHANGE.test(name)) return name;
  return name.length > MAX_MARKS && TOO_MANY_MARKS.test(name) ? name : name.normalize('NFC');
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

/**
 * Finds a name's index in a list. A `Map` would take most of the time of reading a large file, since it reads a name's
 * string from memory at every probe. This open-addressed table keeps each hash beside its index, and reads only a match.
 */
export class NameTable {
  /** Pairs of a hash and an index plus 1, which is 0 in a free slot. At most half of the slots are taken. */
  private slots = new Int32Array(2 * FIRST_SLOTS);
  private size = 0;
  /** For a name that is a small number, its index plus 1. */
  private byNumber = new Int32Array(FIRST_SLOTS);

  /** `names` may grow. */
  constructor(private readonly names: readonly string[]) {}

  /** -1 if that name was not added. */
  find(name: string): number {
    const number = smallNumberIn(name);
    if (number >= 0) return this.findNumber(number);
    const { slots, names } = this;
    const hash = hashOf(name);
    for (let slot = firstSlot(slots, hash); slots[slot + 1] !== 0; slot = nextSlot(slots, slot)) {
      if (slots[slot] === hash && names[slots[slot + 1] - 1] === name) return slots[slot + 1] - 1;
    }
    return -1;
  }

  /** As `find`, for the name that spells a whole number of 0 or more. */
  findNumber(number: number): number {
    if (number >= ARRAY_LIMIT) return this.find(String(number));
    return number < this.byNumber.length ? this.byNumber[number] - 1 : -1;
  }

  /** The name at that index must be new. */
  add(index: number): void {
    const number = smallNumberIn(this.names[index]);
    if (number >= 0) return this.addNumber(number, index);
    this.put(hashOf(this.names[index]), index + 1);
    if (4 * ++this.size >= this.slots.length) this.grow();
  }

  private addNumber(number: number, index: number): void {
    if (number >= this.byNumber.length) {
      const larger = new Int32Array(Math.min(2 * number, ARRAY_LIMIT));
      larger.set(this.byNumber);
      this.byNumber = larger;
    }
    this.byNumber[number] = index + 1;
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

/** The number below `ARRAY_LIMIT` that a name spells, or -1. 007 is another name than 7. */
export function smallNumberIn(name: string): number {
  let number = 0;
  for (let at = 0; at < name.length; at++) {
    const digit = name.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9 || (number === 0 && at > 0)) return -1;
    number = 10 * number + digit;
  }
  return number < ARRAY_LIMIT && name !== '' ? number : -1;
}

/** FNV-1a, as a signed 32-bit number. */
export function hashOf(text: string): number {
  let hash = FNV_OFFSET;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), FNV_PRIME);
  return hash;
}

function firstSlot(slots: Int32Array, hash: number): number {
  return ((hash ^ (hash >>> 15)) << 1) & (slots.length - 1);
}

function nextSlot(slots: Int32Array, slot: number): number {
  return (slot + 2) & (slots.length - 1);
}
