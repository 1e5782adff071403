// The lines that start with a keyword.

import type { GraphBuilder } from '../../graph/builder';
import type { Position } from '../../graph/graph';
import { LimitError, MAX_NODES } from '../../graph/limits';
import { normalName } from '../../graph/nameTable';
import { type Role, ROLES } from '../../graph/question';
import type { Mention, Reading } from '../../graph/reading';
import { formatWeight } from '../../graph/weight';
import { clip } from '../../graph/wording';
import type { Cursor } from './cursor';
import { type Keyword, OPEN_END } from './keywords';
import { writeName } from './names';
import { endStatement, frameValue, isAtName, isAtWord, readName, readWeight } from './operands';
import * as problems from './syntaxErrors';
import { SettingStatements } from './settingStatements';

const COORDINATE = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Parses those lines, and keeps what they say. The first of two values that conflict stays. */
export class Statements {
  private readonly terminals = { source: new Map<string, Mention>(), sink: new Map<string, Mention>() };
  private readonly openEndLines: Partial<Record<Role, number>> = {};
  private readonly settings: SettingStatements;
  private readonly positionLines = new Map<number, number>();

  constructor(
    private readonly cursor: Cursor,
    private readonly builder: GraphBuilder,
  ) {
    this.settings = new SettingStatements(cursor);
  }

  /** The cursor must be at the keyword. */
  parse(keyword: Keyword): void {
    const { cursor } = this;
    const { start, end } = cursor;
    cursor.take('keyword');
    if (keyword !== 'node' && keyword !== 'source' && keyword !== 'sink') this.settings.parse(keyword, start);
    else if (cursor.is('end')) cursor.report(start, end, problems.missingName, 'after');
    else if (keyword === 'node') this.parseNode();
    else this.parseTerminals(keyword);
    endStatement(cursor, keyword);
  }

  question(): Omit<Reading, 'graph' | 'diagnostics'> {
    return {
      sources: [...this.terminals.source.values()],
      sinks: [...this.terminals.sink.values()],
      openEnds: ROLES.filter((role) => role in this.openEndLines),
      ...this.settings.values(),
    };
  }

  private parseTerminals(role: Role): void {
    const { cursor } = this;
    let expectsName = true;
    while (!cursor.is('end') && cursor.token() !== ';') {
      const { start, end } = cursor;
      if (cursor.is('comma')) {
        cursor.take('comma');
        if (expectsName || cursor.is('end')) cursor.report(start, end, problems.strayComma);
        expectsName = true;
      } else {
        if (!expectsName) cursor.report(cursor.previousEnd, start, problems.missingComma);
        if (cursor.token().replace(/;$/, '') === OPEN_END) this.parseOpenEnd(role);
        else this.parseTerminal(role);
        expectsName = false;
      }
    }
  }

  private parseOpenEnd(role: Role): void {
    const { cursor } = this;
    cursor.end = cursor.start + OPEN_END.length;
    const [named] = this.terminals[role].values();
    if (named)
      cursor.report(cursor.start, cursor.end, problems.openAndNamed, role, writeName(named.name), named.place?.line);
    else this.openEndLines[role] ??= cursor.line;
    cursor.take('value');
  }

  private parseTerminal(role: Role): void {
    const { cursor } = this;
    const { start, errorCount } = cursor;
    const name = normalName(readName(cursor, 'terminal'));
    // A name that is already at fault would only be reported again, as unknown.
    if (cursor.errorCount > errorCount) return;
    cursor.mark('terminal', start);
    const terminals = this.terminals[role];
    if (role in this.openEndLines) {
      cursor.report(start, cursor.previousEnd, problems.openAndNamed, role, OPEN_END, this.openEndLines[role]);
    } else if (!terminals.has(name)) {
      if (terminals.size === MAX_NODES) throw new LimitError(MAX_NODES, 'nodes');
      terminals.set(name, { name, place: cursor.placeOf(start, cursor.previousEnd) });
    }
  }

  private parseNode(): void {
    const { cursor } = this;
    const { start, end } = cursor;
    if (!isAtName(cursor)) {
      cursor.report(start, end, problems.missingName, 'before');
      return cursor.skipLine();
    }
    const node = this.builder.node(readName(cursor, 'node'));
    cursor.mark('declaration', start, node);
    if (!isAtWord(cursor, 'at')) this.parseNodeWeight(node);
    if (isAtWord(cursor, 'at')) this.parsePosition(node);
  }

  private parseNodeWeight(node: number): void {
    const { cursor } = this;
    const { names, nodeWeights, nodeLines } = this.builder;
    const { start } = cursor;
    const weight = readWeight(cursor);
    if (weight === undefined) return;
    const earlier = nodeWeights.get(node);
    if (earlier === undefined) {
      nodeWeights.set(node, weight);
      nodeLines.set(node, cursor.line);
    } else if (earlier !== weight) {
      const subject = `The weight of "${clip(names[node])}"`;
      cursor.report(start, cursor.previousEnd, problems.conflict, subject, formatWeight(earlier), nodeLines.get(node));
    }
  }

  private parsePosition(node: number): void {
    const { cursor } = this;
    const { names, positions } = this.builder;
    const keywordStart = cursor.start;
    cursor.take('keyword');
    const { start } = cursor;
    const position = this.readPosition();
    if (!position) {
      cursor.skipLine();
      return cursor.report(keywordStart, cursor.previousEnd, problems.badPosition);
    }
    const earlier = positions.get(node);
    if (!earlier) {
      positions.set(node, position);
      this.positionLines.set(node, cursor.line);
    } else if (earlier.x !== position.x || earlier.y !== position.y) {
      const subject = `The position of "${clip(names[node])}"`;
      const line = this.positionLines.get(node);
      cursor.report(start, cursor.previousEnd, problems.conflict, subject, `${earlier.x} ${earlier.y}`, line);
    }
  }

  private readPosition(): Position | undefined {
    const x = this.readCoordinate();
    const y = this.readCoordinate();
    return x === undefined || y === undefined ? undefined : { x, y };
  }

  private readCoordinate(): number | undefined {
    const { cursor } = this;
    if (!cursor.is('word')) return undefined;
    frameValue(cursor);
    const text = cursor.token().replace('−', '-');
    const value = COORDINATE.test(text) ? Number(text) : NaN;
    if (!Number.isFinite(value)) return undefined;
    cursor.take('value');
    return value;
  }
}
