import { formatWeight, type Weight } from '../../../graph/weight';
import { type Draft, lineAt } from '../../draft';
import type { FieldScanner } from '../../text/fieldScanner';

const NONE = -1;

/** Each edge is listed at both its ends. This adds it at the first mention and checks the second against it. */
export class MentionPairs {
  loops = 0;
  highestNeighbour = NONE;

  private node = 0;
  /** For each later node, a chain of the edges that wait for its line, newest first. */
  private readonly waitingFor: Int32Array;
  /** For each earlier node, a chain of its edges that the current line has yet to list, oldest first. */
  private readonly owedTo: Int32Array;
  private readonly creditors: number[] = [];
  // By edge.
  private readonly next: number[] = [];
  private readonly firstEnds: number[] = [];
  private readonly weights: Weight[] = [];

  constructor(
    nodes: number,
    private readonly fields: FieldScanner,
    private readonly draft: Draft,
  ) {
    this.waitingFor = new Int32Array(nodes).fill(NONE);
    this.owedTo = new Int32Array(nodes).fill(NONE);
  }

  startNode(node: number): void {
    this.node = node;
    for (let edge = this.waitingFor[node]; edge !== NONE;) {
      const older = this.next[edge];
      const creditor = this.firstEnds[edge];
      this.next[edge] = this.owedTo[creditor];
      this.owedTo[creditor] = edge;
      this.creditors.push(creditor);
      edge = older;
    }
  }

  mention(neighbour: number, weight: Weight): void {
    const edge = this.owedTo[neighbour];
    if (edge === NONE) return this.add(neighbour, weight);
    this.owedTo[neighbour] = this.next[edge];
    if (weight === this.weights[edge] || Number.isNaN(weight) || Number.isNaN(this.weights[edge])) return;
    const message = `The edge between ${neighbour + 1} and ${this.node + 1} weighs ${formatWeight(weight)} here, but ${formatWeight(this.weights[edge])} in the line of node ${neighbour + 1}. Make the two agree.`;
    this.draft.error('unequal-weights', message, this.fields.place());
  }

  endNode(): void {
    for (let creditor = this.creditors.pop(); creditor !== undefined; creditor = this.creditors.pop()) {
      if (this.owedTo[creditor] !== NONE) this.warnOneSided(creditor, this.node);
      this.owedTo[creditor] = NONE;
    }
  }

  private add(neighbour: number, weight: Weight): void {
    const edge = this.draft.addEdge(this.node, neighbour, weight, true, this.fields.line);
    this.firstEnds.push(this.node);
    this.weights.push(weight);
    this.next.push(this.waitingFor[neighbour]);
    this.waitingFor[neighbour] = edge;
    if (neighbour > this.highestNeighbour) this.highestNeighbour = neighbour;
    if (neighbour === this.node) this.loops++;
    else if (neighbour < this.node) this.warnOneSided(this.node, neighbour);
  }

  private warnOneSided(listing: number, silent: number): void {
    const message = `Node ${listing + 1} lists ${silent + 1}, but ${silent + 1} does not list ${listing + 1}. Such an edge counts once, as undirected; list it at both ends.`;
    this.draft.warn('one-sided-edge', message, lineAt(this.fields.line));
  }
}
