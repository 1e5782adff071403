import type { Place } from '../../graph/diagnostic';
import type { JsonCursor } from './jsonCursor';

/** Cytoscape, graphology, the JSON Graph Format and Overpass Turbo keep attributes one level down. */
const WRAPPERS = ['data', 'attributes', 'metadata', 'properties', 'tags'];

/** The fields of one node, link or feature, as text. One object serves for each in turn. */
export class JsonFields {
  readonly names: string[] = [];
  readonly values: string[] = [];
  /** How many there are. The arrays may be longer. */
  length = 0;
  /** The field that `place` refers to. */
  current = 0;

  private readonly offsets: number[] = [];

  constructor(private readonly json: JsonCursor) {}

  /** Reads the object at the cursor. The items of an array, or a lone scalar, take `itemNames` instead. */
  read(itemNames: readonly string[] = []): void {
    const { json } = this;
    const kind = json.kind();
    this.length = 0;
    if (kind === 'object') json.forEachKey(this.readField);
    else if (kind === 'array' && itemNames.length > 1) json.forEachItem(() => this.readItem(itemNames));
    else this.readItem(itemNames);
  }

  /** -1 if there is no such field, or if it is empty. */
  indexOf(name: string): number {
    for (let index = 0; index < this.length; index++) {
      if (this.names[index] === name && this.values[index] !== '') return index;
    }
    return -1;
  }

  /** Empty if there is no such field. */
  get(name: string): string {
    const index = this.indexOf(name);
    return index < 0 ? '' : this.values[index];
  }

  isNumber(index: number): boolean {
    return this.json.isNumberAt(this.offsets[index]);
  }

  /** A field as the name of a node. The numbers 1 and 1.0 are one name. */
  nodeName(index: number): string {
    const value = this.values[index];
    return value.endsWith('0') && this.isNumber(index) ? value.replace(/\.0+$/, '') : value;
  }

  place(index = this.current): Place {
    return this.json.placeOf(this.offsets[index], this.values[index].length);
  }

  private readItem(itemNames: readonly string[]): void {
    if (this.length < itemNames.length) this.readField(itemNames[this.length]);
    else this.json.scalar();
  }

  private readonly readField = (name: string): void => {
    const { json } = this;
    const kind = json.kind();
    const offset = json.at;
    if (kind === 'scalar') this.add(name, json.scalar(), offset);
    else if (kind === 'array') this.readArray(name, offset);
    else if (WRAPPERS.includes(name)) json.forEachKey(this.readField);
    else if (name === 'position') json.forEachKey((key) => this.readField(key === 'y' ? 'screenY' : key));
    else if (name === 'source' || name === 'target') this.readNodeObject(name, offset);
  };

  /** NetworkX writes a position as a pair, and names the nodes of a grid by pairs. */
  private readArray(name: string, offset: number): void {
    if (!['pos', 'id', 'source', 'target'].includes(name)) return;
    const items: string[] = [];
    this.json.forEachItem(() => items.push(this.json.scalar()));
    this.add(name, name === 'pos' ? items.join(',') : `(${items.join(', ')})`, offset);
  }

  /** Once D3 has run, a link holds its nodes whole. */
  private readNodeObject(name: string, offset: number): void {
    const node = new JsonFields(this.json);
    node.read();
    const index = [node.indexOf('id'), node.indexOf('index'), node.indexOf('name')].find((each) => each >= 0);
    this.add(name, index === undefined ? '' : node.values[index], index === undefined ? offset : node.offsets[index]);
  }

  private add(name: string, value: string, offset: number): void {
    this.names[this.length] = name;
    this.values[this.length] = value;
    this.offsets[this.length++] = offset;
  }
}
