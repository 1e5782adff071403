import type { NodeOrEdge, WeakSpot } from '../protocol/messages';
import type { PictureState } from '../protocol/pictureState';
import { SceneBuilder } from '../scene/sceneBuilder';
import { Drawing } from './drawing/drawing';
import type { Target } from './drawing/options';
import { heatsOf } from './list/heat';
import { goToLine, openMenuOf } from './nodeOrEdge';
import type { Store } from './store';

/** Keeps the drawing in step with the model, and turns what is done in it into requests. */
export class Picture {
  private readonly drawing: Drawing;

  constructor(
    container: HTMLElement,
    private readonly store: Store,
    saved: PictureState | undefined,
    save: (state: PictureState) => void,
  ) {
    let unfolding = saved?.unfolding ?? { opened: [] };
    const show = (): void => {
      const { network, rows, cut, tab } = store.model;
      if (!network) return;
      const cuts = [...rows.flatMap((row) => row.cut ?? []), ...(cut && !rows[cut.rank - 1]?.cut ? [cut] : [])];
      const flow = network.flow && { value: '', edges: network.flow };
      const builder = new SceneBuilder(network.graph, network.question);
      this.drawing.show(builder.build({ cuts, unfolding, flow, path: network.uncuttablePath }));
      this.drawing.select(cut, tab === 'cuts' ? rows.at(0)?.cut : undefined);
    };
    this.drawing = new Drawing(container, {
      layoutWorkerUrl: document.body.dataset.layoutWorker ?? '',
      state: { unfolding, viewport: saved?.viewport },
      onActivate: (target) => goToLine(store, memberOf(target)),
      onMenu: (target, at) => openMenuOf(store, memberOf(target), at),
      onUnfold: (wanted) => {
        unfolding = wanted;
        show();
      },
      onStateChange: ({ viewport }) => save({ unfolding, viewport }),
    });
    store.watch(({ network, rows, cut }) => [network, rows, cut && !rows[cut.rank - 1]?.cut && cut], show);
    store.watch(
      ({ cut, tab }) => [cut, tab],
      // The comparison with the first cut would muddle the heat.
      ({ network, cut, rows, tab }) =>
        network && this.drawing.select(cut, tab === 'cuts' ? rows.at(0)?.cut : undefined),
    );
    store.watch(
      ({ tab, findings }) => [tab === 'weakSpots' && findings],
      ({ tab, findings }) =>
        this.drawing.setHeat(tab === 'weakSpots' && findings ? heatMaps(findings.weakSpots) : undefined),
    );
    store.watch(
      ({ findings }) => [findings?.flow !== undefined],
      ({ findings }) => this.drawing.showFlow(findings?.flow !== undefined),
    );
  }

  pointAt(member: NodeOrEdge | undefined): void {
    this.drawing.pointAt(member);
  }

  async save(format: 'png' | 'svg'): Promise<void> {
    try {
      const content = await (format === 'png' ? this.drawing.toPng() : this.drawing.toSvg());
      this.store.send({ type: 'savePicture', format, content });
    } catch (error) {
      this.store.send({ type: 'pictureFailed', reason: error instanceof Error ? error.message : String(error) });
    }
  }
}

function memberOf(target: Target): NodeOrEdge {
  return target.kind === 'edge' ? { edge: target.edge } : { node: target.node };
}

function heatMaps(spots: readonly WeakSpot[]): { edges: Map<number, number>; nodes: Map<number, number> } {
  const maps = { edges: new Map<number, number>(), nodes: new Map<number, number>() };
  heatsOf(spots).forEach((heat, index) => {
    const { member } = spots[index];
    if ('edge' in member) maps.edges.set(member.edge, heat);
    else maps.nodes.set(member.node, heat);
  });
  return maps;
}
