import '@vscode/codicons/dist/codicon.css';
import '../../media/drawing.css';
import '../../media/panel.css';
import type { FromPanel, ToPanel } from '../protocol/messages';
import { readSavedState, type SavedState } from '../protocol/savedState';
import { createSash } from './controls/sash';
import { element } from './dom';
import { FileBar } from './file/fileBar';
import { Lists } from './list/lists';
import { EMPTY_MODEL } from './model';
import { openMoreMenu } from './toolbar/moreMenu';
import { createNotices } from './status/listNotices';
import { Picker } from './toolbar/picker';
import { Picture } from './picture';
import { createProblems } from './status/fileProblems';
import { SearchLine } from './status/searchLine';
import { Store } from './store';
import { TerminalButtons } from './toolbar/terminalButtons';
import { createToolbar } from './toolbar/toolbar';
import { createWhatIfBar } from './status/whatIfBar';

declare function acquireVsCodeApi(): {
  postMessage(request: FromPanel): void;
  getState(): unknown;
  setState(state: Partial<SavedState>): void;
};

const host = acquireVsCodeApi();
// Said first, so that the answer travels while the page is built. It cannot be delivered before this script ends.
host.postMessage({ type: 'ready' });
const restored = readSavedState(host.getState());
const store = new Store({ ...EMPTY_MODEL, tab: restored?.tab ?? 'cuts' }, (request) => host.postMessage(request));

let saved: Partial<SavedState> = restored ?? { version: 1 };
const save = (change: Partial<SavedState>): void => host.setState((saved = { ...saved, ...change }));

const pictureArea = element('section', { class: 'picture', 'aria-label': 'Picture' }, element('div'));
const listArea = element('section', { class: 'side', 'aria-label': 'Results' });
const sash = createSash(listArea, restored?.listShare, (listShare) => save({ listShare }));
const picker = new Picker(store);
const terminals = new TerminalButtons(store, picker);
const fileBar = new FileBar(store);
const lists = new Lists(store, (member) => picture.pointAt(member));
const toolbar = createToolbar(store, terminals, (anchor) => openMoreMenu(anchor, store, picker, picture));
const problems = createProblems(store, () => terminals.askForMissing());

listArea.append(
  problems,
  createWhatIfBar(store),
  lists.bar,
  createNotices(store),
  lists.body,
  new SearchLine(store).element,
  fileBar.remarks,
);
document.body.append(toolbar, element('main', {}, pictureArea, sash, listArea), fileBar.element);
const picture = new Picture(pictureArea.firstElementChild as HTMLElement, store, restored, save);

store.watch(
  ({ uri, state, tab }) => [uri, state, tab],
  ({ uri = saved.uri, state = saved.session, tab }) => save({ uri, session: state, tab }),
);
store.watch(
  ({ rows }) => [rows],
  ({ list, rows }) => rows.length > 0 && store.send({ type: 'tookRows', list, count: rows.length }),
);
store.watch(
  ({ scene, file, halted, progress }) => [scene, file, halted, progress],
  ({ scene, file, halted, progress, rows }) => {
    const failed = halted !== undefined || (file?.errorCount ?? 0) > 0;
    document.body.classList.toggle('stale', halted !== undefined || file?.stale === true);
    document.body.classList.toggle(
      'outdated',
      !halted && (progress.status === 'reading' || progress.found < rows.length),
    );
    document.body.classList.toggle('no-picture', scene ? scene.places.length === 0 : failed);
  },
);

addEventListener('message', ({ data }: MessageEvent<readonly ToPanel[]>) => {
  if (!Array.isArray(data)) return;
  const focused = document.activeElement;
  store.receive(data);
  const isUnclaimed = document.activeElement === focused || document.activeElement === document.body;
  if (document.hasFocus() && focused?.checkVisibility() === false && isUnclaimed) lists.focus();
});
// VS Code's own menu offers Cut, Copy and Paste, which suit only text.
document.addEventListener('contextmenu', (event) => {
  if (!(event.target as Element).closest('input, .notice')) event.preventDefault();
});
