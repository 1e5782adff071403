import { convert } from '../formats/convert';
import { joinedBytes } from '../formats/text/decode';
import type { Diagnostic } from '../graph/diagnostic';
import { MAX_TEXT_BYTES } from '../graph/limits';
import { NodeFinder } from '../graph/nodeFinder';
import { type ListedCut, type NamedMember, saveQuestion, type TextEdit } from '../language/languageService';
import type { FromPanel, NodeOrEdge, SessionRequest } from '../protocol/messages';
import type { Choices } from '../protocol/savedState';
import { type Answer, warningsOf } from '../report/answer';
import { REPORTS } from '../report/reports';
import { type FileContent, readFile } from './file/fileContent';
import { lineOf } from './file/lines';
import type { CutList } from './list/cutList';
import { overridesOf, panelQuestion, settingsToSave } from './question/panelQuestion';
import type { Session } from './session';

type ListFormat = Extract<FromPanel, { type: 'saveList' }>['format'];

/** What the extension host may ask of a session. Arguments and results are plain data, so they can cross threads. */
export class SessionApi {
  constructor(private readonly session: Session) {}

  read(file: FileContent): void {
    this.session.read(file);
  }

  tellAgain(): void {
    this.session.tellAgain();
  }

  handle(request: SessionRequest): void {
    this.session.handle(request);
  }

  lineOf(which: { list: number; target: NodeOrEdge }): number | undefined {
    const { list } = this.session;
    return list?.sharesGraphWith(which.list) ? lineOf(list.asked.reading.graph, which.target) : undefined;
  }

  /** Empty unless the list is of that revision. */
  cutsHolding(which: { revision: number; named: NamedMember }): ListedCut[] {
    const { list } = this.session;
    const { revision, named } = which;
    if (list?.asked.reading.revision !== revision) return [];
    const node = 'node' in named ? NodeFinder.of(list.asked.reading.graph).find(named.node) : undefined;
    const holding = [];
    for (const { rank, weight, edges, nodes } of list.cuts) {
      if ('edge' in named ? edges.includes(named.edge) : nodes.includes(node ?? -1)) holding.push({ rank, weight });
    }
    return holding;
  }

  cutAsText(which: { list: number; rank: number }): string | undefined {
    const { list } = this.session;
    const cut = list?.cutOf(which);
    if (!list || !cut) return undefined;
    const outcome = () => ({ status: 'complete', warnings: [] }) as const;
    return [...REPORTS.table({ ...answerOf(list), cuts: [cut], outcome })].join('');
  }

  listAsFile(format: ListFormat): { bytes: Uint8Array } | { error: string } {
    const { list } = this.session;
    if (!list?.asked.askable) return { error: 'There is no list of cuts to save.' };
    // Without the byte-order mark, Excel reads a CSV in a legacy encoding.
    const bytes = encode(format === 'csv' ? '\ufeff' : '', REPORTS[format](answerOf(list)));
    const limit = `The list would take more than ${MAX_TEXT_BYTES / 1e6} MB.`;
    return bytes ? { bytes } : { error: `${limit} List fewer cuts, or write it with the kcuts command.` };
  }

  /** The edits that make a `.graph` file ask what the panel asks. */
  questionEdits(text: string): TextEdit[] {
    const { choices, current, newest } = this.session.tracker;
    return current && newest?.reading.format === 'graph' ? saveQuestion(text, settingsToSave(current, choices)) : [];
  }

  convert({ file, choices }: { file: FileContent; choices: Choices }): { text: string } | { error: Diagnostic } {
    const { reading, question, whatIfTargets } = panelQuestion(readFile(file, choices), choices);
    const result = convert(reading, overridesOf(choices, whatIfTargets), question);
    return 'errors' in result ? { error: result.errors[0] } : { text: [...result.pieces].join('') };
  }
}

/** A list that lacks cuts, since its search is still running or has run out of memory, counts as stopped early. */
function answerOf({ asked, cuts, notices, progress, exhausted }: CutList): Answer {
  const status = cuts.length >= progress.wanted ? 'complete' : exhausted ? 'exhausted' : 'stopped';
  const diagnostics = [...asked.reading.diagnostics, ...asked.warnings];
  return {
    graph: asked.reading.graph,
    question: asked.question,
    k: progress.wanted,
    cuts,
    outcome: () => ({ status, warnings: warningsOf(diagnostics, notices) }),
  };
}

/** As UTF-8. Undefined if that is more than a file may hold. */
function encode(opening: string, pieces: Iterable<string>): Uint8Array | undefined {
  const encoder = new TextEncoder();
  const parts = [encoder.encode(opening)];
  let size = parts[0].length;
  for (const piece of pieces) {
    const part = encoder.encode(piece);
    size += part.length;
    if (size > MAX_TEXT_BYTES) return undefined;
    parts.push(part);
  }
  return joinedBytes(parts);
}
