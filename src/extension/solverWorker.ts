import { join } from 'node:path';
import type { SessionState } from '../protocol/savedState';
import type { WorkerApi } from '../session/api';
import type { WorkerEvent } from '../session/outbox';
import { type Listeners, WorkerClient } from './workerClient';

export type SolverWorker = WorkerClient<WorkerApi, WorkerEvent>;

export function startSolverWorker(state: SessionState, listeners?: Listeners<WorkerEvent>): SolverWorker {
  return new WorkerClient(join(__dirname, 'worker.js'), { name: 'The solver', workerData: state, ...listeners });
}
