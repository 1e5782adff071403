import assert from 'node:assert/strict';
import { edgeWeight } from '../../src/graph/graph';
import { formatMargin } from '../../src/graph/margin';
import type { Reading } from '../../src/graph/reading';
import { formatWeight } from '../../src/graph/weight';
import { Analysis } from '../../src/language/features/analysis';
import type { Span, TextEdit } from '../../src/language/syntax/spans';

/** Analyses a text in which | marks the cursor. */
export function atCursor(marked: string): { analysis: Analysis; offset: number } {
  const offset = marked.indexOf('|');
  assert.ok(offset >= 0, 'the text marks no cursor');
  return { analysis: new Analysis(marked.replace('|', '')), offset };
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    assert.ok(done <= edit.start && edit.start <= edit.end && edit.end <= text.length, 'edits overlap or overrun');
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** The text with each span in square brackets. */
export function bracket(text: string, spans: readonly Span[]): string {
  return applyEdits(
    text,
    spans.map(({ start, end }) => ({ start, end, text: `[${text.slice(start, end)}]` })),
  );
}

/** All that a reading means, one fact a string, with names in <>. */
export function meaningOf({
  graph,
  sources,
  sinks,
  openEnds = [],
  k,
  mode,
  cutOff,
  remove,
  within,
}: Reading): string[] {
  const name = (node: number) => `<${graph.names[node]}>`;
  const edges = [...graph.from].map((from, edge) => {
    const label = graph.edgeLabels.has(edge) ? ` '${graph.edgeLabels.get(edge)}'` : '';
    const weight = formatWeight(edgeWeight(graph, edge));
    return `${name(from)} ${graph.undirected[edge] ? '--' : '->'} ${name(graph.to[edge])} ${weight}${label}`;
  });
  const joined = new Set([...graph.from, ...graph.to, ...graph.nodeWeights.keys(), ...graph.positions.keys()]);
  return [
    ...sources.map((source) => `source <${source.name}>`),
    ...sinks.map((sink) => `sink <${sink.name}>`),
    ...(k === undefined ? [] : [`k ${k}`]),
    ...(mode === undefined ? [] : [`cuts ${mode}`]),
    ...openEnds.map((role) => `${role} *`),
    ...(cutOff === undefined ? [] : [`cut-off ${cutOff}`]),
    ...(remove === undefined ? [] : [`remove ${remove}`]),
    ...(within === undefined ? [] : [`within ${formatMargin(within)}`]),
    ...edges,
    ...[...graph.nodeWeights].map(([node, weight]) => `${name(node)} weighs ${formatWeight(weight)}`),
    ...[...graph.positions].map(([node, { x, y }]) => `${name(node)} at ${x} ${y}`),
    ...[...graph.names.keys()].filter((node) => !joined.has(node)).map(name),
  ];
}
