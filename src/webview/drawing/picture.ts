import { SOURCE_SIDE } from '../../graph/sides';
import type { Member } from '../../protocol/messages';
import { isOpened, narrow } from '../../scene/narrow';
import type { Scene, SceneEdge } from '../../scene/scene';
import type { SceneIndex } from '../../scene/sceneIndex';
import { isLong, type Seam } from '../../layout/cutLayout';
import type { Ends } from '../../layout/job';
import type { DrawnCut, Heat } from './options';

/** A folded scene up to this size is drawn as it is, so that nothing moves from one cut to the next. */
const STEADY = { places: 16, links: 36 };
/** Opened nodes do not count towards that, until there are this many places in all. */
const MAX_OPENED_PLACES = 90;
/** Of the first cut's other edges, the weak spots and the marked edges, a narrowed picture has this many each. */
const MAX_EXTRAS = 10;
/** Cytoscape would hold up the panel for seconds with more of a cut's members than this. */
export const MAX_DRAWN_MEMBERS = 2500;

/** What the user has asked to see in a scene. */
export interface Emphasis {
  readonly cut?: DrawnCut;
  readonly first?: DrawnCut;
  readonly heat?: Heat;
  readonly flow?: boolean;
  readonly pointed?: Member;
}

/** Exactly what is drawn. */
export interface Picture {
  readonly scene: Scene;
  /** The side of each group, if a cut is selected. */
  readonly sides?: Uint8Array;
  /** Present if the picture is laid out around the selected cut. */
  readonly seam?: Seam;
}

export function pictureOf(index: SceneIndex, emphasis: Emphasis): Picture {
  const { scene } = index;
  const { cut } = emphasis;
  const sides = cut && index.sidesOf(cut);
  if (!scene.folded || isSteady(scene)) return { scene, sides };

  const members = index.edgesOf(cut?.edges.slice(0, MAX_DRAWN_MEMBERS) ?? []);
  const removed = cut?.nodes.slice(0, MAX_DRAWN_MEMBERS) ?? [];
  const extras = extrasOf(index, emphasis);
  const focus = { edges: [...members, ...extras.edges], places: index.placesOf([...removed, ...extras.nodes]), sides };
  const narrowed = narrow(scene, focus);
  if (!sides || members.length + removed.length === 0) return { scene: narrowed, sides };

  const seam = seamOf(narrowed, { members, removed, extras: extras.edges }, sides);
  return { scene: isLong(seam) ? bareAround(narrowed, focus.edges, seam, sides) : narrowed, sides, seam };
}

function isSteady({ places, edges, bundles }: Scene): boolean {
  if (places.length > MAX_OPENED_PLACES) return false;
  const counted = places.map((place) => !isOpened(place));
  const links = [...edges, ...bundles].filter(({ from, to }) => counted[from] && counted[to]);
  return counted.filter(Boolean).length <= STEADY.places && links.length <= STEADY.links;
}

function extrasOf(index: SceneIndex, { cut, first, heat, pointed }: Emphasis): { edges: SceneEdge[]; nodes: number[] } {
  const ofKind = (kind: 'edges' | 'nodes'): number[] => {
    const held = new Set(cut?.[kind]);
    const dropped = first?.[kind].filter((member) => !held.has(member)) ?? [];
    const hottest = [...(heat?.[kind] ?? [])].sort((a, b) => b[1] - a[1]).slice(0, MAX_EXTRAS);
    return [...(dropped.length <= MAX_EXTRAS ? dropped : []), ...hottest.map(([member]) => member)];
  };
  const [edges, nodes] = [ofKind('edges'), ofKind('nodes')];
  if (pointed && 'edge' in pointed) edges.push(pointed.edge);
  if (pointed && 'node' in pointed) nodes.push(pointed.node);
  const marked = index.scene.edges.filter(({ mark }) => mark).slice(0, 2 * MAX_EXTRAS);
  return { edges: [...index.edgesOf(edges), ...marked], nodes };
}

function seamOf(
  { places, edges }: Scene,
  chosen: { members: readonly SceneEdge[]; extras: readonly SceneEdge[]; removed: readonly number[] },
  sides: Uint8Array,
): Seam {
  const [members, extras] = [numbersOf(chosen.members), numbersOf(chosen.extras)];
  const removed = new Set(chosen.removed);
  const fromSourceSide = ({ from, to }: Ends): Ends =>
    sides[places[from].group] === SOURCE_SIDE ? { from, to } : { from: to, to: from };
  return {
    crossings: edges.filter(({ edge }) => members.has(edge)).map(fromSourceSide),
    extras: edges.filter(({ edge }) => extras.has(edge) && !members.has(edge)).map(fromSourceSide),
    removed: places.flatMap((place, index) => (place.kind === 'node' && removed.has(place.node) ? index : [])),
  };
}

/** Without the lines that would run across a long cut and hide it. */
function bareAround(scene: Scene, wanted: readonly SceneEdge[], seam: Seam, sides: Uint8Array): Scene {
  const { places } = scene;
  const onSeam = new Set(
    [...seam.crossings, ...seam.extras].flatMap(({ from, to }) => [from, to]).concat(seam.removed),
  );
  // A lone terminal keeps its ties, which show what the regions have to do with the cut.
  for (const role of ['source', 'sink']) {
    const terminals = [...places.keys()].filter((place) => places[place].role === role);
    if (terminals.length === 1) onSeam.delete(terminals[0]);
  }
  const stays = ({ from, to }: Ends): boolean => {
    if (isOpened(places[from]) || isOpened(places[to])) return true;
    return !onSeam.has(from) && !onSeam.has(to) && sides[places[from].group] === sides[places[to].group];
  };
  const numbers = numbersOf(wanted);
  const edges = scene.edges.filter((edge) => numbers.has(edge.edge) || stays(edge));
  const leftOut = scene.bundles.reduce((sum, bundle) => sum + (stays(bundle) ? 0 : bundle.count), 0);
  const omitted = scene.omitted + scene.edges.length - edges.length + leftOut;
  return { ...scene, edges, bundles: scene.bundles.filter(stays), omitted };
}

function numbersOf(edges: readonly SceneEdge[]): Set<number> {
  return new Set(edges.map(({ edge }) => edge));
}
