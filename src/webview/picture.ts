import type { Member, WeakSpot } from '../protocol/messages';
import type { SavedState } from '../protocol/savedState';
import { openMenu } from './controls/menu';
import { Drawing } from './drawing/drawing';
import type { Target } from './drawing/options';
import { heatsOf } from './list/heat';
import { goToLine, memberMenu } from './nodeOrEdge';
import { factsOf } from './members';
import { missingRole } from './model';
import type { Store } from './store';

/** Keeps the drawing in step with the model, and turns what is done in it into requests. */
export class Picture {
  private readonly drawing: Drawing;

  constructor(
    container: HTMLElement,
    private readonly store: Store,
    saved: SavedState | undefined,
    save: (change: Partial<SavedState>) => void,
  ) {
    this.drawing = new Drawing(container, {
      layoutWorkerUrl: document.body.dataset.layoutWorker ?? '',
      state: saved && { unfolding: saved.session.unfolding, viewport: saved.viewport, positions: saved.positions },
      onActivate: (target) => this.activate(target),
      onMenu: (target, at) => this.openMenu(memberOf(target), at),
      onUnfold: (unfolding) => store.send({ type: 'unfold', unfolding }),
      onStateChange: ({ viewport, positions }) => save({ viewport, positions }),
    });
    store.watch(
      ({ scene }) => [scene],
      ({ scene }) => scene && this.drawing.show(scene),
    );
    store.watch(
      ({ scene, cut, tab }) => [scene, cut, tab],
      // The comparison with the first cut would muddle the heat.
      ({ scene, cut, rows, tab }) => scene && this.drawing.select(cut, tab === 'cuts' ? rows.at(0)?.cut : undefined),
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

  pointAt(member: Member | undefined): void {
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

  /** While a terminal is missing, a click on a node supplies it. */
  private activate(target: Target): void {
    const role = missingRole(this.store.model);
    if (role && target.kind === 'node')
      this.store.send({ type: 'setTerminal', role, name: target.name, change: 'only' });
    else goToLine(this.store, memberOf(target));
  }

  private openMenu(member: Member, at: { x: number; y: number }): void {
    openMenu(factsOf(this.store.model.scene, member)?.title ?? '', memberMenu(this.store, member), at);
  }
}

function memberOf(target: Target): Member {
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
