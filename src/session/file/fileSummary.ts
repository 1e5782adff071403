import { FORMAT_TITLES } from '../../formats/format';
import { isError } from '../../graph/diagnostic';
import { displayName, edgeCount, type Graph } from '../../graph/graph';
import { type FileSummary, type NodeName, type QuestionSummary, ROLES } from '../../protocol/messages';
import type { Choices } from '../../protocol/savedState';
import type { Posed } from '../question/panelQuestion';

const MAX_DIAGNOSTICS = 50;

/** `listed` is what the list comes from: `newest`, or an earlier reading while that one has errors. */
export function summarizeFile(newest: Posed, listed: Posed | undefined): FileSummary {
  const { reading } = newest;
  const errors = newest.errors.filter(({ code }) => !ROLES.some((role) => code === `missing-${role}`));
  const { graph, weightColumns } = (listed ?? newest).reading;
  return {
    format: FORMAT_TITLES[reading.format],
    inOwnLanguage: reading.format === 'graph',
    empty: newest.readable && reading.graph.names.length === 0,
    nodeCount: graph.names.length,
    edgeCount: edgeCount(graph),
    weightColumns: reading.weightColumns ?? weightColumns,
    missingRoles: ROLES.filter((role) => newest.errors.some(({ code }) => code === `missing-${role}`)),
    errors: errors.slice(0, MAX_DIAGNOSTICS),
    errorCount: errors.length,
    remarks: reading.diagnostics.filter((diagnostic) => !isError(diagnostic)).slice(0, MAX_DIAGNOSTICS),
    stale: newest.errors.length > 0 && listed?.errors.length === 0,
  };
}

export function summarizeQuestion(posed: Posed, { whatIfs }: Choices): QuestionSummary {
  const { reading, question, k, whatIfEdges } = posed;
  const nameOf = (node: number): NodeName => ({
    name: reading.graph.names[node],
    label: displayName(reading.graph, node),
  });
  return {
    terminals: { source: question.sources.map(nameOf), sink: question.sinks.map(nameOf) },
    k,
    mode: question.mode,
    whatIfs: whatIfs.map(({ id, action, edge: key }, index) => {
      const edge = whatIfEdges[index];
      const missing = edge === undefined;
      return { id, action, missing, title: missing ? `${key.from} → ${key.to}` : edgeTitle(reading.graph, edge) };
    }),
  };
}

export function edgeTitle(graph: Graph, edge: number): string {
  const arrow = graph.undirected[edge] ? '—' : '→';
  return `${displayName(graph, graph.from[edge])} ${arrow} ${displayName(graph, graph.to[edge])}`;
}
