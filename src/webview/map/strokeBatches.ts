// What the backdrop shows: every edge in view, in the colour of its side, under and over which go glows, flows and dots.
import { REMOVED, SINK_SIDE, SOURCE_SIDE } from '../../graph/sides';
import { MAX_DRAWN_MEMBERS } from '../../scene/scene';
import type { HighlightedNetwork } from '../../scene/highlightedNetwork';
import type { Palette } from '../drawing/palette';
import { areaUnder, type Lens } from './camera';
import type { MapGeometry } from './mapGeometry';

/** Lines are this wide while each edge in view has at least so many square pixels. Denser ones are hairlines. */
const LINE_WIDTHS = [
  { room: 500, width: 1.6 },
  { room: 100, width: 1.25 },
];
/** Nodes get a dot while each has this many square pixels. */
const ROOM_FOR_DOT = 400;
/** What is cut off glows, unless it is so large that its colour alone stands out. */
const MAX_GLOWING = 20_000;
const [CLOSED, PLAIN, SOURCE, SINK, TINT_COUNT] = [0, 1, 2, 3, 4];
const HEAT_STEPS = 5;
const FLOW_STEPS = 3;

/** Edges and dots at nodes, in one colour and width. */
export interface StrokeBatch {
  readonly colour: string;
  readonly width: number;
  readonly opacity?: number;
  readonly edges?: ArrayLike<number>;
  readonly nodes?: ArrayLike<number>;
}

export interface BackdropJob {
  readonly highlighted: HighlightedNetwork;
  readonly geometry: MapGeometry;
  readonly lens: Lens;
  readonly palette: Palette;
  /** The edges and nodes of a close-up, which Cytoscape draws. */
  readonly closeUp?: { readonly edges: ReadonlySet<number>; readonly nodes: ReadonlySet<number> };
}

/** The lowest first. `hairline` is the width of one pixel of the device. */
export function batchesOf(job: BackdropJob, hairline: number): StrokeBatch[] {
  const { highlighted, geometry, lens, palette, closeUp } = job;
  const { graph, cutOffSide } = highlighted;
  const { cut } = highlighted.emphasis;
  const area = areaUnder(lens);
  const room = lens.width * lens.height;
  const inView = geometry.edgesIn(area);
  const nodesInView = geometry.nodesIn(area);
  const width = LINE_WIDTHS.find((each) => room >= each.room * inView.length)?.width ?? hairline;

  const tints = tintsOf(highlighted);
  const { from, to } = graph;
  const edges = sortedInto(TINT_COUNT, inView, (edge) => {
    const tint = tints[from[edge]];
    return tint === tints[to[edge]] ? tint : Math.min(tint, tints[to[edge]], PLAIN);
  });
  const nodes = sortedInto(TINT_COUNT, nodesInView, (node) => tints[node]);
  const cutOff = cutOffSide === undefined ? undefined : cutOffSide === SOURCE_SIDE ? SOURCE : SINK;
  // Dense lines add up to an area, which must be pale enough for the cut to show on it.
  const shade = width > hairline || cutOffSide !== undefined ? 'line' : 'quiet';
  const colours = [palette['faint-line'], palette['dim-line'], palette[`source-${shade}`], palette[`sink-${shade}`]];
  const glows = cutOff !== undefined && !highlighted.emphasis.heat && edges[cutOff].length <= MAX_GLOWING;
  const glow = cutOff === SOURCE ? palette['source-glow'] : palette['sink-glow'];
  const showsDots = room >= ROOM_FOR_DOT * nodesInView.length;

  const batches: StrokeBatch[] = [
    ...colours.map((colour, tint) => ({
      colour,
      width: glows && tint === cutOff ? width + 0.5 : width,
      edges: edges[tint],
    })),
    ...flowBatches(job, inView, width),
    ...(showsDots ? colours.map((colour, tint) => ({ colour, width: 2.4 * width, nodes: nodes[tint] })) : []),
    { colour: palette.source, width: 4, nodes: highlighted.network.question.sources },
    { colour: palette.sink, width: 4, nodes: highlighted.network.question.sinks },
    // For a cut with more members than Cytoscape is given.
    {
      colour: palette.cut,
      width: 2,
      edges: cut?.edges.slice(MAX_DRAWN_MEMBERS),
      nodes: cut?.nodes.slice(MAX_DRAWN_MEMBERS),
    },
  ];
  const except = (members: ArrayLike<number> = [], drawn?: ReadonlySet<number>): ArrayLike<number> =>
    drawn ? Array.from(members).filter((member) => !drawn.has(member)) : members;
  return [
    ...(glows ? [{ colour: glow, width: 8 + 5 * width, edges: edges[cutOff], nodes: nodes[cutOff] }] : []),
    // A single node would be lost under the end of the edge that cuts it off.
    ...(glows && nodes[cutOff].length === 1 ? [{ colour: glow, width: 26, nodes: nodes[cutOff] }] : []),
    ...heatBatches(job),
    ...batches.map((batch) => ({
      ...batch,
      edges: except(batch.edges, closeUp?.edges),
      nodes: except(batch.nodes, closeUp?.nodes),
    })),
  ];
}

/** Of each node. With an open end only what is cut off has one of the sides' tints, so that it stands apart. */
function tintsOf({ sides, cutOffSide, setting: { closed } }: HighlightedNetwork): Uint8Array {
  const bySide = new Uint8Array(REMOVED + 1).fill(PLAIN);
  if (cutOffSide !== SINK_SIDE) bySide[SOURCE_SIDE] = SOURCE;
  if (cutOffSide !== SOURCE_SIDE) bySide[SINK_SIDE] = SINK;
  const tints = new Uint8Array(closed.length);
  for (let node = 0; node < tints.length; node++)
    tints[node] = closed[node] ? CLOSED : sides ? bySide[sides[node]] : PLAIN;
  return tints;
}

function heatBatches({ highlighted, palette }: BackdropJob): StrokeBatch[] {
  const { heat } = highlighted.emphasis;
  if (!heat) return [];
  const [edges, nodes] = [heat.edges, heat.nodes].map((heats) =>
    sortedInto(HEAT_STEPS, [...heats.keys()], (member) => Math.ceil(HEAT_STEPS * heats.get(member)!) - 1),
  );
  return edges.map((_, step) => {
    const share = step / (HEAT_STEPS - 1);
    return {
      colour: mixed(palette.warm, palette.hot, share),
      opacity: 0.45,
      width: 9 + 11 * share,
      edges: edges[step],
      nodes: nodes[step],
    };
  });
}

function flowBatches({ highlighted, palette }: BackdropJob, inView: Int32Array, width: number): StrokeBatch[] {
  const { flow } = highlighted.network;
  if (!flow) return [];
  const greatest = inView.reduce((most, edge) => Math.max(most, Math.abs(flow[edge])), Number.MIN_VALUE);
  const steps = sortedInto(FLOW_STEPS + 1, inView, (edge) => Math.ceil(FLOW_STEPS * (Math.abs(flow[edge]) / greatest)));
  return steps.slice(1).map((edges, step) => ({ colour: palette.flow, width: width * (1 + step), edges }));
}

function sortedInto(count: number, members: ArrayLike<number>, kindOf: (member: number) => number): Int32Array[] {
  const lists = Array.from({ length: count }, () => new Int32Array(members.length));
  const lengths = new Int32Array(count);
  for (let index = 0; index < members.length; index++) {
    const kind = kindOf(members[index]);
    lists[kind][lengths[kind]++] = members[index];
  }
  return lists.map((list, kind) => list.subarray(0, lengths[kind]));
}

/** Between two colours of the form `#rrggbb`. */
function mixed(from: string, to: string, share: number): string {
  const channelOf = (colour: string, at: number): number => parseInt(colour.slice(at, at + 2), 16);
  return `rgb(${[1, 3, 5].map((at) => Math.round((1 - share) * channelOf(from, at) + share * channelOf(to, at)))})`;
}
