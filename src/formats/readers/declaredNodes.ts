// What the formats share that list their nodes apart from their edges.
import type { Place } from '../../graph/diagnostic';
import { keyOf } from '../attributes/headings';
import { factNamed } from '../attributes/nodeAttributes';
import { type Draft, lineAt } from '../draft';
import { quoted } from '../quoting';

/** Only such defaults are kept, so that a node costs the same however many are in force. */
export function mattersToNodes(attribute: string, { options: { nodeWeight } }: Draft): boolean {
  return factNamed(attribute) !== undefined || (nodeWeight !== undefined && keyOf(attribute) === keyOf(nodeWeight));
}

export function warnOfRepeatedNode(id: string, place: Place, draft: Draft): void {
  const message = `The node id ${quoted(id)} is declared twice, and both are read as one node. Give each its own id.`;
  draft.warn('repeated-node', message, place);
}

/** For GraphML and GML, where each node is declared once, before or after the edges that use it. */
export class DeclaredNodes {
  /** The line of the first edge at each node that has yet to be declared. */
  private readonly awaited = new Map<number, number>();

  constructor(private readonly draft: Draft) {}

  declare(id: string, line: number): number {
    const known = this.draft.builder.names.length;
    const node = this.draft.builder.node(id);
    if (node < known && !this.awaited.delete(node)) warnOfRepeatedNode(id, lineAt(line), this.draft);
    return node;
  }

  endOfEdge(id: string, line: number): number {
    const known = this.draft.builder.names.length;
    const node = this.draft.builder.node(id);
    if (node === known) this.awaited.set(node, line);
    return node;
  }

  finish(): void {
    for (const [node, line] of this.awaited) {
      const message = `An edge uses the id ${quoted(this.draft.builder.names[node])}, which no node has, so it is read as a new node. Check its spelling.`;
      return this.draft.warn('undeclared-node', message, lineAt(line));
    }
  }
}
