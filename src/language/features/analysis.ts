import type { Place } from '../../graph/diagnostic';
import { NodeFinder } from '../../graph/nodeFinder';
import { endOfLine, startOfFirstLine, startOfNextLine } from '../syntax/characters';
import { type Parse, parse } from '../syntax/parser';
import { nameOf } from '../syntax/quoted';
import type { Span } from '../syntax/spans';
import { isName, type Token, TokenList } from './tokens';

/** A line, without its line end. */
export interface Line extends Span {
  readonly tokens: readonly Token[];
  readonly hasError: boolean;
}

/** One parse of a text, with its tokens: all that the editor's features work from. */
export class Analysis {
  readonly reading: Parse;
  readonly tokens = new TokenList();
  readonly finder: NodeFinder;

  private readonly linesWithErrors = new Set<number>();
  private knownLineStarts?: number[];

  constructor(readonly text: string) {
    const terminals: number[] = [];
    this.reading = parse(text, {
      token: (type, start, end, subject) => {
        if (type === 'terminal') terminals.push(this.tokens.length);
        this.tokens.push(type, start, end, subject);
      },
      error: (line) => this.linesWithErrors.add(line),
    });
    this.finder = NodeFinder.of(this.reading.graph);
    // A terminal may come before the edges that make it a node.
    for (const index of terminals) {
      this.tokens.setSubject(index, this.finder.find(nameOf(this.textOf(this.tokens.get(index)))) ?? -1);
    }
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The name of a node that the cursor is in or next to. */
  nodeAt(offset: number): Token | undefined {
    return this.tokens.touching({ start: offset, end: offset }).find((token) => isName(token) && token.subject >= 0);
  }

  /** The first token that is no comment. */
  firstStatement(): Span | undefined {
    for (const token of this.tokens) if (token.type !== 'comment') return token;
    return undefined;
  }

  /** How often each node is named. */
  mentionCounts(): Int32Array {
    const counts = new Int32Array(this.reading.graph.names.length);
    for (const token of this.tokens) if (isName(token) && token.subject >= 0) counts[token.subject]++;
    return counts;
  }

  /** Every mention of each of the nodes, in order. */
  mentionsOf(...nodes: number[]): Token[] {
    const wanted = new Set(nodes);
    const mentions: Token[] = [];
    for (const token of this.tokens) if (isName(token) && wanted.has(token.subject)) mentions.push(token);
    return mentions;
  }

  *lines(): Iterable<Line> {
    for (const [index, start] of this.lineStarts().entries()) {
      const end = endOfLine(this.text, start);
      yield { start, end, tokens: this.tokens.touching({ start, end }), hasError: this.linesWithErrors.has(index + 1) };
    }
  }

  placeOf({ start, end }: Span): Place {
    const starts = this.lineStarts();
    const index = starts.findLastIndex((lineStart) => lineStart <= start);
    return { line: index + 1, column: start - starts[index] + 1, length: end - start };
  }

  spanOf({ line, column, length }: Place): Span {
    const start = this.lineStarts()[line - 1] + column - 1;
    return { start, end: start + length };
  }

  private lineStarts(): readonly number[] {
    if (this.knownLineStarts) return this.knownLineStarts;
    const { text } = this;
    const starts: number[] = [];
    for (let start = startOfFirstLine(text); start < text.length; start = startOfNextLine(text, start)) {
      starts.push(start);
    }
    return (this.knownLineStarts = starts);
  }
}
