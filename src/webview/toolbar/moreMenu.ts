import { type MenuEntry, openMenu } from '../controls/menu';
import { memberMenu } from '../nodeOrEdge';
import { overridesFile } from '../model';
import type { Picker } from './picker';
import type { Picture } from '../picture';
import type { Store } from '../store';

/** All that is not common enough for the toolbar. */
export function openMoreMenu(anchor: HTMLElement, store: Store, picker: Picker, picture: Picture): void {
  const pickEdge = (): void =>
    picker.open(anchor, {
      among: 'edges',
      name: 'Choose an edge',
      placeholder: 'Find an edge by its ends or label',
      onPick: ({ member, title }) => openMenu(title, memberMenu(store, member, title), anchor),
    });
  const entries: MenuEntry[] = [
    { label: 'Protect or force an edge…', disabled: !store.model.scene, run: pickEdge },
    ...questionEntries(store),
    'separator',
    ...fileEntries(store),
    'separator',
    ...exportEntries(store, picture),
  ];
  openMenu('More actions', entries, anchor);
}

function questionEntries({ model, send }: Store): MenuEntry[] {
  const undirected = model.state?.choices.undirected ?? false;
  return [
    { label: 'Swap source and sink', disabled: !model.question, run: () => send({ type: 'swapTerminals' }) },
    {
      label: 'Read as undirected',
      checked: undirected,
      run: () => send({ type: 'setUndirected', undirected: !undirected }),
    },
  ];
}

function fileEntries({ model, send }: Store): MenuEntry[] {
  const { weight, undirected, whatIfs = [] } = model.state?.choices ?? {};
  const hasChoices = overridesFile(model) || weight !== undefined || undirected || whatIfs.length > 0;
  return [
    model.file?.inOwnLanguage
      ? {
          label: 'Save to file',
          hint: 'terminals, k, mode',
          disabled: !overridesFile(model),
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

function exportEntries({ model, send }: Store, picture: Picture): MenuEntry[] {
  const { cut, list, rows, scene } = model;
  return [
    { label: 'Copy cut', disabled: !cut, run: () => cut && send({ type: 'copyCut', list, rank: cut.rank }) },
    ...(['csv', 'json'] as const).map((format) => ({
      label: `Save list as ${format.toUpperCase()}…`,
      disabled: rows.length === 0,
      run: () => send({ type: 'saveList', format }),
    })),
    ...(['png', 'svg'] as const).map((format) => ({
      label: `Save picture as ${format.toUpperCase()}…`,
      disabled: !scene,
      run: () => void picture.save(format),
    })),
  ];
}
