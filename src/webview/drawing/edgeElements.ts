import { edgeWeight } from '../../graph/graph';
import { formatWeight } from '../../graph/weight';
import { counted } from '../../graph/wording';
import { clamp, largest } from '../../layout/geometry';
import { MAX_AVOIDED_LINES } from '../../layout/labelSpots';
import type { Route } from '../../layout/routes';
import type { NodeOrEdge } from '../../protocol/nodeOrEdge';
import type { Scene, SceneEdge, SceneNode } from '../../scene/scene';
import type { HighlightedNetwork } from '../../scene/highlightedNetwork';
import type { Drawn } from './canvas';
import { briefWeight, wrap } from './labelText';

/** Counts of edges, past which the picture is drawn more sparingly. */
const MOST = {
  /** Those that do not stand out are then thin, and labelled only where there is room. */
  uncrowded: 90,
  /** A weight of 1 on every edge then goes without saying. */
  labelledOnes: 24,
  /** Opposite edges of one weight then share a label, and edges without flow get none. */
  labelledTwice: 40,
  labelledBundles: 8,
  /** A cut's lines are then thinner. */
  thickMembers: 8,
};
const WIDTHS = { plain: 1.5, crowded: 1, marked: 2.5, cut: 4, longCut: 1.8, flow: 4.5 };

export function idOf(member: NodeOrEdge): string {
  return 'edge' in member ? `e${member.edge + 1}` : `n${member.node}`;
}

export function idOfNode({ node, side, role }: SceneNode): string {
  return node === undefined ? `r${side ?? ''}${role ?? ''}` : idOf({ node });
}

export function whatIfOf(states: readonly string[]): string | undefined {
  return states.find((state) => state === 'protected' || state === 'forced');
}

/** Whether weights are worth writing beside the edges. */
export function showsWeights({ edges }: Scene, { graph }: HighlightedNetwork): boolean {
  const singles = edges.flatMap(({ edge }) => edge ?? []);
  return singles.length <= MOST.labelledOnes || singles.some((edge) => graph.weights[edge] !== 1);
}

export function isCrowded({ edges }: Scene): boolean {
  return edges.length > MOST.uncrowded;
}

/** One for each of the scene's edges, as yet straight. `widening` keeps lines in view in a picture that is shown small. */
export function edgeElements(
  scene: Scene,
  highlighted: HighlightedNetwork,
  widening = 1,
  weighted = showsWeights(scene, highlighted),
): Drawn[] {
  const { cut, heat } = highlighted.emphasis;
  const showsFlow = highlighted.network.flow !== undefined;
  const crowded = isCrowded(scene);
  const bundleCount = scene.edges.filter(({ edge }) => edge === undefined).length;
  const singleCount = scene.edges.length - bundleCount;
  const greatestFlow = largest(scene.edges.map(({ flow }) => Math.abs(flow)));
  const cutWidth = clamp(
    WIDTHS.cut * Math.sqrt(MOST.thickMembers / (cut?.edges.length ?? 1)),
    WIDTHS.longCut,
    WIDTHS.cut,
  );
  const restClass = crowded ? 'faint' : (cut?.edges.length || cut?.nodes.length || showsFlow) && 'dim';
  const labelled = new Set<string>();

  const widthOf = ({ edge, size, states }: SceneEdge, flow: number): number => {
    if (states.includes('cut')) return widening * (states.includes('added') ? WIDTHS.cut : cutWidth);
    if (flow !== 0) return widening * (WIDTHS.plain + ((WIDTHS.flow - WIDTHS.plain) * Math.abs(flow)) / greatestFlow);
    if (edge === undefined) return Math.min(WIDTHS.plain + Math.log2(size) / 2, WIDTHS.cut);
    if (states.length > 0) return widening * (crowded ? WIDTHS.plain : WIDTHS.marked);
    return crowded ? widening * WIDTHS.crowded : WIDTHS.plain;
  };
  const textsOf = (item: SceneEdge, flow: number): string[] => {
    const { edge, size, from, to, states } = item;
    if (edge === undefined && flow !== 0) return [briefFlow(flow)];
    if (edge === undefined) return size > 1 && bundleCount <= MOST.labelledBundles ? [counted(size, 'edge')] : [];
    const texts = textsOfEdge(highlighted, edge, states, weighted);
    if (states.length > 0 || singleCount <= MOST.labelledTwice) return texts;
    if ((showsFlow && flow === 0) || singleCount > MAX_AVOIDED_LINES) return [];
    if (item.oneWay && labelled.delete(`${to} ${from} ${texts[0]}`)) return [];
    if (item.oneWay) labelled.add(`${from} ${to} ${texts[0]}`);
    return texts;
  };

  return scene.edges.map((item) => {
    const { edge, oneWay, states } = item;
    // A bundle's flow is a sum of binary fractions, so what is left of a cancelled one counts as none.
    const flow = Math.abs(item.flow) > greatestFlow * 1e-13 ? item.flow : 0;
    const standsOut = states.length > 0;
    const classes = [
      ...states,
      edge === undefined ? 'bundle' : !standsOut && flow === 0 && restClass,
      edge !== undefined && highlighted.isClosed(edge) && 'closed',
      // An edge without a direction gets the arrow of its flow.
      (oneWay || flow > 0) && 'to-head',
      flow < 0 && 'to-tail',
      flow !== 0 && 'flowing',
    ].filter((name) => typeof name === 'string');
    const [source, target] = [idOfNode(scene.nodes[item.from]), idOfNode(scene.nodes[item.to])];
    const width = widthOf(item, flow);
    // Cytoscape grows an arrowhead with its line, faster than is pleasing.
    const arrowScale = Math.min(1.05, 1.55 / width ** 0.4);
    const identity = edge === undefined ? {} : { edgeId: edge + 1 };
    const texts = textsOf(item, flow);
    const need = standsOut ? 'vital' : crowded ? 'optional' : 'usual';
    return {
      id: edge === undefined ? `${source}-${target}` : idOf({ edge }),
      classes,
      data: { ...identity, source, target, width, arrowScale, heat: heat?.edges.get(edge ?? -1) ?? 0 },
      label: texts.length === 0 && classes.includes('faint') ? undefined : { texts, need, priority: standsOut ? 3 : 0 },
    };
  });
}

export function withClass(element: Drawn, name: string): Drawn {
  return { ...element, classes: [...element.classes, name] };
}

export function routed(element: Drawn, { bend, share, heading }: Route): Drawn {
  const shape = [...(bend === 0 ? [] : ['bent']), ...(heading === undefined ? [] : ['loop'])];
  const data = { ...element.data, bend, share, heading: `${heading ?? 0}deg` };
  return { ...element, data, classes: [...element.classes, ...shape] };
}

/** The amount, the what-if and the label, and then the same with fewer and fewer of those lines. */
function textsOfEdge(
  { graph, network }: HighlightedNetwork,
  edge: number,
  states: readonly string[],
  weighted: boolean,
): string[] {
  const sign = states.includes('added') ? '+' : states.includes('dropped') ? '−' : '';
  const weight = briefWeight(formatWeight(edgeWeight(graph, edge)));
  const amount = network.flow ? `${briefFlow(network.flow[edge])}/${weight}` : sign + weight;
  const lines = [(weighted || sign) && amount, whatIfOf(states), wrap(graph.edgeLabels.get(edge) ?? '')].filter(
    Boolean,
  );
  return lines.map((_, dropped) => lines.slice(0, lines.length - dropped).join('\n'));
}

function briefFlow(flow: number): string {
  return briefWeight(String(Number(Math.abs(flow).toPrecision(13))));
}
