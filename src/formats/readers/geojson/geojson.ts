import type { Position } from '../../../graph/graph';
import { counted } from '../../../graph/wording';
import { warnOfOneWayLines } from '../../attributes/directions';
import { namedEnds } from '../../attributes/ends';
import { NodeAttributes } from '../../attributes/nodeAttributes';
import { RowAttributes } from '../../attributes/rowAttributes';
import type { Draft } from '../../draft';
import { setPositions } from '../../positions';
import { JsonCursor } from '../../text/jsonCursor';
import { JsonFields } from '../../text/jsonFields';
import { listed, quoted } from '../../quoting';
import { type Feature, Features } from './features';
import { Junctions } from './junctions';

/** So many lines, spread over the file, show which properties the lines have. */
const SAMPLED_LINES = 200;
const ONEWAY = /^one[_ -]?way$/i;
const POINT_ID = /^(?:(?:node|bus)?_?id|osmid|name)$/i;

type Way = 'forward' | 'backward' | 'both';

/** As OpenStreetMap and Esri write `oneway`. */
const WAYS = new Map<string, Way>([
  ...['yes', 'y', 'true', '1', '1.0', 'ft'].map((word) => [word, 'forward'] as const),
  ...['-1', '-1.0', 'reverse', 'tf'].map((word) => [word, 'backward'] as const),
  ...['', 'no', 'false', '0', '0.0', 'b', 'reversible', 'alternating'].map((word) => [word, 'both'] as const),
]);
/** Geofabrik writes F, T and B. Without a B among them, F and T could as well be false and true. */
const GEOFABRIK_WAYS = new Map<string, Way>([...WAYS, ['f', 'forward'], ['t', 'backward']]);

/** Reads the lines of a map as edges. */
export function readGeojson(text: string, draft: Draft): void {
  new GeojsonReader(new JsonCursor(text, draft), draft).read();
}

class GeojsonReader {
  private readonly features: Features;
  private readonly fields: JsonFields;
  private readonly rows: RowAttributes;
  private readonly nodes: NodeAttributes;
  private oneway?: string;
  private ways = WAYS;
  /** Lines that are drawn far from where other lines put their ends. */
  private strayLines = 0;

  constructor(
    private readonly json: JsonCursor,
    private readonly draft: Draft,
  ) {
    this.features = new Features(json, draft);
    this.fields = new JsonFields(json);
    this.rows = new RowAttributes(draft);
    this.nodes = new NodeAttributes(draft);
  }

  read(): void {
    const { draft, features } = this;
    const lines = features.list.filter(({ kind }) => kind === 'line');
    const points = features.list.filter(({ kind }) => kind === 'point');
    const others = [...features.otherTypes];
    if (draft.errorCount > 0) return;
    if (lines.length === 0) {
      const held = [...(points.length > 0 ? ['Point'] : []), ...others];
      const message = `This GeoJSON has no lines${held.length > 0 ? `, only ${listed(held)}` : ''}. Use the layer whose features are LineStrings: they are the edges.`;
      draft.fail('no-edges', message);
    }
    if (others.length > 0) draft.note('other-geometry', `Only lines are edges, so ${listed(others)} is passed over.`);

    const properties = this.usualProperties(lines);
    const ends = namedEnds(properties, draft);
    if (ends) this.readRows(ends, points);
    else this.readMeetingLines(lines, points);
    this.nodes.finish();
    this.rows.finish();
    if (ends) warnOfOneWayLines(properties, ends, draft);
    if (ends && 4 * this.strayLines > lines.length) this.warnOfStrayLines(ends);
    draft.builder.crs = features.crs;
    setPositions(draft.builder, draft.builder.positions, true);
  }

  /** The names of the properties that most lines fill, or of all if the user chose the ends. */
  private usualProperties(lines: readonly Feature[]): string[] {
    const { fields } = this;
    const step = Math.ceil(lines.length / SAMPLED_LINES);
    const sample = lines.filter((_, index) => index % step === 0);
    const counts = new Map<string, number>();
    for (const line of sample) {
      this.readProperties(line);
      for (let index = 0; index < fields.length; index++) {
        const name = fields.names[index];
        counts.set(name, (counts.get(name) ?? 0) + Number(fields.values[index] !== ''));
        if (fields.values[index] === 'B' && ONEWAY.test(name)) this.ways = GEOFABRIK_WAYS;
      }
    }
    const least = this.draft.options.ends ? 0 : sample.length / 2;
    return [...counts].filter(([, count]) => count >= least).map(([name]) => name);
  }

  private readProperties({ properties }: Feature): void {
    this.fields.length = 0;
    if (properties < 0) return;
    this.json.at = properties;
    this.fields.read();
  }

  /** Each line is one edge between the nodes that its properties name, as a table's row is. */
  private readRows(ends: readonly [string, string], points: readonly Feature[]): void {
    const { draft, fields, json } = this;
    const { builder } = draft;
    for (const feature of this.features.list) {
      if (feature.kind === 'point') continue;
      this.readProperties(feature);
      const from = fields.indexOf(ends[0]);
      const to = fields.indexOf(ends[1]);
      if (from >= 0 && to >= 0) {
        const [tail, head] = [builder.node(fields.nodeName(from)), builder.node(fields.nodeName(to))];
        const edge = draft.addEdge(tail, head, 1, false, json.lineOf(feature.offset));
        this.addProperties(edge, from, to);
        if (feature.kind === 'line') this.positionEnds(edge, feature);
      } else if (feature.kind === 'line') {
        const message = `This line has no ${quoted(ends[from < 0 ? 0 : 1])}, which names an end of the others. Add it, or choose other ends with --ends.`;
        draft.error('bad-element', message, json.placeOf(feature.offset), 'ends');
      }
    }
    for (const point of points) {
      this.readProperties(point);
      const ids = fields.names.slice(0, fields.length).filter((name) => POINT_ID.test(name));
      const node = [...ids.map((name) => fields.get(name)), point.id].map((id) => builder.find(id)).find((n) => n >= 0);
      if (node !== undefined) this.describeNode(node);
    }
  }

  /** A line gives its ends their positions. It may be drawn from either, so nodes that have one already decide. */
  private positionEnds(edge: number, { firstPath, endPath }: Feature): void {
    const { positions, from, to } = this.draft.builder;
    const first = this.features.pathStarts[firstPath];
    const last = this.features.pathStarts[endPath] - 1;
    const gap = (node: number, vertex: number): number => {
      const position = positions.get(node);
      const { x, y } = this.positionOf(vertex);
      return position ? Math.abs(position.x - x) + Math.abs(position.y - y) : 0;
    };
    const misfit = gap(from[edge], first) + gap(to[edge], last);
    const isReversed = misfit > 0 && gap(from[edge], last) + gap(to[edge], first) < misfit;
    const [start, end] = isReversed ? [last, first] : [first, last];
    const [{ x, y }, far] = [this.positionOf(start), this.positionOf(end)];
    const span = Math.abs(far.x - x) + Math.abs(far.y - y);
    if (gap(from[edge], start) + gap(to[edge], end) > span / 2) this.strayLines++;
    if (!positions.has(from[edge])) positions.set(from[edge], this.positionOf(start));
    if (!positions.has(to[edge])) positions.set(to[edge], this.positionOf(end));
    this.addBends(edge, start, end);
  }

  /** Properties such as `from` and `to` may name cross streets, or where a signpost points. */
  private warnOfStrayLines([from, to]: readonly [string, string]): void {
    const message = `${quoted(from)} and ${quoted(to)} are read as the ends, but that joins ${counted(this.strayLines, 'line')} to others that are drawn elsewhere. If they name no nodes, choose others with --ends A,B, or remove them, so that lines meet where they share a vertex.`;
    this.draft.warn('stray-lines', message, undefined, 'ends');
  }

  /** Lines meet at every vertex that they share, and each part between two such vertices is an edge. */
  private readMeetingLines(lines: readonly Feature[], points: readonly Feature[]): void {
    const { draft, features } = this;
    const junctions = new Junctions(features, draft.builder);
    for (const feature of lines) {
      this.readProperties(feature);
      const line = this.json.lineOf(feature.offset);
      const way = this.wayOfLine();
      const addPart = (first: number, last: number): void => {
        const start = way === 'backward' ? last : first;
        const end = first + last - start;
        const edge = draft.addEdge(junctions.nodeAt(start), junctions.nodeAt(end), 1, way === 'both', line);
        this.addProperties(edge);
        this.addBends(edge, start, end);
      };
      for (let path = feature.firstPath; path < feature.endPath; path++) junctions.forEachPart(path, addPart);
    }
    for (const point of points) {
      const node = junctions.find(features.pathStarts[point.firstPath]);
      if (node < 0) continue;
      this.readProperties(point);
      this.nodes.set(node, 'name', this.fields.get('id') || point.id);
      this.describeNode(node);
    }
    const { edgeCount, names } = draft.builder;
    const direction = this.oneway ? `undirected unless ${quoted(this.oneway)} says otherwise` : 'undirected';
    const message = `No properties name the ends, so lines meet where they share a vertex: ${counted(lines.length, 'line')} give ${counted(edgeCount, 'edge')}, ${direction}, between ${counted(names.length, 'node')} named "x,y".`;
    draft.note('meeting-lines', message, undefined, 'ends');
  }

  private wayOfLine(): Way {
    const { fields } = this;
    for (let index = 0; index < fields.length; index++) {
      if (!ONEWAY.test(fields.names[index])) continue;
      this.oneway = fields.names[index];
      const way = this.ways.get(fields.values[index].trim().toLowerCase());
      if (way) return way;
      const message = `${quoted(fields.values[index])} is no known value of ${quoted(this.oneway)}, so such lines are undirected. Write yes, no or -1.`;
      this.draft.warn('bad-direction', message, fields.place(index), 'direction');
    }
    return 'both';
  }

  /** `from` and `to` are the fields that name the ends, if any do. */
  private addProperties(edge: number, from = -1, to = -1): void {
    const { fields, rows } = this;
    // A label, if there is one, takes its place.
    if (fields.indexOf('name') >= 0) rows.label(edge, fields.get('name'));
    for (let index = 0; index < fields.length; index++) {
      if (index === from || index === to || fields.values[index] === '') continue;
      fields.current = index;
      rows.add(edge, rows.column(fields.names[index]), fields.values[index].trim(), fields);
    }
  }

  /** Takes a point's label and weight. Its position is known already. */
  private describeNode(node: number): void {
    const { fields } = this;
    for (let index = 0; index < fields.length; index++) {
      if (/^(?:[xy]|pos|l(?:at|ng|on|ong|atitude|ongitude))$/i.test(fields.names[index])) continue;
      fields.current = index;
      this.nodes.add(node, fields.names[index], fields.values[index], fields);
    }
  }

  private addBends(edge: number, start: number, end: number): void {
    if (Math.abs(end - start) < 2) return;
    const { coordinates } = this.features;
    const step = Math.sign(end - start);
    const bends: number[] = [];
    for (let at = start + step; at !== end; at += step) bends.push(coordinates[2 * at], coordinates[2 * at + 1]);
    this.draft.builder.bends.set(edge, bends);
  }

  private positionOf(vertex: number): Position {
    return { x: this.features.coordinates[2 * vertex], y: this.features.coordinates[2 * vertex + 1] };
  }
}
