import { types } from 'node:util';
import { FORMATS, readBytes, readText } from '../formats/read';
import { isError } from '../graph/diagnostic';
import { BOOLEAN, checkFields, mismatch, oneOf, TEXT } from './checks';
import { GraphError } from './graphError';
import { viewOf } from './graphView';
import type { Graph, ReadOptions } from './types';

/**
 * Reads a graph from a file's text, or from its bytes in any common encoding.
 * @throws A `GraphError`, with every diagnostic, if the file has errors.
 */
export function readGraph(content: string | Uint8Array, options: ReadOptions = {}): Graph {
  if (typeof content !== 'string' && !types.isUint8Array(content)) {
    throw new TypeError(mismatch('The content', 'a string or a Uint8Array', content));
  }
  checkFields('options', options, { format: oneOf(FORMATS), weight: TEXT, undirected: BOOLEAN });
  const { format, weight, undirected } = options;
  const readOptions = { format: FORMATS.find((each) => each === format), weight, undirected };
  const reading = typeof content === 'string' ? readText(content, readOptions) : readBytes(content, readOptions);
  if (reading.diagnostics.some(isError)) throw new GraphError(reading.diagnostics);
  return viewOf(reading);
}
