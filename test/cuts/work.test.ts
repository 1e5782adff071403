// The search asks whether to go on once for each fixed amount of work, so counting those questions measures it without a clock.
import assert from 'node:assert/strict';
import { CutSearch } from '../../src/cuts/search';
import { GraphBuilder } from '../../src/graph/builder';
import { Random } from '../support/random';
import { take } from './support/take';

const WORK_BETWEEN_CHECKS = 1000;

function graphOf(nodeCount: number, edges: number[][], undirected: boolean) {
  const builder = new GraphBuilder();
  for (let node = 0; node < nodeCount; node++) builder.node(`n${node}`);
  for (const [from, to, weight] of edges) builder.addEdge(from, to, weight, undirected, 0);
  return builder.build();
}

function grid(side: number) {
  const edges = [];
  for (let node = 0; node < side * side; node++) {
    if (node % side < side - 1) edges.push([node, node + 1, 1]);
    if (node + side < side * side) edges.push([node, node + side, 1]);
  }
  return graphOf(side * side, edges, true);
}

const between = (source: number, sink: number) =>
  ({ sources: [source], sinks: [sink], mode: 'minimal', force: [], protect: [] }) as const;

/** The first k cuts, and the work that those after the first one took. */
function measure(graph, question, k: number) {
  let checks = 0;
  const search = new CutSearch(graph, question, () => ++checks > 0, { workBetweenChecks: WORK_BETWEEN_CHECKS });
  const first = take(search, 1);
  checks = 0;
  const cuts = [...first, ...take(search, k - 1)];
  return { cuts, work: checks * WORK_BETWEEN_CHECKS };
}

describe('the work of a search', () => {
  it('grows with k, and no faster, on a path', () => {
    const random = new Random(1);
    const weights = Array.from({ length: 5000 }, () => 1 + random.below(1_000_000));
    const edges = weights.map((weight, edge) => [edge, edge + 1, weight]);
    const path = graphOf(edges.length + 1, edges, false);
    const [short, long] = [500, 5000].map((k) => measure(path, between(0, edges.length), k));
    assert.deepEqual(
      long.cuts.map((cut) => Number(cut.weight)),
      weights.toSorted((a, b) => a - b),
    );
    assert.ok(long.work <= 12 * short.work, `${long.work}, against ${short.work}`);
  });

  it('stays near two single nodes, whatever the size of the mesh round them', () => {
    const [small, large] = [40, 160].map((side) => {
      const row = (side / 2) * side;
      return measure(grid(side), between(row + 10, row + side - 10), 50);
    });
    assert.equal(large.cuts.length, 50);
    assert.ok(large.work < 6 * small.work, `${large.work} on 16 times the nodes, against ${small.work}`);
  });

  it('can be stopped before its network is built', () => {
    const search = new CutSearch(grid(40), between(0, 1), () => false, { workBetweenChecks: WORK_BETWEEN_CHECKS });
    assert.equal(search.next(), undefined);
    assert.equal(search.status, 'stopped');
  });

  it('can be stopped while it describes the flow, which changes neither the flow nor the later cuts', () => {
    const [graph, question] = [grid(40), between(45, 1500)];
    const steady = new CutSearch(graph, question);
    const expected = take(steady, 300);
    let isStopping = false;
    const search = new CutSearch(graph, question, () => !isStopping, { workBetweenChecks: WORK_BETWEEN_CHECKS });
    const first = take(search, 1);
    isStopping = true;
    let stops = 0;
    while (!search.maximumFlow()) stops++;
    assert.ok(stops > 3);
    assert.equal(search.status, 'open');
    assert.deepEqual(search.maximumFlow(), steady.maximumFlow());
    isStopping = false;
    assert.deepEqual([...first, ...take(search, 299)], expected);
  });
});

describe('a graph that is asked again', () => {
  it('gives the lists of a fresh one, also to searches that take turns', () => {
    const graph = grid(12);
    const questions = [between(0, 143), between(77, 5), between(5, 77), { ...between(0, 143), protect: [0] }];
    const searches = questions.map((question) => new CutSearch(graph, question));
    const lists = questions.map(() => []);
    for (let turn = 0; turn < 30; turn++) searches.forEach((search, index) => lists[index].push(search.next()));
    assert.deepEqual(
      lists,
      questions.map((question) => take(new CutSearch(grid(12), question), 30)),
    );
  });
});
