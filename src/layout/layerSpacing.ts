import { clamp, largest, mean, type Point } from './geometry';
import type { LayoutJob } from './job';
import { type Layers, pointsOf, tallest } from './layers';
import { LINE_ROOM, LONGEST_GAP } from './spacing';

/** The least gap between rows, where no edge runs straight from one to another. */
const PACKED_ROW_GAP = 12;
/** Many low layers may wind through several bands, if in one they would have to shrink more than this. */
const WINDING = { fewest: 9, tallest: 3, shrink: 1.6 };

/** A number of things in a line, with the room that they fill and the least gap between two. */
interface Run {
  readonly count: number;
  readonly filled: number;
  readonly leastGap: number;
}

/** Spreads layers from left to right, to fill the frame as far as their edges' labels allow. */
export function spaceLayers(layers: Layers, job: LayoutJob): Point[] {
  const { widths, height, across, down, shrink } = bestPlan(layers, job);
  const columnGap = gapIn(across, job.frame.width, shrink);
  const rowGap = Math.min(
    gapIn(down, job.frame.height, shrink),
    Math.max(down.leastGap, 1.1 * (mean(widths) + columnGap) - height),
  );
  const xs = [0];
  for (let column = 1; column < widths.length; column++) {
    xs.push(xs[column - 1] + (widths[column - 1] + widths[column]) / 2 + columnGap);
  }
  const rows = tallest(layers);
  return pointsOf(layers).map(({ x: layer, y }) => {
    const { band, column } = windingSlot(layer, widths.length);
    return { x: xs[column], y: (band * rows + (band % 2 === 0 ? y : -y)) * (height + rowGap) };
  });
}

/** Every other band runs back, so that a layer is always next to the one before it. */
function windingSlot(layer: number, columns: number): { band: number; column: number } {
  const band = Math.floor(layer / columns);
  return { band, column: band % 2 === 0 ? layer % columns : columns - 1 - (layer % columns) };
}

interface Plan {
  /** Of each column. */
  readonly widths: readonly number[];
  /** Of each row. */
  readonly height: number;
  readonly across: Run;
  readonly down: Run;
  /** How many times too large for the frame it is at its tightest; at least 1. */
  readonly shrink: number;
}

function bestPlan(layers: Layers, job: LayoutJob): Plan {
  let best = planFor(layers, layers.length, job);
  const isThread = layers.length >= WINDING.fewest && tallest(layers) <= WINDING.tallest;
  if (!isThread || best.shrink <= WINDING.shrink) return best;
  for (let bands = 2; bands < layers.length; bands++) {
    const plan = planFor(layers, Math.ceil(layers.length / bands), job);
    if (plan.shrink < best.shrink) best = plan;
  }
  return best;
}

function planFor(layers: Layers, columns: number, { nodes, edges, frame, label }: LayoutJob): Plan {
  const widths = new Array<number>(columns).fill(0);
  layers.forEach((members, layer) => {
    const { column } = windingSlot(layer, columns);
    widths[column] = largest([widths[column], ...members.map((node) => nodes[node].width)]);
  });
  const winds = columns < layers.length;
  const stacked = layers.filter(({ length }) => winds || length > 1).flat();
  const height = largest(stacked.map((node) => nodes[node].height));
  const rows = tallest(layers) * Math.ceil(layers.length / columns);
  const across = { count: columns, filled: mean(widths) * columns, leastGap: label.width + LINE_ROOM };
  const points = pointsOf(layers);
  const hasUprightEdges = winds || edges.some(({ from, to }) => points[from].x === points[to].x);
  const leastRowGap = hasUprightEdges ? label.height + LINE_ROOM : PACKED_ROW_GAP;
  const down = { count: rows, filled: rows * height, leastGap: leastRowGap };
  const needed = ({ count, filled, leastGap }: Run): number => filled + (count - 1) * leastGap;
  const shrink = Math.max(1, needed(across) / frame.width, needed(down) / frame.height);
  return { widths, height, across, down, shrink };
}

function gapIn({ count, filled, leastGap }: Run, room: number, shrink: number): number {
  return clamp((room * shrink - filled) / Math.max(1, count - 1), leastGap, LONGEST_GAP * shrink);
}
