import { writeGraph } from '../formats/writeGraph';
import type { Diagnostic } from '../graph/diagnostic';
import { NodeFinder } from '../graph/nodeFinder';
import type { ListedCut, Member as NamedMember } from '../language/features/hover';
import { saveQuestion } from '../language/saveQuestion';
import type { TextEdit } from '../language/text';
import type { Member, SessionRequest } from '../protocol/messages';
import { type Answer, warningsOf } from '../report/answer';
import { REPORTS } from '../report/reports';
import type { Choices } from '../protocol/savedState';
import { terminalNames } from './question/choices';
import type { Listing } from './list/cutList';
import { holds, lineOfMember } from './members';
import { pose } from './question/panelQuestion';
import type { Session } from './session';
import { readSource, type Source } from './file/fileContent';

/** What the extension host may ask of the worker. Arguments and results are plain data. */
export class WorkerApi {
  constructor(private readonly session: Session) {}

  read(source: Source): void {
    this.session.read(source);
  }

  tellAgain(): void {
    this.session.tellAgain();
  }

  handle(request: SessionRequest): void {
    this.session.handle(request);
  }

  lineOf({ list, member }: { list: number; member: Member }): number | undefined {
    const { listing } = this.session;
    return listing?.sharesGraphWith(list) ? lineOfMember(listing.posed.reading.graph, member) : undefined;
  }

  /** Empty unless the list is of that revision. */
  cutsHolding({ revision, named }: { revision: number; named: NamedMember }): ListedCut[] {
    const { listing } = this.session;
    if (listing?.posed.reading.revision !== revision) return [];
    const member =
      'edge' in named ? named : { node: new NodeFinder(listing.posed.reading.graph).find(named.node) ?? -1 };
    return listing.cuts.filter((cut) => holds(cut, member)).map(({ rank, weight }) => ({ rank, weight }));
  }

  cutAsText(which: { list: number; rank: number }): string | undefined {
    const { listing } = this.session;
    const cut = listing?.cutOf(which);
    if (!listing || !cut) return undefined;
    const outcome = () => ({ status: 'complete', warnings: [] }) as const;
    return [...REPORTS.table({ ...answerOf(listing), cuts: [cut], outcome })].join('');
  }

  listAsFile(format: 'csv' | 'json'): Uint8Array | undefined {
    const { listing } = this.session;
    if (!listing || listing.posed.errors.length > 0) return undefined;
    // Without the byte-order mark, Excel reads a CSV in a legacy encoding.
    const pieces = [format === 'csv' ? '\ufeff' : '', ...REPORTS[format](answerOf(listing))];
    return Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
  }

  /** Terminals that the file leaves to custom are written too, so that it then says the whole question. */
  questionEdits(text: string): TextEdit[] {
    const { choices, current, newest } = this.session.inquiry;
    if (!current || newest?.reading.format !== 'graph') return [];
    const { reading } = current;
    return saveQuestion(text, {
      sources: choices.sources ?? (reading.sources.length === 0 ? terminalNames(current, 'source') : undefined),
      sinks: choices.sinks ?? (reading.sinks.length === 0 ? terminalNames(current, 'sink') : undefined),
      k: choices.k,
      mode: choices.mode,
    });
  }

  convert({ source, choices }: { source: Source; choices: Choices }): { text: string } | { error: Diagnostic } {
    const { reading, readable, errors, question } = pose(readSource(source, choices), choices);
    if (!readable) return { error: errors[0] };
    return { text: writeGraph({ ...reading, k: choices.k ?? reading.k }, errors.length === 0 ? question : undefined) };
  }
}

/** A list whose search is still running counts as stopped early. */
function answerOf({ posed, cuts, notices, progress }: Listing): Answer {
  const status = progress.status === 'complete' || progress.status === 'exhausted' ? progress.status : 'stopped';
  return {
    graph: posed.reading.graph,
    question: posed.question,
    k: progress.wanted,
    cuts,
    outcome: () => ({ status, warnings: warningsOf(posed.reading.diagnostics, notices) }),
  };
}
