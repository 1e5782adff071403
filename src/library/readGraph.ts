import { FORMATS, readBytes, readText } from '../formats/read';
import { isError } from '../graph/diagnostic';
import { BOOLEAN, checkFields, isBytes, mismatch, NAME, oneOf, type Rule, TEXT } from './checks';
import { GraphError } from './graphError';
import { viewOf } from './graphView';
import type { Graph, ReadOptions } from './types';

const CONTENT: Rule = [(value) => typeof value === 'string' || isBytes(value), 'a string or a Uint8Array'];

const OPTION_RULES: Record<keyof ReadOptions, Rule> = {
  format: oneOf(FORMATS),
  ends: [(value) => Array.isArray(value) && value.length === 2 && value.every(NAME[0]), 'two headings or numbers'],
  weight: TEXT,
  unweighted: BOOLEAN,
  nodeWeight: TEXT,
  undirected: BOOLEAN,
  positions: CONTENT,
};

/**
 * Reads a graph from a file's text, or from its bytes, which may be gzipped and in any common encoding.
 * @throws A `GraphError`, with every diagnostic, if the file has errors.
 */
export function readGraph(content: string | Uint8Array, options: ReadOptions = {}): Graph {
  const [isContent, wanted] = CONTENT;
  if (!isContent(content)) throw new TypeError(mismatch('The content', wanted, content));
  checkFields('options', options, OPTION_RULES);
  const { format, ends, weight, unweighted, nodeWeight, undirected, positions } = options;
  if (weight !== undefined && unweighted) throw new TypeError('Give either the option weight or unweighted.');
  const readOptions = {
    format,
    ends: ends && ([String(ends[0]), String(ends[1])] as const),
    weight,
    unweighted,
    nodeWeight,
    undirected,
    positions: positions === undefined ? undefined : { content: positions, isNamed: true },
  };
  const reading = typeof content === 'string' ? readText(content, readOptions) : readBytes(content, readOptions);
  if (reading.diagnostics.some(isError)) throw new GraphError(reading.diagnostics);
  return viewOf(reading);
}
