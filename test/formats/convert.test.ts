import assert from 'node:assert/strict';
import { CutSearch } from '../../src/cuts/search';
import { convert } from '../../src/formats/convert';
import { FORMATS, readText } from '../../src/formats/read';
import { edgeWeight, type Graph } from '../../src/graph/graph';
import type { Question } from '../../src/graph/question';
import type { Reading } from '../../src/graph/reading';
import { type Overrides, resolveQuestion } from '../../src/graph/resolve';
import { Random } from '../support/random';
import { edgesOf } from './check';
import { type Network, WRITERS } from './writers';

const NAMES = [
  's',
  't',
  '1',
  '2',
  'source',
  'node',
  'inf',
  'a -> b',
  'x,"y"',
  '#1',
  '=1+1',
  'Zürich',
  '<b>',
  'a--b',
  'two\u2028lines',
];
const WEIGHTS = ['0', '1', '2', '0.1', '0.2', '0.3', '1.125', '7', '1e-3', 'inf'];

function randomNetwork(random: Random): Network {
  const first = random.below(NAMES.length);
  const names = Array.from({ length: 3 + random.below(4) }, (_, node) => NAMES[(first + node) % NAMES.length]);
  const edges = Array.from({ length: 2 + random.below(9) }, (_, edge) => ({
    from: edge === 0 ? 0 : random.below(names.length),
    to: edge === 0 ? 1 : random.below(names.length),
    weight: random.pick(WEIGHTS),
  }));
  return { names, edges, undirected: random.below(2) === 0, zones: random.below(4) };
}

function converted(reading: Reading, overrides?: Overrides): string {
  const conversion = convert(reading, overrides);
  assert.ok('pieces' in conversion, JSON.stringify(conversion));
  return [...conversion.pieces].join('');
}

/** Every cut, by its weight and its edges. Converting may rename nodes. */
function cutsOf(graph: Graph, question: Question): string[] {
  const search = new CutSearch(graph, question);
  const cuts: string[] = [];
  for (let cut = search.next(); cut; cut = search.next()) {
    const { edges, spareEdges, nodes } = cut;
    const members = edges.map(
      (edge) => `${edge} ${edgeWeight(graph, edge)}${spareEdges.includes(edge) ? ' spare' : ''}`,
    );
    cuts.push(`${cut.weight}: ${members.join()} and ${nodes.length} nodes`);
  }
  return cuts.sort();
}

describe('converting to .graph', () => {
  for (const format of FORMATS) {
    it(`keeps the cuts and the edge ids of random ${format} files`, () => {
      let compared = 0;
      for (let seed = 1; seed <= 150; seed++) {
        const random = new Random(seed);
        const network = randomNetwork(random);
        const text = `${WRITERS[format](network).join('\n')}\n`;
        const reading = readText(text);
        assert.deepEqual([reading.format, edgesOf(reading).length], [format, network.edges.length], text);

        const count = reading.graph.names.length;
        const source = random.below(count);
        const sink = (source + 1 + random.below(count - 1)) % count;
        const mode = seed % 2 ? 'all' : 'minimal';
        const question: Question = { sources: [source], sinks: [sink], mode, force: [], protect: [] };
        const [sources, sinks] = [source, sink].map((node) => [reading.graph.names[node]]);
        const copy = readText(converted(reading, { sources, sinks, mode, names: 'id' }), { format: 'graph' });
        const resolved = resolveQuestion(copy);
        assert.ok(resolved.question && edgesOf(copy), text);
        const cuts = cutsOf(reading.graph, question);
        assert.deepEqual(cutsOf(copy.graph, resolved.question), cuts, text);
        compared += cuts.length;
      }
      assert.ok(compared > 150);
    });
  }

  it('keeps every statement of a .graph file', () => {
    const text =
      'source s, "a b"\nsink t\nk 3\ncuts minimal\n\ns -> "a b" 0.12345678901234567891 "Ring"\n"a b" -- t inf\n\nnode t 2 at 1 -2\nnode alone\n';
    assert.equal(converted(readText(text)), text);
  });

  it('writes the open ends, the limits of the question and the choices of the user', () => {
    const text = 'source a\nsink *\ncut-off 2\nremove both\nwithin 10%\n\na -- b 1\n';
    assert.equal(converted(readText(text)), text);
    assert.equal(
      converted(readText(text), { anywhere: true, k: 4, cutOff: null, within: { amount: '0', isPercent: false } }),
      'source *\nsink *\nremove both\nk 4\nwithin 0\n\na -- b 1\n',
    );
  });

  it('keeps a source and a mode though no sink is chosen, and refuses an unknown terminal', () => {
    const reading = readText('a,b,2');
    assert.equal(converted(reading, { sources: ['a'], mode: 'minimal' }), 'source a\ncuts minimal\n\na -> b 2\n');
    assert.ok('errors' in convert(reading, { sources: ['c'] }));
  });

  it('narrows degrees of longitude as a map does, also across the date line', () => {
    const text = 'graph { a [lon=179, lat=59]; b [lon=-179, lat=61] }';
    assert.equal(converted(readText(text)), 'node a at 89.5 59\nnode b at 90.5 61\n');
  });

  it('names nodes by their labels where those are unique', () => {
    const text = 'digraph { 0 [label=Oslo]; 1 [label=Hub]; 2 [label=Hub]; 0 -> 1 -> 2 }';
    assert.equal(converted(readText(text)), 'Oslo -> 1 1\n1 -> 2 1\n');
  });

  it('keeps every id if a label would pass for the id of another node', () => {
    assert.equal(converted(readText('digraph { 0 [label=1]; 1 [label=2]; 0 -> 1 }')), '0 -> 1 1\n');
  });

  it('keeps the links of closed zones as loops', () => {
    const reading = readText('<FIRST THRU NODE> 3\n1 3 5 ;\n3 2 6 ;');
    assert.match(
      converted(reading, { sources: ['1'], sinks: ['3'] }),
      /^source 1\nsink 3\n\n1 -> 3 5\n3 -> 3 0 #.* 3 -> 2 6.*\n$/,
    );
  });

  it('writes no control character raw', () => {
    assert.equal(converted(readText('a\x1b[2J,b\x9b,1', { format: 'edges' })), '"a\\u001b[2J" -> "b\\u009b" 1\n');
  });
});
