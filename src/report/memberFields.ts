import type { Cut } from '../graph/cut';
import { edgeCount, edgeWeight, type Graph } from '../graph/graph';
import { nodeWeight, type Question } from '../graph/question';
import type { Weight } from '../graph/weight';

/** An edge or a removed node as the JSON and the library show it. A label is there only if the file gives one. */
export interface EdgeFields {
  id: number;
  from: string;
  to: string;
  weight: Weight;
  label?: string;
  fromLabel?: string;
  toLabel?: string;
}

export interface NodeFields {
  name: string;
  weight: Weight;
  label?: string;
}

export function edgeFields(graph: Graph, edge: number): EdgeFields {
  const { names, nodeLabels } = graph;
  const from = graph.from[edge];
  const to = graph.to[edge];
  const fields: EdgeFields = { id: edge + 1, from: names[from], to: names[to], weight: edgeWeight(graph, edge) };
  if (graph.edgeLabels.has(edge)) fields.label = graph.edgeLabels.get(edge);
  if (nodeLabels.has(from)) fields.fromLabel = nodeLabels.get(from);
  if (nodeLabels.has(to)) fields.toLabel = nodeLabels.get(to);
  return fields;
}

export function nodeFields(graph: Graph, node: number, weight: Weight): NodeFields {
  const fields: NodeFields = { name: graph.names[node], weight };
  if (graph.nodeLabels.has(node)) fields.label = graph.nodeLabels.get(node);
  return fields;
}

/** Describes the members of cuts. Cuts of one graph share most of their members, so each is described only once. */
export class MemberLister<Edge, Node = Edge> {
  readonly edgesOf: (cut: Cut) => Edge[];
  readonly nodesOf: (cut: Cut) => Node[];

  constructor(
    { graph, question }: { graph: Graph; question: Question },
    describeEdge: (fields: EdgeFields, spare: boolean, edge: number) => Edge,
    describeNode: (fields: NodeFields, spare: boolean, node: number) => Node,
  ) {
    const listEdges = remembering(edgeCount(graph), (edge, spare) =>
      describeEdge(edgeFields(graph, edge), spare, edge),
    );
    const listNodes = remembering(graph.names.length, (node, spare) =>
      describeNode(nodeFields(graph, node, nodeWeight(graph, question, node)), spare, node),
    );
    this.edgesOf = (cut) => listEdges(cut.edges, cut.spareEdges);
    this.nodesOf = (cut) => listNodes(cut.nodes, cut.spareNodes);
  }
}

/** `members` and `spares` are both ascending, so one pass pairs them. */
function remembering<T>(
  count: number,
  describe: (member: number, spare: boolean) => T,
): (members: readonly number[], spares: readonly number[]) => T[] {
  const descriptions: T[] = [];
  // For each member, needed and then spare: the number of its description from 1, or 0.
  let numbers: Int32Array | undefined;
  return (members, spares) => {
    let sparesPassed = 0;
    return members.map((member) => {
      const spare = sparesPassed < spares.length && spares[sparesPassed] === member;
      if (spare) sparesPassed++;
      const key = 2 * member + (spare ? 1 : 0);
      numbers ??= new Int32Array(2 * count);
      numbers[key] ||= descriptions.push(describe(member, spare));
      return descriptions[numbers[key] - 1];
    });
  };
}
