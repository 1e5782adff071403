import type { Cut } from '../../graph/cut';
import type { NodeOrEdge } from '../../protocol/messages';

export interface MemberDetail {
  readonly member: NodeOrEdge;
  readonly spare: boolean;
  /** How it differs from the first cut. */
  readonly change?: 'added' | 'dropped';
}

export interface CutDetails {
  /** Those that it adds come first. */
  readonly members: readonly MemberDetail[];
  readonly added: number;
  readonly dropped: readonly MemberDetail[];
}

/** With an open end, most cuts lie elsewhere than the first. One that shares no member with it is not compared. */
export function detailsOf(cut: Cut, first: Cut): CutDetails {
  const own = compare(cut, first, 'added');
  const added = own.filter(({ change }) => change);
  if (cut.cutOff !== undefined && added.length === own.length)
    return { members: compare(cut, cut), added: 0, dropped: [] };
  return {
    members: [...added, ...own.filter(({ change }) => !change)],
    added: added.length,
    dropped: compare(first, cut, 'dropped').flatMap((detail) => (detail.change ? { ...detail, spare: false } : [])),
  };
}

/** The members of `cut`, with `change` on those that `other` lacks. */
function compare(cut: Cut, other: Cut, change?: MemberDetail['change']): MemberDetail[] {
  const list = (kind: 'edges' | 'nodes', spares: readonly number[]): MemberDetail[] => {
    const [shared, spare] = [new Set(other[kind]), new Set(spares)];
    return cut[kind].map((each) => ({
      member: kind === 'edges' ? { edge: each } : { node: each },
      spare: spare.has(each),
      change: shared.has(each) ? undefined : change,
    }));
  };
  return [...list('edges', cut.spareEdges), ...list('nodes', cut.spareNodes)];
}
