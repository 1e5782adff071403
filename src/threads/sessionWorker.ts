// The thread that reads one panel's file and searches for its cuts.

import { workerData } from 'node:worker_threads';
import type { SessionState } from '../protocol/savedState';
import { WorkerApi } from '../session/api';
import { emit, serve } from './serve';
import { Session } from '../session/session';

serve(new WorkerApi(new Session(workerData as SessionState, emit)));
