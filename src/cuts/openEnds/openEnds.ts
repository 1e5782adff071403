import { SOURCE, UNUSED } from '../../flow/residualNetwork';
import { shortestPaths } from '../../flow/shortestPaths';
import type { Notice } from '../../graph/cut';
import type { Graph } from '../../graph/graph';
import { nodeWeight, type Question } from '../../graph/question';
import { UNREACHED } from '../../graph/traversal';
import { cutOffAlreadyNotice, directionIgnoredNotice, severalPartsNotice } from '../notices';
import type { FullNetwork } from '../reduce/arcList';
import type { Terminals } from '../reduce/reduce';
import { findParts, type Parts } from './parts';

/**
 * A question with an open end, seen as one from sources to anywhere:
 * - from anywhere to sinks, the edges are turned round and the sinks serve as sources;
 * - from anywhere to anywhere, every edge runs both ways, and one root of each connected part serves as its source.
 *
 * The network's sink has no arcs, so the maximum flow is 0 and every node starts on the source side. `SinkClasses`
 * then gives each class a sink of its own, and `CutOffCheck` tells which of their best cuts are answers.
 */
export class OpenEnds {
  readonly terminals: Terminals;
  /** Only from anywhere to anywhere. */
  readonly parts?: Parts;

  /** Linear time. */
  constructor(
    readonly graph: Graph,
    readonly question: Question,
  ) {
    const { sources, sinks } = question;
    if (sources.length > 0) {
      this.terminals = { sources, sinks: [], direction: 'forward' };
    } else if (sinks.length > 0) {
      this.terminals = { sources: sinks, sinks: [], direction: 'backward' };
    } else {
      this.parts = findParts(graph, question);
      this.terminals = { sources: this.parts.fixedRoots, sinks: [], direction: 'both' };
    }
  }

  /** What the user must be told before the first cut, and the most nodes that a cut could cut off. Linear time. */
  survey(network: FullNetwork): { notices: (Notice | undefined)[]; mostCutOff: number } {
    return this.parts ? this.surveyParts(this.parts) : this.surveyReach(network);
  }

  private surveyParts({ sizes, hasRemovableNodes }: Parts): ReturnType<OpenEnds['survey']> {
    const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
    // Edges alone leave two pieces, and the smaller is cut off. A removed node can leave any number of single nodes.
    const mostCutOff = Math.max(Math.floor(largest / 2), hasRemovableNodes ? largest - 2 : 0);
    return { notices: [directionIgnoredNotice(this.graph), severalPartsNotice(sizes.length, largest)], mostCutOff };
  }

  private surveyReach(network: FullNetwork): ReturnType<OpenEnds['survey']> {
    const { graph, question } = this;
    const { distance } = shortestPaths(network, SOURCE);
    const unreached: number[] = [];
    let reached = 0;
    let removable = 0;
    network.entry.forEach((entry, node) => {
      if (entry === UNUSED || entry === SOURCE) return;
      if (distance[entry] === UNREACHED) return void unreached.push(node);
      reached++;
      if (nodeWeight(graph, question, node) !== Infinity) removable++;
    });
    const mostCutOff = question.remove === 'nodes' ? (removable > 0 ? reached - 1 : 0) : reached;
    return { notices: [cutOffAlreadyNotice(graph, question, unreached)], mostCutOff };
  }
}
