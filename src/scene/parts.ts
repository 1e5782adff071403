import type { Flow } from '../graph/cut';
import { displayName, edgeWeight, type Graph } from '../graph/graph';
import type { Question } from '../graph/question';
import { formatWeight } from '../graph/weight';
import type { Role, SceneEdge, SceneNode } from './scene';

/** A question whose lists of terminals may still be empty. */
export type SceneQuestion = Omit<Question, 'mode'>;

/** Turns a graph's nodes and edges into a scene's. */
export class Parts {
  readonly roles = new Map<number, Role>();
  readonly marks = new Map<number, SceneEdge['mark']>();

  constructor(
    readonly graph: Graph,
    question: SceneQuestion,
    readonly flow: Flow | undefined,
    uncuttablePath: readonly number[],
  ) {
    for (const source of question.sources) this.roles.set(source, 'source');
    for (const sink of question.sinks) this.roles.set(sink, 'sink');
    for (const edge of uncuttablePath) this.marks.set(edge, 'uncuttable');
    for (const edge of question.protect) this.marks.set(edge, 'protected');
    for (const edge of question.force) this.marks.set(edge, 'forced');
  }

  isClosed(node: number): boolean {
    return this.graph.zones.has(node) && !this.roles.has(node);
  }

  node(node: number, group: number): SceneNode {
    const role = this.roles.get(node);
    const weight = this.graph.nodeWeights.get(node) ?? Infinity;
    return {
      kind: 'node',
      node,
      name: this.graph.names[node],
      label: displayName(this.graph, node),
      role,
      weight: role || weight === Infinity ? undefined : formatWeight(weight),
      position: this.graph.positions.get(node),
      closed: this.isClosed(node) || undefined,
      group,
    };
  }

  /** `from` and `to` are the places of its ends. */
  edge(edge: number, from: number, to: number): SceneEdge {
    return {
      edge,
      from,
      to,
      undirected: this.graph.undirected[edge] === 1,
      weight: formatWeight(edgeWeight(this.graph, edge)),
      label: this.graph.edgeLabels.get(edge),
      mark: this.marks.get(edge),
      flow: this.flow?.edges[edge],
    };
  }
}
