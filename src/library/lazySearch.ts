import { CutSearch } from '../cuts/search';
import type { Cut, Progress } from '../graph/cut';
import type { Diagnostic } from '../graph/diagnostic';
import type { Graph } from '../graph/graph';
import type { Question } from '../graph/question';
import { sideLister, warningsOf } from '../report/answer';
import { type EdgeFields, MemberLister, type NodeFields } from '../report/memberFields';
import type * as api from './types';

/** The solver's search behind the public interface, with none of the solver in reach. */
export function lazySearch(
  graph: Graph,
  question: Question,
  diagnostics: readonly Diagnostic[],
  options: api.SearchOptions,
): api.Search {
  const { k = Infinity, timeout = Infinity, onProgress } = options;
  const members = new MemberLister({ graph, question }, publicMember<EdgeFields>, publicMember<NodeFields>);
  let status: api.Search['status'] = 'open';
  let rank = 0;
  let deadline = Infinity;
  const inTime = (): boolean => deadline === Infinity || performance.now() < deadline;
  const keepGoing = (progress: Progress): boolean => onProgress?.(publicProgress(progress)) !== false && inTime();
  const search = new CutSearch(graph, question, keepGoing);

  let cutOffBy: ReturnType<typeof sideLister> | undefined;

  function publicCut(cut: Cut): api.Cut {
    const result = {
      rank: cut.rank,
      weight: Number(cut.weight),
      exactWeight: cut.weight,
      minimal: cut.minimal,
      edges: members.edgesOf(cut),
      nodes: members.nodesOf(cut),
    };
    if (cut.cutOff === undefined) return result;
    // Naming the nodes can cost more than finding the cut, so it waits until they are asked for.
    let names: string[] | undefined;
    const get = (): string[] =>
      (names ??= (cutOffBy ??= sideLister({ graph, question }))(cut).map((node) => graph.names[node]));
    return Object.defineProperty(Object.assign(result, { cutOff: cut.cutOff }), 'cutOffNodes', { get });
  }

  return {
    get status() {
      return status;
    },
    get warnings() {
      return warningsOf(diagnostics, search.notices);
    },
    *[Symbol.iterator]() {
      deadline = performance.now() + 1000 * timeout;
      while (rank < k && inTime()) {
        const cut = search.next();
        if (!cut) break;
        status = 'open';
        rank = cut.rank;
        yield publicCut(cut);
      }
      if (rank < k) status = search.status === 'exhausted' ? 'exhausted' : 'stopped';
    },
  };
}

function publicProgress({ found, skipped, tooSmall, weight }: Progress): api.Progress {
  return { found, skipped, ...(tooSmall !== undefined && { tooSmall }), ...(weight && { weight: Number(weight) }) };
}

function publicMember<Fields extends EdgeFields | NodeFields>(
  fields: Fields,
  spare: boolean,
): Fields & { weight: number; spare: boolean } {
  // The fields are ours to change. A spread copy, or `Object.assign`, takes ten times as long.
  const member = fields as Fields & { weight: number; spare: boolean };
  member.weight = Number(fields.weight);
  member.spare = spare;
  Object.freeze(member);
  return member;
}
