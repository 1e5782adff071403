// The thread that reads one panel's file and searches for its cuts.

import type { SessionState } from '../protocol/savedState';
import { SessionApi } from '../session/api';
import type { Defer } from '../session/list/streamer';
import { Session } from '../session/session';
import { emit, serve } from './serve';

/** Runs a task after the messages that are waiting. A browser would hold a timer back for 4 ms each time. */
function deferByChannel(): Defer {
  const tasks: (() => void)[] = [];
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener('message', () => tasks.shift()?.());
  port1.start();
  return (task) => port2.postMessage(tasks.push(task));
}

// Node empties a channel before it turns to other messages, so there a search would not hear Stop.
const defer: Defer = Reflect.get(globalThis, 'setImmediate') ?? deferByChannel();

serve((state: SessionState) => new SessionApi(new Session(state, emit, defer)));
