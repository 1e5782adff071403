import type { Position } from '../../graph/graph';
import { counted } from '../../graph/wording';
import type { Draft } from '../draft';
import { coordinateOf, setPositions } from '../positions';
import { listed, quoted } from '../quoting';
import { type Column, Columns, type Locator, type Notation } from './column';
import { keyOf } from './headings';

/** What an attribute can say of a node. `screenY` grows downwards, and `pos` is Graphviz's "x,y". */
export type NodeFact = 'label' | 'name' | 'x' | 'y' | 'screenY' | 'pos' | 'longitude' | 'latitude';

const FACT_BY_ATTRIBUTE = new Map<string, NodeFact>([
  ['label', 'label'],
  ['name', 'name'],
  ['x', 'x'],
  ['y', 'y'],
  ['pos', 'pos'],
  ['longitude', 'longitude'],
  ['long', 'longitude'],
  ['lon', 'longitude'],
  ['lng', 'longitude'],
  ['latitude', 'latitude'],
  ['lat', 'latitude'],
]);

/** Numbers that say how a node is drawn, and so are not offered as its weight. */
const DRAWING_ATTRIBUTE = /^(?:width|height|size|penwidth|margin|sides|peripheries|skew|distortion|[rgbz])$/;

export function factNamed(attribute: string): NodeFact | undefined {
  return FACT_BY_ATTRIBUTE.get(attribute.toLowerCase());
}

/** Gathers the labels, positions and weights of nodes in the formats that give nodes attributes. */
export class NodeAttributes {
  private readonly texts = { label: new Map<number, string>(), name: new Map<number, string>() };
  /** By node, with NaN for none. */
  private readonly coordinates: Record<'x' | 'y' | 'longitude' | 'latitude', number[]> = {
    x: [],
    y: [],
    longitude: [],
    latitude: [],
  };
  private readonly columns: Columns;
  /** The line of each node's value in the requested column. */
  private readonly lines = new Map<number, number>();

  constructor(private readonly draft: Draft) {
    const { nodeWeight } = draft.options;
    this.columns = new Columns((name) => nodeWeight !== undefined && keyOf(name) === keyOf(nodeWeight));
  }

  /** Takes any attribute of a node, by its name. */
  add(node: number, name: string, text: string, where: Locator): void {
    const fact = factNamed(name);
    if (fact) this.set(node, fact, text);
    // A label may well be a node's weight, but only if the user says so.
    if (!fact || this.draft.options.nodeWeight !== undefined) this.weigh(node, this.column(name), text, where);
  }

  column(name: string, notation?: Notation): Column {
    return this.columns.named(name, notation);
  }

  /** Takes a value that can only be a weight. */
  weigh(node: number, column: Column, text: string, where: Locator): void {
    if (!column.wantsValues) return;
    column.set(node, column.judge(text.trim(), where));
    if (column.contender) this.lines.set(node, where.place().line);
  }

  set(node: number, fact: NodeFact, text: string): void {
    if (fact === 'label' || fact === 'name') {
      this.texts[fact].set(node, text.replace(/\s+/g, ' ').trim());
    } else if (fact === 'pos') {
      const [x, y = ''] = text.replace('!', '').split(',', 2);
      this.set(node, 'x', x);
      this.set(node, 'y', y);
    } else {
      const value = coordinateOf(text);
      if (value === undefined) return;
      const values = this.coordinates[fact === 'screenY' ? 'y' : fact];
      while (values.length < node) values.push(NaN);
      values[node] = fact === 'screenY' ? 0 - value : value;
    }
  }

  finish(nodeCount = this.draft.builder.names.length): void {
    const { builder } = this.draft;
    // igraph numbers its nodes and keeps what the user called them in `name`.
    for (const [node, label] of [...this.texts.name, ...this.texts.label]) {
      if (label === builder.names[node]) builder.nodeLabels.delete(node);
      else if (label !== '') builder.nodeLabels.set(node, label);
    }
    const { x, y, longitude, latitude } = this.coordinates;
    const [plane, globe] = [paired(x, y), paired(longitude, latitude)];
    if (2 * globe.size > plane.size) setPositions(builder, globe, true);
    else setPositions(builder, plane);
    this.finishWeights(nodeCount);
  }

  private finishWeights(nodeCount: number): void {
    const { draft } = this;
    const { nodeWeight, positions } = draft.options;
    const chosen = nodeWeight === undefined ? undefined : this.columns.requested(nodeWeight);
    const isOffered = (name: string): boolean => !factNamed(name) && !DRAWING_ATTRIBUTE.test(name);
    const candidates = this.columns.offered(chosen).filter((name) => name === chosen?.name || isOffered(name));
    draft.nodeWeightColumns = { chosen: chosen?.name, candidates };
    if (chosen) {
      this.applyWeights(chosen, nodeCount);
    } else if (nodeWeight === undefined && candidates.length > 0) {
      const message = `The nodes have numbers in ${listed(candidates)}. To let a cut remove nodes at such a price, use --node-weight.`;
      draft.note('node-weight-column', message, undefined, 'nodeWeight');
    } else if (nodeWeight !== undefined && !positions) {
      // A table of nodes, if there is one, is yet to be searched.
      const fix = candidates.length > 0 ? `Choose from ${listed(candidates)}.` : 'None holds numbers, so choose none.';
      const message = `The nodes have no column or attribute ${quoted(nodeWeight)}. ${fix}`;
      draft.error('unknown-column', message, undefined, 'nodeWeight');
    }
  }

  private applyWeights(column: Column, nodeCount: number): void {
    const { draft } = this;
    const { nodeWeights, nodeLines } = draft.builder;
    column.reportFaults(draft, 'nodeWeight');
    for (const [node, line] of this.lines) {
      const weight = column.get(node);
      if (weight === undefined) continue;
      nodeWeights.set(node, weight);
      nodeLines.set(node, line);
    }
    const lacking = nodeCount - nodeWeights.size;
    const rest = lacking > 0 ? ` It has no number for ${counted(lacking, 'node')} of ${nodeCount}.` : '';
    const message = `The weights of nodes come from ${quoted(column.name)}.${rest}`;
    if (nodeWeights.size === 0) draft.warn('node-weight-column', message, undefined, 'nodeWeight');
    else draft.note('node-weight-column', message, undefined, 'nodeWeight');
  }
}

function paired(xs: readonly number[], ys: readonly number[]): Map<number, Position> {
  const positions = new Map<number, Position>();
  for (let node = 0; node < Math.min(xs.length, ys.length); node++) {
    if (!Number.isNaN(xs[node] + ys[node])) positions.set(node, { x: xs[node], y: ys[node] });
  }
  return positions;
}
