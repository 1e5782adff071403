import type { Place } from '../../graph/diagnostic';
import { MAX_ERRORS } from '../../graph/limits';
import { smallNumberIn } from '../../graph/nameTable';
import { EdgeAttributes } from '../attributes/edgeAttributes';
import { namedEnds } from '../attributes/ends';
import { NodeAttributes } from '../attributes/nodeAttributes';
import { warnOfRepeatedNode } from './declaredNodes';
import type { Draft } from '../draft';
import { JsonCursor } from '../text/jsonCursor';
import { JsonFields } from '../text/jsonFields';
import { listed, quoted } from '../quoting';

const NO_LINKS =
  'This JSON holds no graph that is read: it needs a list of "links" or "edges", as NetworkX\'s node_link_data writes it, or Cytoscape\'s "elements".';
/** The fields that may name a node, best first. */
const NODE_KEYS = ['id', 'key', 'name', 'label'];
/** What a link that is written as an array holds. */
const LINK_ITEMS = ['source', 'target', 'weight'];

/** Reads node-link data, as NetworkX and D3 write it, and Cytoscape's elements. */
export function readNodeLink(text: string, draft: Draft): void {
  new NodeLinkReader(new JsonCursor(text, draft), draft).read();
}

class NodeLinkReader {
  private readonly fields: JsonFields;
  private readonly nodes: NodeAttributes;
  private readonly edges: EdgeAttributes;
  /** The nodes in the order of their list. */
  private readonly nodeList: number[] = [];
  private hasIds = false;
  private hasLinks = false;
  private directed = true;
  private ends?: readonly [string, string];
  private readonly ownDirections = new Map<number, boolean>();
  /** True while every end could be an index into `nodeList`. */
  private mayBeIndexes = true;
  private readonly unknownEnds: { name: string; place: Place }[] = [];

  constructor(
    private readonly json: JsonCursor,
    private readonly draft: Draft,
  ) {
    this.fields = new JsonFields(json);
    this.nodes = new NodeAttributes(draft);
    this.edges = new EdgeAttributes(draft, ['capacity', 'weight']);
  }

  read(): void {
    const { json, draft } = this;
    if (json.kind() === 'scalar') json.expected('"{" or "["');
    this.readGraph();
    if (json.kind() !== 'end') json.expected('the end of the file');
    if (!this.hasLinks) draft.fail('wrong-format', NO_LINKS);
    this.settleEnds();
    draft.builder.undirected.fill(this.directed ? 0 : 1);
    for (const [edge, directed] of this.ownDirections) draft.builder.undirected[edge] = directed ? 0 : 1;
    this.nodes.finish();
    this.edges.finish();
  }

  /** The parts may come in any order. Those that need the nodes are read again, if they came too early. */
  private readGraph(): void {
    const { json } = this;
    if (json.kind() === 'array') return this.readElements();
    let links: number | undefined;
    let inner: number | undefined;
    json.forEachKey((key) => {
      const kind = json.kind();
      if (key === 'directed') {
        this.readDirected();
      } else if (kind === 'scalar') {
        return;
      } else if (key === 'nodes') {
        this.readNodes();
      } else if ((key === 'links' || key === 'edges') && this.draft.builder.edgeCount === 0 && links === undefined) {
        if (this.nodeList.length > 0) this.readLinks();
        else links = json.at;
      } else if (key === 'options') {
        json.forEachKey((option) => option === 'type' && (this.directed = json.scalar() !== 'undirected'));
      } else if (key === 'elements' || (key === 'graph' && inner === undefined)) {
        inner = json.at;
      }
    });
    const end = json.at;
    json.at = links ?? inner ?? end;
    if (links !== undefined) this.readLinks();
    else if (inner !== undefined && !this.hasLinks) this.readGraph();
    json.at = end;
  }

  private readDirected(): void {
    const place = this.json.place();
    const word = this.json.scalar();
    if (!/^(?:true|false|[01]|)$/i.test(word)) {
      this.draft.error('bad-direction', `"directed" is ${quoted(word)}. Write true or false.`, place);
    }
    this.directed = !/^[f0]/i.test(word);
  }

  /** Reads one list of both nodes and links. */
  private readElements(): void {
    const { json, fields } = this;
    const start = json.at;
    const pairs = [this.draft.options.ends ?? ['source', 'target'], ['from', 'to']];
    const isLink = (): boolean =>
      fields.get('group') === 'edges' || pairs.some((ends) => ends.every((end) => fields.indexOf(end) >= 0));
    for (const wantsLinks of [false, true]) {
      json.at = start;
      json.forEachItem(() => {
        const offset = json.at;
        fields.read();
        if (fields.length === 0 || isLink() !== wantsLinks) return;
        if (wantsLinks) this.addLink(offset);
        else this.addNode();
      });
    }
  }

  private readNodes(): void {
    const { json, fields } = this;
    const readNode = (id?: string): void => {
      fields.read(['id']);
      this.addNode(id);
    };
    if (json.kind() === 'array') json.forEachItem(readNode);
    else json.forEachKey(readNode);
  }

  private addNode(givenId?: string): void {
    const { fields, draft } = this;
    const key = givenId === undefined ? NODE_KEYS.find((each) => fields.indexOf(each) >= 0) : undefined;
    const keyIndex = key === undefined ? -1 : fields.indexOf(key);
    const isId = givenId !== undefined || key === 'id' || key === 'key';
    let name = givenId ?? (keyIndex < 0 ? String(this.nodeList.length) : fields.nodeName(keyIndex));
    if (draft.builder.find(name) >= 0) {
      if (isId) warnOfRepeatedNode(name, this.json.place(), draft);
      else name = `${name} (${this.nodeList.length})`;
    }
    const node = draft.builder.node(name);
    this.nodeList.push(node);
    this.hasIds ||= isId;
    for (let index = 0; index < fields.length; index++) {
      if (index === keyIndex) continue;
      fields.current = index;
      if (fields.names[index] === 'screenY') this.nodes.set(node, 'screenY', fields.values[index]);
      else this.nodes.add(node, fields.names[index], fields.values[index], fields);
    }
  }

  private readLinks(): void {
    const { json, fields } = this;
    this.hasLinks = true;
    const readLink = (): void => {
      const offset = json.at;
      fields.read(LINK_ITEMS);
      this.addLink(offset);
    };
    if (json.kind() === 'array') json.forEachItem(readLink);
    else json.forEachKey(readLink);
  }

  private addLink(offset: number): void {
    const { json, fields, draft, edges } = this;
    this.hasLinks = true;
    this.ends ??= this.findEnds(offset);
    const from = fields.indexOf(this.ends[0]);
    const to = fields.indexOf(this.ends[1]);
    if (from < 0 || to < 0) {
      const message = `This link has no ${quoted(this.ends[from < 0 ? 0 : 1])}. Add it.`;
      return draft.error('bad-element', message, json.placeOf(offset));
    }
    const line = json.lineOf(offset);
    const edge = draft.addEdge(this.nodeIn(from), this.nodeIn(to), 1, false, line);
    for (let index = 0; index < fields.length; index++) {
      if (index === from || index === to) continue;
      const name = fields.names[index];
      const value = fields.values[index];
      fields.current = index;
      if ((name === 'directed' || name === 'undirected') && (value === 'true' || value === 'false')) {
        this.ownDirections.set(edge, (name === 'directed') === (value === 'true'));
      } else {
        edges.add(edge, edges.column(name), value.trim(), fields);
      }
    }
  }

  private findEnds(offset: number): readonly [string, string] {
    const names = this.fields.names.slice(0, this.fields.length);
    const ends = namedEnds(names, this.draft);
    if (ends) return ends;
    const fix = names.length > 1 ? `Choose two of ${listed(names)} with --ends.` : 'Add them.';
    const message = `A link in JSON needs a "source" and a "target". ${fix}`;
    this.draft.fail('bad-element', message, this.json.placeOf(offset), 'ends');
  }

  /** Among nodes without ids, a number is an index, as in D3. An unknown end gives `~index` until `settleEnds`. */
  private nodeIn(field: number): number {
    const { fields, nodeList } = this;
    const name = fields.nodeName(field);
    if (nodeList.length === 0) return this.draft.builder.node(name);
    const index = fields.isNumber(field) ? smallNumberIn(name) : -1;
    if (index < 0 || index >= nodeList.length) this.mayBeIndexes = false;
    else if (!this.hasIds) return nodeList[index];
    const node = index < 0 ? this.draft.builder.find(name) : this.draft.builder.findNumbered(index);
    if (node >= 0) return node;
    if (this.unknownEnds.length <= MAX_ERRORS) this.unknownEnds.push({ name, place: fields.place(field) });
    return this.mayBeIndexes ? ~index : 0;
  }

  /** NetworkX before 2.0 gave the ends of a link as indexes, although its nodes had ids. */
  private settleEnds(): void {
    const { draft, nodeList, unknownEnds, mayBeIndexes } = this;
    if (unknownEnds.length === 0) return;
    const { from, to, names, edgeCount } = draft.builder;
    const settled = (end: number): number =>
      mayBeIndexes ? nodeList[end < 0 ? ~end : Number(names[end])] : Math.max(0, end);
    for (const ends of [from, to]) ends.set(ends.subarray(0, edgeCount).map(settled));
    if (mayBeIndexes) {
      const [{ name, place }] = unknownEnds;
      const message = `No node has the id ${quoted(name)}, so the ends of all links are read as indexes into "nodes", from 0.`;
      return draft.warn('index-ends', message, place);
    }
    for (const { name, place } of unknownEnds) {
      const message = `This link ends at the unknown node ${quoted(name)}. Check its spelling, or add it to "nodes".`;
      draft.error('unknown-node', message, place);
    }
  }
}
