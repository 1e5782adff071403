import type { Place } from '../../../graph/diagnostic';
import { parseWeight, type Weight } from '../../../graph/weight';
import type { Column, Locator, Notation } from '../../attributes/column';
import { mattersToNodes } from '../declaredNodes';
import type { Draft } from '../../draft';
import { quoted } from '../../quoting';
import { EdgeAttributes } from '../../attributes/edgeAttributes';
import { withoutEntities } from '../../text/entities';
import { NodeAttributes } from '../../attributes/nodeAttributes';

export interface Attribute {
  readonly name: string;
  readonly value: string;
  readonly place: Place;
}

/** Only the attributes that matter are kept, so that an edge costs the same however many defaults are in force. */
export interface EdgeStyle {
  readonly weights: ReadonlyMap<Column, Weight>;
  readonly label?: string;
  /** Edges between the same ends with the same key are one edge. */
  readonly key?: string;
}

/** By the attributes' names. */
export type NodeStyle = ReadonlyMap<string, Attribute>;

export const NO_EDGE_STYLE: EdgeStyle = { weights: new Map() };

export function mergedStyles(under: EdgeStyle, over: EdgeStyle): EdgeStyle {
  if (under === NO_EDGE_STYLE) return over;
  if (over === NO_EDGE_STYLE) return under;
  return { weights: new Map([...under.weights, ...over.weights]), label: over.label ?? under.label, key: over.key };
}

/** Textbooks label an edge with its flow and its capacity, as in "3/10". */
class FlowLabels implements Notation {
  private first?: { readonly text: string; readonly capacity: string; readonly place: Place };
  private overfull?: { readonly text: string; readonly place: Place };

  parse(text: string, where: Locator): Weight | undefined {
    const parts = text.split('/', 3).map((part) => part.trim());
    const [flow, capacity] = parts.map((part) => parseWeight(part));
    if (parts.length === 1) return flow;
    if (parts.length > 2 || flow === undefined || capacity === undefined) return undefined;
    this.first ??= { text, capacity: parts[1], place: where.place() };
    if (Number(flow) > Number(capacity)) this.overfull ??= { text, place: where.place() };
    return capacity;
  }

  review(draft: Draft): void {
    const { first, overfull } = this;
    if (!first) return;
    const reading = `A label such as ${quoted(first.text)} is read as a flow and a capacity, so that edge weighs ${first.capacity}.`;
    draft.note('flow-labels', reading, first.place, 'weight');
    if (!overfull) return;
    const doubt = `The flow in ${quoted(overfull.text)} is above the capacity. If the capacity comes first, give it as the attribute "capacity".`;
    draft.warn('flow-labels', doubt, overfull.place, 'weight');
  }
}

/** Gives DOT's statements their meaning. */
export class DotModel {
  private readonly nodes: NodeAttributes;
  private readonly edges: EdgeAttributes;
  private readonly labels = new FlowLabels();
  private readonly edgeByIdentity = new Map<string, number>();

  constructor(
    private readonly draft: Draft,
    private readonly strict: boolean,
    readonly directed: boolean,
  ) {
    this.nodes = new NodeAttributes(draft);
    this.edges = new EdgeAttributes(draft, ['capacity', 'label', 'weight']);
  }

  /** Defaults apply where a node is first named. */
  node(name: string, defaults: NodeStyle): number {
    const known = this.draft.builder.names.length;
    const node = this.draft.builder.node(name);
    if (node === known) this.styleNode(node, defaults.values());
    return node;
  }

  styleNode(node: number, attributes: Iterable<Attribute>): void {
    for (const { name, value, place } of attributes) {
      const text = name.toLowerCase() === 'label' ? plainLabel(value, this.draft.builder.names[node]) : value;
      this.nodes.add(node, name, text, { place: () => place });
    }
  }

  nodeDefaultsOf(attributes: readonly Attribute[]): NodeStyle {
    return new Map(attributes.filter(({ name }) => mattersToNodes(name, this.draft)).map((each) => [each.name, each]));
  }

  edgeStyleOf(attributes: readonly Attribute[]): EdgeStyle {
    if (attributes.length === 0) return NO_EDGE_STYLE;
    const weights = new Map<Column, Weight>();
    let label: string | undefined;
    let key: string | undefined;
    for (const { name, value, place } of attributes) {
      const column = this.edges.column(name, name === 'label' ? this.labels : undefined);
      const text = name === 'label' ? plainLabel(value, '').trim() : withoutEntities(value).trim();
      const weight = column.judge(text, { place: () => place });
      if (column.contender) weights.set(column, weight);
      if (name === 'label') label = text;
      else if (name === 'key') key = text;
      else if (name === 'dir') this.warnOfDrawnDirection(text, place);
    }
    return { weights, label, key };
  }

  /** Joins each tail to each head. An edge that exists already takes the statement's own style, but no defaults. */
  join(tails: readonly number[], heads: readonly number[], line: number, defaults: EdgeStyle, own: EdgeStyle): void {
    this.draft.checkEdgesToCome(tails.length * heads.length, line);
    for (const tail of tails) {
      for (const head of heads) {
        const identity = this.identityOf(tail, head, own.key);
        let edge = identity === undefined ? undefined : this.edgeByIdentity.get(identity);
        if (edge === undefined) {
          edge = this.draft.addEdge(tail, head, 1, !this.directed, line);
          if (identity !== undefined) this.edgeByIdentity.set(identity, edge);
          this.styleEdge(edge, defaults);
        }
        this.styleEdge(edge, own);
      }
    }
  }

  finish(): void {
    this.nodes.finish();
    this.edges.finish();
  }

  private identityOf(tail: number, head: number, key?: string): string | undefined {
    if (!this.strict && key === undefined) return undefined;
    const ends = this.directed || tail < head ? `${tail} ${head}` : `${head} ${tail}`;
    return this.strict ? ends : `${ends} ${key}`;
  }

  private styleEdge(edge: number, { weights, label }: EdgeStyle): void {
    for (const [column, weight] of weights) column.set(edge, weight);
    if (label !== undefined) this.edges.label(edge, label);
  }

  private warnOfDrawnDirection(dir: string, place: Place): void {
    if (dir === '' || dir === (this.directed ? 'forward' : 'none') || this.draft.options.undirected) return;
    const meaning = this.directed ? 'runs one way, as its arrow is written' : 'runs both ways';
    const message = `"dir" only changes how Graphviz draws an edge. Here the edge still ${meaning}.`;
    this.draft.warn('drawn-direction', message, place, 'direction');
  }
}

/** `\N` is the node's name, and `\n`, `\l` and `\r` end lines. */
function plainLabel(label: string, name: string): string {
  const unescaped = label.replace(/\\(.)/g, (_, letter: string) =>
    letter === 'N' ? name : 'nlr'.includes(letter) ? ' ' : letter,
  );
  return withoutEntities(unescaped);
}
