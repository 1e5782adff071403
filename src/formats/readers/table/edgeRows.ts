import type { Place } from '../../../graph/diagnostic';
import { weightProblem } from '../../../graph/weight';
import { counted } from '../../../graph/wording';
import type { Column } from '../../attributes/column';
import { columnCalled } from '../../attributes/ends';
import { LocalNumbers } from '../../attributes/localNumbers';
import { RowAttributes } from '../../attributes/rowAttributes';
import { type Draft, lineAt } from '../../draft';
import { quoted } from '../../quoting';
import { idColumnOf } from './endsByValue';
import type { Preamble } from './preamble';
import { forEachRow, isComment, isSpace, placeOfCell, type Row } from './rows';
import { type Shape, surplusCell } from './shape';

/** With so many wrong rows among the first, and more wrong than right, one error speaks for all. */
const MANY_WRONG_ROWS = 4;

const TOTAL = /^(?:grand )?(?:totals?|sum):?$/i;

interface Fault {
  readonly code: string;
  readonly message: string;
  readonly place: Place;
}

/** Turns the rows of a table whose shape is known into edges. */
export class EdgeRows {
  private readonly attributes: RowAttributes;
  private columns: readonly { readonly index: number; readonly column: Column }[];
  /** The rows that have no end at all. */
  private readonly nodeRows = { count: 0, firstLine: 0, haveWeights: false };
  private hasRepeatedHeader = false;
  // The cell being read, for `place`.
  private row?: Row;
  private cell = 0;

  constructor(
    private readonly preamble: Preamble,
    private readonly shape: Shape,
    private readonly draft: Draft,
  ) {
    const { header, ends, placedWeight, separator } = shape;
    const { names } = header;
    const { weight, unweighted } = draft.options;
    const requested = weight === undefined || unweighted ? undefined : (names[columnCalled(weight, names)] ?? weight);
    const column = placedWeight === undefined ? undefined : names[placedWeight];
    const id = names[idColumnOf(header)];
    const placement = { column, id, isExpected: header.kind === 'none', isSure: preamble.isKonect };
    this.attributes = new RowAttributes(draft, placement, requested);
    this.columns = names.flatMap((name, index) =>
      ends.includes(index) ? [] : { index, column: this.attributes.column(name, new LocalNumbers(separator === ';')) },
    );
  }

  read(): void {
    const { separator, header, exercise } = this.shape;
    this.refuseIfMostlyWrong();
    const head = header.units ?? header.row ?? header.titles.at(-1) ?? exercise?.opening.at(-1);
    const lastHeadLine = head?.line ?? 0;
    const lastRowStart = startOfLastRow(this.preamble.body);
    forEachRow(this.preamble.body, separator, this.preamble.firstLine, (row) => {
      if (row.line <= lastHeadLine || row.line === exercise?.closingLine || this.isAside(row)) return;
      if (row.start >= lastRowStart && this.isTotal(row)) return;
      if (this.isNodeRow(row)) return this.countNodeRow(row);
      const fault = this.faultOf(row);
      if (fault) this.draft.error(fault.code, fault.message, fault.place);
      else this.addEdge(row);
    });
    this.sayNodeRows();
    this.attributes.finish();
  }

  place(): Place {
    return this.row ? placeOfCell(this.row, this.cell) : lineAt(1);
  }

  private refuseIfMostlyWrong(): void {
    const rows = this.shape.header.body.filter((row) => !this.isNodeRow(row));
    const faults = rows.flatMap((row) => this.faultOf(row) ?? []);
    if (faults.length < MANY_WRONG_ROWS || 2 * faults.length <= rows.length) return;
    const [{ code, message, place }] = faults;
    const others = 'Most rows are wrong too, so if other columns hold the ends, choose them with --ends A,B.';
    this.draft.fail(code, `${message} ${others}`, place, 'ends');
  }

  /** A comment, or the header again, as where two files were joined. */
  private isAside(row: Row): boolean {
    const { header, separator } = this.shape;
    const { cells } = row;
    if (!isComment(row)) return this.isHeaderAgain(row);
    // CSV has no comments, so under a header "#tag,b,3" is an edge.
    const edgeLike = cells.length === header.names.length && /^[#%][^\s#%]/.test(cells[0]);
    if (!edgeLike || isSpace(separator)) return true;
    const quotedName = row.text[row.start] === '"';
    if (quotedName) return false;
    const message = header.row
      ? `This row is read as an edge at ${quoted(cells[0])}. For a comment, put a space after the first sign.`
      : `This row is read as a comment. If ${quoted(cells[0])} is a node, put it in double quotes.`;
    this.draft.warn('comment-or-edge', message, lineAt(row.line));
    return !header.row;
  }

  private isHeaderAgain({ cells, line }: Row): boolean {
    const { row, names } = this.shape.header;
    if (!(row?.cells ?? names).every((name, index) => (cells[index] ?? '') === name)) return false;
    if (!this.hasRepeatedHeader)
      this.draft.note('repeated-header', 'This row repeats the header, so it is passed over.', lineAt(line));
    return (this.hasRepeatedHeader = true);
  }

  /** A spreadsheet may end in a row of sums, which joins no two nodes of the network. */
  private isTotal({ cells, line }: Row): boolean {
    const { draft, shape } = this;
    const word = cells.findIndex(Boolean);
    const isKnown = (end: number): boolean => draft.builder.find(cells[end] ?? '') >= 0;
    if (!TOTAL.test(cells[word]) || draft.builder.edgeCount === 0) return false;
    if (shape.ends.includes(word) && shape.ends.some(isKnown)) return false;
    draft.warn('total-row', 'This last row is passed over, as it seems to give totals.', lineAt(line));
    return true;
  }

  /** Neo4j, for one, exports its nodes and its edges as one table. */
  private isNodeRow({ cells, broken }: Row): boolean {
    const { ends } = this.shape;
    return !cells[ends[0]] && !cells[ends[1]] && !broken;
  }

  private countNodeRow({ cells, line }: Row): void {
    const { nodeRows } = this;
    if (nodeRows.count++ === 0) nodeRows.firstLine = line;
    nodeRows.haveWeights ||= this.columns.some(({ index, column }) => column.contender && cells[index]);
  }

  private sayNodeRows(): void {
    const { count, firstLine, haveWeights } = this.nodeRows;
    if (count === 0) return;
    const message = `The table is read without the ${counted(count, 'row')} that ${count === 1 ? 'has' : 'have'} neither end, such as this one.`;
    // With a weight, it may be an edge that has lost its ends.
    if (haveWeights) this.draft.warn('node-rows', message, lineAt(firstLine));
    else this.draft.note('node-rows', message, lineAt(firstLine));
  }

  private faultOf(row: Row): Fault | undefined {
    const { header, ends } = this.shape;
    if (row.broken) {
      const message =
        'A quote in this row is not closed where its cell ends. Close it, and write a quote inside a cell as "".';
      return { code: 'open-quote', message, place: lineAt(row.line) };
    }
    const missing = !row.cells[ends[0]] ? ends[0] : !row.cells[ends[1]] ? ends[1] : -1;
    if (missing >= 0) {
      const message = `An edge needs two nodes, and this row has none in ${quoted(header.names[missing])}. Complete the row, or remove it.`;
      return { code: 'missing-node', message, place: placeOfCell(row, missing) };
    }
    const surplus = surplusCell(row.cells, header);
    if (surplus < 0) return undefined;
    return { code: 'extra-cell', message: this.surplusProblem(row, surplus), place: placeOfCell(row, surplus) };
  }

  private surplusProblem({ cells }: Row, surplus: number): string {
    const { separator, header } = this.shape;
    const weight = this.columns.find(({ column }) => column.contender)?.index;
    const joined = weight === undefined ? '' : `${cells[weight]},${cells[weight + 1]}`;
    const found = `This row has more than the table's ${counted(header.names.length, 'column')}, from ${quoted(cells[surplus])} on.`;
    if (separator === ',' && /^\d+,\d+$/.test(joined)) return `${found} ${weightProblem(joined)}`;
    return `${found} Put double quotes around a name that holds ${isSpace(separator) ? 'a space' : 'the separator'}.`;
  }

  private addEdge(row: Row): void {
    const { cells } = row;
    const { draft, attributes } = this;
    const { ends } = this.shape;
    const { bipartite, undirected } = this.preamble;
    const from = draft.builder.node(bipartite ? `L${cells[ends[0]]}` : cells[ends[0]]);
    const to = draft.builder.node(bipartite ? `R${cells[ends[1]]}` : cells[ends[1]]);
    const edge = draft.addEdge(from, to, 1, undirected, row.line);
    this.row = row;
    for (const { index, column } of this.columns) {
      if (index >= cells.length) break;
      this.cell = index;
      attributes.add(edge, column, cells[index], this);
    }
    // Most columns of a wide table have soon shown all that is asked of them.
    if (edge % 1024 === 1023) this.columns = this.columns.filter(({ column }) => attributes.wants(column));
  }
}

function startOfLastRow(text: string): number {
  let end = text.length - 1;
  while (end > 0 && /[\s,;|]/.test(text[end])) end--;
  return text.lastIndexOf('\n', end) + 1;
}
