import { describeCut, keyOf } from './definition';

/*
 * Hamacher's partition as plainly as it can be written, for whole weights: no kernel and no laziness. It shares no code
 * with the solver. Every child of every class is priced at once, by shortest augmenting paths on a copy of the flow.
 */

const [FREE, IN, OUT] = [0, 1, 2];

/** Node `n` has its entry at `2n`, and its exit there too unless it has a weight. Arc `a` is undone along `a ^ 1`. */
function networkOf(graph, question) {
  const terminals = [...question.sources, ...question.sinks];
  const exit = (node) => 2 * node + (graph.nodeWeights.has(node) && !terminals.includes(node) ? 1 : 0);
  const leaving = Array.from({ length: 2 * graph.names.length }, () => []);
  const [head, room, arcs] = [[], [], []];
  const add = (from, to, weight, member) => {
    arcs.push({ arc: head.length, from, to, ...member });
    leaving[from].push(head.length);
    leaving[to].push(head.length + 1);
    head.push(to, from);
    room.push(weight, 0);
  };
  graph.weights.forEach((weight, edge) => {
    const [from, to] = [graph.from[edge], graph.to[edge]];
    if (from === to) return;
    const capacity = question.protect.includes(edge) ? Infinity : weight;
    add(exit(from), 2 * to, capacity, { edge });
    if (graph.undirected[edge]) add(exit(to), 2 * from, capacity, { edge });
  });
  for (const [node, weight] of graph.nodeWeights) {
    if (terminals.includes(node)) continue;
    add(2 * node, exit(node), weight, { node });
    add(exit(node), 2 * node, Infinity, {});
  }
  return { leaving, head, room, arcs };
}

/** The best cut of a class, from the flow of its parent. Undefined if the class is empty. */
function solve({ leaving, head, arcs }, question, parent, state: number[]) {
  const room = parent.room.slice();
  for (const { arc } of arcs) if (state[arc] === OUT) room[arc] = Infinity;
  const held = arcs.filter(({ arc }) => state[arc] === IN);
  const sources = [...question.sources.map((node) => 2 * node), ...held.map(({ from }) => from)];
  const sinks = [...question.sinks.map((node) => 2 * node), ...held.map(({ to }) => to)];
  for (let weight = parent.weight; ;) {
    const arrivedBy = new Map(sources.map((node) => [node, -1]));
    for (const [node] of arrivedBy) {
      for (const arc of leaving[node]) if (room[arc] > 0 && !arrivedBy.has(head[arc])) arrivedBy.set(head[arc], arc);
    }
    const sink = sinks.find((node) => arrivedBy.has(node));
    if (sink === undefined) {
      return { state, room, weight, cut: arcs.filter(({ from, to }) => arrivedBy.has(from) && !arrivedBy.has(to)) };
    }
    const path = [];
    for (let arc = arrivedBy.get(sink); arc >= 0; arc = arrivedBy.get(head[arc ^ 1])) path.push(arc);
    const amount = Math.min(...path.map((arc) => room[arc]));
    if (amount === Infinity) return undefined;
    for (const arc of path) [room[arc], room[arc ^ 1]] = [room[arc] - amount, room[arc ^ 1] + amount];
    weight += amount;
  }
}

function* childStates({ arcs }, { state: parentState, cut }, mode) {
  const state = parentState.slice();
  for (const { arc } of cut.filter(({ arc }) => state[arc] === FREE)) {
    yield state.with(arc, OUT);
    state[arc] = IN;
  }
  if (mode === 'minimal') return;
  for (const { arc } of arcs.filter(({ arc }) => state[arc] === FREE)) {
    yield state.with(arc, IN);
    state[arc] = OUT;
  }
}

/** The first `k` cuts, or fewer if `mostClasses` were opened first. `isAll` means that there are no more. */
export function plainCuts(graph, question, k: number, mostClasses: number) {
  const network = networkOf(graph, question);
  let states = [network.room.map(() => FREE)];
  for (const forced of question.force) {
    const ways = network.arcs.filter(({ edge, arc }) => edge === forced && network.room[arc] < Infinity);
    states = states.flatMap((state) => ways.map(({ arc }) => state.with(arc, IN)));
  }
  const waiting = states.flatMap((state) => solve(network, question, { room: network.room, weight: 0 }, state) ?? []);
  const cuts = new Map();
  for (let opened = 0; waiting.length > 0 && cuts.size < k && opened < mostClasses; opened++) {
    const best = waiting.sort((a, b) => b.weight - a.weight).pop();
    const members = (kind) => best.cut.flatMap((arc) => arc[kind] ?? []).sort((a, b) => a - b);
    const cut = describeCut(graph, question, members('edge'), members('node'));
    if (question.mode === 'all' || cut.minimal) cuts.set(keyOf(cut), cut);
    for (const state of childStates(network, best, question.mode)) {
      const child = solve(network, question, best, state);
      if (child) waiting.push(child);
    }
  }
  return { cuts: [...cuts.values()], isAll: waiting.length === 0 };
}
