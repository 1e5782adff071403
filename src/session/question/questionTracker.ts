import { type Choices, READING_CHOICES } from '../../protocol/savedState';
import { isEqual } from '../equality';
import { type FileContent, readFile } from '../file/fileContent';
import { NodeRename } from './nodeRename';
import { type PanelQuestion, panelQuestion, withoutEchoes } from './panelQuestion';
import { renewed } from './whatIfs';

/** Follows the file and the user's choices as both change, and decides which question the list answers. */
export class QuestionTracker {
  /** Of the newest text, errors and all. */
  newest?: PanelQuestion;
  /** The same as `newest`, or while that has errors, of the last text that had none. */
  listed?: PanelQuestion;

  private file?: FileContent;

  constructor(public choices: Choices) {}

  /** Of the newest graph that could be read, among whose nodes the user chooses. */
  get current(): PanelQuestion | undefined {
    return this.newest?.readable ? this.newest : this.listed;
  }

  /** Returns the rename that led from the listed graph to this one, if one did. The choices have followed it. */
  read(file: FileContent): NodeRename | undefined {
    const reading = readFile(file, this.choices);
    const rename = this.listed && NodeRename.between(this.listed.reading.graph, reading.graph);
    const choices = rename?.inChoices(this.choices) ?? this.choices;
    this.file = file;
    this.newest = panelQuestion(reading, choices);
    return this.list(this.newest, choices) ? rename : undefined;
  }

  readsAgainFor(choices: Choices): boolean {
    return READING_CHOICES.some((choice) => !isEqual(choices[choice], this.choices[choice]));
  }

  /** Keeps the very same graph unless the file must be read again, since the solver keeps its arrays by graph. */
  choose(choices: Choices): void {
    if (!this.file || !this.newest) return;
    const reading = this.readsAgainFor(choices) ? readFile(this.file, choices) : this.newest.reading;
    this.choices = choices;
    this.newest = panelQuestion(reading, choices);
    if (this.list(this.newest, choices) || !this.listed) return;
    this.list(panelQuestion(this.listed.reading, choices), choices);
  }

  /** A graph whose question has errors is listed too, so that it is drawn, unless there is an answer to keep. */
  private list(asked: PanelQuestion, choices: Choices): boolean {
    if (asked.errors.length > 0 && (this.listed?.askable || !asked.readable)) return false;
    const whatIfs = renewed(asked.reading.graph, choices.whatIfs, asked.whatIfTargets);
    this.listed = asked;
    this.choices = asked === this.newest ? withoutEchoes({ ...choices, whatIfs }, asked) : choices;
    return true;
  }
}
