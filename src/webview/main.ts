// The panel's page. Messages change the model in the store, and each view watches the part of it that it shows.

import '@vscode/codicons/dist/codicon.css';
import '../../media/drawing.css';
import '../../media/panel.css';
import type { FromPanel, ToPanel } from '../protocol/messages';
import { readSavedState, type SavedState } from '../protocol/savedState';
import { createSash } from './controls/sash';
import { element } from './dom';
import { createFileBar } from './file/fileBar';
import { createReadingPane } from './file/readingPane';
import { startHeartbeat } from './heartbeat';
import { Lists } from './list/lists';
import { EMPTY_MODEL, isCurrent, isLive, type Model } from './model';
import { Picture } from './picture';
import { createListNotices } from './status/listNotices';
import { createProblems } from './status/problems';
import { SearchLine } from './status/searchLine';
import { createWhatIfBar } from './status/whatIfBar';
import { Store } from './store';
import { createToolbar } from './toolbar/toolbar';

declare function acquireVsCodeApi(): {
  postMessage(request: FromPanel): void;
  getState(): unknown;
  setState(state: Partial<SavedState>): void;
};

const host = acquireVsCodeApi();
// Said first, so that the answer travels while the page is built. It cannot be delivered before this script ends.
host.postMessage({ type: 'ready' });
const restored = readSavedState(host.getState());
const { uri, tab = 'cuts', readingOpen } = restored ?? {};
const store = new Store({ ...EMPTY_MODEL, uri, tab, readingOpen }, (request) => host.postMessage(request));

let saved: Partial<SavedState> = restored ?? { version: 2 };
const save = (change: Partial<SavedState>): void => host.setState((saved = { ...saved, ...change }));

const pictureArea = element('section', { class: 'picture', 'aria-label': 'Picture' }, element('div'));
const listArea = element('section', { class: 'side', 'aria-label': 'Results' });
const sash = createSash(listArea, restored?.listShare, (listShare) => save({ listShare }));
const lists = new Lists(store, (target) => picture.pointAt(target));

listArea.append(
  createProblems(store),
  createWhatIfBar(store),
  lists.bar,
  createListNotices(store),
  lists.body,
  new SearchLine(store).element,
);
document.body.append(
  createToolbar(store, (format) => void picture.save(format)),
  element('main', {}, pictureArea, sash, listArea),
  createReadingPane(store),
  createFileBar(store),
);
const picture = new Picture(pictureArea.firstElementChild as HTMLElement, store, restored?.picture, (picture) =>
  save({ picture }),
);

store.watch(
  ({ uri, state, tab, readingOpen }) => [uri, state, tab, readingOpen],
  ({ uri, state = saved.session, tab, readingOpen }) => save({ uri, session: state, tab, readingOpen }),
);
store.watch(
  ({ rows }) => [rows],
  ({ list, rows }) => rows.length > 0 && store.send({ type: 'tookRows', list, count: rows.length }),
);
store.watch(
  (model) => Object.values(bodyClasses(model)),
  (model) => Object.entries(bodyClasses(model)).forEach(([name, on]) => document.body.classList.toggle(name, on)),
);

function bodyClasses(model: Model): Record<string, boolean> {
  const { network, file, progress, rows } = model;
  const failed = !isLive(model) || (file?.errorCount ?? 0) > 0;
  return {
    stale: !isCurrent(model),
    updating: isLive(model) && (progress.status === 'reading' || progress.found < rows.length),
    'no-picture': network ? network.graph.names.length === 0 : failed,
  };
}

const noteAnswer = startHeartbeat(store);
addEventListener('message', ({ data }: MessageEvent<readonly ToPanel[]>) => {
  if (!Array.isArray(data)) return;
  const focused = document.activeElement;
  noteAnswer();
  store.receive(data);
  const isUnclaimed = document.activeElement === focused || document.activeElement === document.body;
  if (document.hasFocus() && focused?.checkVisibility() === false && isUnclaimed) lists.focus();
});
// VS Code's own menu offers Cut, Copy and Paste, which suit only text.
document.addEventListener('contextmenu', (event) => {
  if (!(event.target as Element).closest('input, .notice, table')) event.preventDefault();
});
