import { refuseUnknownOptions } from '@anticlique/runtime';
import { parentPort } from 'node:worker_threads';
import { launchMpi, serveMpiRank } from './mpi-launch.js';
import type { RankProgram } from './program.js';
import { launchThreads, serveThread } from './threads.js';

export interface LaunchOptions {
  ranks: number;
  /** Default: `threads`. */
  runtime?: 'threads' | 'mpi';
  /** For `mpi`: an Open MPI host file. Node and the script must have the same paths on every host. */
  hostFile?: string;
  /** Given to every rank. It must survive JSON. */
  data?: unknown;
  /** Aborting it aborts every rank's own signal; the job still ends by itself. */
  signal?: AbortSignal;
}

/**
 * Runs a script that calls `serveRank` once for each rank, and returns rank 0's result. If any rank throws or dies,
 * all are ended and the promise rejects with the first cause.
 */
export async function launch<Result>(script: URL, options: LaunchOptions): Promise<Result> {
  const { ranks, runtime = 'threads', data, signal, hostFile } = options;
  refuseUnknownOptions(options, ['ranks', 'runtime', 'hostFile', 'data', 'signal']);
  if (runtime === 'mpi') return (await launchMpi(script, ranks, data, { signal, hostFile })) as Result;
  if (runtime !== 'threads') throw new RangeError(`Unknown runtime "${String(runtime)}". Use threads or mpi`);
  if (hostFile !== undefined) throw new RangeError('A host file needs the mpi runtime');
  // A copy, since the ranks get it only once they have started.
  return (await launchThreads(script, ranks, structuredClone(data), signal)) as Result;
}

/** In the script that `launch` starts: runs this rank, on either runtime. */
export function serveRank<Data, Result>(program: RankProgram<Data, Result>): Promise<void> {
  return parentPort ? serveThread(program) : serveMpiRank(program);
}
