import { SOURCE_SIDE } from '../../graph/sides';
import type { Looks } from './canvas';
import type { CutJob, Seam } from '../../layout/cutLayout';
import type { Size } from '../../layout/geometry';
import { type LayoutJob, tiesOf } from '../../layout/job';
import { isCrowded, showsWeights } from './linkLooks';
import type { Picture } from './picture';
import { type Ruler, briefWeight, sizeOfText, WEIGHT_FONT_SIZE } from './text';

/** Room is made for the labels of this share of the edges. The longest few go beside their lines. */
const USUAL_SHARE = 0.8;
/** For the sign or the flow that a weight may get. */
const LABEL_SLACK = 12;

export function layoutJob(picture: Picture, { nodes, links }: Looks, frame: Size, ruler: Ruler): LayoutJob {
  const bodies = nodes.map(({ width, height, place }) => {
    const position = place.kind === 'node' && !picture.scene.folded ? place.position : undefined;
    return { width, height, role: place.role, position: position && { x: position.x, y: -position.y } };
  });
  return { bodies, ties: tiesOf(links), frame, label: usualLabel(picture, ruler) };
}

export function cutJob(job: LayoutJob, { scene, sides }: Picture, seam: Seam): CutJob {
  return { ...job, ...seam, onSourceSide: scene.places.map(({ group }) => sides?.[group] === SOURCE_SIDE) };
}

function usualLabel({ scene, seam }: Picture, ruler: Ruler): Size {
  if (scene.edges.length === 0 || !showsWeights(scene) || (!seam && isCrowded(scene))) return { width: 0, height: 0 };
  const texts = scene.edges.map(({ weight }) => briefWeight(weight)).sort((a, b) => a.length - b.length);
  const { width, height } = sizeOfText(texts[Math.floor(USUAL_SHARE * texts.length)], WEIGHT_FONT_SIZE, ruler);
  return { width: width + LABEL_SLACK, height };
}
