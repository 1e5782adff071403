import type { Place } from '../../../graph/diagnostic';
import { weightProblem } from '../../../graph/weight';
import { type Column } from '../../attributes/column';
import { keyOf } from '../../attributes/headings';
import { type Draft, lineAt } from '../../draft';
import { EdgeAttributes } from '../../attributes/edgeAttributes';
import { LocalNumbers } from '../../attributes/localNumbers';
import { NodeIndex } from '../../nodeIndex';
import { counted, quoted } from '../../wording';
import { WEIGHT_NAMES } from './header';
import { isComment, type Layout, surplusCell } from './layout';
import type { Preamble } from './preamble';
import { forEachRow, isSpace, placeOfCell, type Row } from './rows';

/** The words of Gephi's `Type` column. */
const UNDIRECTED_BY_TYPE = new Map([
  ['directed', false],
  ['undirected', true],
  ['mutual', true],
]);

/** Turns the rows of a table whose layout is known into edges. */
export class TableReader {
  private readonly nodes: NodeIndex;
  private readonly attributes: EdgeAttributes;
  private readonly columns: readonly { readonly index: number; readonly column: Column }[];
  /** The column that gives each edge's direction, or -1. */
  private readonly type: number;
  // The cell being read, for `place`.
  private row?: Row;
  private cell = 0;

  constructor(
    private readonly preamble: Preamble,
    private readonly layout: Layout,
    private readonly draft: Draft,
  ) {
    const { header, weight, sample, separator } = layout;
    const names = distinctNames(header.names);
    const preferred = weight === undefined ? [] : [names[weight], ...WEIGHT_NAMES];
    this.nodes = new NodeIndex(draft.builder);
    this.attributes = new EdgeAttributes(draft, preferred);
    this.columns = names.flatMap((name, index) =>
      index === header.from || index === header.to
        ? []
        : { index, column: this.attributes.column(name, new LocalNumbers(separator === ';')) },
    );
    const type = names.findIndex((name) => keyOf(name) === 'type');
    this.type = sample.some(({ cells }) => UNDIRECTED_BY_TYPE.has(cells[type]?.toLowerCase())) ? type : -1;
  }

  read(): void {
    const { separator, lastHeadLine } = this.layout;
    forEachRow(this.preamble.body, separator, this.preamble.firstLine, (row) => {
      if (row.line > lastHeadLine && !this.isAside(row) && this.isSound(row)) this.addEdge(row);
    });
    this.attributes.finish();
  }

  place(): Place {
    return this.row ? placeOfCell(this.row, this.cell) : lineAt(1);
  }

  /** A comment, or the header again, as where two files were joined. */
  private isAside(row: Row): boolean {
    const { header, separator } = this.layout;
    const { cells } = row;
    if (!isComment(row)) return header.names.every((name, index) => (cells[index] ?? '') === name);
    // CSV has no comments, so under a header "#tag,b,3" is an edge.
    const edgeLike = cells.length === header.names.length && /^[#%][^\s#%]/.test(cells[0]);
    if (!edgeLike || isSpace(separator)) return true;
    const quotedName = row.text[row.start] === '"';
    if (quotedName) return false;
    const message =
      header.rows > 0
        ? `This row is read as an edge at ${quoted(cells[0])}. For a comment, put a space after the first sign.`
        : `This row is read as a comment. If ${quoted(cells[0])} is a node, put it in double quotes.`;
    this.draft.warn('comment-or-edge', message, lineAt(row.line));
    return header.rows === 0;
  }

  private isSound(row: Row): boolean {
    const { header } = this.layout;
    const missing = !row.cells[header.from] ? header.from : !row.cells[header.to] ? header.to : -1;
    const surplus = surplusCell(row.cells, header);
    if (row.broken) {
      const message =
        'A quote in this row is not closed where its cell ends. Close it, and write a quote inside a cell as "".';
      this.draft.error('open-quote', message, lineAt(row.line));
    } else if (missing >= 0) {
      const message = `An edge needs two nodes, and this row has none in ${quoted(header.names[missing])}. Complete the row, or remove it.`;
      this.draft.error('missing-node', message, placeOfCell(row, missing));
    } else if (surplus >= 0) {
      this.draft.error('extra-cell', this.surplusProblem(row, surplus), placeOfCell(row, surplus));
    }
    return !row.broken && missing < 0 && surplus < 0;
  }

  private surplusProblem({ cells }: Row, surplus: number): string {
    const { separator, header, weight } = this.layout;
    const joined = weight === undefined ? '' : `${cells[weight]},${cells[weight + 1]}`;
    const found = `This row has more than the table's ${counted(header.names.length, 'column')}, from ${quoted(cells[surplus])} on.`;
    if (separator === ',' && /^\d+,\d+$/.test(joined)) return `${found} ${weightProblem(joined)}`;
    return `${found} Put double quotes around a name that holds ${isSpace(separator) ? 'a space' : 'the separator'}.`;
  }

  private addEdge(row: Row): void {
    const { cells } = row;
    const { from, to } = this.layout.header;
    const { bipartite } = this.preamble;
    const tail = this.nodes.named(bipartite ? `L${cells[from]}` : cells[from]);
    const head = this.nodes.named(bipartite ? `R${cells[to]}` : cells[to]);
    const edge = this.draft.addEdge(tail, head, 1, this.isUndirected(row), row.line);
    this.row = row;
    for (const { index, column } of this.columns) {
      if (index >= cells.length) break;
      this.cell = index;
      this.attributes.add(edge, column, cells[index], this);
    }
  }

  private isUndirected(row: Row): boolean {
    const word = this.type < 0 ? '' : row.cells[this.type];
    if (!word) return this.preamble.undirected;
    const undirected = UNDIRECTED_BY_TYPE.get(word.toLowerCase());
    if (undirected !== undefined) return undirected;
    this.draft.error(
      'bad-direction',
      `The type is ${quoted(word)}. Write Directed or Undirected.`,
      placeOfCell(row, this.type),
    );
    return false;
  }
}

/** A heading that comes again gets the number of its column. */
function distinctNames(names: readonly string[]): string[] {
  const seen = new Set<string>();
  return names.map((name, index) => {
    const distinct = seen.has(name) ? `${name} (column ${index + 1})` : name;
    seen.add(name);
    return distinct;
  });
}
