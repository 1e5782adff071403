import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ReadOptions, readText } from '../../src/formats/read';
import { isError } from '../../src/graph/diagnostic';
import { edgeWeight } from '../../src/graph/graph';
import type { Reading } from '../../src/graph/reading';
import { formatWeight } from '../../src/graph/weight';

const SAMPLE_FOLDER = join(__dirname, 'samples');

/** One network, in every format. */
export const samples = readdirSync(SAMPLE_FOLDER).map((fileName) => ({
  fileName,
  weight: fileName.endsWith('.inp') ? 'diameter' : undefined,
  text: readFileSync(join(SAMPLE_FOLDER, fileName), 'utf8'),
}));

/** Each edge as in "a -> b 3". Fails if the reading has errors. */
export function edgesOf({ graph, diagnostics }: Reading): string[] {
  assert.deepEqual(diagnostics.filter(isError), []);
  return Array.from(graph.from, (from, edge) => {
    const arrow = graph.undirected[edge] ? '--' : '->';
    return `${graph.names[from]} ${arrow} ${graph.names[graph.to[edge]]} ${formatWeight(edgeWeight(graph, edge))}`;
  });
}

/** Each error and warning, as in "bad-weight@3" for one on line 3. */
export function problemsOf({ diagnostics }: Reading): string[] {
  const problems = diagnostics.filter(({ severity }) => severity !== 'note');
  return problems.map(({ code, place }) => (place ? `${code}@${place.line}` : code));
}

export interface Case extends ReadOptions {
  readonly text: string;
  /** With commas between. Left out if the text must be refused. */
  readonly edges?: string;
  /** Every error and warning, with spaces between. */
  readonly problems?: string;
  /** A part of some diagnostic's message. */
  readonly says?: string;
  readonly lines?: readonly number[];
}

/** Makes a test of each case. */
export function check(defaults: ReadOptions, cases: Record<string, Case>): void {
  for (const [title, { text, edges, problems = '', says, lines, ...options }] of Object.entries(cases)) {
    it(title, () => {
      const reading = readText(text, { ...defaults, ...options });
      const messages = reading.diagnostics.map(({ message }) => message).join('\n');
      assert.equal(problemsOf(reading).join(' '), problems, messages);
      if (edges === undefined) assert.ok(reading.diagnostics.some(isError));
      else assert.equal(edgesOf(reading).join(', '), edges);
      if (says !== undefined) assert.ok(messages.includes(says), messages);
      if (lines) assert.deepEqual([...reading.graph.edgeLines], lines);
    });
  }
}
