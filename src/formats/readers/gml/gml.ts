import type { Place } from '../../../graph/diagnostic';
import { DeclaredNodes } from '../declaredNodes';
import type { Draft } from '../../draft';
import { EdgeAttributes } from '../../attributes/edgeAttributes';
import { GmlScanner } from './gmlScanner';
import { factNamed, NodeAttributes, type NodeFact } from '../../attributes/nodeAttributes';
import { quoted } from '../../quoting';

export function readGml(text: string, draft: Draft): void {
  const scanner = new GmlScanner(text, draft);
  let creator = '';
  let hasGraph = false;
  const mayBeGml = /graph/i.test(text);
  while (mayBeGml && scanner.nextPair()) {
    if (scanner.key === 'creator') creator = scanner.value;
    if (!scanner.opensList) continue;
    if (scanner.key === 'graph' && !hasGraph) {
      hasGraph = true;
      new GraphReader(scanner, draft, creator).read();
      continue;
    }
    if (scanner.key === 'graph') {
      draft.warn('several-graphs', 'The file holds several graphs. Only the first is read.', scanner.place());
    } else if (scanner.key === 'node' || scanner.key === 'edge') {
      draft.fail('bad-syntax', `This ${scanner.key} is outside the graph: look for a "]" too many.`, scanner.place());
    }
    scanner.skipList();
  }
  if (!hasGraph) draft.fail('wrong-format', 'This is not GML, which holds a list "graph [ … ]".');
}

class GraphReader {
  private readonly declared: DeclaredNodes;
  private readonly nodes: NodeAttributes;
  private readonly edges: EdgeAttributes;
  /** Gephi's `y` grows upwards; that of yEd and other editors grows downwards. */
  private readonly graphicsY: NodeFact;
  /** The edges that follow the graph's `directed`, which may come after them. */
  private readonly followers: number[] = [];
  private directed = false;

  constructor(
    private readonly scanner: GmlScanner,
    private readonly draft: Draft,
    creator: string,
  ) {
    this.declared = new DeclaredNodes(draft);
    this.nodes = new NodeAttributes(draft);
    this.graphicsY = /yfiles|cytoscape|ogdf/i.test(creator) ? 'screenY' : 'y';
    // Gephi writes its weights as `value`.
    this.edges = new EdgeAttributes(draft, ['capacity', 'weight', ...(/gephi/i.test(creator) ? ['value'] : [])]);
  }

  read(): void {
    const { scanner } = this;
    while (scanner.nextPair()) {
      if (!scanner.opensList) {
        if (scanner.key === 'directed') this.directed = this.readDirected();
      } else if (scanner.key === 'node') this.readNode(scanner.place());
      else if (scanner.key === 'edge') this.readEdge(scanner.place());
      else scanner.skipList();
    }
    if (this.directed) for (const edge of this.followers) this.draft.builder.undirected[edge] = 0;
    this.declared.finish();
    this.nodes.finish();
    this.edges.finish();
  }

  private readDirected(): boolean {
    const { value } = this.scanner;
    if (!/^(?:[01]|true|false)$/i.test(value)) {
      this.draft.error('bad-direction', `directed is ${quoted(value)}. Write 1 or 0.`, this.scanner.place());
    }
    return /^[1t]/i.test(value);
  }

  private readNode(place: Place): void {
    const { scanner } = this;
    const facts = new Map<NodeFact, string>();
    const others: { name: string; text: string; place: Place }[] = [];
    let id: string | undefined;
    while (scanner.nextPair()) {
      const fact = factNamed(scanner.key);
      if (scanner.opensList) this.readGraphics(facts);
      else if (scanner.key === 'id') id = scanner.value;
      // NetworkX writes a pair of coordinates as the same key twice.
      else if (fact === 'pos' && facts.has(fact)) facts.set(fact, `${facts.get(fact)},${scanner.value}`);
      else if (fact && this.draft.options.nodeWeight !== scanner.writtenKey) facts.set(fact, scanner.value);
      else others.push({ name: scanner.writtenKey, text: scanner.value, place: scanner.place() });
    }
    if (id === undefined) return this.draft.error('bad-element', 'A node needs an id. Add one.', place);
    const node = this.declared.declare(id, place.line);
    for (const [fact, text] of facts) this.nodes.set(node, fact, text);
    for (const other of others) this.nodes.add(node, other.name, other.text, { place: () => other.place });
  }

  /** Takes what a list inside a node says of its position or label. */
  private readGraphics(facts: Map<NodeFact, string>): void {
    const { scanner } = this;
    const list = scanner.key;
    while (scanner.nextPair()) {
      const path = `${list}.${scanner.key}`;
      if (scanner.opensList) scanner.skipList();
      else if (path === 'graphics.x') facts.set('x', scanner.value);
      else if (path === 'graphics.y') facts.set(this.graphicsY, scanner.value);
      else if (path === 'labelgraphics.text' && !facts.has('label')) facts.set('label', scanner.value);
    }
  }

  private readEdge(place: Place): void {
    const { scanner, draft } = this;
    const edge = draft.builder.edgeCount;
    let source: string | undefined;
    let target: string | undefined;
    let directed: boolean | undefined;
    while (scanner.nextPair()) {
      if (scanner.opensList) scanner.skipList();
      else if (scanner.key === 'source') source = scanner.value;
      else if (scanner.key === 'target') target = scanner.value;
      else if (scanner.key === 'directed') directed = this.readDirected();
      else this.edges.add(edge, this.edges.column(scanner.writtenKey), scanner.value.trim(), scanner);
    }
    if (source === undefined || target === undefined) {
      return draft.error('bad-element', 'An edge needs a source and a target. Add the missing one.', place);
    }
    const [from, to] = [this.declared.endOfEdge(source, place.line), this.declared.endOfEdge(target, place.line)];
    draft.addEdge(from, to, 1, !directed, place.line);
    if (directed === undefined) this.followers.push(edge);
  }
}
