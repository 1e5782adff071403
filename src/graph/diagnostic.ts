/** A stretch of one line. Lines and columns count from 1, columns in UTF-16 units as in the editor. */
export interface Place {
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

export interface Diagnostic {
  /** An error means no cuts. A warning is a doubt about the file. A note says how the file was read. */
  readonly severity: 'error' | 'warning' | 'note';
  /** A stable name for the kind of problem, such as `bad-weight`. */
  readonly code: string;
  /** What is wrong and how to fix it. It may quote the user's text, raw. */
  readonly message: string;
  /** Absent when it concerns the whole file, or something that is not in it. */
  readonly place?: Place;
  /** For a guess about the file: the choice that overrules it. On a warning or an error, the guess is doubtful. */
  readonly choice?: 'format' | 'ends' | 'weight' | 'direction' | 'names' | 'nodeWeight' | 'positions';
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}
