import type { ReadOptions } from '../../formats/format';
import { type FormatReading, readBytes, readText } from '../../formats/read';
import type { Diagnostic } from '../../graph/diagnostic';
import type { Mode } from '../../graph/question';
import type { FileRow, GraphCounts } from '../../protocol/messages';
import type { ReadingChoices } from '../../protocol/savedState';
import { countsOf, firstRowsOf } from './preview';

interface NamedContent {
  readonly fileName: string;
  readonly content: string | Uint8Array;
}

/** A file as the host found it: the editor's text, or else the bytes on disk. */
export interface FileContent {
  /** Rises with each change of the file. */
  readonly revision: number;
  readonly fileName?: string;
  readonly content: string | Uint8Array;
  /** The table of nodes that lies beside it. */
  readonly companion?: NamedContent;
  /** The table of nodes that the user chose, or why that could not be loaded. */
  readonly positions?: NamedContent | { readonly fileName: string; readonly error: string };
  /** The user's mode for a file that states none. */
  readonly defaultMode?: Mode;
}

export interface FileReading extends FormatReading, Pick<FileContent, 'revision' | 'defaultMode'> {
  readonly counts: GraphCounts;
  readonly firstRows: readonly FileRow[];
  readonly positionsFile?: string;
}

export function readFile(file: FileContent, choices: ReadingChoices): FileReading {
  const { revision, fileName, content, defaultMode } = file;
  const { format, ends, weight, unweighted, undirected, nodeWeight } = choices;
  const named = choices.positions === undefined ? undefined : file.positions;
  const table = named ?? file.companion;
  const positions = table && 'content' in table ? { ...table, isNamed: table === named } : undefined;
  const options: ReadOptions = { fileName, format, ends, weight, unweighted, undirected, nodeWeight, positions };
  const reading = typeof content === 'string' ? readText(content, options) : readBytes(content, options);
  const graph = choices.names === 'id' ? { ...reading.graph, nodeLabels: new Map<number, string>() } : reading.graph;
  return {
    ...reading,
    graph,
    diagnostics: named && 'error' in named ? [lostPositions(named), ...reading.diagnostics] : reading.diagnostics,
    revision,
    defaultMode,
    counts: countsOf(reading.graph),
    firstRows: firstRowsOf(content, reading.format, graph),
    positionsFile: named || graph.positions.size > 0 ? table?.fileName : undefined,
  };
}

function lostPositions({ fileName, error }: { fileName: string; error: string }): Diagnostic {
  const message = `The positions in ${fileName} cannot be loaded. ${error}`;
  return { severity: 'warning', code: 'lost-positions', message, choice: 'positions' };
}
