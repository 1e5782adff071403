import type { Graph } from '../graph/graph';
import { counted } from '../graph/wording';
import { type Answer, sideKind, sideLister } from './answer';
import { json, memberProperties, outcomeFields, questionFields } from './jsonParts';
import { MemberLister } from './memberFields';

/** A feature, but for the properties of its cut. */
interface Feature {
  readonly kind: string;
  readonly properties?: string;
  /** Absent if the file gives no position. */
  readonly geometry?: string;
}

/** For a GIS: a line or a point for each member of each cut, in the file's own coordinates, with flat properties. */
export function* geojsonReport(answer: Answer): Generator<string> {
  const { graph } = answer;
  const members = new MemberLister<Feature>(
    answer,
    (fields, spare, edge) => ({
      kind: 'edge',
      properties: memberProperties(fields, spare),
      geometry: line(graph, edge),
    }),
    (fields, spare, node) => ({
      kind: 'node',
      properties: memberProperties(fields, spare),
      geometry: point(graph, node),
    }),
  );
  const sideOf = answer.sides ? sideLister(answer) : undefined;
  const crs = graph.crs === undefined ? '' : `  "crs": ${json({ type: 'name', properties: { name: graph.crs } })},\n`;
  let count = 0;
  let unplaced = 0;

  yield `{\n  "type": "FeatureCollection",\n${crs}${questionFields(answer)}  "features": [`;
  for (const cut of answer.cuts) {
    const features = members.edgesOf(cut).concat(members.nodesOf(cut));
    if (features.length === 0) features.push({ kind: 'empty' });
    for (const node of sideOf?.(cut) ?? []) {
      features.push({
        kind: sideKind(answer),
        properties: `"name": ${json(graph.names[node])}`,
        geometry: point(graph, node),
      });
    }
    const cutOff = cut.cutOff === undefined ? '' : `, "cutOff": ${cut.cutOff}`;
    const ofCut = `"rank": ${cut.rank}, "cutWeight": ${cut.weight}, "minimal": ${cut.minimal}${cutOff}`;
    let text = '';
    for (const { kind, properties, geometry } of features) {
      if (properties && !geometry) unplaced++;
      // A GIS wants each feature's id to be unique, and an edge's is not: it may be in several cuts.
      text += `${count++ > 0 ? ',' : ''}\n    { "type": "Feature", "id": ${count},\n`;
      text += `      "properties": { ${ofCut}, "kind": "${kind}"${properties ? `, ${properties}` : ''} },\n`;
      text += `      "geometry": ${geometry ?? 'null'} }`;
    }
    yield text;
  }
  const { status, warnings } = answer.outcome();
  const missing =
    unplaced > 0 ? [`The geometry of ${counted(unplaced, 'feature')} is null, for lack of a position.`] : [];
  yield `${count > 0 ? '\n  ' : ''}],\n${outcomeFields({ status, warnings: [...warnings, ...missing] })}}\n`;
}

function point(graph: Graph, node: number): string | undefined {
  const position = graph.positions.get(node);
  return position && `{ "type": "Point", "coordinates": [${position.x}, ${position.y}] }`;
}

function line(graph: Graph, edge: number): string | undefined {
  const [from, to] = [graph.from[edge], graph.to[edge]].map((node) => graph.positions.get(node));
  if (!from || !to) return undefined;
  const values = [from.x, from.y, ...(graph.bends.get(edge) ?? []), to.x, to.y];
  const pairs = Array.from({ length: values.length / 2 }, (_, at) => `[${values[2 * at]}, ${values[2 * at + 1]}]`);
  return `{ "type": "LineString", "coordinates": [${pairs.join(', ')}] }`;
}
