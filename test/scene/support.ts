import assert from 'node:assert/strict';
import { CutSearch } from '../../src/cuts/search';
import { readText } from '../../src/formats/read';
import type { Graph } from '../../src/graph/graph';
import type { Question } from '../../src/graph/question';
import { resolveQuestion } from '../../src/graph/resolve';
import { type Network, NetworkSender, receivedNetwork } from '../../src/protocol/network';
import { HighlightedNetwork } from '../../src/scene/highlightedNetwork';
import { take } from '../cuts/support/take';

export interface Problem {
  readonly graph: Graph;
  readonly question: Omit<Question, 'mode'>;
}

/** An end that the text does not give is open, as in the panel. */
export function problemOf(text: string): Problem {
  const reading = readText(text);
  const { question, errors } = resolveQuestion(reading, { lenient: true });
  assert.deepEqual([...reading.diagnostics.filter(({ severity }) => severity === 'error'), ...errors], []);
  return { graph: reading.graph, question: question! };
}

/** The first cuts, the network as the page gets it, and what is asked for with the first cut selected. */
export function solved({ graph, question: asked }: Problem, k: number, more: Partial<Network> = {}) {
  const question: Question = { mode: 'all', ...asked };
  const cuts = take(new CutSearch(graph, question), k);
  const [message] = new NetworkSender().news({ graph, question, ...more });
  const network = receivedNetwork(undefined, structuredClone(message))!;
  return { cuts, network, highlighted: new HighlightedNetwork(network, { cut: cuts[0] }) };
}

export function flowOf({ graph, question }: Problem): Float64Array {
  const search = new CutSearch(graph, { ...question, mode: 'all' });
  search.next();
  return search.maximumFlow()!.edges;
}

export function forSeeds(count: number, check: (seed: number) => void): void {
  for (let seed = 1; seed <= count; seed++) {
    try {
      check(seed);
    } catch (error) {
      throw new Error(`Seed ${seed}: ${String(error)}`, { cause: error });
    }
  }
}

export const ascending = (numbers: Iterable<number>): number[] => [...numbers].sort((a, b) => a - b);
