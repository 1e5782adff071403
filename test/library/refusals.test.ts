import assert from 'node:assert/strict';
import * as library from '../../src/index';

/** As a caller without a compiler sees them. */
const { readGraph, kBestCuts } = library as unknown as Record<string, (...args: unknown[]) => unknown>;

const edge = { from: 's', to: 't' };
const graph = { edges: [edge] };
const withEdge = (fields: object) => () => kBestCuts({ edges: [edge, { ...edge, ...fields }] });
const withOptions = (options: unknown) => () => kBestCuts(graph, options);

const CASES: Record<string, [call: () => unknown, message: RegExp][]> = {
  TypeError: [
    [() => readGraph(), /content must be a string or a Uint8Array, not undefined/],
    [() => readGraph(new Uint16Array(2)), /must be a string or a Uint8Array, not Uint16Array/],
    [() => readGraph('s -> t', { format: 'csv' }), /options\.format must be one of 'graph', .*not 'csv'/],
    [() => kBestCuts('s -> t'), /must be what readGraph returns/],
    [() => kBestCuts(null), /must be what readGraph returns/],
    [() => kBestCuts({ ...graph, nodes: {} }), /graph\.nodes must be an array/],
    [withOptions(5), /options must be an object, not 5/],
    [withOptions({ source: 's' }), /no option source\. Write sources/],
    [withOptions({ minimal: true }), /no option minimal\. Write mode: 'minimal'/],
    [withOptions({ cutoff: 2 }), /no option cutoff\. Write cutOff/],
    [withOptions({ cutOff: 1.5 }), /options\.cutOff must be a whole number/],
    [withOptions({ within: -1 }), /options\.within must be a percentage.*not -1/],
    [withOptions({ remove: 'links' }), /options\.remove must be one of/],
    [withOptions({ anywhere: true, sources: 's', sinks: 't' }), /no end to open/],
    [() => readGraph('s -> t', { ends: ['a'] }), /options\.ends must be two headings or numbers, not \['a'\]/],
    [withOptions({ k: 0 }), /options\.k must be a whole number/],
    [withOptions({ sinks: [null] }), /options\.sinks must be an array of node names/],
    [withOptions({ mode: 'best' }), /options\.mode must be one of 'all', 'minimal'/],
    [withOptions({ force: ['1'] }), /options\.force must be an array of edge ids/],
    [withOptions({ timeout: NaN }), /options\.timeout must be a number of seconds/],
  ],
  GraphError: [
    [withEdge({ to: undefined }), /^edges\[1\]\.to must be a node's name, not undefined/],
    [withEdge({ weight: -1 }), /^edges\[1\]\.weight: .*negative/],
    [withEdge({ weight: NaN }), /^edges\[1\]\.weight: "NaN" is not a weight/],
    [withEdge({ weight: '1,5' }), /Write 1\.5/],
    [withEdge({ weight: null }), /^edges\[1\]\.weight must be a number or a decimal string/],
    [withEdge({ undirected: 'no' }), /^edges\[1\]\.undirected must be true or false/],
    [() => kBestCuts({ edges: [['s', 't'], null] }), /^edges\[0\] must be an object.*\nedges\[1\] must be an object/],
    [() => kBestCuts({ ...graph, nodes: [1, 2].map((weight) => ({ name: 'a', weight })) }), /second, different weight/],
    [() => kBestCuts({ edges: new Array(5_000_001) }), /more than 5,000,000 edges/],
    [() => kBestCuts({ edges: [{ from: 'a', to: 'b' }] }), /Pass the option sources/],
    [withOptions({ sources: ['ss'] }), /Did you mean "s"\?/],
    [withOptions({ cutOff: 2 }), /needs an open end/],
    [withOptions({ anywhere: true, mode: 'all' }), /only minimal cuts/],
    [withOptions({ forbid: [2] }), /no edge 2 to forbid/],
  ],
};

for (const [name, cases] of Object.entries(CASES)) {
  describe(`the library throws a ${name}`, () => {
    for (const [call, message] of cases) it(message.source, () => assert.throws(call, { name, message }));
  });
}
