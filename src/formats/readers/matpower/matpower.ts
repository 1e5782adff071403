import { parseWeight, type Weight, weightProblem } from '../../../graph/weight';
import { counted } from '../../../graph/wording';
import { keyOf } from '../../attributes/headings';
import { warnOfRepeatedNode } from '../declaredNodes';
import type { Draft } from '../../draft';
import { listed, quoted } from '../../quoting';
import { type Assignment, assignmentsIn, MatrixRows, withoutBlockComments } from './matlab';

/** The columns of each matrix, by the names that MATPOWER's `define_constants` gives them. */
const BRANCH_COLUMNS =
  'F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS ANGMIN ANGMAX PF QF PT QT'.split(' ');
const BUS_COLUMNS = 'BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN'.split(' ');
const [F_BUS, T_BUS, RATE_A, BR_STATUS] = [0, 1, 5, 10];
const [BUS_I, BUS_TYPE] = [0, 1];
const RATINGS = ['rateA', 'rateB', 'rateC'];
const ISOLATED = 4;
/** Other matrices whose rows join two buses. */
const OTHER_LINKS = ['dcline', 'switch', 'branchdc', 'dcbranch'];

/** Reads a power grid as MATPOWER's `caseformat` describes it. The file is a program, but it is never run. */
export function readMatpower(savedText: string, draft: Draft): void {
  const text = withoutBlockComments(savedText);
  const assignments = assignmentsIn(text, draft);
  const matrices = assignments.filter(
    (each) => each.index === undefined && startsWithNumber(new MatrixRows(text, each)),
  );
  // A case of version 1 has plain variables, and the struct of version 2 may have any name.
  const branch =
    matrices.find(({ target }) => target === 'mpc.branch') ?? matrices.find(({ target }) => /\bbranch$/.test(target));
  if (!branch) {
    const message =
      'This MATLAB file has no matrix of numbers "mpc.branch = [ … ]", and it is never run. Write the case out with MATPOWER\'s savecase.';
    draft.fail('no-edges', message, assignments.find(({ target }) => target === 'mpc.branch')?.place);
  }
  const struct = branch.target.slice(0, -'branch'.length);
  const matrixOf = (field: string): Assignment | undefined => matrices.find(({ target }) => target === struct + field);
  const bus = matrixOf('bus');
  const rating = chooseRating(draft);

  const isolated = bus && readBuses(new MatrixRows(text, bus), draft);
  if (draft.errorCount > 0) return;
  new BranchReader(new MatrixRows(text, branch), rating, isolated, draft).read();

  warnOfChange(branch, BRANCH_COLUMNS, [F_BUS, T_BUS, BR_STATUS, ...(rating ? [rating] : [])], assignments, draft);
  if (bus) warnOfChange(bus, BUS_COLUMNS, [BUS_I, BUS_TYPE], assignments, draft);
  for (const other of OTHER_LINKS.flatMap((field) => matrixOf(field) ?? [])) {
    const message = `The rows of ${other.target} are not read as edges. To count one, add it to ${branch.target}.`;
    draft.warn('other-links', message, other.place);
  }
}

function startsWithNumber(rows: MatrixRows): boolean {
  return rows.next() && !Number.isNaN(rows.number(0));
}

/** The column that gives the weights, if any does. */
function chooseRating(draft: Draft): number | undefined {
  const { weight = RATINGS[0], unweighted } = draft.options;
  const rating = unweighted ? -1 : RATINGS.map(keyOf).indexOf(keyOf(weight));
  draft.weightColumns = { chosen: RATINGS[rating], candidates: RATINGS };
  if (unweighted) return undefined;
  if (rating >= 0) return RATE_A + rating;
  const message = `The branches have no rating ${quoted(weight)}. Choose from ${listed(RATINGS)}.`;
  draft.fail('unknown-column', message, undefined, 'weight');
}

/** Adds the nodes, and gives the isolated ones. */
function readBuses(rows: MatrixRows, draft: Draft): Set<number> {
  const { builder } = draft;
  const isolated = new Set<number>();
  while (rows.next()) {
    const number = busNumber(rows, BUS_I, draft);
    if (number < 0) continue;
    const known = builder.names.length;
    const node = builder.numberedNode(number);
    if (rows.number(BUS_TYPE) === ISOLATED) isolated.add(node);
    if (node < known) warnOfRepeatedNode(String(number), rows.placeOf(BUS_I), draft);
  }
  return isolated;
}

/** -1 after reporting that the cell holds none. */
function busNumber(rows: MatrixRows, column: number, draft: Draft): number {
  const number = rows.number(column);
  if (Number.isSafeInteger(number) && number >= 0) return number;
  const message = `${quoted(rows.cell(column))} is not a bus number. Write a whole number: the file is never run.`;
  draft.error('bad-node', message, rows.placeOf(column));
  return -1;
}

class BranchReader {
  private width = 0;
  private rated = 0;
  private unlimited = 0;
  private outOfService = 0;
  private atIsolatedBus = 0;

  /** `isolated` is absent if the file does not list its buses. */
  constructor(
    private readonly rows: MatrixRows,
    private readonly rating: number | undefined,
    private readonly isolated: ReadonlySet<number> | undefined,
    private readonly draft: Draft,
  ) {}

  read(): void {
    while (this.rows.next()) if (this.hasEnoughCells()) this.readBranch();
    if (this.rating !== undefined) this.finishWeights(RATINGS[this.rating - RATE_A]);
    if (this.outOfService + this.atIsolatedBus === 0) return;
    const message = `Branches that are left out: ${this.outOfService} out of service, and ${this.atIsolatedBus} at an isolated bus (type 4).`;
    this.draft.note('left-out', message);
  }

  private hasEnoughCells(): boolean {
    const { rows, draft } = this;
    if (rows.length <= BR_STATUS) {
      const message = `This row has ${counted(rows.length, 'column')}, but a MATPOWER branch has at least 11: fbus, tbus, r, x, b, rateA, rateB, rateC, ratio, angle and status. Add those that are missing.`;
      if (this.width === 0) draft.fail('bad-line', message, rows.placeOf(0));
      draft.error('bad-line', message, rows.placeOf(0));
      return false;
    }
    this.width ||= rows.length;
    if (rows.length === this.width) return true;
    // A missing or an extra cell would shift the rating and the status.
    const message = `This row has ${rows.length} columns, but the first has ${this.width}. Make them agree, and write decimals with a point.`;
    draft.error('bad-line', message, rows.placeOf(0));
    return false;
  }

  private readBranch(): void {
    const { rows, draft } = this;
    const from = this.busIn(F_BUS);
    const to = this.busIn(T_BUS);
    if (from < 0 || to < 0) return;
    const edge = draft.addEdge(from, to, 1, true, rows.line);
    const status = rows.number(BR_STATUS);
    if (Number.isNaN(status)) {
      const message = `${quoted(rows.cell(BR_STATUS))} is not a status. Write 1 for in service, or 0.`;
      draft.error('bad-line', message, rows.placeOf(BR_STATUS));
    } else if (status <= 0 || this.isolated?.has(from) || this.isolated?.has(to)) {
      draft.builder.leaveOut(edge);
      if (status <= 0) this.outOfService++;
      else this.atIsolatedBus++;
    } else if (this.rating !== undefined) {
      draft.builder.setWeight(edge, this.weightIn(this.rating));
    }
  }

  /** -1 after an error. */
  private busIn(column: number): number {
    const { builder } = this.draft;
    const number = busNumber(this.rows, column, this.draft);
    if (number < 0) return -1;
    const node = this.isolated ? builder.findNumbered(number) : builder.numberedNode(number);
    if (node >= 0) return node;
    const message = `This branch ends at the unknown bus ${number}. Check the number, or add the bus to mpc.bus.`;
    this.draft.error('unknown-node', message, this.rows.placeOf(column));
    return -1;
  }

  private weightIn(column: number): Weight {
    const text = this.rows.cell(column);
    const weight = parseWeight(text);
    if (weight === undefined) this.draft.error('bad-weight', weightProblem(text), this.rows.placeOf(column), 'weight');
    if (weight !== 0) this.rated++;
    else this.unlimited++;
    return weight || Infinity;
  }

  private finishWeights(rating: string): void {
    const { draft, rated, unlimited } = this;
    if (rated === 0) for (let edge = 0; edge < draft.builder.edgeCount; edge++) draft.builder.setWeight(edge, 1);
    const zeros = `. It is 0, which means no limit, in ${counted(unlimited, 'row')}, and such a branch cannot be cut`;
    const message =
      rated === 0
        ? `No branch in service has a limit in ${rating}, so each counts 1.`
        : `The weights come from ${rating}${unlimited > 0 ? zeros : ''}.`;
    draft.note('weight-column', message, undefined, 'weight');
  }
}

/** Warns of the first statement that could change the `used` columns of a matrix. */
function warnOfChange(
  matrix: Assignment,
  names: readonly string[],
  used: readonly number[],
  assignments: readonly Assignment[],
  draft: Draft,
): void {
  const field = matrix.target.replace(/.*\./, '');
  const couldChange = (statement: Assignment): boolean => {
    const { target, index, value } = statement;
    if (statement === matrix) return !/^(?:,|$)/.test(value);
    if (matrix.target.startsWith(`${target}.`)) return true;
    if (![matrix.target, `mpc.${field}`].includes(target)) return false;
    if (index === undefined) return value !== matrix.target;
    const isDeletion = statement.matrix !== undefined && statement.matrix.end === statement.matrix.start;
    return isDeletion || (columnsIn(index, names)?.some((column) => used.includes(column)) ?? true);
  };
  const change = assignments.slice(assignments.indexOf(matrix)).find(couldChange);
  if (!change) return;
  const message = `This statement could change ${matrix.target}, but the file is never run, so the matrix is read as it is written. To apply the change, write the case out with MATPOWER's savecase.`;
  draft.warn('statement-not-run', message, change.place);
}

/** The columns, from 0, that an index such as `:, [BR_R BR_X]` or `2, 3:4` picks; undefined if that cannot be told. */
function columnsIn(index: string, names: readonly string[]): number[] | undefined {
  const part = /,\s*(?:\[([^[\]]*)\]|([^,[\]()]*))\s*$/.exec(index);
  if (!part) return undefined;
  const columns: number[] = [];
  const ranges = (part[1] ?? part[2]).trim().replace(/\s*:\s*/g, ':');
  for (const range of ranges.split(/[\s,]+/)) {
    const bounds = range.split(':').map((word) => (/^\d{1,3}$/.test(word) ? Number(word) - 1 : names.indexOf(word)));
    if (bounds.includes(-1)) return undefined;
    for (let column = Math.min(...bounds); column <= Math.max(...bounds); column++) columns.push(column);
  }
  return columns;
}
