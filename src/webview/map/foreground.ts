// What Cytoscape draws on the map: the lit cut with its rings and names, the terminals and the marks of the other cuts.
// In a close-up, it also draws every edge and node in view, with its arrow, weight and name.
import type { Cut } from '../../graph/cut';
import { displayName } from '../../graph/graph';
import { SOURCE_SIDE } from '../../graph/sides';
import { bounds, type Box, type Circle, distance, holds, overlap, type Point } from '../../layout/geometry';
import type { Surroundings } from '../../layout/labelSpots';
import { routeEdges } from '../../layout/routes';
import { titleOf } from '../../protocol/nodeOrEdge';
import { excerptOf, MAX_DRAWN_MEMBERS, type Scene, type SceneEdge } from '../../scene/scene';
import type { HighlightedNetwork } from '../../scene/highlightedNetwork';
import type { Drawn } from '../drawing/canvas';
import { priceOf } from '../drawing/tooltips';
import { edgeElements, idOfNode, withClass } from '../drawing/edgeElements';
import { briefWeight, wrap } from '../drawing/labelText';
import { areaUnder, type Lens } from './camera';
import type { BackdropJob } from './strokeBatches';
import { middleOf, ringsAround, shaped, spanOf } from './paths';
import type { MapGeometry } from './mapGeometry';

/** A view is a close-up if each edge in it has this many square pixels. */
const ROOM_FOR_CLOSE_UP = 3600;
/** A network up to this size is always seen as a close-up. */
const SMALL = { nodes: 40, edges: 80 };
const MOST = { closeUpEdges: 200, terminals: 40, names: 12, namedEdges: 24, crowdedNames: 8 };
/** An edge of up to this many pixels gets a ring, and its name beside that. */
const SHORT = 36;
const SIZES = { unseen: 1, plain: 6, roomy: 9, terminal: 12, removed: 15 };
const PRIORITIES = { cut: 3, terminal: 2.5, mark: 2, node: 1 };

export interface Foreground {
  readonly elements: readonly Drawn[];
  /** What labels must keep off. */
  readonly obstacles: readonly Box[];
  readonly view: Box;
  readonly closeUp: BackdropJob['closeUp'];
}

export function foregroundOf(highlighted: HighlightedNetwork, geometry: MapGeometry, lens: Lens): Foreground {
  return new ForegroundBuilder(highlighted, geometry, lens).build();
}

/** Its points are Cytoscape's: those of the map, times the scale. */
class ForegroundBuilder {
  private readonly area: Box;
  private readonly view: Box;
  private readonly closeUp: Foreground['closeUp'];
  private readonly scene: Scene;
  /** Of the scene's nodes and edges. */
  private readonly boxes: Box[];
  private readonly paths: Point[][];
  private readonly rings: Circle[];

  constructor(
    private readonly highlighted: HighlightedNetwork,
    private readonly geometry: MapGeometry,
    private readonly lens: Lens,
  ) {
    this.area = areaUnder(lens);
    this.view = { ...this.scaled(this.area), width: lens.width, height: lens.height };
    this.closeUp = this.findCloseUp();
    this.scene = this.findScene();
    this.boxes = this.scene.nodes.map(({ node, states }) => {
      const point = this.scaled(geometry.pointOf(node!));
      const size = this.sizeOf(states, !this.isLarge || holds(this.view, { ...point, width: -SHORT, height: -SHORT }));
      return { ...point, width: size, height: size };
    });
    this.paths = this.scene.edges.map(({ edge }) => geometry.pathOf(edge!).map((point) => this.scaled(point)));
    this.rings = this.findRings();
  }

  build(): Foreground {
    const { closeUp, boxes } = this;
    const rings = this.rings.map(({ x, y, radius }, index) => {
      const data = { width: 2 * radius, height: 2 * radius, corner: radius };
      return { id: `ring${index}`, classes: ['ring'], data, position: { x, y } };
    });
    const insides = this.rings.map(({ x, y, radius }) => ({ x, y, width: 1.4 * radius, height: 1.4 * radius }));
    const seen = boxes.filter((box) => box.width > SIZES.unseen && overlap(box, this.view));
    return {
      elements: [...this.nodes(), ...this.edges(), ...rings, ...this.marks()],
      obstacles: [...seen, ...insides],
      view: this.view,
      closeUp,
    };
  }

  /** What is out of view in a large scene keeps its plainest form, so that a zoom restyles only what can be seen. */
  private get isLarge(): boolean {
    return this.scene.edges.length > MOST.closeUpEdges;
  }

  private findCloseUp(): Foreground['closeUp'] {
    const { geometry, lens, area } = this;
    const { names, from } = geometry.graph;
    const isSmall = names.length <= SMALL.nodes && from.length <= SMALL.edges;
    if (isSmall) return { edges: new Set(from.keys()), nodes: new Set(names.keys()) };
    const limit = Math.floor(Math.min(MOST.closeUpEdges, (lens.width * lens.height) / ROOM_FOR_CLOSE_UP));
    const edges = geometry.edgesIn(area, limit);
    const nodes = edges.length <= limit ? geometry.nodesIn(area, limit) : edges;
    return nodes.length <= limit ? { edges: new Set(edges), nodes: new Set(nodes) } : undefined;
  }

  private findScene(): Scene {
    const { highlighted, closeUp } = this;
    const { cut } = highlighted.emphasis;
    const { sources, sinks } = highlighted.network.question;
    const few = (members: readonly number[], most: number): readonly number[] =>
      members.length <= most ? members : [];
    const nodes = [
      ...(cut?.nodes.slice(0, MAX_DRAWN_MEMBERS) ?? []),
      ...[sources, sinks].flatMap((terminals) => few(terminals, MOST.terminals)),
      ...highlighted.setting.marks.nodes.keys(),
      ...(closeUp?.nodes ?? []),
    ];
    const edges = [
      ...(cut?.edges.slice(0, MAX_DRAWN_MEMBERS) ?? []),
      ...[...highlighted.setting.marks.edges.keys()].slice(0, MAX_DRAWN_MEMBERS),
      ...(closeUp?.edges ?? []),
    ];
    // From afar no side is needed here, so the cut is lit without a search of the whole graph.
    return excerptOf(
      highlighted,
      nodes,
      edges.sort((a, b) => a - b),
      { withSides: closeUp !== undefined },
    );
  }

  private sizeOf(states: readonly string[], isSeen: boolean): number {
    const { sources, sinks } = this.highlighted.network.question;
    const peers = states.includes('source') ? sources : states.includes('sink') ? sinks : undefined;
    if (states.includes('removed')) return SIZES.removed;
    if (states.includes('protected')) return SIZES.roomy;
    if (peers && peers.length <= MOST.names) return SIZES.terminal;
    if (peers && (this.closeUp || peers.length <= MOST.terminals)) return SIZES.plain;
    if (!this.closeUp || !isSeen) return SIZES.unseen;
    return this.closeUp.nodes.size <= SMALL.nodes ? SIZES.roomy : SIZES.plain;
  }

  /** Around the members that are too small to see. */
  private findRings(): Circle[] {
    const { scene, paths, boxes } = this;
    const edges = paths.filter((path, index) => scene.edges[index].states.includes('cut') && spanOf(path) <= SHORT);
    const nodes = this.closeUp ? [] : boxes.filter((_, index) => scene.nodes[index].states.includes('removed'));
    return ringsAround([...edges, ...nodes.map((box) => [box])]);
  }

  private nodes(): Drawn[] {
    const { highlighted, scene, closeUp } = this;
    const { graph } = highlighted;
    const isFew = (state: string): boolean =>
      scene.nodes.filter(({ states }) => states.includes(state)).length <= MOST.names;
    const vitalStates = ['source', 'sink', 'removed', 'protected'].filter(isFew);
    const cutEdges = closeUp ? scene.edges.filter(({ states }) => states.includes('cut')) : [];
    const atCut = new Set(cutEdges.length <= MOST.names ? cutEdges.flatMap(({ from, to }) => [from, to]) : []);
    return scene.nodes.map((item, index) => {
      const { x, y, width } = this.boxes[index];
      const [node, { states }] = [item.node!, item];
      const name = displayName(graph, node);
      const price = graph.nodeWeights.has(node) && priceOf(highlighted, node);
      const isVital = atCut.has(index) || states.some((state) => vitalStates.includes(state));
      const isNamed = isVital || closeUp?.nodes.has(node);
      const label = {
        texts: price ? [`${wrap(name)} (${briefWeight(price)})`, wrap(name)] : [wrap(name)],
        need: isVital ? 'vital' : width >= SIZES.roomy ? 'usual' : 'optional',
        priority: isVital ? PRIORITIES.terminal : PRIORITIES.node,
        around: (isVital && this.ringAt({ x, y })) || { x, y, radius: width / 2 },
      } as const;
      const isRound = width === SIZES.unseen || !states.includes('sink-side');
      return {
        id: idOfNode(item),
        classes: width === SIZES.unseen ? ['unseen'] : width === SIZES.terminal ? [...states, 'single'] : states,
        data: { name: graph.names[node], label: name, width, height: width, corner: isRound ? width / 2 : 1 },
        position: { x, y },
        label: isNamed ? label : undefined,
      };
    });
  }

  private edges(): Drawn[] {
    const { highlighted, scene, paths, closeUp } = this;
    const straight = scene.edges.filter((_, index) => paths[index].length === 2);
    const routes = routeEdges(this.boxes, straight, { detours: false });
    const routeOf = new Map(straight.map((item, index) => [item, routes[index]]));
    const isInView = paths.map((path) => overlap(bounds(path), this.view));
    const names = closeUp ? undefined : this.namesFromAfar(scene.edges.filter((_, index) => isInView[index]));
    // Many names around short edges would hide the cut, and could not be told apart.
    const namesShortOnes = names && [...names.values()].filter(Boolean).length <= MOST.crowdedNames;
    const restNeed = (closeUp?.edges.size ?? 0) > SMALL.edges / 2 ? 'optional' : 'usual';

    const elementsOf = (indexes: readonly number[]): Drawn[] =>
      edgeElements(
        { ...scene, edges: indexes.map((index) => scene.edges[index]) },
        highlighted,
        1,
        this.geometry.weighted,
      );
    const detailed = [...paths.keys()].filter((index) => isInView[index] || !this.isLarge);
    const plain = [...paths.keys()].filter((index) => !isInView[index] && this.isLarge);

    const elements = elementsOf(detailed).map((element, at) => {
      const index = detailed[at];
      const [item, path] = [scene.edges[index], paths[index]];
      const standsOut = item.states.some((state) => state !== 'hot');
      const [span, middle] = [spanOf(path), middleOf(path)];
      const isShort = span <= SHORT;
      const fullTexts = element.label?.texts ?? [];
      const name = names?.get(item);
      // From afar there is room for little more than a name, and that is what tells the edge.
      const hasOwnName = highlighted.graph.edgeLabels.has(item.edge!);
      const texts = name ? [...(hasOwnName && !isShort ? fullTexts.slice(0, 1) : []), name] : fullTexts;
      const label = {
        texts: (names ? names.get(item) === '' : isShort && !standsOut) ? [] : texts,
        need: standsOut ? 'vital' : restNeed,
        priority: standsOut ? PRIORITIES.cut : 0,
        beside: !closeUp || (standsOut && hasOwnName),
        around: isShort ? (this.ringAt(middle) ?? { ...middle, radius: span / 2 + 2 }) : undefined,
      } as const;
      const tint = standsOut ? undefined : this.tintOf(item.from, item.to);
      const isLabelled = isInView[index] && (closeUp || namesShortOnes || !isShort);
      return {
        ...shaped(tint ? withClass(element, tint) : element, path, routeOf.get(item)),
        label: isLabelled ? label : undefined,
      };
    });
    return [...elements, ...elementsOf(plain).map((element) => ({ ...withClass(element, 'stub'), label: undefined }))];
  }

  /** Of the cut's edges, unless there are too many. The two directions of a road share a name, and the second gets ''. */
  private namesFromAfar(inView: readonly SceneEdge[]): Map<SceneEdge, string> | undefined {
    if (inView.length > MOST.namedEdges) return undefined;
    const { graph } = this.highlighted;
    const members = inView.filter(({ states }) => states.includes('cut'));
    const nameOf = (item: SceneEdge, index: number): string => {
      const label = graph.edgeLabels.get(item.edge!);
      if (label) return wrap(label);
      const opposite = members.findIndex(
        ({ from, to, oneWay }) => oneWay && item.oneWay && from === item.to && to === item.from,
      );
      if (opposite >= 0 && opposite < index) return '';
      const [from, to] = [item.from, item.to].map((end) => displayName(graph, this.scene.nodes[end].node!));
      const title = opposite >= 0 ? `${from} ⇄ ${to}` : titleOf(graph, { edge: item.edge! });
      return wrap(title).replaceAll('\n', ' ');
    };
    return new Map(members.map((item, index) => [item, nameOf(item, index)]));
  }

  private tintOf(from: number, to: number): string | undefined {
    const [{ side, states }, other] = [this.scene.nodes[from], this.scene.nodes[to]];
    const isTinted = side !== undefined && side === other.side && side === (this.highlighted.cutOffSide ?? side);
    if (!isTinted || [...states, ...other.states].some((state) => state === 'closed' || state === 'removed'))
      return undefined;
    return side === SOURCE_SIDE ? 'source-side' : 'sink-side';
  }

  /** A cut's mark stands at the first of its members that no earlier cut holds, so that cuts that overlap stay apart. */
  private marks(): Drawn[] {
    const { cut: selected, listed = [] } = this.highlighted.emphasis;
    const seen = { edges: new Set<number>(), nodes: new Set<number>() };
    const pointOf = ({ edges, nodes }: Cut): Point | undefined => {
      const [edge, node] = [edges.find((each) => !seen.edges.has(each)), nodes.find((each) => !seen.nodes.has(each))];
      if (edge === undefined && nodes.length > 0) return this.geometry.pointOf(node ?? nodes[0]);
      return edges.length > 0 ? middleOf(this.geometry.pathOf(edge ?? edges[edges.length >> 1])) : undefined;
    };
    return listed.flatMap((cut) => {
      const point = pointOf(cut);
      for (const kind of ['edges', 'nodes'] as const) for (const member of cut[kind]) seen[kind].add(member);
      if (!point || cut.rank === selected?.rank || !overlap({ ...point, width: 0, height: 0 }, this.area)) return [];
      const position = this.scaled(point);
      const around = this.ringAt(position) ?? { ...position, radius: 0 };
      const label = { texts: [String(cut.rank)], need: 'vital', priority: PRIORITIES.mark, around } as const;
      const data = { rank: cut.rank, width: 1, height: 1, corner: 0 };
      return { id: `mark${cut.rank}`, classes: ['unseen', 'rank-mark'], data, position, label };
    });
  }

  private ringAt(point: Point): Surroundings | undefined {
    const ring = this.rings.find((each) => distance(each, point) <= each.radius);
    return ring && { ...ring, near: point };
  }

  private scaled({ x, y }: Point): Point {
    return { x: x * this.lens.scale, y: y * this.lens.scale };
  }
}
