import { BoxIndex } from './boxIndex';
import {
  between,
  type Box,
  type Circle,
  distance,
  holds,
  normal,
  onCurve,
  type Point,
  shifted,
  type Size,
} from './geometry';

/** The points along an edge to try, best first. */
const SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78, 0.14];
const GAP = 2;
const SAMPLE_PITCH = 7;
/** Among more lines than this, a label has no hope of avoiding them. */
export const MAX_AVOIDED_LINES = 200;
/** A label that sits on its edge leaves at least this much of it in view, and this much for its arrowhead. */
const LINE_ROOM = 28;
const ARROW_ROOM = 13;
/** How much further out a label may stand, where there is no room right beside its line. */
const STEP_AWAY = 11;
/** A line that stands out is drawn over the labels of the others, which is far worse than to be hidden by them. */
const COSTS = { offCentre: 2, beside: 1.2, inside: 0.3, otherLine: 2, hidingItsLine: 6, away: 6, struckOut: 9 };
/** At this cost nobody could read a label, or tell whose it is. */
const ILLEGIBLE = 2.5 * COSTS.struckOut;

/** An edge's line: straight, or quadratic curves that join halfway between their control points. */
export interface Trace {
  readonly start: Point;
  readonly controls: readonly Point[];
  readonly end: Point;
}

/** The line of a `vital` label stands out. An `optional` label is left out unless it is clear of every other line. */
export type LabelNeed = 'vital' | 'usual' | 'optional';

/** Just outside a circle, and if there is a choice, on the side that is `near` to a point in it. */
export type Surroundings = Circle & { readonly near?: Point };

export interface Line<Label extends Size> {
  /** Absent for the label of a node. */
  readonly trace?: Trace;
  /** The ways to label it, fullest first. */
  readonly labels: readonly Label[];
  readonly need: LabelNeed;
  /** True if the label is to stand beside its line even where that is long enough to bear it. */
  readonly beside?: boolean;
  /** If given, the label stands there, and not along the line. */
  readonly around?: Surroundings;
}

type Spots = Generator<{ box: Box; cost: number }>;
type Sample = Box & { readonly line: Line<Size> };

/**
 * A label for each line, with its centre: clear of every node and every other label, and of other lines where it can be.
 * Earlier lines choose first. A line that finds no room, or none `within` that box, gets none.
 */
export function arrangeLabels<Label extends Size>(
  nodes: readonly Box[],
  lines: readonly Line<Label>[],
  within?: Box,
): ((Label & Point) | undefined)[] {
  const taken = new BoxIndex(nodes);
  const ink = new BoxIndex(lines.length <= MAX_AVOIDED_LINES ? lines.flatMap(samplesOf) : []);
  const isFree = (box: Box): boolean => (!within || holds(within, box)) && taken.near(box, GAP).length === 0;
  return lines.map((line) => {
    for (const label of line.labels) {
      const box = bestSpot(line, label, isFree, ink);
      if (!box) continue;
      taken.add(box);
      return { ...label, x: box.x, y: box.y };
    }
    return undefined;
  });
}

function bestSpot(
  line: Line<Size>,
  label: Size,
  isFree: (box: Box) => boolean,
  ink: BoxIndex<Sample>,
): Box | undefined {
  let best: { box?: Box; cost: number } = { cost: line.need === 'optional' ? COSTS.otherLine : ILLEGIBLE };
  for (const { box, cost } of line.around
    ? spotsAround(line.around, label, line.need)
    : spotsAlong(line.trace!, label, line)) {
    if (cost >= best.cost || !isFree(box)) continue;
    let total = cost;
    for (const other of new Set(ink.near(box, GAP).map((sample) => sample.line))) {
      if (other !== line) total += other.need === 'vital' ? COSTS.struckOut : COSTS.otherLine;
    }
    if (total === 0) return box;
    if (total < best.cost) best = { box, cost: total };
  }
  return best.box;
}

function pointAlong({ start, controls, end }: Trace, share: number): Point {
  if (controls.length === 0) return between(start, end, share);
  const part = Math.min(Math.floor(share * controls.length), controls.length - 1);
  const from = part === 0 ? start : between(controls[part - 1], controls[part]);
  const to = part === controls.length - 1 ? end : between(controls[part], controls[part + 1]);
  return onCurve(from, controls[part], to, share * controls.length - part);
}

function lengthOf(trace: Trace): number {
  const middle = pointAlong(trace, 0.5);
  return distance(trace.start, middle) + distance(middle, trace.end);
}

function samplesOf(line: Line<Size>): Sample[] {
  const { trace } = line;
  if (!trace) return [];
  const count = Math.min(60, Math.ceil(lengthOf(trace) / SAMPLE_PITCH));
  return Array.from({ length: count }, (_, sample) => {
    const { x, y } = pointAlong(trace, (sample + 0.5) / count);
    return { x, y, width: 3, height: 3, line };
  });
}

/** In eight directions, the upper right first. A circle without a radius may be covered. */
function* spotsAround({ x, y, radius, near }: Surroundings, { width, height }: Size, need: LabelNeed): Spots {
  if (radius === 0) yield { box: { x, y, width, height }, cost: 0 };
  for (const away of need === 'vital' ? [0, STEP_AWAY, 2 * STEP_AWAY] : [0]) {
    for (const [index, eighth] of [7, 0, 1, 6, 2, 5, 4, 3].entries()) {
      const [cos, sin] = [Math.cos((eighth * Math.PI) / 4), Math.sin((eighth * Math.PI) / 4)];
      const reach = radius + GAP + 1 + away;
      const centre = {
        x: x + reach * cos + (Math.round(cos) * width) / 2,
        y: y + reach * sin + (Math.round(sin) * height) / 2,
      };
      const detour = near ? distance(near, { x: x + radius * cos, y: y + radius * sin }) / STEP_AWAY : 0;
      yield { box: { ...centre, width, height }, cost: index / 10 + detour + (COSTS.away * away) / STEP_AWAY };
    }
  }
}

function* spotsAlong(trace: Trace, { width, height }: Size, { need, beside }: Line<Size>): Spots {
  const length = lengthOf(trace);
  // A line with several control points is a loop or has bends, and a label would hide its shape.
  const mayBear = !beside && trace.controls.length <= 1;
  const chordMiddle = between(trace.start, trace.end);
  for (const share of SHARES) {
    const point = pointAlong(trace, share);
    const side = normal(pointAlong(trace, share - 0.05), pointAlong(trace, share + 0.05));
    const cost = COSTS.offCentre * Math.abs(share - 0.5);
    const covered = Math.min(width / Math.abs(side.y), height / Math.abs(side.x));
    const leavesLine =
      mayBear && length - covered >= Math.max(LINE_ROOM, covered) && (1 - share) * length - covered / 2 >= ARROW_ROOM;
    yield { box: { ...point, width, height }, cost: cost + (leavesLine ? 0 : COSTS.hidingItsLine) };
    const reach = (Math.abs(side.x) * width + Math.abs(side.y) * height) / 2 + GAP + 1;
    const [inner, outer] = [shifted(point, side, reach), shifted(point, side, -reach)].sort(
      (a, b) => Math.round(distance(a, chordMiddle) - distance(b, chordMiddle)) || b.y - a.y,
    );
    yield { box: { ...outer, width, height }, cost: cost + COSTS.beside };
    yield { box: { ...inner, width, height }, cost: cost + COSTS.beside + COSTS.inside };
    if (need !== 'vital') continue;
    for (const away of [reach + STEP_AWAY, -reach - STEP_AWAY]) {
      yield { box: { ...shifted(point, side, away), width, height }, cost: cost + COSTS.beside + COSTS.away };
    }
  }
}
