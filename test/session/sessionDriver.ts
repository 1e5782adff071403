import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Role } from '../../src/graph/question';
import type { SessionRequest } from '../../src/protocol/messages';
import {
  NEW_SESSION,
  type QuestionOptions,
  type ReadingChoices,
  type SessionState,
} from '../../src/protocol/savedState';
import { SessionApi } from '../../src/session/api';
import type { FileContent } from '../../src/session/file/fileContent';
import { Session } from '../../src/session/session';
import { EMPTY_MODEL, isBusy, type Model, received } from '../../src/webview/model';
import { factsOf } from '../../src/webview/nodeAndEdgeActions';

/** As VS Code passes messages to a page: typed arrays as they are, and all else as JSON. */
function transferred<T>(messages: T): T {
  const arrays: unknown[] = [];
  const json = JSON.stringify(messages, (_, value) =>
    ArrayBuffer.isView(value) ? { typedArray: arrays.push(value) } : value,
  );
  return JSON.parse(json, (_, value) => (value?.typedArray ? arrays[value.typedArray - 1] : value));
}

/** A session, wired to the page's own model. */
export class SessionDriver {
  model: Model = EMPTY_MODEL;
  marks?: { revision: number; lines: readonly number[] };
  revision = 0;
  readonly api: SessionApi;

  constructor(state: SessionState = NEW_SESSION, cutMemoryBytes?: number) {
    const session = new Session(
      structuredClone(state),
      (event) => {
        if (event.type === 'marks') this.marks = event;
        else this.model = transferred(event.messages).reduce(received, this.model);
      },
      setImmediate,
      cutMemoryBytes,
    );
    this.api = new SessionApi(session);
  }

  static async of(text: string, state?: SessionState, fileName?: string): Promise<SessionDriver> {
    const driver = new SessionDriver(state);
    await driver.read(text, fileName);
    return driver;
  }

  get weights(): string[] {
    return this.model.rows.map(({ weight }) => weight);
  }

  /** The selected cut's edges, as the list names them. */
  get selected(): string[] {
    const facts = this.model.cut?.edges.map((edge) => factsOf(this.model.network!, { edge })) ?? [];
    return facts.map(({ title, weight }) => `${title} ${weight}`).sort();
  }

  /** The sources and the sinks. An open end is `*`. */
  terminals(): string[][] {
    const ends = Object.values(this.model.question?.ends ?? {});
    return ends.map(({ isOpen, terminals }) => (isOpen ? ['*'] : terminals.map(({ name }) => name)));
  }

  exported(format: 'csv' | 'json' | 'geojson'): string {
    const result = this.api.listAsFile(format);
    if ('error' in result) throw new Error(result.error);
    return new TextDecoder().decode(result.bytes);
  }

  /** The text after Save to file. */
  savedInto(text: string): string {
    const edits = this.api.questionEdits(text);
    return edits.reduceRight((edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end), text);
  }

  read(content: string | Uint8Array, fileName = 'test.graph', more: Partial<FileContent> = {}): Promise<void> {
    this.api.read({ revision: ++this.revision, fileName, content, ...more });
    return this.until(() => !isBusy(this.model));
  }

  ask(request: SessionRequest): Promise<void> {
    this.api.handle(request);
    return this.until(() => !isBusy(this.model));
  }

  select(rank: number): Promise<void> {
    return this.ask({ type: 'select', list: this.model.list, rank });
  }

  setTerminals(role: Role, ...names: string[]): Promise<void> {
    return this.ask({ type: 'setTerminals', role, names });
  }

  setOptions(options: QuestionOptions): Promise<void> {
    return this.ask({ type: 'setOptions', options });
  }

  setReading(reading: ReadingChoices, ...guess: (keyof ReadingChoices)[]): Promise<void> {
    return this.ask({ type: 'setReading', reading, guess });
  }

  /** For an edge by its id, or a node by its name. */
  whatIf(action: 'protect' | 'force' | undefined, which: number | string): Promise<void> {
    const target =
      typeof which === 'number' ? { edge: which - 1 } : { node: this.model.network!.graph.names.indexOf(which) };
    return this.ask({ type: 'setWhatIf', list: this.model.list, target, action });
  }

  async until(condition: () => boolean): Promise<void> {
    while (!condition()) {
      await nextTurn();
      this.api.handle({ type: 'tookRows', list: this.model.list, count: this.model.rows.length });
    }
  }
}
