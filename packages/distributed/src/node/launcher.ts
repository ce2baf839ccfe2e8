// What the environment says about the launcher that started this process.
import { closeSync, openSync } from 'node:fs';

export const NOT_MPICH = "only Open MPI works, since MPICH's library has another binary interface";

/** How many ranks mpiexec or Slurm's srun started along with this process, or undefined if neither did. */
export function launchedRanks(): number | undefined {
  const { OMPI_COMM_WORLD_SIZE, PMI_SIZE, SLURM_STEP_NUM_TASKS } = process.env;
  if (OMPI_COMM_WORLD_SIZE) return Number(OMPI_COMM_WORLD_SIZE);
  const ranks = Number(PMI_SIZE ?? SLURM_STEP_NUM_TASKS);
  return ranks > 1 && (underMpich() || !inSlurmShell()) ? ranks : undefined;
}

/** Why Open MPI cannot join the processes of this launcher, if it cannot, and whether this process is their first. */
export function unfitLauncher(): { reason: string; first: boolean } | undefined {
  const { OMPI_COMM_WORLD_SIZE, PMIX_RANK, PMI_RANK, SLURM_PROCID } = process.env;
  if (OMPI_COMM_WORLD_SIZE || launchedRanks() === undefined) return undefined;
  if (underMpich()) {
    return { reason: `MPICH's mpiexec started this: ${NOT_MPICH}. Use Open MPI's mpiexec`, first: PMI_RANK === '0' };
  }
  if (PMIX_RANK !== undefined || PMI_RANK !== undefined) return undefined;
  return { reason: 'srun started these tasks without MPI: use srun --mpi=pmix', first: SLURM_PROCID === '0' };
}

function underMpich(): boolean {
  return process.env.MPI_LOCALNRANKS !== undefined && process.env.PMI_RANK !== undefined;
}

/**
 * A command typed into `srun -n 4 --pty bash` inherits the variables of four tasks, but runs alone. The tasks of an
 * srun typed there inherit SLURM_PTY_PORT too, and differ in having no terminal.
 */
function inSlurmShell(): boolean {
  const { SLURM_PTY_PORT, SLURM_TASK_PID } = process.env;
  if (SLURM_PTY_PORT === undefined || Number(SLURM_TASK_PID) === process.pid) return false;
  try {
    closeSync(openSync('/dev/tty', 'r'));
    return true;
  } catch {
    return false;
  }
}
