import type { Diagnostic } from '../../graph/diagnostic';
import { clip } from '../../graph/wording';

/** A stretch of the text, by offsets in UTF-16 units. `end` is just past it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Puts `text` in place of the span. Edits that come together never overlap, and all refer to the original text. */
export interface TextEdit extends Span {
  readonly text: string;
}

/** One way to mend a problem. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export interface FixableDiagnostic extends Diagnostic {
  readonly fixes: readonly Fix[];
}

export function withoutFixes({ severity, code, message, place }: Diagnostic): Diagnostic {
  return { severity, code, message, place };
}

export function replacement({ start, end }: Span, text: string): Fix {
  return { title: `Change to ${clip(text.trim())}`, edits: [{ start, end, text }] };
}

/** The line end that `text` already uses. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}
