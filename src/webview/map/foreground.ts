// What Cytoscape draws on the map: the lit cut with its rings and names, the terminals and the marks of the other cuts.
// In a close-up, it also draws every edge and node in view, with its arrow, weight and name.
import type { Cut } from '../../graph/cut';
import { displayName } from '../../graph/graph';
import { SOURCE_SIDE } from '../../graph/sides';
import { between, bounds, type Box, type Circle, distance, normal, overlap, type Point } from '../../layout/geometry';
import { routeEdges } from '../../layout/routes';
import { titleOf } from '../../protocol/nodeOrEdge';
import { excerptOf, MAX_DRAWN_MEMBERS, type Scene } from '../../scene/scene';
import type { Subject } from '../../scene/subject';
import type { Drawn } from '../drawing/canvas';
import { priceOf } from '../drawing/describe';
import { edgeElements, idOfNode, routed } from '../drawing/edgeElements';
import { briefWeight, wrap } from '../drawing/text';
import { areaUnder, type Lens } from './camera';
import type { BackdropJob } from './coats';
import type { Terrain } from './terrain';

/** A view is a close-up if each edge in it has this many square pixels. */
const ROOM_FOR_CLOSE_UP = 2600;
const MOST = { closeUpEdges: 200, alwaysCloseUp: 40, terminals: 40, names: 12, rings: 6 };
/** In pixels. A line up to `stub` has no arrow, and one up to `short` gets a ring, and its name beside that. */
const LENGTHS = { stub: 20, short: 36 };
const SIZES = { unseen: 1, plain: 6, roomy: 9, terminal: 12, removed: 15 };
const RING = { margin: 9, leastRadius: 13, widestRadius: 60 };
const PRIORITIES = { cut: 3, terminal: 2.5, mark: 2, node: 1 };

export interface Foreground {
  readonly elements: readonly Drawn[];
  /** What labels must keep off. */
  readonly obstacles: readonly Box[];
  readonly view: Box;
  readonly closeUp: BackdropJob['closeUp'];
}

export function foregroundOf(subject: Subject, terrain: Terrain, lens: Lens): Foreground {
  return new ForegroundBuilder(subject, terrain, lens).build();
}

/** Its points are Cytoscape's: those of the terrain, times the scale. */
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
    private readonly subject: Subject,
    private readonly terrain: Terrain,
    private readonly lens: Lens,
  ) {
    this.area = areaUnder(lens);
    this.view = { ...this.scaled(this.area), width: lens.width, height: lens.height };
    this.closeUp = this.findCloseUp();
    this.scene = this.findScene();
    this.boxes = this.scene.nodes.map(({ node, states }) => {
      const size = this.sizeOf(states);
      return { ...this.scaled(terrain.pointOf(node!)), width: size, height: size };
    });
    this.paths = this.scene.edges.map(({ edge }) => terrain.pathOf(edge!).map((point) => this.scaled(point)));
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

  private findCloseUp(): Foreground['closeUp'] {
    const { terrain, lens, area } = this;
    const { names, from } = terrain.graph;
    const isSmall = Math.max(names.length, from.length) <= MOST.alwaysCloseUp;
    if (isSmall) return { edges: new Set(from.keys()), nodes: new Set(names.keys()) };
    const limit = Math.floor(Math.min(MOST.closeUpEdges, (lens.width * lens.height) / ROOM_FOR_CLOSE_UP));
    const edges = terrain.edgesIn(area, limit);
    const nodes = edges.length <= limit ? terrain.nodesIn(area, limit) : edges;
    return nodes.length <= limit ? { edges: new Set(edges), nodes: new Set(nodes) } : undefined;
  }

  private findScene(): Scene {
    const { subject, closeUp } = this;
    const { cut } = subject.emphasis;
    const { sources, sinks } = subject.network.question;
    const few = (members: readonly number[], most: number): readonly number[] =>
      members.length <= most ? members : [];
    const nodes = [
      ...(cut?.nodes.slice(0, MAX_DRAWN_MEMBERS) ?? []),
      ...[sources, sinks].flatMap((terminals) => few(terminals, MOST.terminals)),
      ...(closeUp?.nodes ?? []),
    ];
    const edges = [
      ...(cut?.edges.slice(0, MAX_DRAWN_MEMBERS) ?? []),
      ...[...subject.setting.marks.keys()].slice(0, MAX_DRAWN_MEMBERS),
      ...(closeUp?.edges ?? []),
    ];
    // From afar no side is needed here, so the cut is lit without a search of the whole graph.
    return excerptOf(
      subject,
      nodes,
      edges.sort((a, b) => a - b),
      { withSides: closeUp !== undefined },
    );
  }

  private sizeOf(states: readonly string[]): number {
    const { sources, sinks } = this.subject.network.question;
    const peers = states.includes('source') ? sources : states.includes('sink') ? sinks : undefined;
    if (states.includes('removed')) return SIZES.removed;
    if (peers && peers.length <= MOST.names) return SIZES.terminal;
    if (peers && (this.closeUp || peers.length <= MOST.terminals)) return SIZES.plain;
    if (!this.closeUp) return SIZES.unseen;
    return this.closeUp.nodes.size <= MOST.alwaysCloseUp ? SIZES.roomy : SIZES.plain;
  }

  /** Around members that are too small to see. Near ones share a ring, and a cut with members all over needs none. */
  private findRings(): Circle[] {
    const { scene, paths, boxes } = this;
    const small = [
      ...paths.filter((path, index) => scene.edges[index].states.includes('cut') && spanOf(path) <= LENGTHS.short),
      ...(this.closeUp
        ? []
        : boxes.filter((_, index) => scene.nodes[index].states.includes('removed')).map((box) => [box])),
    ];
    const ringOf = (points: readonly Point[]): Circle => {
      const { x, y } = bounds(points);
      return { x, y, radius: Math.max(RING.leastRadius, spanOf(points) / 2 + RING.margin) };
    };
    const touch = (a: Circle, b: Circle): boolean => distance(a, b) < a.radius + b.radius;
    let groups: Point[][] = [];
    for (const path of small) {
      let joined = path;
      for (let near; (near = groups.find((group) => touch(ringOf(group), ringOf(joined))));) {
        groups = groups.filter((group) => group !== near);
        joined = cornersOf([...joined, ...near]);
      }
      if (groups.push(joined) > MOST.rings) return [];
    }
    return groups.map(ringOf).filter(({ radius }) => radius <= RING.widestRadius);
  }

  private nodes(): Drawn[] {
    const { subject, scene, closeUp } = this;
    const { graph } = subject;
    const isFew = (state: string): boolean =>
      scene.nodes.filter(({ states }) => states.includes(state)).length <= MOST.names;
    const vitalStates = ['source', 'sink', 'removed'].filter(isFew);
    return scene.nodes.map((item, index) => {
      const { x, y, width } = this.boxes[index];
      const [node, { states }] = [item.node!, item];
      const name = displayName(graph, node);
      const price = graph.nodeWeights.has(node) && priceOf(subject, node);
      const isVital = states.some((state) => vitalStates.includes(state));
      const isNamed = isVital || closeUp?.nodes.has(node);
      const label = {
        texts: price ? [`${wrap(name)} (${briefWeight(price)})`, wrap(name)] : [wrap(name)],
        need: isVital ? 'vital' : width >= SIZES.roomy ? 'usual' : 'optional',
        priority: isVital ? PRIORITIES.terminal : PRIORITIES.node,
        around: (states.includes('removed') && this.ringAt({ x, y })) || { x, y, radius: width / 2 },
      } as const;
      const isRound = !states.includes('sink-side');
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
    const { subject, scene, paths, closeUp } = this;
    const { graph } = subject;
    const isStraight = (index: number): boolean => paths[index].length === 2;
    const straight = [...paths.keys()].filter(isStraight);
    const routes = routeEdges(
      this.boxes,
      straight.map((index) => scene.edges[index]),
      { detours: false },
    );
    const routeOf = new Map(straight.map((index, at) => [index, routes[at]]));
    const { weighted } = this.terrain;
    const isBrief = scene.edges.filter(({ states }) => states.length > 0).length > MOST.names;

    return edgeElements(scene, subject, 1, weighted).map((element, index) => {
      const { edge, from, to, states } = scene.edges[index];
      const path = paths[index];
      const [span, standsOut] = [spanOf(path), states.some((state) => state !== 'hot')];
      const route = routeOf.get(index);
      const isStub =
        from !== to && distance(path[0], path.at(-1)!) <= (route || span <= LENGTHS.stub ? LENGTHS.stub : 0);
      const shaped = isStub
        ? withClass(element, 'stub')
        : route
          ? routed(element, from === to ? route : { ...route, bend: route.bend / 2 })
          : along(element, path);

      let texts = element.label?.texts ?? [];
      // From afar, the ends have no names to tell an edge by.
      if (!closeUp && states.includes('cut') && !isBrief) {
        const name =
          wrap(graph.edgeLabels.get(edge!) ?? '') || wrap(titleOf(graph, { edge: edge! })).replaceAll('\n', ' ');
        texts = span > LENGTHS.short && graph.edgeLabels.has(edge!) ? [...texts.slice(0, 1), name] : [name];
      }
      const middle = middleOf(path);
      const isShort = span <= LENGTHS.short;
      const around = isShort ? (this.ringAt(middle) ?? { ...middle, radius: span / 2 + 2 }) : undefined;
      const isLabelled = overlap(bounds(path), this.view) && (closeUp || !isBrief || !isShort);
      const need = standsOut ? 'vital' : closeUp!.edges.size > MOST.alwaysCloseUp ? 'optional' : 'usual';
      const label = {
        texts: standsOut || !isShort ? texts : [],
        need,
        priority: standsOut ? PRIORITIES.cut : 0,
        around,
      } as const;
      const tint = standsOut ? undefined : this.tintOf(from, to);
      return { ...(tint ? withClass(shaped, tint) : shaped), label: isLabelled ? label : undefined };
    });
  }

  private tintOf(from: number, to: number): string | undefined {
    const [{ side, states }, other] = [this.scene.nodes[from], this.scene.nodes[to]];
    const isTinted = side !== undefined && side === other.side && side === (this.subject.cutOffSide ?? side);
    if (!isTinted || [...states, ...other.states].some((state) => state === 'closed' || state === 'removed'))
      return undefined;
    return side === SOURCE_SIDE ? 'source-side' : 'sink-side';
  }

  /** A cut's mark stands at the first of its members that no earlier cut holds, so that cuts that overlap stay apart. */
  private marks(): Drawn[] {
    const { cut: selected, listed = [] } = this.subject.emphasis;
    const seen = { edges: new Set<number>(), nodes: new Set<number>() };
    const pointOf = ({ edges, nodes }: Cut): Point | undefined => {
      const [edge, node] = [edges.find((each) => !seen.edges.has(each)), nodes.find((each) => !seen.nodes.has(each))];
      if (edge === undefined && nodes.length > 0) return this.terrain.pointOf(node ?? nodes[0]);
      return edges.length > 0 ? middleOf(this.terrain.pathOf(edge ?? edges[edges.length >> 1])) : undefined;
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

  private ringAt(point: Point): Circle | undefined {
    return this.rings.find((ring) => distance(ring, point) <= ring.radius);
  }

  private scaled({ x, y }: Point): Point {
    return { x: x * this.lens.scale, y: y * this.lens.scale };
  }
}

function withClass(element: Drawn, name: string): Drawn {
  return { ...element, classes: [...element.classes, name] };
}

/** Cytoscape takes each bend as a share of the way between the ends, and a distance to the right of that line. */
function along(element: Drawn, path: readonly Point[]): Drawn {
  const [start, end] = [path[0], path.at(-1)!];
  const [right, length] = [normal(start, end), distance(start, end)];
  if (length === 0) return routed(element, { bend: spanOf(path), share: 0.5, heading: 0 });
  // It cannot draw an edge whose first or last bend lies within its node.
  const bends = path.filter((point) => Math.min(distance(point, start), distance(point, end)) > SIZES.terminal / 2 + 2);
  if (bends.length === 0) return length > LENGTHS.stub ? element : withClass(element, 'stub');
  const offsets = bends.map(({ x, y }) => ({ x: x - start.x, y: y - start.y }));
  const shares = offsets.map(({ x, y }) => ((x * right.y - y * right.x) / length).toFixed(6)).join(' ');
  const distances = offsets.map(({ x, y }) => (x * right.x + y * right.y).toFixed(2)).join(' ');
  return withClass({ ...element, data: { ...element.data, shares, distances } }, 'winding');
}

function spanOf(points: readonly Point[]): number {
  const { width, height } = bounds(points);
  return Math.hypot(width, height);
}

function cornersOf(points: readonly Point[]): Point[] {
  const { x, y, width, height } = bounds(points);
  return [-0.5, 0.5].map((half) => ({ x: x + half * width, y: y + half * height }));
}

export function middleOf(path: readonly Point[]): Point {
  return between(path[(path.length - 1) >> 1], path[path.length >> 1]);
}
