import assert from 'node:assert/strict';
import { CutSearch } from '../../src/cuts/search';
import { mediumProblem } from './support/randomGraph';

function hasCycle(nodeCount: number, arcs: number[][]): boolean {
  let live = new Set(Array(nodeCount).keys());
  for (let before = Infinity; live.size < before;) {
    before = live.size;
    live = new Set(arcs.filter(([from]) => live.has(from)).map(([, to]) => to));
  }
  return live.size > 0;
}

describe('the maximum flow', () => {
  it('fits the weights, is conserved, runs in no circle and equals the first cut', () => {
    let checked = 0;
    for (let seed = 1; seed <= 300; seed++) {
      const { graph, question } = mediumProblem(seed);
      const search = new CutSearch(graph, { ...question, mode: 'all', force: [], protect: [] });
      const first = search.next();
      if (!first) continue;
      const { value, edges } = search.maximumFlow();
      const [inflow, outflow] = [0, 1].map(() => graph.names.map(() => 0));
      const used = [];
      edges.forEach((amount, edge) => {
        assert.ok(Math.abs(amount) <= graph.weights[edge] && (amount >= 0 || graph.undirected[edge]), `Seed ${seed}`);
        const [from, to] = amount > 0 ? [graph.from[edge], graph.to[edge]] : [graph.to[edge], graph.from[edge]];
        outflow[from] += Math.abs(amount);
        inflow[to] += Math.abs(amount);
        if (amount !== 0) used.push([from, to]);
      });
      for (const node of graph.names.keys()) {
        if (question.sources.includes(node) || question.sinks.includes(node)) continue;
        assert.equal(inflow[node], outflow[node], `Seed ${seed}`);
        assert.ok(inflow[node] <= Number(graph.nodeWeights.get(node) ?? Infinity), `Seed ${seed}`);
      }
      assert.equal(`${question.sinks.reduce((sum, sink) => sum + inflow[sink] - outflow[sink], 0)}`, value);
      assert.equal(value, first.weight, `Seed ${seed}`);
      assert.ok(!hasCycle(graph.names.length, used), `Seed ${seed}`);
      checked++;
    }
    assert.ok(checked > 250);
  });
});
