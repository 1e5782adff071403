import { isError } from '../graph/diagnostic';
import { type Overrides, resolveQuestion } from '../graph/resolve';
import { NAMINGS } from '../graph/terminals';
import { BOOLEAN, checkFields, COUNT, oneOf, QUESTION_RULES, type Rule } from './checks';
import { GraphError } from './graphError';
import { readingBehind } from './graphView';
import { lazySearch } from './lazySearch';
import { marginOf, namesOf, readPlainGraph } from './plainGraph';
import type { PlainGraph, Search, SearchOptions } from './types';

const EDGE_IDS: Rule = [(value) => Array.isArray(value) && value.every(Number.isInteger), 'an array of edge ids'];

const OPTION_RULES: Record<keyof SearchOptions, Rule> = {
  ...QUESTION_RULES,
  anywhere: BOOLEAN,
  names: oneOf(NAMINGS),
  k: COUNT,
  force: EDGE_IDS,
  forbid: EDGE_IDS,
  timeout: [(value) => typeof value === 'number' && value >= 0, 'a number of seconds'],
  onProgress: [(value) => typeof value === 'function', 'a function'],
};

/** Ignoring one of these would answer another question, and so give wrong cuts in silence. */
const MISSPELT_OPTIONS = {
  source: 'sources',
  sink: 'sinks',
  target: 'sinks',
  targets: 'sinks',
  minimal: "mode: 'minimal'",
  cutoff: 'cutOff',
  cut_off: 'cutOff',
  'cut-off': 'cutOff',
};

/**
 * The cuts that separate the sources from the sinks, lightest first. Take as many as you need: each costs only
 * when it is taken, and there can be more than any program could list.
 * @throws A `GraphError` if a plain graph has errors, or if a terminal or an edge id is not in the graph.
 */
export function kBestCuts(graph: PlainGraph, options: SearchOptions = {}): Search {
  checkFields('options', options, OPTION_RULES);
  for (const [wrong, right] of Object.entries(MISSPELT_OPTIONS)) {
    if (wrong in options) throw new TypeError(`There is no option ${wrong}. Write ${right}.`);
  }
  const reading = readingBehind(graph) ?? readPlainGraph(graph);
  if (reading.diagnostics.some(isError)) throw new GraphError(reading.diagnostics);
  const howToGive = (role: string): string => `Pass the option ${role}s, or anywhere: true to let any node do.`;
  const { question, errors, warnings } = resolveQuestion(reading, overridesOf(options), howToGive);
  if (!question) throw new GraphError(errors);
  return lazySearch(reading.graph, question, [...reading.diagnostics, ...warnings], options);
}

function overridesOf(options: SearchOptions): Overrides {
  const { anywhere, names, mode, cutOff, remove, within, force, forbid } = options;
  const [sources, sinks] = [namesOf(options.sources), namesOf(options.sinks)];
  if (anywhere && sources.length > 0 && sinks.length > 0) {
    throw new TypeError('With both sources and sinks, the option anywhere has no end to open. Leave one of them out.');
  }
  return { sources, sinks, anywhere, names, mode, cutOff, remove, within: marginOf(within), force, forbid };
}
