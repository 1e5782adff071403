import type { Place } from '../../../graph/diagnostic';
import type { Draft } from '../../draft';
import { withoutEntities } from '../../text/entities';
import { CURLY_QUOTED, TextCursor } from '../../text/textCursor';
import { quoted } from '../../quoting';

const KEY = /[a-z_\xc0-\u1fff\u3040-\uffff][^\s[\]"]*/iy;
const BARE_VALUE = /[^\s[\]]+/y;

/** Walks GML, which is pairs of a key and a value, where a value may be a list of pairs in brackets. */
export class GmlScanner {
  /** In lower case. */
  key = '';
  writtenKey = '';
  /** Empty for a list. */
  value = '';
  /** If so, the pairs that follow are those of the list. */
  opensList = false;

  private readonly cursor: TextCursor;
  private start = 0;
  private depth = 0;

  constructor(
    text: string,
    private readonly draft: Draft,
  ) {
    this.cursor = new TextCursor(text);
  }

  /** Moves to the next pair of the current list. At the list's end it leaves the list and gives false. */
  nextPair(): boolean {
    const next = this.skipToToken();
    if (next === '' && this.depth === 0) return false;
    if (next === ']' && this.depth > 0) {
      this.cursor.at++;
      this.depth--;
      return false;
    }
    const keyStart = this.start;
    this.writtenKey = this.cursor.take(KEY) ?? this.expected('a key such as "node" or "id"');
    this.key = this.writtenKey.toLowerCase();
    this.opensList = this.skipToToken() === '[';
    this.value = this.opensList ? '' : this.takeValue();
    if (this.opensList) this.enterList(keyStart);
    return true;
  }

  skipList(): void {
    const { depth } = this;
    while (this.depth >= depth) this.nextPair();
  }

  /** The place of the value, or of the key of a list. */
  place(): Place {
    return this.cursor.placeFrom(this.start);
  }

  private enterList(keyStart: number): void {
    this.cursor.at++;
    this.start = keyStart;
    this.draft.checkDepth(++this.depth, this.place());
  }

  private takeValue(): string {
    const { cursor } = this;
    if (cursor.peek() !== '"') {
      const value = cursor.take(CURLY_QUOTED)?.slice(1, -1) ?? cursor.take(BARE_VALUE);
      return value ?? this.expected(`a value for ${quoted(this.writtenKey)}`);
    }
    cursor.at++;
    if (!cursor.skipPast('"')) this.draft.failTruncated('text in quotes', this.place());
    return withoutEntities(cursor.text.slice(this.start + 1, cursor.at - 1));
  }

  private skipToToken(): string {
    const { cursor } = this;
    for (cursor.skipBlanks(); cursor.peek() === '#'; cursor.skipBlanks()) cursor.skipPast('\n');
    this.start = cursor.at;
    return cursor.peek();
  }

  private expected(wanted: string): never {
    if (this.cursor.peek() === '') this.draft.failTruncated('GML', this.place());
    const found = this.cursor.take(BARE_VALUE) ?? this.cursor.peek();
    this.draft.fail('bad-syntax', `GML needs ${wanted} here, not ${quoted(found)}.`, this.place());
  }
}
