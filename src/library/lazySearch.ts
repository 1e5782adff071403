import { CutSearch } from '../cuts/search';
import type { Cut, Progress } from '../graph/cut';
import type { Question } from '../graph/question';
import type { Reading } from '../graph/reading';
import { warningsOf } from '../report/answer';
import { type EdgeFields, MemberLister, type NodeFields } from '../report/memberFields';
import type * as api from './types';

/** The solver's search behind the public interface, with none of the solver in reach. */
export function lazySearch(reading: Reading, question: Question, options: api.SearchOptions): api.Search {
  const { k = Infinity, timeout = Infinity, onProgress } = options;
  const members = new MemberLister(reading.graph, publicMember<EdgeFields>, publicMember<NodeFields>);
  let status: api.Search['status'] = 'open';
  let rank = 0;
  let deadline = Infinity;
  const inTime = (): boolean => deadline === Infinity || performance.now() < deadline;
  const keepGoing = ({ found, skipped }: Progress): boolean => onProgress?.({ found, skipped }) !== false && inTime();
  const search = new CutSearch(reading.graph, question, keepGoing);

  const publicCut = (cut: Cut): api.Cut => ({
    rank: cut.rank,
    weight: Number(cut.weight),
    exactWeight: cut.weight,
    minimal: cut.minimal,
    edges: members.edgesOf(cut),
    nodes: members.nodesOf(cut),
  });

  return {
    get status() {
      return status;
    },
    get warnings() {
      return warningsOf(reading.diagnostics, search.notices);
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

function publicMember<Fields extends EdgeFields | NodeFields>(
  fields: Fields,
  spare: boolean,
): Fields & { weight: number; spare: boolean } {
  // The fields are ours to change, and freezing a spread copy takes ten times as long.
  const member = Object.assign(fields, { weight: Number(fields.weight), spare });
  Object.freeze(member);
  return member;
}
