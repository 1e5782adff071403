import { edgeCount, type Graph } from '../../graph/graph';
import type { Choices, EdgeKey } from '../../protocol/savedState';
import { type CutKey, edgesOf, renewedKeys } from './edgeKeys';
import { renewed, targetsOf } from './whatIfs';

/** An edit that gave one node a new name and left every edge where it was. */
export class NodeRename {
  private constructor(
    private readonly before: Graph,
    private readonly after: Graph,
    private readonly node: number,
  ) {}

  static between(before: Graph, after: Graph): NodeRename | undefined {
    if (before === after || before.names.length !== after.names.length) return undefined;
    const changed = (name: string, node: number): boolean => name !== after.names[node];
    const node = before.names.findIndex(changed);
    if (node < 0 || node !== before.names.findLastIndex(changed)) return undefined;
    const sameEdges =
      edgeCount(before) === edgeCount(after) &&
      before.from.every((from, edge) => from === after.from[edge] && before.to[edge] === after.to[edge]);
    return sameEdges ? new NodeRename(before, after, node) : undefined;
  }

  inChoices(choices: Choices): Choices {
    const inEnd = (end: Choices['sources']): Choices['sources'] => (Array.isArray(end) ? this.inNames(end) : end);
    return {
      ...choices,
      sources: inEnd(choices.sources),
      sinks: inEnd(choices.sinks),
      whatIfs: renewed(this.after, choices.whatIfs, targetsOf(this.before, choices.whatIfs)),
    };
  }

  inCutKey(key: CutKey): CutKey {
    return 'rank' in key ? key : { edges: this.inKeys(key.edges), nodes: this.inNames(key.nodes) };
  }

  private inNames(names: readonly string[]): string[] {
    return names.map((name) => (name === this.before.names[this.node] ? this.after.names[this.node] : name));
  }

  private inKeys(keys: readonly EdgeKey[]): EdgeKey[] {
    return renewedKeys(this.after, keys, edgesOf(this.before, keys));
  }
}
