import { counted } from '../../graph/wording';
import type { Draft } from '../draft';
import { listed, quoted } from '../quoting';
import { type Column, type Locator, NEGATIVE, type Notation } from './column';
import { DirectionColumn } from './directions';
import { EdgeAttributes } from './edgeAttributes';
import { CAPACITY_KEYS, forwardKeyOf, keyOf, namesRating, namesWeight, WEIGHT_NAMES } from './headings';

/** What a table's shape says of its weights. */
export interface Placement {
  /** The column that gives the weights if no heading does. */
  readonly column?: string;
  /** True if the table has no header, so that words in that column are errors. */
  readonly isExpected?: boolean;
  /** True if the format gives that place its meaning, as KONECT's does. */
  readonly isSure?: boolean;
  /** The column that only numbers the rows. */
  readonly id?: string;
}

const OTHER_WEIGHT = 'To choose another, use --weight; to count every edge 1, use --unweighted.';

/** The columns of a table. Beside the named weights, it knows ratings, places, directions and the way back. */
export class RowAttributes extends EdgeAttributes {
  private readonly directions = new Map<Column, DirectionColumn>();
  private isByPlace = false;

  constructor(
    draft: Draft,
    private readonly placement: Placement = {},
    requested?: string,
  ) {
    super(draft, WEIGHT_NAMES, requested);
  }

  override column(name: string, notation?: Notation): Column {
    const column = super.column(name, notation);
    const direction = this.directions.has(column) ? undefined : DirectionColumn.of(name, column.key);
    if (direction) this.directions.set(column, direction);
    return column;
  }

  /** False once further values of the column would change nothing. */
  wants(column: Column): boolean {
    return column.wantsValues || column.key === 'label' || this.directions.has(column);
  }

  override add(edge: number, column: Column, text: string, where: Locator): void {
    super.add(edge, column, text, where);
    if (this.directions.size > 0) this.directions.get(column)?.add(edge, text, where);
  }

  /** It may add edges: those that lead back along a row. */
  override finish(): void {
    for (const direction of this.directions.values()) direction.apply(this.draft);
    super.finish();
  }

  protected override contends(name: string): boolean {
    if (super.contends(name) || forwardKeyOf(name) !== undefined) return true;
    return this.requested === undefined && (namesRating(name) || name === this.placement.column);
  }

  protected override guess(): Column | undefined {
    const rating = this.columns.contenders.find((column) => namesRating(column.name) && column.isMostlyNumbers);
    const named = super.guess() ?? rating;
    if (named) return named;
    const placed = this.columns.contenders.find(({ name }) => name === this.placement.column);
    this.isByPlace = true;
    return (this.placement.isExpected ? placed?.isFilled : placed?.isMostlyNumbers) ? placed : undefined;
  }

  protected override sayChosen(column: Column, others: readonly string[]): void {
    const reverse = this.reverseOf(column);
    const rivals = others.filter((name) => name !== reverse?.name && name !== this.placement.id);
    if (!this.isByPlace || this.placement.isSure || rivals.length === 0) return super.sayChosen(column, rivals);
    const message = `The weights come from ${quoted(column.name)} only because of its place, and ${listed(rivals)} could serve too. ${OTHER_WEIGHT}`;
    this.draft.warn('weight-column', message, undefined, 'weight');
  }

  protected override apply(column: Column): void {
    const { draft } = this;
    const rows = draft.builder.edgeCount;
    const reverse = this.reverseOf(column);
    const reversedRows = reverse ? this.addWaysBack(column, reverse) : [];
    if (draft.options.unweighted) return;

    const isGuess = this.requested === undefined && !namesWeight(column.name);
    const advice = isGuess ? ` It is in ${quoted(column.name)}, which is taken for the weight. ${OTHER_WEIGHT}` : '';
    column.reportFaults(draft, 'weight', { advice, allowsNegatives: reverse !== undefined });
    reverse?.reportFaults(draft, 'weight', { allowsNegatives: true });
    this.setWeights(column, (edge) => (edge < rows ? column.get(edge) : reverse?.get(reversedRows[edge - rows])));
    if (isGuess && !reverse && namesRating(column.name)) warnOfZeros(column, draft);
  }

  /** The column for the way back, such as pgRouting's `reverse_cost` beside `cost`. */
  private reverseOf({ key }: Column): Column | undefined {
    const keys = CAPACITY_KEYS.includes(key) ? CAPACITY_KEYS : [key];
    return this.columns.contenders.find(({ name }) => keys.includes(keyOf(forwardKeyOf(name) ?? ' ')) && key !== '');
  }

  /** Adds the edges that lead back, and leaves out those that a negative value closes. Gives each new edge's row. */
  private addWaysBack(forward: Column, reverse: Column): number[] {
    const { draft } = this;
    const { builder } = draft;
    const rows = builder.edgeCount;
    const reversedRows: number[] = [];
    let closedRows = 0;
    for (let row = 0; row < rows; row++) {
      const hasWayBack = (reverse.get(row) ?? NEGATIVE) !== NEGATIVE;
      if (hasWayBack) {
        addReversed(row, draft);
        reversedRows.push(row);
      }
      if (forward.get(row) !== NEGATIVE) continue;
      builder.leaveOut(row);
      if (!hasWayBack) closedRows++;
    }
    const added = `The column ${quoted(reverse.name)} gives ${counted(reversedRows.length, 'edge')} the other way, numbered after the rows.`;
    draft.note('reverse-column', `${added} A negative value means no edge that way.`, undefined, 'weight');
    if (closedRows > 0) draft.warn('closed-rows', `There is no edge either way in ${counted(closedRows, 'row')}.`);
    return reversedRows;
  }
}

function addReversed(edge: number, draft: Draft): void {
  const { to, from, edgeLines, edgeLabels, bends } = draft.builder;
  const reversed = draft.addEdge(to[edge], from[edge], 1, false, edgeLines[edge]);
  const [label, points] = [edgeLabels.get(edge), bends.get(edge)];
  if (label !== undefined) edgeLabels.set(reversed, label);
  if (!points) return;
  // The points turn round, and each keeps its x before its y.
  const turned = points.map((_, at) => points[points.length - 1 - (at ^ 1)]);
  bends.set(reversed, turned);
}

/** MATPOWER and SWMM write a rating of 0 for no limit, and PyPSA for a line that is yet to be built. */
function warnOfZeros(column: Column, draft: Draft): void {
  let zeros = 0;
  for (let row = 0; row < draft.builder.edgeCount; row++) if (column.get(row) === 0) zeros++;
  if (zeros === 0) return;
  const message = `${quoted(column.name)} is 0 for ${counted(zeros, 'edge')}, and cutting such an edge costs nothing. If 0 means no limit, write inf, or choose another column with --weight.`;
  draft.warn('zero-weights', message, undefined, 'weight');
}
