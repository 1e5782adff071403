import { ROLES } from '../graph/question';
import { counted } from '../graph/wording';
import type { Point } from '../layout/geometry';
import type { WeakSpot } from '../protocol/messages';
import type { NodeOrEdge } from '../protocol/nodeOrEdge';
import type { Network } from '../protocol/network';
import type { PictureState } from '../protocol/pictureState';
import { type Emphasis, HighlightedNetwork } from '../scene/highlightedNetwork';
import { ChoiceGroup } from './controls/choiceGroup';
import { type MenuEntry, openMenu } from './controls/menu';
import { Diagram } from './diagram/diagram';
import type { Drawing, Host } from './drawing/drawing';
import { pngOf } from './drawing/svg';
import { heatsOf } from './list/heat';
import { NetworkMap } from './map/map';
import { goToLine, openMenuOf } from './nodeAndEdgeActions';
import type { Store } from './store';

type View = NonNullable<PictureState['view']>;

const VIEWS = [
  { value: 'map', label: 'Map', title: 'The whole network, where it lies' },
  { value: 'diagram', label: 'Diagram', title: 'Named nodes, laid out for reading' },
] as const;
/** The map marks this many cuts from the start of the list. */
const MAX_MARKS = 50;
/** With positions for a smaller share of its nodes, a network opens on its diagram. */
const LEAST_POSITIONED = 0.1;

/** Shows the model as a diagram or a map, and turns what is done there into requests. */
export class Picture {
  private readonly host: Host;
  private readonly viewSwitch = new ChoiceGroup<View>('radiogroup', 'View', VIEWS, (view) => this.choose(view));
  private shown?: { view: View; drawing: Drawing; highlighted: HighlightedNetwork };
  private emphasis: Emphasis = {};
  private isQueued = false;

  constructor(
    private readonly container: HTMLElement,
    private readonly store: Store,
    restored: PictureState = {},
    save: (state: PictureState) => void,
  ) {
    const host = (this.host = {
      state: restored,
      save: (change: PictureState) => save((host.state = { ...host.state, ...change })),
      activate: (member: NodeOrEdge) => goToLine(store, member),
      openMenu: (member: NodeOrEdge, at: Point) => openMenuOf(store, member, at),
      openAreaMenu: (nodes: readonly number[], at: Point) => this.openAreaMenu(nodes, at),
      select: (rank: number) => store.select(rank),
    });
    store.watch(
      ({ network }) => [network?.graph],
      () => this.emphasise({ pointed: undefined }),
    );
    store.watch(
      ({ network, cut, rows, tab }) => [network, cut, rows[0], Math.min(rows.length, MAX_MARKS), tab],
      ({ cut, rows, tab }) => {
        // Marks and the comparison with the first cut would muddle the heat.
        const listed = tab === 'cuts' ? rows.slice(0, MAX_MARKS).flatMap((row) => row.cut ?? []) : [];
        // Cuts with an open end lie all over the network, so that comparing them tells nothing.
        this.emphasise({ cut, listed, first: cut?.cutOff === undefined ? listed.at(0) : undefined });
      },
    );
    store.watch(
      ({ tab, findings }) => [tab === 'weakSpots' && findings],
      ({ tab, findings }) =>
        this.emphasise({ heat: tab === 'weakSpots' && findings ? heatOf(findings.weakSpots) : undefined }),
    );
  }

  /** Haloes one edge or node. */
  pointAt(pointed: NodeOrEdge | undefined): void {
    if (pointed !== this.emphasis.pointed) this.emphasise({ pointed });
  }

  async save(format: 'png' | 'svg'): Promise<void> {
    try {
      if (!this.shown) throw new Error('There is no picture yet.');
      const svg = await this.shown.drawing.toSvg();
      this.store.send({ type: 'savePicture', format, content: format === 'png' ? await pngOf(svg) : svg });
    } catch (error) {
      this.store.send({ type: 'pictureFailed', reason: error instanceof Error ? error.message : String(error) });
    }
  }

  /** All the changes of one tick are shown together, so that a new graph never meets an old cut. */
  private emphasise(change: Emphasis): void {
    this.emphasis = { ...this.emphasis, ...change };
    if (this.isQueued) return;
    this.isQueued = true;
    queueMicrotask(() => {
      this.isQueued = false;
      if (this.store.model.network) this.show(this.store.model.network);
    });
  }

  private show(network: Network): void {
    const { shown, viewSwitch, container, host } = this;
    const view = viewOf(network, host.state);
    const highlighted = new HighlightedNetwork(network, this.emphasis, shown?.highlighted);
    let drawing = shown?.drawing;
    if (!drawing || view !== shown?.view) {
      const hadFocus = container.contains(document.activeElement);
      drawing?.dispose();
      drawing = view === 'map' ? new NetworkMap(container, host) : new Diagram(container, host);
      drawing.controls.footer.prepend(viewSwitch.element);
      viewSwitch.show(view);
      if (hadFocus) viewSwitch.element.querySelector<HTMLElement>('[aria-checked="true"]')?.focus();
    }
    viewSwitch.element.hidden = !network.geography;
    this.shown = { view, drawing, highlighted };
    drawing.show(highlighted);
  }

  private choose(view: View): void {
    this.host.save({ view });
    this.emphasise({});
  }

  private openAreaMenu(nodes: readonly number[], at: Point): void {
    const { graph, question } = this.shown!.highlighted.network;
    const entry = (label: string, role: 'source' | 'sink', kept: readonly number[]): MenuEntry => ({
      label,
      disabled: nodes.length === 0,
      run: () => {
        const names = [...new Set([...kept, ...nodes])].map((node) => graph.names[node]);
        this.store.send({ type: 'setTerminals', role, names });
      },
    });
    const entries = ROLES.flatMap((role) => {
      const terminals = question[`${role}s`];
      const only = entry(`Set as ${role}s`, role, []);
      return terminals.length === 0 ? [only] : [only, entry(`Add to ${role}s`, role, terminals)];
    });
    const heading = `${counted(nodes.length, 'node')} in this area`;
    openMenu(heading, [{ heading }, ...entries], at);
  }
}

function viewOf({ graph, geography }: Network, { view }: PictureState): View {
  if (!geography) return 'diagram';
  return view ?? (geography.positionCount >= LEAST_POSITIONED * graph.names.length ? 'map' : 'diagram');
}

function heatOf(spots: readonly WeakSpot[]): Emphasis['heat'] {
  const heat = { edges: new Map<number, number>(), nodes: new Map<number, number>() };
  heatsOf(spots).forEach((value, index) => {
    const { member } = spots[index];
    if ('edge' in member) heat.edges.set(member.edge, value);
    else heat.nodes.set(member.node, value);
  });
  return heat;
}
