import type { Choices } from '../../protocol/savedState';
import { renewedKeys } from './edgeKeys';
import { pose, type Posed, withoutEchoes } from './panelQuestion';
import { Rename } from './nodeRename';
import { readSource, type Source } from '../file/fileContent';

/** Keeps a changing file and the user's changing choices together, and decides what the list is to answer. */
export class Inquiry {
  source?: Source;
  /** Of the newest text, errors and all. */
  newest?: Posed;
  /** The same as `newest`, or while that has errors, the last text that had none. */
  listed?: Posed;

  constructor(public choices: Choices) {}

  /** The newest graph that could be read, among whose nodes the user chooses. */
  get current(): Posed | undefined {
    return this.newest?.readable ? this.newest : this.listed;
  }

  /** Returns the rename that led from the listed graph to this one, if one did. The choices have followed it. */
  read(source: Source): Rename | undefined {
    const reading = readSource(source, this.choices);
    const rename = this.listed && Rename.between(this.listed.reading.graph, reading.graph);
    const choices = rename?.inChoices(this.choices) ?? this.choices;
    this.source = source;
    this.newest = pose(reading, choices);
    return this.list(this.newest, choices) ? rename : undefined;
  }

  readsAgainFor({ weight, undirected }: Choices): boolean {
    return weight !== this.choices.weight || undirected !== this.choices.undirected;
  }

  choose(choices: Choices): void {
    if (!this.source || !this.newest) return;
    const reading = this.readsAgainFor(choices) ? readSource(this.source, choices) : this.newest.reading;
    this.choices = choices;
    this.newest = pose(reading, choices);
    if (!this.list(this.newest, choices) && this.listed) this.list(pose(this.listed.reading, choices), choices);
  }

  /** A graph that lacks only terminals is listed too, so that it is drawn, unless there is an answer to keep. */
  private list(posed: Posed, choices: Choices): boolean {
    const hasAnswer = this.listed?.errors.length === 0;
    if (posed.errors.length > 0 && (hasAnswer || !posed.readable)) return false;
    const oldKeys = choices.whatIfs.map(({ edge }) => edge);
    const keys = renewedKeys(posed.reading.graph, oldKeys, posed.whatIfEdges);
    const whatIfs = choices.whatIfs.map((whatIf, index) => ({ ...whatIf, edge: keys[index] }));
    this.listed = posed;
    this.choices = posed === this.newest ? withoutEchoes({ ...choices, whatIfs }, posed.reading) : choices;
    return true;
  }
}
