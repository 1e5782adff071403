import { REMOVED, SOURCE_SIDE } from '../../graph/sides';
import type { Member } from '../../protocol/messages';
import type { Place, SceneEdge } from '../../scene/scene';
import { counted } from '../wording';
import type { Size } from '../../layout/geometry';
import type { Emphasis, Picture } from './picture';
import { NAME_FONT_SIZE, type Ruler, briefWeight, sizeOfText, wrap } from './text';

/** With more places than this, nodes are drawn tighter around their names. */
const MAX_ROOMY = 22;
const BORDER_ROOM = 4;
const SQUARE_CORNER = 3;

/** How one node or region is drawn. Its size includes its border. */
export interface NodeLook extends Size {
  /** Generated, since a name in a selector could match anything. */
  readonly id: string;
  /** What stays the same across edits of the file. */
  readonly key: string;
  readonly place: Place;
  readonly classes: readonly string[];
  readonly data: Readonly<Record<string, string | number>>;
}

export function nodeLooks({ scene, sides, seam }: Picture, emphasis: Emphasis, ruler: Ruler): NodeLook[] {
  const padding = scene.places.length > MAX_ROOMY ? 3 : 7;
  const membersClasses = classesOfMembers(emphasis);
  const touched = touchedPlaces(scene.edges, emphasis);
  return scene.places.map((place, index) => {
    const side = sideClass(place, sides);
    const text = textOf(place);
    const { width, height } = sizeAround(sizeOfText(text, NAME_FONT_SIZE, ruler), padding + extraPadding(place));
    const round = side === 'source-side' || (!side && place.role !== 'sink');
    const heat = place.kind === 'node' ? emphasis.heat?.nodes.get(place.node) : undefined;
    const classes = [
      side,
      place.role,
      place.kind === 'region' ? 'region' : membersClasses.get(place.node),
      touched.has(index) && 'at-cut',
      heat !== undefined && 'hot',
    ];
    return {
      id: place.kind === 'node' ? idOf(place) : `r${place.group}${place.role ?? ''}`,
      key: place.kind === 'node' ? `node ${place.name}` : `region ${seam ? [side, place.role] : place.nearest[0]}`,
      place,
      width: width + BORDER_ROOM,
      height: height + BORDER_ROOM,
      classes: classes.filter((name) => typeof name === 'string'),
      data: {
        ...(place.kind === 'node' ? { name: place.name, label: place.label } : { size: place.size, label: text }),
        text,
        width,
        height,
        corner: round ? Math.min(height / 2, 20) : SQUARE_CORNER,
        heat: heat ?? 0,
      },
    };
  });
}

export function idOf(member: Member): string {
  return 'edge' in member ? `e${member.edge + 1}` : `n${member.node}`;
}

function sideClass(place: Place, sides: Uint8Array | undefined): string | undefined {
  if (place.kind === 'node' && place.closed) return 'closed';
  if (!sides) return place.role && `${place.role}-side`;
  const side = sides[place.group];
  if (side === REMOVED) return 'removed';
  return side === SOURCE_SIDE ? 'source-side' : 'sink-side';
}

function textOf(place: Place): string {
  if (place.kind === 'region') return counted(place.size, place.role ?? 'node').replace(' ', '\n');
  return place.weight === undefined ? wrap(place.label) : `${wrap(place.label)}\n(${briefWeight(place.weight)})`;
}

function extraPadding({ kind, role }: Place): number {
  if (kind === 'region') return 7;
  return role ? 3 : 0;
}

/** A short name gets a circle or a square, and a longer one a pill or a rectangle. */
function sizeAround(text: Size, padding: number): Size {
  const height = text.height + 2 * padding;
  const width = text.width + 2 * padding + 6;
  return { width: width <= height + 8 ? height : width, height };
}

function classesOfMembers({ cut, first }: Emphasis): Map<number, string> {
  const classes = new Map<number, string>();
  for (const node of (cut && first?.nodes) ?? []) classes.set(node, 'dropped');
  for (const node of cut?.nodes ?? []) classes.delete(node);
  for (const node of cut?.spareNodes ?? []) classes.set(node, 'spare');
  return classes;
}

function touchedPlaces(edges: readonly SceneEdge[], { cut }: Emphasis): Set<number> {
  const held = new Set(cut?.edges);
  return new Set(edges.filter(({ edge }) => held.has(edge)).flatMap(({ from, to }) => [from, to]));
}
