import { type EdgeStyle, mergedStyles, NO_EDGE_STYLE, type NodeStyle } from './dotModel';

/** The graph or one of its subgraphs: a scope for defaults, and a set of nodes that can be an edge's end. */
export class Subgraph {
  nodeDefaults: NodeStyle = new Map();
  edgeDefaults = NO_EDGE_STYLE;

  private ownNodeDefaults = this.nodeDefaults;
  private ownEdgeDefaults = NO_EDGE_STYLE;
  private children?: Map<string, Subgraph>;
  private gathered: readonly number[] = [];
  /** Stretches of `mentions` that are not yet gathered. Few subgraphs are ever asked for their nodes. */
  private stretches: [start: number, end: number][] = [];

  /** `mentions` is shared by all subgraphs: every node named inside any of them, in file order. */
  constructor(
    private readonly mentions: number[] = [],
    readonly depth = 0,
  ) {}

  /** Runs `readBody` in a subgraph of this one. A name that was used before goes on with the same subgraph. */
  enter(name: string | undefined, readBody: (inner: Subgraph) => void): Subgraph {
    const known = name === undefined ? undefined : this.children?.get(name);
    const inner = known ?? new Subgraph(this.mentions, this.depth + 1);
    if (name !== undefined) (this.children ??= new Map()).set(name, inner);
    inner.nodeDefaults = new Map([...this.nodeDefaults, ...inner.ownNodeDefaults]);
    inner.edgeDefaults = mergedStyles(this.edgeDefaults, inner.ownEdgeDefaults);
    const start = this.mentions.length;
    readBody(inner);
    if (this.mentions.length > start) inner.stretches.push([start, this.mentions.length]);
    return inner;
  }

  mention(node: number): void {
    if (this.depth > 0) this.mentions.push(node);
  }

  addNodeDefaults(style: NodeStyle): void {
    this.ownNodeDefaults = new Map([...this.ownNodeDefaults, ...style]);
    this.nodeDefaults = new Map([...this.nodeDefaults, ...style]);
  }

  addEdgeDefaults(style: EdgeStyle): void {
    this.ownEdgeDefaults = mergedStyles(this.ownEdgeDefaults, style);
    this.edgeDefaults = mergedStyles(this.edgeDefaults, style);
  }

  get isEmpty(): boolean {
    return this.gathered.length === 0 && this.stretches.length === 0;
  }

  /** In the order in which the file first names them. */
  nodes(): readonly number[] {
    if (this.stretches.length > 0) {
      const added = this.stretches.flatMap(([start, end]) => this.mentions.slice(start, end));
      this.gathered = [...new Set([...this.gathered, ...added])].sort((a, b) => a - b);
      this.stretches = [];
    }
    return this.gathered;
  }
}
