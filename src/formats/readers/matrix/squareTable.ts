// A table with a row and a column for each node, in which 0 or an empty cell is no edge.
import type { Place } from '../../../graph/diagnostic';
import type { Weight } from '../../../graph/weight';
import { counted } from '../../../graph/wording';
import { Column } from '../../attributes/column';
import { LocalNumbers } from '../../attributes/localNumbers';
import { type Draft, lineAt } from '../../draft';
import { quoted } from '../../quoting';
import { NeighbourLists } from '../neighbourLists';
import { nameNodes } from '../numberedNodes';
import { CellScanner } from '../table/cellScanner';
import { readPreamble, refuseLongRows } from '../table/preamble';
import { openingOf, rowsOf, separatorsIn } from '../table/rows';
import { anyMargins, isBlankCell, type Margins, namedMargins } from './margins';

export function readSquareTable(text: string, draft: Draft): void {
  refuseLongRows(text, draft);
  const preamble = readPreamble(text);
  const { body, firstLine } = preamble;
  const opening = openingOf(body);
  const separators = separatorsIn(opening, preamble.separator);
  const tries = separators.map((separator) => ({ separator, rows: rowsOf(opening, separator, firstLine) }));
  for (const { separator, rows } of tries) {
    const margins = namedMargins(rows, opening.length === body.length);
    if (margins) return new SquareTable(new CellScanner(body, separator, firstLine), margins, separator, draft).read();
  }
  const { separator, rows } = tries.find((each) => each.rows.at(-1)?.cells[1] !== undefined) ?? tries[0];
  if (rows.length === 0) draft.fail('no-edges', 'The file holds no matrix: write a row of numbers for each node.');
  new SquareTable(new CellScanner(body, separator, firstLine), anyMargins(rows), separator, draft).read();
}

interface RowFacts {
  readonly line: number;
  /** How many cells it has for values, and how many of them up to the last that is filled. */
  readonly cells: number;
  readonly filled: number;
  /** Its number from 0, if rows of nothing but separators count. */
  readonly index: number;
}

class SquareTable {
  private readonly lists: NeighbourLists;
  private readonly notation: LocalNumbers;
  private readonly values: Column;
  private readonly rows: RowFacts[] = [];
  private readonly rowNames = new Set<number>();
  private rowCount = 0;
  private firstInfinity?: Place;

  constructor(
    private readonly scanner: CellScanner,
    private readonly margins: Margins,
    separator: string,
    private readonly draft: Draft,
  ) {
    this.lists = new NeighbourLists(draft);
    this.notation = new LocalNumbers(separator === ';');
    this.values = new Column('', true, this.notation);
  }

  read(): void {
    const { scanner, draft, margins } = this;
    margins.names?.forEach((name, column) => this.nameColumn(name, column));
    while (scanner.nextRow()) {
      if (scanner.line > margins.headLine) this.readRow();
    }
    this.checkSquare();
    if (!draft.options.unweighted) this.values.reportFaults(draft, 'weight');
    if (draft.errorCount === 0) this.sayHowRead(this.lists.addEdges());
  }

  private nameColumn(name: string, column: number): void {
    if (name !== '' && this.draft.builder.node(name) === column) return;
    const problem = name === '' ? 'A column has no name' : `Two columns are named ${quoted(name)}`;
    this.draft.fail('bad-header', `${problem}. Give each a name of its own.`, lineAt(this.margins.headLine));
  }

  private readRow(): void {
    const { scanner, margins, lists } = this;
    for (let skipped = 0; skipped < margins.indent; skipped++) scanner.nextCell();
    if (!scanner.nextCell()) return;
    if (/^[#%]/.test(scanner.cell()) && this.draft.builder.find(scanner.cell()) < 0) return void scanner.skipLine();
    const name = margins.hasRowNames ? scanner.cell() : '';
    let isStarted = false;
    const start = (): void => {
      lists.startRow(margins.hasRowNames ? this.nodeOfRow(name) : this.rows.length, scanner.line);
      isStarted = true;
    };
    if (name !== '') start();

    let cells = 0;
    let filled = 0;
    for (let more = !margins.hasRowNames || scanner.nextCell(); more; more = scanner.nextCell()) {
      cells++;
      if (scanner.isEmpty) continue;
      filled = cells;
      if (!isStarted) start();
      const weight = this.weightInCell();
      if (weight !== 0) lists.add(cells - 1, weight);
    }
    if (isStarted) this.rows.push({ line: scanner.line, cells, filled, index: this.rowCount });
    if (isStarted || cells > 1) this.rowCount++;
  }

  private nodeOfRow(name: string): number {
    const { draft, scanner } = this;
    const node = this.margins.names || name === '' ? draft.builder.find(name) : draft.builder.node(name);
    if (node < 0) {
      const problem = name === '' ? 'this row has no name' : `there is a row ${quoted(name)}, but no such column`;
      this.refuseShape(problem, scanner.line);
    }
    if (this.rowNames.has(node))
      draft.fail('bad-header', `Two rows are named ${quoted(name)}. Keep one.`, scanner.place());
    this.rowNames.add(node);
    return node;
  }

  /** 0 for no edge. */
  private weightInCell(): Weight {
    const { scanner } = this;
    let weight: Weight = scanner.integer;
    if (scanner.decimal >= 0 && this.notation.hasDecimalPoints) {
      weight = scanner.decimal;
    } else if (!scanner.isPlainInteger) {
      const text = scanner.cell();
      weight = isBlankCell(text) ? 0 : this.values.judge(text, scanner);
      if (weight === Infinity) this.firstInfinity ??= scanner.place();
    }
    return this.draft.options.unweighted && weight !== 0 ? 1 : weight;
  }

  /** It also names the nodes that have no names, 1 to n. */
  private checkSquare(): void {
    const { rows, margins, draft } = this;
    const width = margins.names?.length ?? rows.reduce((most, row) => Math.max(most, row.filled), 0);
    // In a table without names, a row of nothing but separators is a node without edges if the square needs it.
    const isFull = rows.every(({ filled }) => filled === rows.length);
    const needsEmptyRows =
      !margins.hasRowNames && !isFull && rows.length < (margins.names ? width : (rows[0]?.cells ?? 0));
    const size = needsEmptyRows ? Math.min(this.rowCount, Math.max(width, rows[0]?.cells ?? 0)) : rows.length;
    if (needsEmptyRows) rows.forEach(({ index }, row) => (this.lists.nodes[row] = index));

    const misfit = rows.find((row) => row.filled > size || row.index >= (needsEmptyRows ? size : Infinity));
    const short = margins.names ? undefined : rows.find(({ cells }) => cells < size);
    if (margins.names && size !== width) {
      const lacking = margins.hasRowNames ? margins.names.find((_, node) => !this.rowNames.has(node)) : undefined;
      const counts = `it has ${counted(size, 'row')} and ${counted(width, 'column')}`;
      this.refuseShape(lacking === undefined ? counts : `${counts}, and no row ${quoted(lacking)}`, margins.headLine);
    }
    const wrong = misfit ?? short;
    if (wrong) {
      const values = counted(wrong === misfit ? wrong.filled : wrong.cells, 'value');
      this.refuseShape(`it has ${counted(size, 'row')}, but this one has ${values}`, wrong.line);
    }
    if (!margins.names && !margins.hasRowNames) nameNodes(size, draft);
  }

  private refuseShape(problem: string, line: number): never {
    const message = `The matrix is not square: ${problem}. A network has a row and a column for each node.`;
    this.draft.fail('not-square', message, lineAt(line), 'format');
  }

  private sayHowRead(isSymmetric: boolean): void {
    const { draft, margins } = this;
    const { from, to, edgeCount } = draft.builder;
    if (margins.titles > 0)
      draft.note('title', `The matrix is read without the ${counted(margins.titles, 'row')} above it.`);
    if (this.firstInfinity && !draft.options.unweighted) {
      const message = 'An infinite value is read as an edge that cannot be cut. If it means no edge, write 0.';
      draft.warn('infinite-entry', message, this.firstInfinity);
    }
    const isTriangle = !from.subarray(0, edgeCount).some((node, edge) => node < to[edge] !== from[0] < to[0]);
    const oneWay = 'The table is read as a matrix, and each value as an edge from its row to its column.';
    if (isSymmetric) {
      draft.note(
        'matrix',
        'The table is read as a symmetric matrix, so its edges are undirected.',
        undefined,
        'format',
      );
    } else if (isTriangle && edgeCount > 0 && !draft.options.undirected) {
      const advice = 'Only one side of the diagonal is filled: if its edges lead both ways, use --undirected.';
      draft.warn('matrix', `${oneWay} ${advice}`, undefined, 'direction');
    } else {
      draft.note('matrix', oneWay, undefined, 'format');
    }
  }
}
