import { distance } from 'fastest-levenshtein';
import type { Graph } from './graph';
import { nodeNamed, normalName } from './nameTable';
import { parseWeight } from './weight';
import { clip } from './wording';

/** Up to this many look-ups, scanning the names is cheaper than indexing them. */
const SCANS_BEFORE_INDEXING = 16;
/** Edit distance is quadratic, so only the start of a very long name is compared. */
const COMPARED_LENGTH = 64;

const finders = new WeakMap<Graph, NodeFinder>();

/** Finds nodes by what a person would type: a name, a label that only one node has, or a number. */
export class NodeFinder {
  private scans = 0;
  private nodesByLabel?: Map<string, number[]>;
  private nodesByValue?: Map<string, number[]>;

  constructor(private readonly graph: Graph) {}

  /** The graph's own finder, which keeps its indexes from one question to the next. */
  static of(graph: Graph): NodeFinder {
    if (!finders.has(graph)) finders.set(graph, new NodeFinder(graph));
    return finders.get(graph)!;
  }

  /** By name, or else by label. */
  find(text: string): number | undefined {
    return this.byName(text) ?? this.byLabel(text);
  }

  byName(text: string): number | undefined {
    const { names } = this.graph;
    const name = normalName(text);
    const node = this.scans++ < SCANS_BEFORE_INDEXING ? names.indexOf(name) : nodeNamed(this.graph, name);
    return node < 0 ? undefined : node;
  }

  byLabel(text: string): number | undefined {
    return onlyOne(this.labelled(text));
  }

  /** The one node whose name is the same number, as `0.000e+00` is for `0`. */
  byValue(text: string): number | undefined {
    const value = exactValue(text);
    if (value === undefined) return undefined;
    this.nodesByValue ??= grouped(this.graph.names.entries(), exactValue);
    return onlyOne(this.nodesByValue.get(value) ?? []);
  }

  /**
   * The name or label that `text` was probably meant as, whatever its case: the shortest one that holds it,
   * or else the one that is fewest keystrokes from it.
   */
  nearest(text: string): string | undefined {
    const comparable = (name: string): string => name.slice(0, COMPARED_LENGTH).toLowerCase();
    const wanted = comparable(text).normalize('NFC');
    let holder: string | undefined;
    let closest: string | undefined;
    let fewestEdits = Infinity;
    for (const candidates of [this.graph.names, this.graph.nodeLabels.values()]) {
      for (const candidate of candidates) {
        const name = comparable(candidate);
        if (candidate.length < (holder?.length ?? Infinity) && name.includes(wanted)) holder = candidate;
        if (holder !== undefined || Math.abs(name.length - wanted.length) >= fewestEdits) continue;
        const edits = distance(wanted, name);
        if (edits < fewestEdits) [closest, fewestEdits] = [candidate, edits];
      }
    }
    return holder ?? closest;
  }

  /** What to tell a person whose `text` found nothing. */
  hintFor(text: string): string {
    const sharing = this.labelled(text);
    if (sharing.length > 1) {
      const names = sharing.slice(0, 5).map((node) => `"${clip(this.graph.names[node])}"`);
      return `${sharing.length} nodes have that label. Use a node's id, such as ${names.join(' or ')}.`;
    }
    const nearest = this.nearest(text);
    return nearest === undefined ? 'Add an edge that uses it.' : `Did you mean "${clip(nearest)}"?`;
  }

  private labelled(text: string): readonly number[] {
    this.nodesByLabel ??= grouped(this.graph.nodeLabels, normalName);
    return this.nodesByLabel.get(normalName(text)) ?? [];
  }
}

function onlyOne(nodes: readonly number[]): number | undefined {
  return nodes.length === 1 ? nodes[0] : undefined;
}

function grouped(
  texts: Iterable<[node: number, text: string]>,
  keyOf: (text: string) => string | undefined,
): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const [node, text] of texts) {
    const key = keyOf(text);
    if (key !== undefined && !groups.get(key)?.push(node)) groups.set(key, [node]);
  }
  return groups;
}

/** One spelling for each number. It keeps every digit, since long ids may differ only in the last. */
function exactValue(text: string): string | undefined {
  const isNegative = text.startsWith('-');
  const size = parseWeight(isNegative ? text.slice(1) : text);
  if (size === undefined || size === Infinity) return undefined;
  return isNegative && size !== 0 ? `-${size}` : String(size);
}
