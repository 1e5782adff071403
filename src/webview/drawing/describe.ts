import type { Place, Scene } from '../../scene/scene';
import { counted } from '../wording';
import { isHuge } from '../../layout/cutLayout';
import type { LinkLook } from './linkLooks';
import type { NodeLook } from './nodeLooks';
import type { DrawnCut } from './options';
import { MAX_DRAWN_MEMBERS, type Picture } from './picture';

const WORDS_FOR_CLASSES: Readonly<Record<string, string>> = {
  source: 'source',
  sink: 'sink',
  'source-side': 'on the source side',
  'sink-side': 'on the sink side',
  closed: 'closed to through traffic',
  removed: 'removed by this cut',
  cut: 'in this cut',
  spare: 'spare',
  added: 'not in the first cut',
  dropped: 'in the first cut but not in this one',
  protected: 'protected',
  forced: 'forced',
  uncuttable: 'on a path that cannot be cut',
};

/** For a tooltip and a screen reader: a heading, then the details. */
export function describe(look: NodeLook | LinkLook, scene: Scene): [string, string] {
  const states = look.classes.flatMap((name) => WORDS_FOR_CLASSES[name] ?? []);
  const [heading, ...facts] = 'place' in look ? placeFacts(look.place) : linkFacts(look, scene);
  const action = 'place' in look && look.place.kind === 'region' && 'click to open';
  return [heading || '', [...facts, ...states, action].filter(Boolean).join(', ')];
}

type Facts = (string | false | undefined)[];

function placeFacts(place: Place): Facts {
  if (place.kind === 'region') return [nameOf(place)];
  return [
    place.label,
    place.label !== place.name && `id ${place.name}`,
    place.weight && `can be removed for ${place.weight}`,
  ];
}

function linkFacts({ edge, count, from, to, oneWay }: LinkLook, { places }: Scene): Facts {
  const ends = `${nameOf(places[from])} ${oneWay ? '→' : '—'} ${nameOf(places[to])}`;
  if (!edge) return [ends, counted(count, 'folded edge')];
  return [
    ends,
    edge.label,
    `edge ${edge.edge + 1}`,
    `weight ${edge.weight}`,
    !!edge.flow && `flow ${Math.abs(edge.flow)}`,
  ];
}

function nameOf(place: Place): string {
  return place.kind === 'node' ? place.label : `Region of ${counted(place.size, place.role ?? 'node')}`;
}

export function summary({ nodeCount, edgeCount }: Scene, cut: DrawnCut | undefined): string {
  const graph = `Drawing of ${counted(nodeCount, 'node')} and ${counted(edgeCount, 'edge')}`;
  return cut ? `${graph}, with cut ${cut.rank}, of weight ${cut.weight}` : graph;
}

/** Says what is not drawn singly. */
export function caption({ scene, seam }: Picture, cut: DrawnCut | undefined): string {
  if (!scene.folded) return '';
  const hasRegions = scene.places.some(({ kind }) => kind === 'region');
  const tooLong = cut && Math.max(cut.edges.length, cut.nodes.length) > MAX_DRAWN_MEMBERS;
  return [
    hasRegions ? 'Folded view: click a region to open it.' : 'Folded view.',
    scene.omitted > 0 && 'Some edges are hidden.',
    seam && isHuge(scene.places) && 'Zoom in to read the names.',
    tooLong && `Only the cut's first ${counted(MAX_DRAWN_MEMBERS, 'member')} are drawn.`,
  ]
    .filter(Boolean)
    .join(' ');
}
