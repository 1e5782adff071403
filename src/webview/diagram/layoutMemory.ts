import { edgeWeight } from '../../graph/graph';
import { SOURCE_SIDE } from '../../graph/sides';
import { formatWeight } from '../../graph/weight';
import { isHuge, layOutCut } from '../../layout/aroundCut';
import type { Point, Size } from '../../layout/geometry';
import { type LayoutJob, merged } from '../../layout/job';
import { addNewcomers } from '../../layout/spacing';
import type { PictureState } from '../../protocol/pictureState';
import type { Scene } from '../../scene/scene';
import type { HighlightedNetwork } from '../../scene/highlightedNetwork';
import { isCrowded, showsWeights } from '../drawing/edgeElements';
import { briefWeight, type Ruler, sizeOfText, WEIGHT_FONT_SIZE } from '../drawing/labelText';
import type { LayoutRunner } from './layoutRunner';
import type { DrawnNode } from './nodeElements';

/** A smaller change of the panel's size is met by zooming. */
const NOTABLE_RESIZE = 1.12;
/** Known nodes stay where they are if they make up this share of the picture. */
const KEPT_SHARE = { edited: 0.5, aroundCut: 0.9 };
const NEWCOMER_GAP = 5;
const MAX_SAVED_POINTS = 300;
/** More nodes than this have no room for their names at the file's positions. The map shows those. */
const MAX_POSITIONED = 40;
/** Room is made for the labels of this share of the edges, and for a sign or a flow. The longest few go beside their lines. */
const USUAL_LABEL = { share: 0.8, slack: 12 };

/** Remembers where the diagram's nodes are, and decides when it is laid out afresh. */
export class LayoutMemory {
  private points: Map<string, Point>;
  /** What the points were laid out for. Saved ones are taken to suit the first scene. */
  private basis?: string;
  private frame?: Size;
  /** Whether the user has moved a node or added one, so that a fresh layout would undo their work. */
  private adjusted: boolean;
  private pending?: { signature: string; done: Promise<void> };

  constructor(
    private readonly runner: Pick<LayoutRunner, 'run' | 'cancel'>,
    saved?: PictureState['positions'],
  ) {
    this.points = new Map(saved?.points.map(([key, x, y]) => [key, { x, y }]));
    this.adjusted = saved !== undefined;
  }

  /** The centre of each node; or, if they take time, a promise after which to ask again. */
  pointsFor(scene: Scene, keys: readonly string[], job: LayoutJob): Point[] | Promise<void> {
    const { folding } = scene;
    const cut = folding && folding.crossings.length + folding.removed.length > 0 ? folding : undefined;
    const basis = basisOf(scene, keys, job);
    const signature = JSON.stringify([basis, keys]);
    if (this.pending?.signature === signature) return this.pending.done;
    this.pending = undefined;
    this.runner.cancel();
    const known = keys.map((key) => (basis === (this.basis ?? basis) ? this.points.get(key) : undefined));
    if (known.every((point) => point !== undefined)) {
      this.basis = basis;
      return known;
    }

    const keeps = known.filter(Boolean).length > keys.length * (cut ? KEPT_SHARE.aroundCut : KEPT_SHARE.edited);
    const nodes = job.nodes.map((node, index) => ({ ...node, kept: keeps ? known[index] : undefined }));
    // Not remembered, so that the bands stay in order as the user goes down the list.
    if (cut && keeps) return addNewcomers({ ...job, nodes }, NEWCOMER_GAP);
    const adopt = (points: Point[]): Point[] => {
      this.points = new Map(keys.map((key, node) => [key, points[node]]));
      [this.basis, this.frame, this.adjusted, this.pending] = [basis, job.frame, keeps, undefined];
      return points;
    };
    const onSourceSide = scene.nodes.map(({ side }) => side === SOURCE_SIDE);
    const result = cut ? layOutCut({ ...job, ...cut, onSourceSide }) : this.runner.run({ ...job, nodes });
    if (Array.isArray(result)) return adopt(result);
    this.pending = { signature, done: result.then((points) => void (points && adopt(points))) };
    return this.pending.done;
  }

  move(key: string, { x, y }: Point): void {
    this.points.set(key, { x, y });
    this.adjusted = true;
  }

  forget(): void {
    this.points.clear();
    this.pending = undefined;
  }

  /** Whether the layout was made for a frame so unlike this one that it should be made again. */
  misfits({ width, height }: Size): boolean {
    if (this.adjusted || !this.frame) return false;
    const ratios = [width / this.frame.width, height / this.frame.height];
    return ratios.some((ratio) => ratio > NOTABLE_RESIZE || ratio < 1 / NOTABLE_RESIZE);
  }

  save({ always }: { always: boolean }): PictureState['positions'] {
    if (!(always || this.adjusted) || this.points.size === 0 || this.points.size > MAX_SAVED_POINTS) return undefined;
    return { points: [...this.points].map(([key, { x, y }]) => [key, x, y]) };
  }
}

export function layoutJob(
  scene: Scene,
  highlighted: HighlightedNetwork,
  drawn: readonly DrawnNode[],
  frame: Size,
  ruler: Ruler,
): LayoutJob {
  const positions = !scene.folding && drawn.length <= MAX_POSITIONED && highlighted.network.geography?.positions;
  const nodes = drawn.map(({ width, height }, node) => {
    const position = positions && { x: positions[2 * node], y: -positions[2 * node + 1] };
    return {
      width,
      height,
      role: scene.nodes[node].role,
      position: position && !isNaN(position.x) ? position : undefined,
    };
  });
  return { nodes, edges: merged(scene.edges), frame, label: usualLabel(scene, highlighted, ruler) };
}

function usualLabel(scene: Scene, highlighted: HighlightedNetwork, ruler: Ruler): Size {
  const weights = scene.edges.flatMap(({ edge }) => (edge === undefined ? [] : edgeWeight(highlighted.graph, edge)));
  const isLabelled = weights.length > 0 && showsWeights(scene, highlighted) && (scene.folding || !isCrowded(scene));
  if (!isLabelled) return { width: 0, height: 0 };
  const texts = weights.map((weight) => briefWeight(formatWeight(weight))).sort((a, b) => a.length - b.length);
  const { width, height } = sizeOfText(texts[Math.floor(USUAL_LABEL.share * texts.length)], WEIGHT_FONT_SIZE, ruler);
  return { width: width + USUAL_LABEL.slack, height };
}

/** Points are kept while this stays the same. A whole graph may be edited; a folded one, unless huge, must not change. */
function basisOf({ folding }: Scene, keys: readonly string[], { nodes, edges }: LayoutJob): string {
  if (folding) return isHuge(nodes) ? 'huge' : JSON.stringify([keys, edges, folding.crossings, folding.removed]);
  const hasPositions = nodes.every(({ position }) => position);
  const anchors = nodes.map(({ role, position }, node) => [keys[node], hasPositions ? position : role]);
  return JSON.stringify(anchors.filter(([, anchor]) => anchor).sort());
}
