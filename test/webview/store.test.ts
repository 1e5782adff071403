import assert from 'node:assert/strict';
import type { Cut } from '../../src/graph/cut';
import type { FromPanel } from '../../src/protocol/messages';
import { detailsOf } from '../../src/webview/list/cutDetails';
import { EMPTY_MODEL } from '../../src/webview/model';
import { Store } from '../../src/webview/store';

function cutOf(rank: number, members: Partial<Cut> = {}): Cut {
  const none = { edges: [], reversedEdges: [], spareEdges: [], nodes: [], spareNodes: [] };
  return { rank, weight: '1', minimal: true, ...none, ...members };
}

const rowOf = (cut?: Cut) => ({ weight: '1', edges: 0, nodes: 0, spare: 0, holds: '', cut });

describe('the panel’s store', () => {
  let store: Store;
  let sent: FromPanel[];
  beforeEach(() => {
    sent = [];
    store = new Store(EMPTY_MODEL, (request) => sent.push(request));
    const rows = [rowOf(cutOf(1)), rowOf(cutOf(2)), rowOf()];
    store.receive([
      { type: 'list', list: 7 },
      { type: 'rows', rows },
      { type: 'selection', cut: cutOf(1) },
    ]);
  });

  it('selects at once a cut that came with its row', () => {
    store.select(2);
    assert.deepEqual([store.model.cut?.rank, sent], [2, [{ type: 'select', list: 7, rank: 2 }]]);
  });

  it('drops the answer to a choice that a later one has replaced', () => {
    store.select(3);
    store.select(2);
    store.receive([{ type: 'selection', cut: cutOf(3) }]);
    assert.equal(store.model.cut?.rank, 2);
  });

  it('calls a view once for a batch, and only if its part changed', () => {
    const seen: number[] = [];
    store.watch(
      ({ rows }) => [rows],
      ({ rows }) => seen.push(rows.length),
    );
    store.receive([{ type: 'address', uri: 'file:///a.graph' }]);
    store.receive([
      { type: 'list', list: 8 },
      { type: 'rows', rows: [rowOf()] },
    ]);
    assert.deepEqual(seen, [3, 1]);
  });

  it('takes no rows before their list', () => {
    const fresh = new Store(EMPTY_MODEL, () => undefined);
    fresh.receive([{ type: 'rows', rows: [rowOf()] }]);
    assert.deepEqual(fresh.model.rows, []);
  });
});

describe('a cut against the first', () => {
  it('leads with what it adds, and lists what it drops', () => {
    const details = detailsOf(cutOf(2, { edges: [1, 4], spareEdges: [1], nodes: [0] }), cutOf(1, { edges: [0, 1] }));
    assert.deepEqual(details, {
      members: [
        { member: { edge: 4 }, spare: false, change: 'added' },
        { member: { node: 0 }, spare: false, change: 'added' },
        { member: { edge: 1 }, spare: true, change: undefined },
      ],
      added: 2,
      dropped: [{ member: { edge: 0 }, spare: false, change: 'dropped' }],
    });
  });
});
