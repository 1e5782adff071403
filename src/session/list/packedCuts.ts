import type { Cut } from '../../graph/cut';

/** Marks on a member, in the two low bits of its number. */
const [SPARE, REVERSED, MARK_BITS] = [1, 2, 2];
const LARGEST_BLOCK = 1 << 20;
/** The most bytes that `write` takes for a number. */
const NUMBER_BYTES = 5;

/**
 * A list of cuts, kept in typed arrays. Those lie outside the JavaScript heap, which VS Code shares among all extensions.
 * A member is stored as its distance from the one before, seven bits to a byte, which takes one to four bytes.
 */
export class PackedCuts implements Iterable<Cut> {
  length = 0;

  private readonly blocks: Uint8Array[] = [];
  private blockBytes = 0;
  /** Two numbers for each cut: its block, and where it starts in that. */
  private starts = new Uint32Array(32);
  /** Where the next cut goes in the last block. */
  private end = 0;
  /** What is being read or written, and the index of its next byte. */
  private bytesInUse: Uint8Array = new Uint8Array();
  private cursor = 0;
  private draft = new Uint8Array();

  /** All the memory that the cuts take. */
  get bytes(): number {
    return this.blockBytes + this.starts.byteLength;
  }

  push(cut: Cut): void {
    const packed = this.pack(cut);
    if (this.end + packed.length > (this.blocks.at(-1)?.length ?? 0)) {
      const block = new Uint8Array(Math.max(packed.length, Math.min(this.bytes, LARGEST_BLOCK)));
      this.blocks.push(block);
      this.blockBytes += block.length;
      this.end = 0;
    }
    if (2 * this.length === this.starts.length) {
      const former = this.starts;
      this.starts = new Uint32Array(2 * former.length);
      this.starts.set(former);
    }
    this.starts.set([this.blocks.length - 1, this.end], 2 * this.length++);
    this.blocks.at(-1)!.set(packed, this.end);
    this.end += packed.length;
  }

  /** Makes the cut anew. `rank` must be from 1 to `length`. */
  ofRank(rank: number): Cut {
    this.bytesInUse = this.blocks[this.starts[2 * rank - 2]];
    this.cursor = this.starts[2 * rank - 1];
    let weight = '';
    for (let left = this.read(); left > 0; left--) weight += String.fromCharCode(this.read());
    const cutOff = this.read();
    const [edges, spareEdges, reversedEdges] = this.readMembers();
    const [nodes, spareNodes] = this.readMembers();
    const minimal = spareEdges.length + spareNodes.length === 0;
    const cut = { rank, weight, minimal, edges, reversedEdges, spareEdges, nodes, spareNodes };
    return cutOff === 0 ? cut : { ...cut, cutOff: cutOff - 1 };
  }

  *[Symbol.iterator](): Iterator<Cut> {
    for (let rank = 1; rank <= this.length; rank++) yield this.ofRank(rank);
  }

  private pack({ weight, cutOff = -1, edges, spareEdges, reversedEdges, nodes, spareNodes }: Cut): Uint8Array {
    const most = NUMBER_BYTES * (4 + weight.length + edges.length + nodes.length);
    if (this.draft.length < most) this.draft = new Uint8Array(2 * most);
    this.bytesInUse = this.draft;
    this.cursor = 0;
    this.write(weight.length);
    for (let at = 0; at < weight.length; at++) this.write(weight.charCodeAt(at));
    this.write(cutOff + 1);
    this.writeMembers(edges, spareEdges, reversedEdges);
    this.writeMembers(nodes, spareNodes, []);
    return this.draft.subarray(0, this.cursor);
  }

  /** All three lists are in ascending order. */
  private writeMembers(members: readonly number[], spare: readonly number[], reversed: readonly number[]): void {
    let [previous, nextSpare, nextReversed] = [0, 0, 0];
    this.write(members.length);
    for (const member of members) {
      const isSpare = nextSpare < spare.length && spare[nextSpare] === member;
      const isReversed = nextReversed < reversed.length && reversed[nextReversed] === member;
      if (isSpare) nextSpare++;
      if (isReversed) nextReversed++;
      this.write(((member - previous) << MARK_BITS) | (isSpare ? SPARE : 0) | (isReversed ? REVERSED : 0));
      previous = member;
    }
  }

  private readMembers(): [members: number[], spare: number[], reversed: number[]] {
    const [members, spare, reversed]: number[][] = [[], [], []];
    for (let left = this.read(), member = 0; left > 0; left--) {
      const marked = this.read();
      member += marked >> MARK_BITS;
      members.push(member);
      if (marked & SPARE) spare.push(member);
      if (marked & REVERSED) reversed.push(member);
    }
    return [members, spare, reversed];
  }

  /** The high bit of a byte says that another follows. */
  private write(number: number): void {
    for (; number >= 0x80; number >>>= 7) this.bytesInUse[this.cursor++] = number | 0x80;
    this.bytesInUse[this.cursor++] = number;
  }

  private read(): number {
    let number = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytesInUse[this.cursor++];
      number |= (byte & 0x7f) << shift;
      if (byte < 0x80) return number;
    }
  }
}
