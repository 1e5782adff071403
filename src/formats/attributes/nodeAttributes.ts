import type { Position } from '../../graph/graph';
import type { Draft } from '../draft';
import { coordinateOf, projected, projectedIfDegrees } from '../positions';
import { quoted } from '../wording';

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

export function factNamed(attribute: string): NodeFact | undefined {
  return FACT_BY_ATTRIBUTE.get(attribute.toLowerCase());
}

/** Gathers the labels and positions of nodes in the formats that give nodes attributes. */
export class NodeAttributes {
  private readonly texts = { label: new Map<number, string>(), name: new Map<number, string>() };
  private readonly coordinates = {
    x: new Map<number, number>(),
    y: new Map<number, number>(),
    longitude: new Map<number, number>(),
    latitude: new Map<number, number>(),
  };

  constructor(private readonly draft: Draft) {}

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
      if (fact === 'screenY') this.coordinates.y.set(node, 0 - value);
      else this.coordinates[fact].set(node, value);
    }
  }

  finish(): void {
    const { names, nodeLabels, positions } = this.draft.builder;
    // igraph numbers its nodes and keeps what the user called them in `name`.
    for (const [node, label] of [...this.texts.name, ...this.texts.label]) {
      if (label === names[node]) nodeLabels.delete(node);
      else if (label !== '') nodeLabels.set(node, label);
    }
    this.warnOfLabelsThatAreIds();
    const { x, y, longitude, latitude } = this.coordinates;
    const [plane, globe] = [paired(x, y), paired(longitude, latitude)];
    const chosen = 2 * globe.size > plane.size ? projected(globe) : projectedIfDegrees(plane);
    for (const [node, position] of chosen) positions.set(node, position);
  }

  /** NetworkX writes nodes 1, 2, 3 to GML with the ids 0, 1, 2, so a terminal would silently be the wrong node. */
  private warnOfLabelsThatAreIds(): void {
    const { names, nodeLabels } = this.draft.builder;
    const ids = new Set(nodeLabels.size > 0 ? names : []);
    for (const [node, label] of nodeLabels) {
      if (!ids.has(label)) continue;
      const message = `${quoted(label)} is the id of one node and the label of another. As a terminal it means the id; for the node with that label, give ${quoted(names[node])}.`;
      return this.draft.warn('label-is-id', message);
    }
  }
}

function paired(xs: ReadonlyMap<number, number>, ys: ReadonlyMap<number, number>): Map<number, Position> {
  const positions = new Map<number, Position>();
  for (const [node, x] of xs) {
    const y = ys.get(node);
    if (y !== undefined) positions.set(node, { x, y });
  }
  return positions;
}
