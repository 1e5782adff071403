import { counted } from '../../graph/wording';
import { type FileSummary, FORMAT_TITLES } from '../../protocol/messages';
import { button, element, fill, icon, linkButton, span } from '../dom';
import { isLive } from '../model';
import type { Store } from '../store';
import { formatName } from './readingChoices';

/** The foot of the panel: how the file was read, in a line, and whether the panel asks what the file does. */
export function createFileBar(store: Store): HTMLElement {
  const toggle = button({ class: 'flat', title: 'How the file was read', 'aria-controls': 'reading' }, () =>
    store.set({ readingOpen: !store.model.readingOpen }),
  );
  const save = linkButton('Save to file', () => store.send({ type: 'saveQuestion' }));
  save.title = 'These settings differ from the file’s. Write them into the file.';
  store.watch(
    ({ file, readingOpen, state }) => [file, readingOpen, state?.choices.unweighted],
    ({ file, readingOpen = false, state }) => {
      toggle.hidden = !file;
      if (!file) return;
      const summary = summaryOf(file, state?.choices.unweighted ?? false);
      const warned = file.remarks.some(({ severity }) => severity === 'warning');
      const notes = span('notes', icon(warned ? 'warning' : 'info'), counted(file.remarkCount, 'note'));
      fill(
        toggle,
        icon(readingOpen ? 'chevron-down' : 'chevron-up'),
        span('name', summary),
        ' ',
        file.remarkCount > 0 && notes,
      );
      toggle.ariaExpanded = String(readingOpen);
      toggle.ariaLabel = `How the file was read: ${summary}${file.remarkCount > 0 ? `, ${notes.textContent}` : ''}`;
    },
  );
  const offer = span('');
  store.watch(
    (model) => [model.file?.format === 'graph' && model.question?.differsFromFile, isLive(model)],
    (model) => fill(offer, model.file?.format === 'graph' && model.question?.differsFromFile && isLive(model) && save),
  );
  return element('footer', { class: 'file-bar' }, toggle, offer);
}

function summaryOf({ format, counts, errorCount, stale, weightColumns }: FileSummary, unweighted: boolean): string {
  const name = format === 'graph' ? [] : [formatName(format)];
  if (errorCount > 0 && !stale) return `Tried to read it as ${FORMAT_TITLES[format]}`;
  const edges = counted(
    counts.edges,
    counts.edges > 0 && counts.undirectedEdges === counts.edges ? 'undirected edge' : 'edge',
  );
  const column = unweighted ? undefined : weightColumns?.chosen;
  const weight = weightColumns || unweighted ? [`Weight: ${column ?? '1 each'}`] : [];
  return [...name, `${counted(counts.nodes, 'node')}, ${edges}`, ...weight].join(' · ');
}
