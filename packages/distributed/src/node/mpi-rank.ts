import { SharedError } from '../comm/communicator.js';
import { launchedRanks, unfitLauncher } from './launcher.js';
import { loadMpi } from './mpi-library.js';
import { MpiTransport } from './mpi-transport.js';
import { describeFailure, type RankProgram } from './program.js';

/** mpiexec passes this signal on to every rank. Node keeps SIGUSR1 for its debugger. */
export const STOP_SIGNAL = 'SIGUSR2';
/** How long a failed rank has to print its error before it takes the job down. */
const ABORT_MILLISECONDS = 1000;

/**
 * Runs `program` as one rank of the MPI job that this process was started in, once. Rank 0 gets the result and the
 * others undefined. A failure rejects on one rank, and ends the whole job when that process exits, within a second.
 */
export async function joinMpi<Data, Result>(
  program: RankProgram<Data, Result>,
  data: Data,
): Promise<Result | undefined> {
  const unfit = unfitLauncher();
  if (unfit?.first) throw new Error(unfit.reason);
  if (unfit) return undefined;
  const stopper = new AbortController();
  process.on(STOP_SIGNAL, () => stopper.abort());
  const mpi = await loadMpi();
  const { rank, ranks } = mpi.init();
  const transport = new MpiTransport(mpi, rank, ranks);
  const leave = async (): Promise<void> => {
    await transport.flush();
    mpi.finalize();
  };
  try {
    const expected = launchedRanks() ?? ranks;
    if (ranks !== expected) {
      const remedy = "start it with Open MPI's mpiexec, or with srun --mpi=pmix";
      throw new SharedError(`${expected} processes were started, but Open MPI sees ${ranks}: ${remedy}`);
    }
    const result = await program({ transport, data, signal: stopper.signal });
    await leave();
    return rank === 0 ? result : undefined;
  } catch (error) {
    if (error instanceof SharedError) {
      await leave();
      if (rank > 0) return undefined;
      throw error;
    }
    process.once('exit', () => mpi.abort(1));
    setTimeout(() => process.exit(1), ABORT_MILLISECONDS).unref();
    throw new Error(describeFailure(rank, error), { cause: error });
  }
}
