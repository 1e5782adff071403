import type { CutSearch } from '../../../src/cuts/search';
import { keyOf } from './definition';

/** Makes every stage trim its frontier, and asks whether to go on at every chance. */
export const TINY_TUNING = { workBetweenChecks: 1, frontierSizes: [1, 3] } as const;

/** Treats every question that it can as local, however much of the network its flow uses. */
export const ALL_LOCAL = { localShare: 1 } as const;

export function take(search: CutSearch, k = Infinity) {
  const cuts = [];
  while (cuts.length < k) {
    const cut = search.next();
    if (!cut) break;
    cuts.push(cut);
  }
  return cuts;
}

/** The part of a cut that the definition fixes. */
function essence({ weight, minimal, edges, spareEdges, nodes, spareNodes, cutOff }) {
  return { weight, minimal, edges, spareEdges, nodes, spareNodes, cutOff };
}

export const byKey = (cuts) => cuts.map(essence).sort((a, b) => keyOf(a).localeCompare(keyOf(b)));
export const weightsOf = (cuts) => cuts.map((cut) => cut.weight);

/** Checks the problems of the first `count` seeds, in both modes. */
export function forEachProblem(count: number, problemOf, check, modes = ['all', 'minimal']) {
  for (let seed = 1; seed <= count; seed++) {
    const { graph, question } = problemOf(seed);
    for (const mode of modes) {
      try {
        check(graph, { ...question, mode });
      } catch (error) {
        throw new Error(`Seed ${seed}, mode ${mode}: ${error.message}`, { cause: error });
      }
    }
  }
}
