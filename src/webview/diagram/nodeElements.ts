import { displayName } from '../../graph/graph';
import { counted } from '../../graph/wording';
import type { Size } from '../../layout/geometry';
import type { Scene, SceneNode } from '../../scene/scene';
import type { HighlightedNetwork } from '../../scene/highlightedNetwork';
import type { Drawn } from '../drawing/canvas';
import { priceOf } from '../drawing/tooltips';
import { idOfNode, whatIfOf } from '../drawing/edgeElements';
import { briefWeight, NAME_FONT_SIZE, type Ruler, sizeOfText, wrap } from '../drawing/labelText';

/** With more nodes than this, they are drawn tighter around their names. */
const MAX_ROOMY = 22;
const PADDING = { roomy: 7, tight: 3, region: 7, terminal: 3, border: 4 };
const CORNERS = { round: 20, square: 3 };

/** Its size includes its border. */
export interface DrawnNode extends Drawn, Size {
  /** What stays the same across edits of the file. */
  readonly key: string;
}

/** One for each of the scene's nodes, as yet without a position. */
export function nodeElements(scene: Scene, highlighted: HighlightedNetwork, ruler: Ruler): DrawnNode[] {
  const { graph, emphasis } = highlighted;
  const usualPadding = scene.nodes.length > MAX_ROOMY ? PADDING.tight : PADDING.roomy;
  const atCut = new Set(scene.edges.flatMap(({ from, to, states }) => (states.includes('cut') ? [from, to] : [])));
  return scene.nodes.map((item, index) => {
    const { node, role, size, states } = item;
    const text = textOf(item, highlighted);
    const padding = usualPadding + (node === undefined ? PADDING.region : role ? PADDING.terminal : 0);
    const { width, height } = sizeAround(sizeOfText(text, NAME_FONT_SIZE, ruler), padding);
    const isSquare = states.some((state) => ['sink-side', 'removed', 'closed'].includes(state));
    const identity =
      node === undefined ? { size, label: text } : { name: graph.names[node], label: displayName(graph, node) };
    const corner = isSquare ? CORNERS.square : Math.min(height / 2, CORNERS.round);
    return {
      id: idOfNode(item),
      key: node === undefined ? `region ${[states[0], role]}` : `node ${graph.names[node]}`,
      width: width + PADDING.border,
      height: height + PADDING.border,
      classes: atCut.has(index) ? [...states, 'at-cut'] : states,
      data: { ...identity, text, width, height, corner, heat: emphasis.heat?.nodes.get(node ?? -1) ?? 0 },
    };
  });
}

function textOf({ node, size, role, states }: SceneNode, highlighted: HighlightedNetwork): string {
  if (node === undefined) return counted(size, role ?? 'node').replace(' ', '\n');
  const name = wrap(displayName(highlighted.graph, node));
  // Where every node can be removed for 1, that goes without saying.
  const price = highlighted.graph.nodeWeights.has(node) && priceOf(highlighted, node);
  return [name, price && `(${briefWeight(price)})`, whatIfOf(states)].filter(Boolean).join('\n');
}

/** A short name gets a circle or a square, and a longer one a pill or a rectangle. */
function sizeAround(text: Size, padding: number): Size {
  const height = text.height + 2 * padding;
  const width = text.width + 2 * padding + 6;
  return { width: width <= height + 8 ? height : width, height };
}
