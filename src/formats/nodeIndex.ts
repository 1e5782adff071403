import type { GraphBuilder } from '../graph/builder';

export class NodeIndex {
  constructor(private readonly builder: GraphBuilder) {}

  named(name: string): number {
    return this.builder.node(name);
  }

  numbered(number: number): number {
    return this.builder.numberedNode(number);
  }
}
