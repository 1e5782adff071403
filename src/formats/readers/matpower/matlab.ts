// As much of MATLAB's syntax as it takes to find a case's matrices and to split them. Nothing is evaluated.
import type { Place } from '../../../graph/diagnostic';
import type { Draft } from '../../draft';
import { isBlank } from '../../text/fieldScanner';
import { PlaceFinder } from '../../text/places';

/** A statement such as `mpc.branch(:, 6) = 0`. */
export interface Assignment {
  /** As in `mpc.branch`. */
  readonly target: string;
  /** What stands in the brackets after the target, if there are any. */
  readonly index?: string;
  /** The value's first line; for a matrix, the rest of its last line. Without comments and blanks. */
  readonly value: string;
  /** The offsets of what lies between the brackets, if the value is a matrix. */
  readonly matrix?: { readonly start: number; readonly end: number };
  readonly place: Place;
}

const TOKEN = new RegExp(
  [
    /[%#].*|\.\.\..*/.source,
    /"[^"\n]*"|(?<![\w)\]}.'])'[^'\n]*'/.source,
    // The brackets of an index may hold two more levels of them.
    /(?<![\w.])([a-z][\w.]*)[ \t]*(?:\(((?:[^()\n]|\((?:[^()\n]|\([^()\n]{0,200}\)){0,200}\)){0,2000})\))?[ \t]*=(?!=)/
      .source,
  ].join('|'),
  'gi',
);
const MATRIX_OPENING = /\s*(?:\.\.\..*\n\s*){0,9}\[/y;
const BRACKET_OR_COMMENT = /[[\]]|[%#].*|\.\.\..*/g;
const REST_OF_STATEMENT = /[^;%#\n]*/y;

/** Empties the lines of `%{ … %}` comments, which may nest. Every other place stays where it is. */
export function withoutBlockComments(text: string): string {
  if (!text.includes('%{')) return text;
  let depth = 0;
  return text.replace(/[^\n]+/g, (line) => {
    if (line.trim() === '%{') depth++;
    if (depth === 0) return line;
    if (line.trim() === '%}') depth--;
    return '%';
  });
}

export function assignmentsIn(text: string, draft: Draft): Assignment[] {
  const places = new PlaceFinder(text);
  const assignments: Assignment[] = [];
  TOKEN.lastIndex = 0;
  for (let token = TOKEN.exec(text); token; token = TOKEN.exec(text)) {
    const [, target, index] = token;
    if (target === undefined) continue;
    const place = places.placeOf(token.index, target.length);
    let matrix: Assignment['matrix'];
    MATRIX_OPENING.lastIndex = TOKEN.lastIndex;
    if (MATRIX_OPENING.test(text)) {
      matrix = { start: MATRIX_OPENING.lastIndex, end: closingBracket(text, MATRIX_OPENING.lastIndex) };
      if (matrix.end < 0) draft.failTruncated(`matrix ${target}`, place);
      TOKEN.lastIndex = matrix.end + 1;
    }
    REST_OF_STATEMENT.lastIndex = TOKEN.lastIndex;
    const value = REST_OF_STATEMENT.exec(text)?.[0].trim() ?? '';
    assignments.push({ target, index, value, matrix, place });
  }
  return assignments;
}

function closingBracket(text: string, start: number): number {
  let depth = 1;
  BRACKET_OR_COMMENT.lastIndex = start;
  for (let mark = BRACKET_OR_COMMENT.exec(text); mark; mark = BRACKET_OR_COMMENT.exec(text)) {
    if (mark[0] === '[') depth++;
    else if (mark[0] === ']' && --depth === 0) return mark.index;
  }
  return -1;
}

const [LINE_END, HASH, PERCENT, OPEN, CLOSE, COMMA, DOT, ZERO, SEMICOLON] = [...'\n#%(),.0;'].map((sign) =>
  sign.charCodeAt(0),
);
const [TIMES, PLUS, MINUS, OVER, POWER] = [...'*+-/^'].map((sign) => sign.charCodeAt(0));

/** Walks the rows of a matrix. Semicolons and line ends part the rows, and commas and blanks the cells. */
export class MatrixRows {
  /** How many cells the row has. */
  length = 0;

  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly places: PlaceFinder;
  private readonly end: number;
  private at: number;

  constructor(
    private readonly text: string,
    { matrix }: Assignment,
  ) {
    [this.at, this.end] = matrix ? [matrix.start, matrix.end] : [0, 0];
    this.places = new PlaceFinder(text);
  }

  get line(): number {
    return this.places.lineOf(this.starts[0]);
  }

  /** Moves to the next row that has a cell. */
  next(): boolean {
    const { text, end } = this;
    this.length = 0;
    while (this.at < end) {
      const code = text.charCodeAt(this.at);
      if (code === LINE_END || code === SEMICOLON) {
        if (this.length > 0) break;
        this.at++;
      } else if (code === COMMA || isBlank(code)) this.at++;
      else if (code === PERCENT || code === HASH) this.at = text.indexOf('\n', this.at);
      else if (code === DOT && text.startsWith('...', this.at)) this.at = text.indexOf('\n', this.at) + 1;
      else this.addCell(code);
    }
    return this.length > 0;
  }

  /** Empty past the row's last cell. */
  cell(index: number): string {
    return index < this.length ? this.text.slice(this.starts[index], this.ends[index]) : '';
  }

  /** NaN if the cell holds no plain number. */
  number(index: number): number {
    if (index >= this.length) return NaN;
    let whole = 0;
    for (let at = this.starts[index]; at < this.ends[index]; at++) {
      const digit = this.text.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) return Number(this.cell(index));
      whole = 10 * whole + digit;
    }
    return whole;
  }

  placeOf(index: number): Place {
    return this.places.placeOf(this.starts[index], this.ends[index] - this.starts[index]);
  }

  /** A cell may be a formula with blanks in it: `1 - 2` is one cell, and `1 -2` is two. */
  private addCell(first: number): void {
    const { text, end } = this;
    const start = this.at;
    let at = start;
    for (let depth = 0; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) continue;
      if (code === OPEN) depth++;
      else if (code === CLOSE) depth--;
      else if (code === LINE_END || code === SEMICOLON || code === PERCENT || code === HASH) break;
      else if (code === DOT ? text.startsWith('..', at + 1) : depth <= 0 && (code === COMMA || isBlank(code))) break;
    }
    const isUnary = (first === PLUS || first === MINUS) && at > start + 1;
    const goesOn =
      this.length > 0 &&
      ((isOperator(first) && !isUnary) || isOperator(text.charCodeAt(this.ends[this.length - 1] - 1)));
    if (!goesOn) this.starts[this.length++] = start;
    this.at = this.ends[this.length - 1] = at;
  }
}

function isOperator(code: number): boolean {
  return code === TIMES || code === PLUS || code === MINUS || code === OVER || code === POWER;
}
