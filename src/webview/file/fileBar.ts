import type { FileSummary } from '../../protocol/messages';
import { openMenu } from '../controls/menu';
import { diagnosticNotice } from '../controls/notice';
import { button, type Child, element, fill, icon, linkButton, span } from '../dom';
import { type Model, overridesFile } from '../model';
import type { Store } from '../store';
import { counted } from '../wording';

/** The foot of the panel: how the file was read, and whether the panel asks what the file does. */
export class FileBar {
  readonly element = element('footer', { class: 'file-bar' });
  readonly remarks = element('div', {
    id: 'remarks',
    class: 'notices remarks',
    role: 'group',
    tabindex: 0,
    hidden: true,
    'aria-label': 'Notes on the file',
  });

  private readonly facts = span('facts');
  private readonly saving = span('saving');
  /** Undefined until the user has opened or closed them. */
  private remarksOpen?: boolean;

  constructor(private readonly store: Store) {
    this.element.append(this.facts, this.saving);
    store.watch(
      ({ file, state }) => [file, state?.choices.undirected],
      ({ file, state }) => file && this.showFile(file, state?.choices.undirected ?? false),
    );
    store.watch(
      (model) => [model.file?.inOwnLanguage, overridesFile(model)],
      (model) => fill(this.saving, this.saveOffer(model)),
    );
  }

  private showFile(file: FileSummary, undirected: boolean): void {
    const size = `${counted(file.nodeCount, 'node')}, ${counted(file.edgeCount, undirected ? 'undirected edge' : 'edge')}`;
    const readable = file.errorCount === 0 || this.store.model.question !== undefined;
    const sizeText = element('span', { class: 'name', title: `Read as ${file.format}` }, size);
    fill(this.facts, readable && sizeText, this.weightButton(file), this.remarksButton(file));
    fill(this.remarks, ...file.remarks.map((remark) => diagnosticNotice(this.store, remark)));
  }

  private weightButton({ weightColumns }: FileSummary): Child {
    if (!weightColumns) return undefined;
    const { chosen, candidates } = weightColumns;
    if (candidates.length === 0) return span('name', 'Each edge weighs 1');
    const entries = candidates.map((column) => ({
      label: column,
      checked: column === chosen,
      run: () => this.store.send({ type: 'setWeight', column }),
    }));
    return button(
      { class: 'flat', title: 'Choose the column that gives the weights', 'aria-haspopup': 'menu' },
      (self) => openMenu('Weight column', entries, self),
      span('name', `Weight: ${chosen ?? '1 each'}`),
      icon('chevron-down'),
    );
  }

  /** The editor underlines the doubts about a `.graph` file. For any other, this is the only place, so it starts open. */
  private remarksButton({ remarks, inOwnLanguage }: FileSummary): Child {
    const warned = remarks.some(({ severity }) => severity === 'warning');
    const show = (open: boolean): void => {
      this.remarks.hidden = !open || remarks.length === 0;
      toggle.ariaExpanded = String(open);
    };
    const toggle = button(
      { class: 'flat', title: 'How the file was read', 'aria-controls': 'remarks' },
      () => show((this.remarksOpen = Boolean(this.remarks.hidden))),
      icon(warned ? 'warning' : 'info'),
      counted(remarks.length, 'note'),
    );
    show(this.remarksOpen ?? (warned && !inOwnLanguage));
    return remarks.length > 0 && toggle;
  }

  private saveOffer(model: Model): Child {
    if (!model.file?.inOwnLanguage || !overridesFile(model)) return undefined;
    const save = linkButton('Save to file', () => this.store.send({ type: 'saveQuestion' }));
    save.title = 'The panel asks something other than the file does. Write its terminals, k and mode into the file.';
    return save;
  }
}
