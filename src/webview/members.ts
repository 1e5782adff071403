import type { Member } from '../protocol/messages';
import type { Place, Scene, SceneEdge } from '../scene/scene';

export interface MemberFacts {
  readonly title: string;
  readonly weight?: string;
  readonly label?: string;
  readonly mark?: SceneEdge['mark'];
  /** For a node. */
  readonly name?: string;
}

interface Index {
  readonly edges: ReadonlyMap<number, SceneEdge>;
  readonly nodes: ReadonlyMap<number, Extract<Place, { kind: 'node' }>>;
}

const indexes = new WeakMap<Scene, Index>();

/** A scene holds every member of every listed cut, whatever else it has folded away. */
export function factsOf(scene: Scene | undefined, member: Member): MemberFacts | undefined {
  if (!scene) return undefined;
  const { edges, nodes } = indexOf(scene);
  if ('node' in member) {
    const node = nodes.get(member.node);
    return node && { title: node.label, weight: node.weight, name: node.name };
  }
  const edge = edges.get(member.edge);
  if (!edge) return undefined;
  const [from, to] = [scene.places[edge.from], scene.places[edge.to]].map((end) =>
    end.kind === 'node' ? end.label : '…',
  );
  return {
    title: `${from} ${edge.undirected ? '—' : '→'} ${to}`,
    weight: edge.weight,
    label: edge.label,
    mark: edge.mark,
  };
}

function indexOf(scene: Scene): Index {
  const index = indexes.get(scene) ?? {
    edges: new Map(scene.edges.map((edge) => [edge.edge, edge])),
    nodes: new Map(scene.places.filter((place) => place.kind === 'node').map((node) => [node.node, node])),
  };
  indexes.set(scene, index);
  return index;
}
