import { edgeCount, type Graph } from '../../graph/graph';
import type { Choices, EdgeKey } from '../../protocol/savedState';
import { edgesOf, renewedKeys } from './edgeKeys';
import type { Wish } from '../list/selection';

/** An edit that gave one node a new name and left every edge where it was. */
export class Rename {
  private constructor(
    private readonly before: Graph,
    private readonly after: Graph,
    private readonly node: number,
  ) {}

  static between(before: Graph, after: Graph): Rename | undefined {
    if (before === after || before.names.length !== after.names.length) return undefined;
    const changed = (name: string, node: number): boolean => name !== after.names[node];
    const node = before.names.findIndex(changed);
    if (node < 0 || node !== before.names.findLastIndex(changed)) return undefined;
    const sameEdges =
      edgeCount(before) === edgeCount(after) &&
      before.from.every((from, edge) => from === after.from[edge] && before.to[edge] === after.to[edge]);
    return sameEdges ? new Rename(before, after, node) : undefined;
  }

  inChoices(choices: Choices): Choices {
    const keys = this.inKeys(choices.whatIfs.map(({ edge }) => edge));
    return {
      ...choices,
      sources: choices.sources && this.inNames(choices.sources),
      sinks: choices.sinks && this.inNames(choices.sinks),
      whatIfs: choices.whatIfs.map((whatIf, index) => ({ ...whatIf, edge: keys[index] })),
    };
  }

  inWish(wish: Wish): Wish {
    return 'rank' in wish ? wish : { edges: this.inKeys(wish.edges), nodes: this.inNames(wish.nodes) };
  }

  private inNames(names: readonly string[]): string[] {
    return names.map((name) => (name === this.before.names[this.node] ? this.after.names[this.node] : name));
  }

  private inKeys(keys: readonly EdgeKey[]): EdgeKey[] {
    return renewedKeys(this.after, keys, edgesOf(this.before, keys));
  }
}
