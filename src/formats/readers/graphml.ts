import type { Place } from '../../graph/diagnostic';
import { DeclaredNodes, mattersToNodes } from './declaredNodes';
import type { Draft } from '../draft';
import { EdgeAttributes } from '../attributes/edgeAttributes';
import { NodeAttributes } from '../attributes/nodeAttributes';
import { quoted } from '../quoting';
import { walkXml, type XmlElement } from '../text/xml';

/** What the content of an element belongs to. An element passes it on to those inside it. */
interface Context {
  readonly undirected?: boolean;
  readonly node?: number;
  readonly edge?: number;
  /** Inside `<data>` any markup may stand, and none of it is structure. */
  readonly inData?: boolean;
  readonly skipped?: boolean;
}

const UNDIRECTED_BY_WORD = new Map([
  ['directed', false],
  ['true', false],
  ['1', false],
  ['undirected', true],
  ['false', true],
  ['0', true],
]);

export function readGraphml(text: string, draft: Draft): void {
  new GraphmlReader(draft).read(text);
}

class GraphmlReader {
  private readonly declared: DeclaredNodes;
  private readonly nodes: NodeAttributes;
  private readonly edges: EdgeAttributes;
  /** Attribute names by the scope and id of their key. */
  private readonly keyNames = { node: new Map<string, string>(), edge: new Map<string, string>() };
  private readonly nodeDefaults = new Map<string, string>();
  private readonly contexts: Context[] = [{}];
  private hasGraph = false;

  constructor(private readonly draft: Draft) {
    this.declared = new DeclaredNodes(draft);
    this.nodes = new NodeAttributes(draft);
    this.edges = new EdgeAttributes(draft, ['capacity', 'weight']);
  }

  read(text: string): void {
    walkXml(text, this.draft, {
      open: (element) => this.contexts.push(this.open(element, this.contexts[this.contexts.length - 1])),
      close: (element) => this.close(element, this.contexts.pop() ?? {}),
    });
    if (!this.hasGraph) this.draft.fail('no-graph', 'The file has no <graph> element, so it holds no graph.');
    this.declared.finish();
    this.nodes.finish();
    this.edges.finish();
  }

  private open(element: XmlElement, outer: Context): Context {
    if (outer.skipped || outer.inData) return outer;
    if (!element.parent && element.name !== 'graphml') {
      const message = `This is not GraphML, which starts with <graphml>, but XML that starts with ${quoted(element.name)}.`;
      this.draft.fail('wrong-format', message, element.place());
    }
    switch (element.name) {
      case 'key':
        for (const scope of scopesOf(element)) this.keyNames[scope].set(element.attributes.id, nameOfKey(element));
        return outer;
      case 'graph':
        return this.openGraph(element, outer);
      case 'node':
        return this.openNode(element, outer);
      case 'edge':
        return this.openEdge(element, outer);
      case 'data':
      case 'default':
        return { ...outer, inData: true };
      case 'port':
        return { skipped: true };
      case 'hyperedge':
        return this.skip('A hyperedge has no place in a cut. Replace it by a node with edges.', element.place());
      case 'locator':
        return this.skip('A <locator> is never followed. Put its content in this file.', element.place());
      default:
        return outer;
    }
  }

  private openGraph(element: XmlElement, outer: Context): Context {
    if (this.hasGraph && element.parent?.name === 'graphml') {
      this.draft.warn('several-graphs', 'The file holds several graphs. Only the first is read.', element.place());
      return { skipped: true };
    }
    this.hasGraph = true;
    const undirected = this.direction(element, 'edgedefault') ?? outer.undirected;
    if (undirected === undefined) {
      const message =
        'The graph has no edgedefault, so its edges are read as directed. If they are not, add edgedefault="undirected", or use --undirected.';
      if (!this.draft.options.undirected) this.draft.warn('no-direction', message, element.place(), 'direction');
    }
    return { undirected: undirected ?? false };
  }

  private openNode(element: XmlElement, { undirected }: Context): Context {
    const { id } = element.attributes;
    if (id === undefined) return this.skip('A <node> needs an id. Add one.', element.place());
    const node = this.declared.declare(id, element.line);
    for (const [name, text] of this.nodeDefaults) this.nodes.add(node, name, text, element);
    return { undirected, node };
  }

  private openEdge(element: XmlElement, outer: Context): Context {
    const { line, attributes } = element;
    if (attributes.source === undefined || attributes.target === undefined) {
      return this.skip('An <edge> needs a source and a target. Add the missing one.', element.place());
    }
    const from = this.declared.endOfEdge(attributes.source, line);
    const to = this.declared.endOfEdge(attributes.target, line);
    const undirected = this.direction(element, 'directed') ?? outer.undirected ?? false;
    const edge = this.draft.addEdge(from, to, 1, undirected, line);
    // Not in the standard, but people write <edge … weight="3"/>.
    for (const name of ['capacity', 'weight']) {
      if (name in attributes) this.edges.add(edge, this.edges.column(name), attributes[name].trim(), element);
    }
    return { undirected: outer.undirected, edge };
  }

  private direction(element: XmlElement, attribute: 'edgedefault' | 'directed'): boolean | undefined {
    const word = element.attributes[attribute];
    if (word === undefined) return undefined;
    const undirected = UNDIRECTED_BY_WORD.get(word.trim().toLowerCase());
    if (undirected !== undefined) return undirected;
    const choices = attribute === 'directed' ? '"true" or "false"' : '"directed" or "undirected"';
    this.draft.error('bad-direction', `${attribute} is ${quoted(word)}. Write ${choices}.`, element.place());
    return false;
  }

  private skip(message: string, place: Place): Context {
    this.draft.error('bad-element', message, place);
    return { skipped: true };
  }

  private close(element: XmlElement, { node, edge, inData }: Context): void {
    if (!inData) return;
    if (element.name === 'default' && element.parent?.name === 'key') this.closeDefault(element, element.parent);
    else if (node !== undefined) this.closeNodeData(element, node);
    else if (edge !== undefined) this.closeEdgeData(element, edge);
  }

  private closeDefault(element: XmlElement, key: XmlElement): void {
    const [name, text, scopes] = [nameOfKey(key), element.text.trim(), scopesOf(key)];
    if (scopes.includes('node') && mattersToNodes(name, this.draft)) this.nodeDefaults.set(name, text);
    if (!scopes.includes('edge')) return;
    const column = this.edges.column(name);
    const weight = column.judge(text, element);
    if (!Number.isNaN(weight)) column.fallback = weight;
  }

  /** yEd keeps labels and geometry in markup of its own, with `y` growing downwards from the top left corner. */
  private closeNodeData(element: XmlElement, node: number): void {
    const { name, attributes, text } = element;
    if (name === 'data' && attributes.key !== undefined) {
      this.nodes.add(node, this.keyNames.node.get(attributes.key) ?? attributes.key, text, element);
    } else if (name === 'NodeLabel' && text.trim() !== '') {
      this.nodes.set(node, 'label', text);
    } else if (name === 'Geometry') {
      const { x, y, width = 0, height = 0 } = attributes;
      this.nodes.set(node, 'x', String(Number(x) + Number(width) / 2));
      this.nodes.set(node, 'screenY', String(Number(y) + Number(height) / 2));
    }
  }

  private closeEdgeData(element: XmlElement, edge: number): void {
    const { key } = element.attributes;
    const text = element.text.trim();
    if (element.name === 'data' && key !== undefined) {
      this.edges.add(edge, this.edges.column(this.keyNames.edge.get(key) ?? key), text, element);
    } else if (element.name === 'EdgeLabel' && text !== '') {
      this.edges.add(edge, this.edges.column('label'), text, element);
    }
  }
}

/** Gephi calls the key of edge labels "Edge Label". */
function nameOfKey({ attributes }: XmlElement): string {
  const name = attributes['attr.name'] ?? attributes.id ?? '';
  return name === 'Edge Label' ? 'label' : name;
}

function scopesOf({ attributes }: XmlElement): ('node' | 'edge')[] {
  const scope = attributes.for ?? 'all';
  return (['node', 'edge'] as const).filter((each) => scope === each || scope === 'all');
}
