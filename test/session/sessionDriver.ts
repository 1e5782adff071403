import { setImmediate as nextTurn } from 'node:timers/promises';
import type { SessionRequest } from '../../src/protocol/messages';
import { NEW_SESSION, type SessionState } from '../../src/protocol/savedState';
import { factsOf } from '../../src/webview/members';
import { EMPTY_MODEL, isBusy, type Model, received } from '../../src/webview/model';
import { WorkerApi } from '../../src/session/api';
import { Session } from '../../src/session/session';

/** A worker's session, wired through JSON to the panel's own model. */
export class SessionDriver {
  model: Model = EMPTY_MODEL;
  marks?: { revision: number; lines: readonly number[] };
  revision = 0;
  readonly api: WorkerApi;

  constructor(state: SessionState = NEW_SESSION) {
    const session = new Session(structuredClone(state), (event) => {
      if (event.type === 'marks') this.marks = event;
      else this.model = JSON.parse(JSON.stringify(event.messages)).reduce(received, this.model);
    });
    this.api = new WorkerApi(session);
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
    const facts = this.model.cut?.edges.map((edge) => factsOf(this.model.scene, { edge })) ?? [];
    return facts.map((each) => `${each?.title} ${each?.weight}`).sort();
  }

  terminals(): string[][] {
    return Object.values(this.model.question?.terminals ?? {}).map((nodes) => nodes.map(({ name }) => name));
  }

  read(content: string, fileName = 'test.graph'): Promise<void> {
    this.api.read({ revision: ++this.revision, fileName, content });
    return this.until(() => !isBusy(this.model));
  }

  ask(request: SessionRequest): Promise<void> {
    this.api.handle(request);
    return this.until(() => !isBusy(this.model));
  }

  select(rank: number): Promise<void> {
    return this.ask({ type: 'select', list: this.model.list, rank });
  }

  whatIf(action: 'protect' | 'force' | undefined, id: number): Promise<void> {
    return this.ask({ type: 'setWhatIf', list: this.model.list, edge: id - 1, action });
  }

  async until(condition: () => boolean): Promise<void> {
    while (!condition()) {
      await nextTurn();
      this.api.handle({ type: 'tookRows', list: this.model.list, count: this.model.rows.length });
    }
  }
}
