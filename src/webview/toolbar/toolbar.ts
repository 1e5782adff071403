import { MAX_K, MAX_NODES } from '../../graph/limits';
import { withThousands } from '../../graph/wording';
import { TextField } from '../controls/textField';
import { element, iconButton, span } from '../dom';
import { asksAnywhere } from '../model';
import type { Store } from '../store';
import { createCutOptions } from './cutOptions';
import { openMoreMenu } from './moreMenu';
import { Picker } from './picker';
import { createTerminalButton } from './terminalButton';

/** The question as one sentence: "From s to Anywhere, the 10 cheapest cuts that cut off at least 5 nodes". */
export function createToolbar(store: Store, savePicture: (format: 'png' | 'svg') => void): HTMLElement {
  const picker = new Picker(store);
  const sentence = element(
    'fieldset',
    { class: 'sentence', 'aria-label': 'The question' },
    span(
      'phrase',
      span('', 'From'),
      createTerminalButton(store, picker, 'source'),
      span('', 'to'),
      createTerminalButton(store, picker, 'sink'),
    ),
    countPhrase(store),
    cutOffPhrase(store),
  );
  const more = iconButton('ellipsis', 'More actions', (anchor) => openMoreMenu(anchor, store, picker, savePicture));
  more.ariaHasPopup = 'menu';
  store.watch(
    ({ question, disconnected }) => [question === undefined, disconnected],
    ({ question, disconnected = false }) => {
      sentence.classList.toggle('asked', question !== undefined);
      sentence.disabled = disconnected;
      more.disabled = disconnected;
    },
  );
  return element('header', { class: 'toolbar' }, sentence, more);
}

/** With a margin, an empty k lists all the cuts within it. */
function countPhrase(store: Store): HTMLElement {
  const field = countField('k, the number of cuts', MAX_K, (k) => store.send({ type: 'setOptions', options: { k } }));
  const [the, cheapest] = [span('', 'the'), span('', 'cheapest')];
  store.watch(
    ({ question }) => [question?.k, question?.within !== undefined],
    ({ question }) => {
      const listsAll = question?.within !== undefined && question.k === MAX_K;
      the.hidden = cheapest.hidden = listsAll;
      Object.assign(field.input, { required: !question?.within, placeholder: question?.within ? 'all' : '' });
      field.show(listsAll ? '' : String(question?.k ?? ''));
    },
  );
  return span('phrase', the, field.input, cheapest, createCutOptions(store));
}

function cutOffPhrase(store: Store): HTMLElement {
  const field = countField('The fewest nodes that a cut must cut off', MAX_NODES, (count) =>
    store.send({ type: 'setOptions', options: { cutOff: count === 1 ? null : count } }),
  );
  const unit = span('');
  const phrase = span('phrase', span('', 'that cut off at least'), field.input, unit);
  field.input.placeholder = '1';
  store.watch(
    (model) => [asksAnywhere(model), model.question?.cutOff],
    (model) => {
      const cutOff = model.question?.cutOff ?? 1;
      phrase.hidden = !asksAnywhere(model);
      unit.textContent = cutOff === 1 ? 'node' : 'nodes';
      field.show(String(cutOff));
    },
  );
  return phrase;
}

/** `choose` gets `null` if the field is emptied. */
function countField(name: string, max: number, choose: (count: number | null) => void): TextField {
  const accept = (text: string): boolean => {
    choose(text === '' ? null : Number(text));
    return true;
  };
  const complaint = `Type a whole number from 1 to ${withThousands(max)}.`;
  return new TextField({ type: 'number', min: 1, max, title: name, 'aria-label': name }, { accept, complaint });
}
