import { GraphBuilder } from '../graph/builder';
import { type Diagnostic, isError, type Place } from '../graph/diagnostic';
import { LimitError, MAX_EDGES, MAX_ERRORS, MAX_NODES } from '../graph/limits';
import type { Mention, Reading } from '../graph/reading';
import type { Weight } from '../graph/weight';
import { counted } from '../graph/wording';
import type { ReadOptions } from './format';

/** How deep subgraphs, elements and lists may lie in one another. */
export const MAX_DEPTH = 100;

export type Reader = (text: string, draft: Draft) => void;

type Choice = Diagnostic['choice'];

/** Unwinds a reader that cannot go on. The reason is already among the diagnostics. */
class Abandoned extends Error {}

/** A reading under way. Every reader reports through it, so all have the same caps and limits. */
export class Draft {
  readonly builder = new GraphBuilder();
  readonly sources: Mention[] = [];
  readonly sinks: Mention[] = [];
  weightColumns: Reading['weightColumns'];
  nodeWeightColumns: Reading['nodeWeightColumns'];
  endColumns: Reading['endColumns'];
  openEnds: Reading['openEnds'];
  errorCount = 0;

  private readonly diagnostics: Diagnostic[] = [];
  private readonly warningCodes = new Set<string>();
  /** Where a passed limit is reported. */
  private lineReached = 1;

  private constructor(readonly options: ReadOptions) {}

  /** Runs a reader. What stops it early becomes a diagnostic. */
  static read(reader: Reader, text: string, options: ReadOptions): Reading {
    const draft = new Draft(options);
    try {
      if (!/\S/.test(text)) draft.fail('empty', 'The file is empty.');
      reader(text, draft);
    } catch (thrown) {
      if (thrown instanceof LimitError) draft.record('error', 'too-large', thrown.message, lineAt(draft.lineReached));
      else if (!(thrown instanceof Abandoned)) throw thrown;
    }
    const { builder, sources, sinks, openEnds, weightColumns, nodeWeightColumns, endColumns, diagnostics } = draft;
    // Remarks on how a file was read would only bury the reason why it could not be.
    const shown = draft.errorCount > 0 ? diagnostics.filter(isError).sort(byLine) : diagnostics;
    const graph = builder.build();
    return { graph, sources, sinks, openEnds, weightColumns, nodeWeightColumns, endColumns, diagnostics: shown };
  }

  addEdge(from: number, to: number, weight: Weight, undirected: boolean, line: number): number {
    this.lineReached = line;
    return this.builder.addEdge(from, to, weight, undirected, line);
  }

  /** Reports an error and lets the reader go on, up to `MAX_ERRORS` times. */
  error(code: string, message: string, place?: Place, choice?: Choice): void {
    if (this.errorCount === MAX_ERRORS) {
      this.fail('too-many-errors', `Reading stopped after ${MAX_ERRORS} errors. Mend those above first.`);
    }
    this.record('error', code, message, place, choice);
  }

  /** Reports an error after which nothing more can be read. */
  fail(code: string, message: string, place?: Place, choice?: Choice): never {
    this.record('error', code, message, place, choice);
    throw new Abandoned();
  }

  failTruncated(what: string, place: Place): never {
    this.fail(
      'truncated',
      `The file ends inside its ${what}, so it seems cut short: get the whole file, or close what is open.`,
      place,
    );
  }

  /** Only the first warning of each code is kept. */
  warn(code: string, message: string, place?: Place, choice?: Choice): void {
    if (!this.warningCodes.has(code)) this.record('warning', code, message, place, choice);
    this.warningCodes.add(code);
  }

  note(code: string, message: string, place?: Place, choice?: Choice): void {
    this.record('note', code, message, place, choice);
  }

  /** Refuses a header's count before anything is allocated for it. */
  checkClaim(count: number, thing: 'node' | 'edge', place: Place): void {
    const limit = thing === 'node' ? MAX_NODES : MAX_EDGES;
    if (count <= limit) return;
    const message = `The header claims more than ${counted(limit, thing)}, which is the limit: correct it, or use a part of the graph.`;
    this.fail('too-large', message, place);
  }

  /** Refuses edges that are yet to be made, if they alone would pass the limit. */
  checkEdgesToCome(count: number, line: number): void {
    this.lineReached = line;
    if (count > MAX_EDGES) throw new LimitError(MAX_EDGES, 'edges');
  }

  /** Compares a header's count of edges, which its format calls `thing`, with the number read. */
  checkCount(claimed: number, thing: string, place: Place): void {
    const { edgeCount } = this.builder;
    if (this.errorCount > 0 || edgeCount === claimed) return;
    const claim = `The header gives ${counted(claimed, thing)}, but the file holds ${edgeCount}`;
    if (edgeCount > claimed) this.warn('wrong-count', `${claim}. All of them are read.`, place);
    else this.error('truncated', `${claim}, so it seems cut short: get the whole file, or correct the header.`, place);
  }

  checkDepth(depth: number, place: Place): void {
    if (depth <= MAX_DEPTH) return;
    this.fail('too-deep', `The file nests more than ${MAX_DEPTH} levels deep, which is the limit: flatten it.`, place);
  }

  private record(
    severity: Diagnostic['severity'],
    code: string,
    message: string,
    place?: Place,
    choice?: Choice,
  ): void {
    if (severity === 'error') this.errorCount++;
    this.diagnostics.push({ severity, code, message, place, ...(choice && { choice }) });
  }
}

/** Wrong weights are found last, once their column is chosen. */
function byLine(a: Diagnostic, b: Diagnostic): number {
  return (a.place?.line ?? Number.MAX_VALUE) - (b.place?.line ?? Number.MAX_VALUE);
}

/** The start of a line, for a problem that has no one column. */
export function lineAt(line: number): Place {
  return { line, column: 1, length: 1 };
}
