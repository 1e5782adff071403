import type { Diagnostic, Place } from './diagnostic';
import type { Graph } from './graph';
import type { Margin, Mode, Removal, Role } from './question';

/** A name as a file gives it, which may match no node. */
export interface Mention {
  readonly name: string;
  readonly place?: Place;
}

/** What every reader returns, however bad the text. If a diagnostic is an error, the graph is not to be solved. */
export interface Reading {
  readonly graph: Graph;
  readonly sources: readonly Mention[];
  readonly sinks: readonly Mention[];
  readonly k?: number;
  readonly mode?: Mode;
  /** The ends that the file leaves open, as with `sink *`. */
  readonly openEnds?: readonly Role[];
  readonly cutOff?: number;
  readonly remove?: Removal;
  readonly within?: Margin;
  /** Where the file states its mode and its cut-off, either of which may not fit its ends. */
  readonly places?: { readonly mode?: Place; readonly cutOff?: Place };
  /** For a table: every column, by its heading or else its number from 1, and the two that gave the ends. */
  readonly endColumns?: { readonly chosen?: readonly [string, string]; readonly candidates: readonly string[] };
  /** As `weightColumns`, for the weights of nodes. */
  readonly nodeWeightColumns?: Reading['weightColumns'];
  /** For formats with columns or attributes: the one that gave the weights, and every one that could. */
  readonly weightColumns?: { readonly chosen?: string; readonly candidates: readonly string[] };
  readonly diagnostics: readonly Diagnostic[];
}
