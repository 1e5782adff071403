import { isOpened } from '../../scene/narrow';
import { cutJob } from './jobs';
import { amendCut, isHuge, layOutCut } from '../../layout/cutLayout';
import type { Point, Size } from '../../layout/geometry';
import type { LayoutJob } from '../../layout/job';
import type { LayoutRunner } from './layoutRunner';
import type { NodeLook } from './nodeLooks';
import type { SavedPositions } from './options';
import type { Picture } from './picture';

/** A smaller change of the panel's size is met by zooming. */
const NOTABLE_RESIZE = 1.12;
/** Known nodes stay where they are if they make up this share of the picture. */
const KEPT_SHARE = { edited: 0.5, aroundCut: 0.9 };
const MAX_SAVED_POINTS = 300;

/** Remembers where nodes are, and decides when a picture is laid out afresh. */
export class Placement {
  private points = new Map<string, Point>();
  private basis?: number;
  private frame?: Size;
  /** Whether the user has moved a node or added one, so that a fresh layout would undo their work. */
  private adjusted = false;
  private pending?: { signature: string; done: Promise<void> };

  constructor(
    private readonly runner: Pick<LayoutRunner, 'run' | 'cancel'>,
    saved?: SavedPositions,
  ) {
    if (!saved) return;
    this.points = new Map(saved.points.map(([key, x, y]) => [key, { x, y }]));
    this.basis = saved.basis;
    this.adjusted = true;
  }

  /** The centre of each node; or, if they take time, a promise after which to ask again. */
  place(picture: Picture, nodes: readonly NodeLook[], job: LayoutJob): Point[] | Promise<void> {
    const keys = nodes.map(({ key }) => key);
    const basis = basisOf(picture, keys, job);
    const signature = JSON.stringify([basis, keys]);
    if (this.pending?.signature === signature) return this.pending.done;
    this.pending = undefined;
    this.runner.cancel();
    const known = keys.map((key) => (basis === this.basis ? this.points.get(key) : undefined));
    if (known.every((point) => point !== undefined)) return known;

    const keeps =
      known.filter(Boolean).length > keys.length * (picture.seam ? KEPT_SHARE.aroundCut : KEPT_SHARE.edited);
    const bodies = job.bodies.map((body, node) => ({ ...body, kept: keeps ? known[node] : undefined }));
    // Not remembered, so that the ladders do not fray as the user goes down the list.
    if (picture.seam && keeps) return amendCut({ ...job, bodies });
    const adopt = (points: Point[]): Point[] => {
      this.points = new Map(keys.map((key, node) => [key, points[node]]));
      [this.basis, this.frame, this.adjusted, this.pending] = [basis, job.frame, keeps, undefined];
      return points;
    };
    if (picture.seam) return adopt(layOutCut(cutJob(job, picture, picture.seam)));
    const result = this.runner.run({ ...job, bodies });
    if (Array.isArray(result)) return adopt(result);
    this.pending = { signature, done: result.then((points) => void (points && adopt(points))) };
    return this.pending.done;
  }

  move(key: string, { x, y }: Point): void {
    this.points.set(key, { x, y });
    this.adjusted = true;
  }

  forget(): void {
    this.basis = this.pending = undefined;
  }

  /** Whether the layout was made for a frame so unlike this one that it should be made again. */
  misfits({ width, height }: Size): boolean {
    if (this.adjusted || !this.frame) return false;
    const ratios = [width / this.frame.width, height / this.frame.height];
    return ratios.some((ratio) => ratio > NOTABLE_RESIZE || ratio < 1 / NOTABLE_RESIZE);
  }

  save({ always }: { always: boolean }): SavedPositions | undefined {
    if (this.basis === undefined || !(always || this.adjusted) || this.points.size > MAX_SAVED_POINTS) return undefined;
    return { basis: this.basis, points: [...this.points].map(([key, { x, y }]) => [key, x, y]) };
  }
}

/** Positions are kept while this stays the same. A whole graph may be edited; a folded picture, unless huge, must not change. */
function basisOf({ scene, seam }: Picture, keys: readonly string[], { bodies, ties }: LayoutJob): number {
  if (seam && isHuge(bodies)) return digest(JSON.stringify(scene.places.filter(isOpened).length));
  const isMap = bodies.some(({ position }) => position);
  const anchors = bodies.flatMap(({ role, position }, body) => {
    const anchor = isMap ? position : role;
    return anchor ? JSON.stringify([keys[body], anchor]) : [];
  });
  return digest(JSON.stringify([anchors.sort(), scene.folded && [keys, ties, seam]]));
}

/** FNV-1a. */
function digest(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}
