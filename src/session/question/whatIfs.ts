// Protected and forced edges and nodes. They are kept by name, so that they outlast edits of the file.

import { edgeCount, type Graph } from '../../graph/graph';
import { nodeNamed } from '../../graph/nameTable';
import type { NodeOrEdge } from '../../protocol/nodeOrEdge';
import type { WhatIf } from '../../protocol/savedState';
import { isEqual } from '../equality';
import { edgesOf, keysOf } from './edgeKeys';

/** For each what-if, its edge or node if that is in the graph. */
export type WhatIfTargets = readonly (NodeOrEdge | undefined)[];

export function targetsOf(graph: Graph, whatIfs: readonly WhatIf[]): WhatIfTargets {
  const keys = whatIfs.flatMap((whatIf) => ('edge' in whatIf ? whatIf.edge : []));
  const edges = edgesOf(graph, keys);
  return whatIfs.map((whatIf) => {
    const number = 'node' in whatIf ? nodeNamed(graph, whatIf.node) : (edges.shift() ?? -1);
    if (number < 0) return undefined;
    return 'node' in whatIf ? { node: number } : { edge: number };
  });
}

/** Names each target as `graph` does. A what-if without one stays as it is, since its target may return. */
export function renewed(graph: Graph, whatIfs: readonly WhatIf[], targets: WhatIfTargets): WhatIf[] {
  const edges = targets.flatMap((target) => (target && 'edge' in target ? target.edge : []));
  const keys = keysOf(graph, edges);
  return whatIfs.map((whatIf, index) => {
    const [{ id, action }, target] = [whatIf, targets[index]];
    if (!target) return whatIf;
    return 'node' in target ? { id, action, node: graph.names[target.node] } : { id, action, edge: keys.shift()! };
  });
}

/** The edges, or the nodes, that have that action. */
export function numbersTo(
  action: WhatIf['action'],
  kind: 'edge' | 'node',
  whatIfs: readonly WhatIf[],
  targets: WhatIfTargets,
): number[] {
  return targets.flatMap((target, index) =>
    target && kind in target && whatIfs[index].action === action ? Object.values(target) : [],
  );
}

/** An edge or node has at most one what-if. With no action, it loses the one that it has. */
export function withWhatIf(graph: Graph, whatIfs: WhatIf[], target: NodeOrEdge, action?: WhatIf['action']): WhatIf[] {
  const exists =
    'node' in target
      ? target.node < graph.names.length
      : target.edge < edgeCount(graph) && !graph.leftOut.has(target.edge);
  if (!exists) return whatIfs;
  const targets = targetsOf(graph, whatIfs);
  const others = whatIfs.filter((_, index) => !isEqual(targets[index], target));
  if (!action) return others;
  const id = Math.max(0, ...whatIfs.map((whatIf) => whatIf.id)) + 1;
  const key = 'node' in target ? { node: graph.names[target.node] } : { edge: keysOf(graph, [target.edge])[0] };
  return [...others, { id, action, ...key }];
}
