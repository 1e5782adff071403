import type { Store } from './store';

const MILLISECONDS_BETWEEN_PINGS = 1000;
/** Pings are counted, not seconds, so that a computer that slept or a page that was busy raises no alarm. */
const MOST_UNANSWERED = 3;

/** Notices an extension that no longer answers, as after an update. Returns what to call on each message from it. */
export function startHeartbeat(store: Store): () => void {
  let unanswered = 0;
  setInterval(() => {
    if (unanswered++ === MOST_UNANSWERED) store.set({ disconnected: true });
    store.send({ type: 'ping' });
  }, MILLISECONDS_BETWEEN_PINGS);
  return () => {
    unanswered = 0;
    if (store.model.disconnected) store.set({ disconnected: false });
  };
}
