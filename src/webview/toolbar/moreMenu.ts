import { type MenuEntry, openMenu } from '../controls/menu';
import { showReading } from '../file/readingChoices';
import { isLive } from '../model';
import { openMenuOf } from '../nodeAndEdgeActions';
import type { Store } from '../store';
import type { Picker } from './picker';

type SavePicture = (format: 'png' | 'svg') => void;

/** All that is not common enough for the toolbar. */
export function openMoreMenu(anchor: HTMLElement, store: Store, picker: Picker, savePicture: SavePicture): void {
  const { model, send } = store;
  const pickEdge = (): void =>
    picker.open(anchor, {
      among: 'edges',
      name: 'Choose an edge',
      placeholder: 'Find an edge by its ends or label',
      onPick: ({ target }) => openMenuOf(store, target, anchor),
    });
  const entries: MenuEntry[] = [
    { label: 'Protect or force an edge…', disabled: !model.network || !isLive(model), run: pickEdge },
    { label: 'Swap source and sink', disabled: !model.question, run: () => send({ type: 'swapTerminals' }) },
    'separator',
    ...fileEntries(store),
    'separator',
    ...exportEntries(store, savePicture),
  ];
  openMenu('More actions', entries, anchor);
}

function fileEntries(store: Store): MenuEntry[] {
  const { model, send } = store;
  const { whatIfs = [], ...choices } = model.state?.choices ?? {};
  const hasChoices = whatIfs.length > 0 || Object.values(choices).some((choice) => choice !== undefined);
  return [
    { label: 'How the file was read', disabled: !model.file, run: () => showReading(store, 'format') },
    model.file?.format === 'graph'
      ? {
          label: 'Save to file',
          hint: 'the question',
          disabled: !model.question?.differsFromFile || !isLive(model),
          run: () => send({ type: 'saveQuestion' }),
        }
      : { label: 'Convert to .graph', run: () => send({ type: 'convert' }) },
    {
      label: 'Reset to file',
      hint: 'drop your choices',
      disabled: !hasChoices,
      run: () => send({ type: 'resetChoices' }),
    },
  ];
}

function exportEntries({ model, send }: Store, savePicture: SavePicture): MenuEntry[] {
  const { cut, list, rows, network } = model;
  const saveList = (format: 'csv' | 'json' | 'geojson', name: string): MenuEntry => ({
    label: `Save list as ${name}…`,
    disabled: rows.length === 0 || !isLive(model),
    run: () => send({ type: 'saveList', format }),
  });
  return [
    {
      label: 'Copy cut',
      disabled: !cut || !isLive(model),
      run: () => cut && send({ type: 'copyCut', list, rank: cut.rank }),
    },
    saveList('csv', 'CSV'),
    saveList('json', 'JSON'),
    ...(network?.geography ? [saveList('geojson', 'GeoJSON')] : []),
    ...(['png', 'svg'] as const).map((format) => ({
      label: `Save picture as ${format.toUpperCase()}…`,
      disabled: !network,
      run: () => savePicture(format),
    })),
  ];
}
