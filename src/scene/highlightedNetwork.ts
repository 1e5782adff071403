import type { Cut } from '../graph/cut';
import type { Graph } from '../graph/graph';
import { hasOpenEnd, type Role } from '../graph/question';
import { closedZones, REMOVED, SideFinder, SINK_SIDE, SOURCE_SIDE } from '../graph/sides';
import type { NodeOrEdge } from '../protocol/nodeOrEdge';
import type { Network } from '../protocol/network';

export type Kind = 'edges' | 'nodes';

/** What the user has asked to see in a network. */
export interface Emphasis {
  readonly cut?: Cut;
  /** The cut to compare it with. */
  readonly first?: Cut;
  /** The start of the list, which the map marks. */
  readonly listed?: readonly Cut[];
  /** Of the weak spots, weakest first: from 1 down to just above 0. */
  readonly heat?: Readonly<Record<Kind, ReadonlyMap<number, number>>>;
  readonly pointed?: NodeOrEdge;
}

/** What holds for every cut of one network. */
interface Setting {
  readonly roles: ReadonlyMap<number, Role>;
  readonly marks: Record<Kind, ReadonlyMap<number, 'uncuttable' | 'protected' | 'forced'>>;
  /** 1 for a zone that carries no through traffic. */
  readonly closed: Uint8Array;
}

const finders = new WeakMap<Network, SideFinder>();

/** The picture and the list share one, since building it takes a pass over the graph. */
export function sideFinderOf(network: Network): SideFinder {
  if (!finders.has(network)) finders.set(network, new SideFinder(network.graph, network.question));
  return finders.get(network)!;
}

/** A network with what stands out in it. A node's or an edge's states are classes of the stylesheet and the legend. */
export class HighlightedNetwork {
  readonly graph: Graph;
  readonly setting: Setting;
  /** With an open end and a selected cut: the side that is cut off. */
  readonly cutOffSide?: number;
  private readonly held: Record<Kind, ReadonlySet<number>>;
  private readonly spare: Record<Kind, ReadonlySet<number>>;
  private readonly heldByFirst?: Record<Kind, ReadonlySet<number>>;
  private knownSides?: Uint8Array;

  /** Whatever `former` has worked out, and still holds, is not worked out again. */
  constructor(
    readonly network: Network,
    readonly emphasis: Emphasis,
    former?: HighlightedNetwork,
  ) {
    const { cut, first } = emphasis;
    const { sources, sinks } = network.question;
    const setsOf = (edges?: readonly number[], nodes?: readonly number[]): HighlightedNetwork['held'] => ({
      edges: new Set(edges),
      nodes: new Set(nodes),
    });
    this.graph = network.graph;
    this.setting = former?.network === network ? former.setting : settingOf(network);
    this.held = setsOf(cut?.edges, cut?.nodes);
    this.spare = setsOf(cut?.spareEdges, cut?.spareNodes);
    this.heldByFirst = cut && first && setsOf(first.edges, first.nodes);
    if (former?.network === network && former.emphasis.cut === cut) this.knownSides = former.knownSides;
    if (cut && hasOpenEnd({ sources, sinks })) this.cutOffSide = sinks.length === 0 ? SINK_SIDE : SOURCE_SIDE;
  }

  /** The side of each node, if a cut is selected. The first call takes time linear in the graph. */
  get sides(): Uint8Array | undefined {
    const {
      cutOffSide,
      emphasis: { cut },
    } = this;
    if (this.knownSides || !cut) return this.knownSides;
    if (cutOffSide === undefined) return (this.knownSides = sideFinderOf(this.network).sidesOf(cut));
    // What was cut off before any cut goes with the rest, as it does in the count.
    const sides = new Uint8Array(this.graph.names.length).fill(cutOffSide === SINK_SIDE ? SOURCE_SIDE : SINK_SIDE);
    for (const node of this.cutOffNodes()) sides[node] = cutOffSide;
    for (const node of cut.nodes) sides[node] = REMOVED;
    return (this.knownSides = sides);
  }

  /** Empty unless the question has an open end. */
  cutOffNodes(): number[] {
    return this.emphasis.cut ? sideFinderOf(this.network).cutOffNodes(this.emphasis.cut) : [];
  }

  /** The members of the first cut that the selected one lacks. */
  dropped(kind: Kind): number[] {
    return [...(this.heldByFirst?.[kind] ?? [])].filter((member) => !this.held[kind].has(member));
  }

  isClosed(edge: number): boolean {
    const { closed } = this.setting;
    return closed[this.graph.from[edge]] + closed[this.graph.to[edge]] > 0;
  }

  /** With an open end only what is cut off shows its side, so that it stands apart. */
  sideStates(side: number | undefined, role: Role | undefined): string[] {
    if (side === REMOVED) return ['removed'];
    if (role) return [`${role}-side`, role];
    if (side === undefined) return [];
    const name = side === SOURCE_SIDE ? 'source-side' : 'sink-side';
    if (this.cutOffSide === undefined) return [name];
    return side === this.cutOffSide ? [name, 'cut-off'] : [];
  }

  /** Without `withSides`, only a terminal or a removed node tells its side, and the graph is not searched. */
  nodeStates(node: number, withSides = true): string[] {
    const { closed, roles } = this.setting;
    const side = this.held.nodes.has(node) ? REMOVED : withSides ? this.sides?.[node] : undefined;
    return [
      ...(closed[node] ? ['closed'] : this.sideStates(side, roles.get(node))),
      ...this.memberStates('nodes', node),
    ];
  }

  edgeStates(edge: number): string[] {
    return [...(this.held.edges.has(edge) ? ['cut'] : []), ...this.memberStates('edges', edge)];
  }

  private memberStates(kind: Kind, member: number): string[] {
    const isHeld = this.held[kind].has(member);
    const states = this.spare[kind].has(member) ? ['spare'] : [];
    if (this.heldByFirst && this.heldByFirst[kind].has(member) !== isHeld) states.push(isHeld ? 'added' : 'dropped');
    if (this.emphasis.heat?.[kind].has(member)) states.push('hot');
    const mark = this.setting.marks[kind].get(member);
    return mark ? [...states, mark] : states;
  }
}

function settingOf({ graph, question, uncuttablePath = [] }: Network): Setting {
  const all = <Value extends string>(keys: readonly number[], value: Value): [number, Value][] =>
    keys.map((key) => [key, value]);
  const { sources, sinks, protect, force, protectNodes = [], forceNodes = [] } = question;
  return {
    roles: new Map([...all(sources, 'source'), ...all(sinks, 'sink')]),
    marks: {
      edges: new Map([...all(uncuttablePath, 'uncuttable'), ...all(protect, 'protected'), ...all(force, 'forced')]),
      nodes: new Map([...all(protectNodes, 'protected'), ...all(forceNodes, 'forced')]),
    },
    closed: closedZones(graph, question),
  };
}
