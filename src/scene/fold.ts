// A large graph is folded around the selected cut: the cut's edges and their ends stay single, and the other nodes
// are gathered into one region for each side and role.
import { edgeCount, type Graph } from '../graph/graph';
import { nodeNamed } from '../graph/nameTable';
import { neighboursAlong } from '../graph/neighbours';
import { SOURCE_SIDE } from '../graph/sides';
import { breadthFirst, UNREACHED } from '../graph/traversal';
import { excerptOf, MAX_DRAWN_MEMBERS, sceneEdge } from './scene';
import type { Ends, Scene, SceneEdge, SceneNode } from './scene';
import type { Kind, HighlightedNetwork } from './highlightedNetwork';

/** In nodes and edges. */
const SIZES = { neverFolded: [20, 100], readable: [100, 200], drawable: [1000, 3000] } as const;
/** Past these counts, such nodes are folded and such edges are hidden. */
const MOST = { terminals: 4, cutOff: 24, extras: 10, edgesBetween: 12 };
/** A cut with more ends than this on one side is long. */
const MAX_COLUMN = 16;
export const NODES_PER_OPENING = 10;

function fits(graph: Graph, [nodes, edges]: readonly [number, number]): boolean {
  return graph.names.length <= nodes && edgeCount(graph) <= edges;
}

/** Whether the user may choose to see the graph whole or folded. */
export function foldsEitherWay(graph: Graph): boolean {
  return fits(graph, SIZES.drawable) && !fits(graph, SIZES.neverFolded);
}

/** The diagram's scene. `opened` names the nodes that the user has taken out of their regions. */
export function diagramScene(
  highlighted: HighlightedNetwork,
  unfolding: { opened: readonly string[]; whole?: boolean },
): Scene {
  const { graph } = highlighted;
  const isWhole = (foldsEitherWay(graph) ? unfolding.whole : undefined) ?? fits(graph, SIZES.readable);
  if (isWhole) return excerptOf(highlighted, graph.names.keys(), graph.from.keys());
  const opened = unfolding.opened.map((name) => nodeNamed(graph, name)).filter((node) => node >= 0);
  return fold(highlighted, opened);
}

/** Takes time linear in the graph. */
export function fold(highlighted: HighlightedNetwork, openedNodes: readonly number[]): Scene {
  const { cut } = highlighted.emphasis;
  const { sources, sinks } = highlighted.network.question;
  const members = cut?.edges.slice(0, MAX_DRAWN_MEMBERS) ?? [];
  const removedNodes = cut?.nodes.slice(0, MAX_DRAWN_MEMBERS) ?? [];
  const wanted = [...members, ...extrasOf(highlighted, 'edges')];
  const terminals = [sources, sinks].filter(({ length }) => length <= MOST.terminals).flat();
  const opened = new Set([...openedNodes, ...((cut?.cutOff ?? 0) <= MOST.cutOff ? highlighted.cutOffNodes() : [])]);
  const singles = [...terminals, ...removedNodes, ...extrasOf(highlighted, 'nodes'), ...opened];
  const core = excerptOf(highlighted, singles, wanted);
  const { nodes, indexOf } = withRegions(highlighted, core.nodes);

  const outwards = ({ from, to }: Ends): Ends =>
    nodes[from].side === SOURCE_SIDE ? { from, to } : { from: to, to: from };
  const crossings = core.edges.slice(0, members.length).map(outwards);
  const extras = core.edges.slice(members.length).map(outwards);
  const removed = removedNodes.map((node) => indexOf[node]);
  const distinct = (end: keyof Ends): number => new Set(crossings.map((crossing) => crossing[end])).size;
  const isLong = Math.max(distinct('from'), distinct('to'), removed.length) > MAX_COLUMN;

  const others = otherEdges(highlighted, nodes, indexOf, new Set(wanted));
  const isOpened = (index: number): boolean => opened.has(nodes[index].node ?? -1);
  const atOpened = ({ from, to }: Ends): boolean => isOpened(from) || isOpened(to);
  const unasked = others.filter((edge) => edge.edge !== undefined && !atOpened(edge)).length;
  // Lines from the ends of a long cut would run across it. A lone terminal keeps its own, which lead to the regions.
  const atCut = new Set(isLong ? [...core.edges.flatMap(({ from, to }) => [from, to]), ...removed] : []);
  for (const lone of [sources, sinks]) if (lone.length === 1) atCut.delete(indexOf[lone[0]]);
  const isInTheWay = ({ from, to }: Ends): boolean =>
    isLong && (atCut.has(from) || atCut.has(to) || nodes[from].side !== nodes[to].side);
  const shown = others.filter(
    (edge) => atOpened(edge) || (!isInTheWay(edge) && (edge.edge === undefined || unasked <= MOST.edgesBetween)),
  );
  const folding = { indexOf, crossings, extras, removed, isLong, hidesEdges: shown.length < others.length };
  return { nodes, edges: [...core.edges, ...shown], folding };
}

/** The nodes that opening a region shows: those nearest to what is drawn singly. */
export function nearestIn(graph: Graph, { nodes, folding }: Scene, region: SceneNode): number[] {
  const index = nodes.indexOf(region);
  const singles = nodes.flatMap(({ node }) => node ?? []);
  const seeds = singles.length > 0 ? singles : [folding!.indexOf.indexOf(index)];
  const { order, distance } = breadthFirst(neighboursAlong(graph.names.length, graph), seeds);
  const nearest: number[] = [];
  const offer = (node: number): void => {
    if (folding!.indexOf[node] === index && nearest.length < NODES_PER_OPENING) nearest.push(node);
  };
  order.forEach(offer);
  distance.forEach((hops, node) => hops === UNREACHED && offer(node));
  return nearest;
}

/** What is shown beside the cut: what it drops from the first, the weakest spots, what is protected or forced, and what is pointed at. */
function extrasOf(highlighted: HighlightedNetwork, kind: Kind): number[] {
  const { heat, pointed = {} } = highlighted.emphasis;
  const dropped = highlighted.dropped(kind);
  const marked = [...highlighted.setting.marks[kind].keys()];
  return [
    ...(dropped.length <= MOST.extras ? dropped : []),
    ...[...(heat?.[kind].keys() ?? [])].slice(0, MOST.extras),
    // Of a long uncuttable path, these are its two ends.
    ...marked.slice(0, MOST.extras),
    ...marked.slice(-MOST.extras),
    ...Object.entries<number>(pointed).flatMap(([key, member]) => (`${key}s` === kind ? member : [])),
  ];
}

function withRegions(
  highlighted: HighlightedNetwork,
  singles: readonly SceneNode[],
): { nodes: SceneNode[]; indexOf: Int32Array } {
  const { graph, sides, setting } = highlighted;
  const nodes = [...singles];
  const indexOf = new Int32Array(graph.names.length).fill(-1);
  singles.forEach(({ node }, index) => (indexOf[node!] = index));
  const isTerminal = new Uint8Array(indexOf.length);
  for (const [node, role] of setting.roles) isTerminal[node] = role === 'source' ? 1 : 2;
  const regions: { index: number; first: number; size: number }[] = [];
  let count = nodes.length;
  for (let node = 0; node < indexOf.length; node++) {
    if (indexOf[node] >= 0) continue;
    const region = (regions[3 * (sides?.[node] ?? 0) + isTerminal[node]] ??= { index: count++, first: node, size: 0 });
    region.size++;
    indexOf[node] = region.index;
  }
  regions.forEach(({ index, first, size }) => {
    const [role, side] = [setting.roles.get(first), sides?.[first]];
    const states = [...highlighted.sideStates(side, role), 'region'];
    nodes[index] = size === 1 ? excerptOf(highlighted, [first], []).nodes[0] : { size, role, side, states };
  });
  return { nodes, indexOf };
}

/** The edges between single nodes that are not `wanted`, and then the bundles. */
function otherEdges(
  highlighted: HighlightedNetwork,
  nodes: SceneNode[],
  indexOf: Int32Array,
  wanted: Set<number>,
): SceneEdge[] {
  const { graph, flow } = highlighted.network;
  const isRegion = Uint8Array.from(nodes, ({ node }) => Number(node === undefined));
  const between: SceneEdge[] = [];
  const bundles = new Map<number, { -readonly [Field in keyof SceneEdge]: SceneEdge[Field] }>();
  for (let edge = 0; edge < graph.from.length; edge++) {
    const from = indexOf[graph.from[edge]];
    const to = indexOf[graph.to[edge]];
    if ((from === to && isRegion[from]) || highlighted.isClosed(edge) || graph.leftOut.has(edge)) continue;
    if (!isRegion[from] && !isRegion[to]) {
      if (!wanted.has(edge)) between.push(sceneEdge(highlighted, edge, from, to));
      continue;
    }
    const pair = Math.min(from, to) * nodes.length + Math.max(from, to);
    if (!bundles.has(pair)) bundles.set(pair, { from, to, size: 0, oneWay: true, flow: 0, states: [] });
    const bundle = bundles.get(pair)!;
    bundle.size++;
    bundle.oneWay &&= from === bundle.from && !graph.undirected[edge];
    bundle.flow += (from === bundle.from ? 1 : -1) * (flow?.[edge] ?? 0);
  }
  return [...between, ...bundles.values()];
}
