import { weightProblem } from '../../../graph/weight';
import type { Draft } from '../../draft';
import { type Attribute, DotModel } from './dotModel';
import { DotScanner } from './dotScanner';
import { Subgraph } from './subgraph';

/** One end of an edge statement: nodes with commas between, or a subgraph. */
type End = readonly number[] | Subgraph;

export function readDot(text: string, draft: Draft): void {
  const tokens = new DotScanner(text, draft);
  const strict = tokens.accept('strict');
  const directed = tokens.accept('digraph');
  if (!directed && !tokens.accept('graph')) {
    draft.fail('wrong-format', 'This is not DOT, which starts with "graph {" or "digraph {".', tokens.place());
  }
  if (tokens.kind === 'id') tokens.takeId('a name');
  const model = new DotModel(draft, strict, directed);
  new DotParser(tokens, model, draft).readBody(new Subgraph());
  tokens.accept(';');
  if (['strict', 'graph', 'digraph'].includes(tokens.kind)) {
    draft.warn('several-graphs', 'The file holds several graphs. Only the first is read.', tokens.place());
  } else if (tokens.kind !== 'end') {
    draft.fail('bad-syntax', 'Text follows the end of the graph: look for a "}" too many.', tokens.place());
  }
  model.finish();
}

/** Descends through DOT's grammar. It recurses only into subgraphs, whose depth is limited. */
class DotParser {
  constructor(
    private readonly tokens: DotScanner,
    private readonly model: DotModel,
    private readonly draft: Draft,
  ) {}

  readBody(scope: Subgraph): void {
    const { tokens } = this;
    this.draft.checkDepth(scope.depth, tokens.place());
    if (!tokens.accept('{')) tokens.expected('"{"');
    while (!tokens.accept('}')) {
      if (!tokens.accept(';')) this.readStatement(scope);
    }
  }

  private readStatement(scope: Subgraph): void {
    const { tokens, model } = this;
    const { kind } = tokens;
    if (kind === 'node' || kind === 'edge' || kind === 'graph') {
      tokens.advance();
      if (tokens.kind !== '[') tokens.expected(`"[" after the keyword ${kind}`);
      const attributes = this.readAttributes();
      if (kind === 'node') scope.addNodeDefaults(model.nodeDefaultsOf(attributes));
      if (kind === 'edge') scope.addEdgeDefaults(model.edgeStyleOf(attributes));
    } else if (kind === 'id') {
      const name = tokens.takeId('a name');
      if (tokens.accept('=')) tokens.takeId('a value');
      else this.readNodesOrEdges(this.readNodes(name, scope), scope);
    } else {
      this.readNodesOrEdges(this.readEnd(scope), scope);
    }
  }

  private readNodesOrEdges(first: End, scope: Subgraph): void {
    const { tokens, model } = this;
    const ends = [first];
    const lines: number[] = [];
    while (tokens.kind === '->' || tokens.kind === '--') {
      lines.push(this.readArrow(lines.length));
      ends.push(this.readEnd(scope));
    }
    const attributes = this.readAttributes();
    if (lines.length === 0) {
      if (!(first instanceof Subgraph)) for (const node of first) model.styleNode(node, attributes);
      return;
    }
    const style = model.edgeStyleOf(attributes);
    lines.forEach((line, index) => {
      const pair = [ends[index], ends[index + 1]];
      if (pair.some((end) => end instanceof Subgraph && end.isEmpty)) return;
      const [tails, heads] = pair.map((end) => (end instanceof Subgraph ? end.nodes() : end));
      model.join(tails, heads, line, scope.edgeDefaults, style);
    });
  }

  /** Gives the arrow's line. `earlier` counts the arrows before it in its chain, whose edges are not yet made. */
  private readArrow(earlier: number): number {
    const place = this.tokens.place();
    this.draft.checkEdgesToCome(earlier + 1, place.line);
    const [keyword, arrow] = this.model.directed ? ['digraph', '->'] : ['graph', '--'];
    if (this.tokens.kind !== arrow) {
      this.draft.error('wrong-arrow', `The edges of a DOT ${keyword} are written with ${arrow}. Use that.`, place);
    }
    this.tokens.advance();
    return place.line;
  }

  private readEnd(scope: Subgraph): End {
    const { tokens } = this;
    if (tokens.kind !== '{' && tokens.kind !== 'subgraph') return this.readNodes(tokens.takeId('a node'), scope);
    const name = tokens.accept('subgraph') && this.tokens.kind === 'id' ? tokens.takeId('a name') : undefined;
    return scope.enter(name, (inner) => this.readBody(inner));
  }

  private readNodes(firstName: string, scope: Subgraph): number[] {
    const { tokens } = this;
    const nodes: number[] = [];
    for (let name = firstName; ; name = tokens.takeId('a node')) {
      const node = this.model.node(name, scope.nodeDefaults);
      nodes.push(node);
      scope.mention(node);
      while (tokens.accept(':')) tokens.takeId('a port');
      if (!tokens.accept(',')) return nodes;
    }
  }

  private readAttributes(): Attribute[] {
    const { tokens } = this;
    if (tokens.kind !== '[') return [];
    const attributes = new Map<string, Attribute>();
    let last: Attribute | undefined;
    while (tokens.accept('[')) {
      while (!tokens.accept(']')) {
        const name = tokens.takeId('an attribute or "]"');
        if (!tokens.accept('=')) this.refuseBareAttribute(name, last);
        const place = tokens.place();
        last = { name, value: tokens.takeId('a value'), place };
        attributes.set(name, last);
        if (!tokens.accept(',')) tokens.accept(';');
      }
    }
    return [...attributes.values()];
  }

  /** `capacity=1,200` looks like an attribute 200 with no value. */
  private refuseBareAttribute(name: string, previous?: Attribute): never {
    if (previous && /^\d+,\d+$/.test(`${previous.value},${name}`)) {
      this.draft.fail('bad-weight', weightProblem(`${previous.value},${name}`), previous.place);
    }
    this.tokens.expected('"="');
  }
}
