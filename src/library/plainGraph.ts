import { GraphBuilder } from '../graph/builder';
import type { Diagnostic } from '../graph/diagnostic';
import { LimitError, MAX_EDGES, MAX_ERRORS } from '../graph/limits';
import { parseMargin } from '../graph/margin';
import { type Margin, ROLES } from '../graph/question';
import type { Mention, Reading } from '../graph/reading';
import { parseWeight, type Weight, weightProblem } from '../graph/weight';
import { BOOLEAN, checkFields, isObject, mismatch, NAME, QUESTION_RULES, type Rule, TEXT } from './checks';
import { hasNoOwnWeight } from './graphView';
import type { NodeName, PlainEdge, PlainGraph, PlainNode } from './types';

const ARRAY: Rule = [Array.isArray, 'an array'];
const OPEN_ENDS: Rule = [
  (value) => Array.isArray(value) && value.every((role) => ROLES.includes(role)),
  "an array of 'source' and 'sink'",
];
const WEIGHT: Rule = [
  (value) => typeof value === 'number' || typeof value === 'string',
  'a number or a decimal string',
];

/** The fields of an entry, and whether each is required. */
type Shape = readonly (readonly [field: string, rule: Rule, required?: true])[];

const EDGE_SHAPE: Shape = [
  ['from', NAME, true],
  ['to', NAME, true],
  ['weight', WEIGHT],
  ['undirected', BOOLEAN],
  ['leftOut', BOOLEAN],
  ['label', TEXT],
];
const NODE_SHAPE: Shape = [
  ['name', NAME, true],
  ['weight', WEIGHT],
  ['zone', BOOLEAN],
  ['label', TEXT],
];

/** Reads a graph that is given as data. Like any reader, it reports what is wrong with its entries as diagnostics. */
export function readPlainGraph(plain: PlainGraph): Reading {
  if (!isObject(plain) || !Array.isArray(plain.edges)) {
    throw new TypeError(mismatch('The graph', 'what readGraph returns, or an object with an array of edges', plain));
  }
  checkFields('graph', plain, { nodes: ARRAY, openEnds: OPEN_ENDS, ...QUESTION_RULES });
  const reader = new PlainReader();
  reader.read(plain);
  const mentions = (names?: readonly NodeName[]): Mention[] => namesOf(names).map((name) => ({ name }));
  return {
    graph: reader.builder.build(),
    sources: mentions(plain.sources),
    sinks: mentions(plain.sinks),
    openEnds: plain.openEnds,
    mode: plain.mode,
    cutOff: plain.cutOff,
    remove: plain.remove,
    within: marginOf(plain.within),
    diagnostics: reader.errors.length > 0 ? reader.errors : unreadCapacity(plain),
  };
}

/** NetworkX and the readers of files call the weight `capacity`, so a caller may well do the same. */
function unreadCapacity({ edges }: PlainGraph): Diagnostic[] {
  const index = edges.findIndex((edge) => edge.weight === undefined && 'capacity' in edge);
  if (index < 0) return [];
  const message = `edges[${index}] has a capacity but no weight, so it counts 1. Call that field weight.`;
  return [{ severity: 'warning', code: 'missing-weight', message }];
}

export function namesOf(names: NodeName | readonly NodeName[] = []): string[] {
  return [names].flat().map(String);
}

export function marginOf(within: number | string | undefined): Margin | undefined {
  return within === undefined ? undefined : parseMargin(String(within));
}

class PlainReader {
  readonly builder = new GraphBuilder();
  readonly errors: Diagnostic[] = [];
  /** The entry being read. */
  private list = '';
  private index = 0;

  read({ edges, nodes = [] }: PlainGraph): void {
    try {
      if (edges.length > MAX_EDGES) throw new LimitError(MAX_EDGES, 'edges');
      this.readEach('edges', edges, EDGE_SHAPE, (edge) => this.addEdge(edge));
      this.readEach('nodes', nodes, NODE_SHAPE, (node) => this.addNode(node));
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.fail('too-large', error.message);
    }
  }

  private readEach<T>(list: string, entries: readonly T[], shape: Shape, add: (entry: T) => void): void {
    this.list = list;
    for (this.index = 0; this.index < entries.length && this.errors.length < MAX_ERRORS; this.index++) {
      if (this.fits(entries[this.index], shape)) add(entries[this.index]);
    }
  }

  private fits(entry: unknown, shape: Shape): boolean {
    if (!isObject(entry)) return this.fail('bad-entry', mismatch(this.path, 'an object', entry));
    let fits = true;
    for (const [field, [accepts, wanted], required] of shape) {
      const value = entry[field];
      if (value === undefined ? !required : accepts(value)) continue;
      fits = this.fail('bad-entry', mismatch(`${this.path}.${field}`, wanted, value));
    }
    return fits;
  }

  private addEdge({ from, to, weight = 1, undirected = false, label, leftOut }: PlainEdge): void {
    const { builder } = this;
    const edge = builder.addEdge(
      builder.node(String(from)),
      builder.node(String(leftOut ? from : to)),
      this.weight(weight),
      undirected,
      0,
    );
    if (label !== undefined) builder.edgeLabels.set(edge, label);
    if (leftOut) builder.leftOut.add(edge);
  }

  private addNode(entry: PlainNode): void {
    const { name, weight, label, zone } = entry;
    const { nodeLabels, nodeWeights, zones } = this.builder;
    const node = this.builder.node(String(name));
    if (label !== undefined) nodeLabels.set(node, label);
    if (zone) zones.add(node);
    if (weight === undefined || hasNoOwnWeight(entry)) return;
    const price = this.weight(weight);
    if ((nodeWeights.get(node) ?? price) === price) nodeWeights.set(node, price);
    else this.fail('bad-entry', `${this.path} gives "${name}" a second, different weight. Keep one of the two.`);
  }

  private weight(value: number | string): Weight {
    if (typeof value === 'number' && value > 0) return value;
    const weight = parseWeight(String(value));
    if (weight === undefined) this.fail('bad-weight', `${this.path}.weight: ${weightProblem(String(value))}`);
    return weight ?? 0;
  }

  private get path(): string {
    return `${this.list}[${this.index}]`;
  }

  private fail(code: string, message: string): false {
    this.errors.push({ severity: 'error', code, message });
    return false;
  }
}
