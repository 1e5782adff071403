import { withThousands } from '../../../graph/wording';
import type { Draft } from '../../draft';
import type { JsonCursor } from '../../text/jsonCursor';

/** A feature's geometry is a range of paths. A point is a path of one vertex. */
export interface Feature {
  readonly kind: 'line' | 'point' | 'empty';
  readonly firstPath: number;
  readonly endPath: number;
  readonly offset: number;
  /** The offset of its properties; -1 if it has none. */
  readonly properties: number;
  readonly id: string;
}

/** More would not fit in an array. */
const MAX_VERTICES = 50_000_000;
const MIN_VERTICES = { line: 2, point: 1 };
const KIND_BY_TYPE = new Map<string, keyof typeof MIN_VERTICES>([
  ['LineString', 'line'],
  ['MultiLineString', 'line'],
  ['Point', 'point'],
]);

/** The lines and points of a GeoJSON text (RFC 7946), or of a sequence of such texts, in file order. */
export class Features {
  readonly list: Feature[] = [];
  /** All vertices, as x, y, x, y and so on. */
  readonly coordinates: number[] = [];
  /** Path `p` has the vertices from `pathStarts[p]` up to `pathStarts[p + 1]`. */
  readonly pathStarts = [0];
  /** The types of the geometries that are neither lines nor points. */
  readonly otherTypes = new Set<string>();
  crs?: string;

  constructor(
    private readonly json: JsonCursor,
    private readonly draft: Draft,
  ) {
    while (json.kind() !== 'end') {
      if (json.kind() === 'scalar') json.expected('"{"');
      if (json.kind() === 'array') json.forEachItem(() => this.readObject());
      else this.readObject();
    }
  }

  private get pathCount(): number {
    return this.pathStarts.length - 1;
  }

  /** Reads a collection, a feature or a bare geometry. */
  private readObject(): void {
    const { json } = this;
    const offset = json.at;
    const firstPath = this.pathCount;
    let type = '';
    let id = '';
    let properties = -1;
    let kind: Feature['kind'] | undefined;
    json.forEachKey((key) => {
      if (key === 'type') type = json.scalar();
      else if (key === 'id') id = json.scalar();
      else if (key === 'properties') properties = json.at;
      else if (key === 'geometry') kind = this.readGeometry();
      else if (key === 'features') json.forEachItem(() => this.readObject());
      else if (key === 'crs') this.readCrs();
    });
    if (type !== 'Feature' && type !== 'FeatureCollection' && kind === undefined && this.pathCount === firstPath) {
      const end = json.at;
      json.at = offset;
      kind = this.readGeometry();
      json.at = end;
    }
    if (kind) this.list.push({ kind, firstPath, endPath: this.pathCount, offset, properties, id });
  }

  /** Adds the paths of a geometry. It gives undefined for one that is of no use. */
  private readGeometry(isInCollection = false): Feature['kind'] | undefined {
    const { json, pathStarts } = this;
    const offset = json.at;
    const firstPath = this.pathCount;
    let type = '';
    json.forEachKey((key) => {
      if (key === 'type') type = json.scalar();
      else if (key === 'coordinates') this.readCoordinates();
      else if (key === 'geometries') json.forEachItem(() => this.readGeometry(true));
    });
    if (2 * pathStarts[this.pathCount] < this.coordinates.length) this.endPath();
    if (this.pathCount === firstPath) return 'empty';
    const kind = type === 'GeometryCollection' ? 'line' : KIND_BY_TYPE.get(type);
    if (kind === undefined || (kind === 'point' && isInCollection)) {
      this.otherTypes.add(type);
      this.coordinates.length = 2 * pathStarts[firstPath];
      pathStarts.length = firstPath + 1;
      return undefined;
    }
    for (let path = firstPath; path < this.pathCount; path++) {
      if (pathStarts[path + 1] - pathStarts[path] >= MIN_VERTICES[kind]) continue;
      this.draft.warn('short-line', 'This line has only one position, so it joins nothing.', json.placeOf(offset));
    }
    return kind;
  }

  /** Reads nested arrays. Each array of positions is a path. It gives true for a position. */
  private readCoordinates(): boolean {
    const { json, coordinates } = this;
    const offset = json.at;
    let numbers = 0;
    let isPath = false;
    let x = NaN;
    let y = NaN;
    json.forEachItem(() => {
      if (json.kind() === 'array') isPath = this.readCoordinates();
      else if (++numbers === 1) x = Number(json.scalar() || NaN);
      else if (numbers === 2) y = Number(json.scalar() || NaN);
    });
    if (isPath) this.endPath();
    if (numbers === 0) return false;
    if (coordinates.length === 2 * MAX_VERTICES) {
      const message = `The lines have more than ${withThousands(MAX_VERTICES)} vertices, which is the limit: simplify them, or use a part.`;
      this.draft.fail('too-large', message, json.placeOf(offset));
    }
    if (Number.isFinite(x + y)) coordinates.push(x, y);
    else this.draft.error('bad-position', 'A position is two numbers, as in [8.54, 47.37].', json.placeOf(offset));
    return true;
  }

  private endPath(): void {
    this.pathStarts.push(this.coordinates.length / 2);
  }

  /** The standard has dropped it, but GDAL and QGIS still write it for projected data. */
  private readCrs(): void {
    const { json } = this;
    json.forEachKey((key) => {
      if (key === 'properties') json.forEachKey((property) => property === 'name' && (this.crs = json.scalar()));
    });
  }
}
