import type { Place } from '../../graph/diagnostic';
import { MAX_ERRORS } from '../../graph/limits';
import { counted } from '../../graph/wording';
import type { FixableDiagnostic } from './spans';
import type { Listener, TokenType } from './listener';
import type { Found, Problem } from './syntaxErrors';
import { Scanner } from './scanner';

/** A scanner, with a record of what the grammar makes of its tokens. */
export class Cursor extends Scanner {
  errorCount = 0;

  private readonly errors: FixableDiagnostic[] = [];

  constructor(
    text: string,
    private readonly listener?: Listener,
  ) {
    super(text);
  }

  /** Gives the current token its type, and moves on. */
  take(type: TokenType, subject = -1): void {
    this.listener?.token(type, this.start, this.end, subject);
    this.next();
  }

  /** Gives one type to all that was passed since `start`. */
  mark(type: TokenType, start: number, subject = -1): void {
    this.listener?.token(type, start, this.previousEnd, subject);
  }

  skipLine(): void {
    while (!this.is('end')) this.next();
  }

  /** Of a stretch of the current line. */
  placeOf(start: number, end: number): Place {
    return { line: this.line, column: start - this.lineStart + 1, length: end - start };
  }

  private found(start: number, end: number): Found {
    return { start, end, text: this.text.slice(start, end) };
  }

  /** Records an error in the current line. Past the cap it is only counted, so a file full of errors reads as fast. */
  report<Details extends unknown[]>(
    start: number,
    end: number,
    describe: (found: Found, ...details: Details) => Problem,
    ...details: Details
  ): void {
    this.listener?.error(this.line);
    if (this.errorCount++ >= MAX_ERRORS) return;
    const place = this.placeOf(start, end);
    this.errors.push({ severity: 'error', ...describe(this.found(start, end), ...details), place });
  }

  diagnostics(): FixableDiagnostic[] {
    const more = this.errorCount - this.errors.length;
    if (more === 0) return this.errors;
    const message = `There ${more === 1 ? 'is' : 'are'} ${counted(more, 'more error')}. Mend the first ${MAX_ERRORS} to see the rest.`;
    return [...this.errors, { severity: 'error', code: 'too-many-errors', message, fixes: [] }];
  }
}
