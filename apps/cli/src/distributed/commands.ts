import { joinMpi, launch, launchedRanks } from '@anticlique/distributed/node';
import { removePartialFilesOnExit } from '@anticlique/formats/node';
import { coreCount } from '@anticlique/runtime';
import type { Command } from 'commander';
import { existsSync } from 'node:fs';
import { UsageError } from '../errors.js';
import { describeGap, longRun } from '../long-run.js';
import { checkOutputs } from '../output.js';
import { describeSize, ENDINGS, printResult, warn } from '../summary.js';
import type { Job, ReduceOutcome, SolveOutcome } from './job.js';
import { type Flags, planReduce, planSolve } from './plan.js';

const MOST_THREADS = 256;

type Runtime = NonNullable<Flags['runtime']>;

export async function solveCommand(path: string, command: Command): Promise<void> {
  const flags = command.opts<Flags>();
  const job = planSolve(path, command);
  const run = await execute<SolveOutcome>(job, flags, [job.output?.path]);
  if (!run) return;
  const { n, m, weight, size, bound, optimal, ended, stats } = run.outcome;
  const { problem = 'independent-set', algorithm } = flags;
  const seconds = { read: run.outcome.seconds.read, solve: run.outcome.seconds.work };
  if (!stats.finished && ended === 'time-limit') {
    warn('the time limit came before the algorithm ended, so the rest was chosen greedily; -t 0 lifts the limit');
  }
  const { kernel, finish } = stats;
  printResult(
    flags,
    { problem, algorithm, n, m, weight, size, bound, optimal, ended, kernel, finish, seconds, ...run.json },
    [
      ['graph', describeSize({ n, m })],
      ['ranks', run.line],
      ['solution', `${problem.replace('-', ' ')} of size ${size}`],
      ['weight', weight],
      ['bound', bound],
      ['gap', `${describeGap(weight, bound)}, ${optimal ? 'proved optimal' : ENDINGS[ended]}`],
      ['time', `${seconds.read.toFixed(2)} s to read, ${seconds.solve.toFixed(2)} s to solve`],
    ],
    job.output?.path,
  );
}

export async function reduceCommand(path: string, command: Command): Promise<void> {
  const flags = command.opts<Flags>();
  const run = await execute<ReduceOutcome>(planReduce(path, command), flags, [flags.kernel, flags.state]);
  if (!run) return;
  const { n, m, kernel, scale, finished, seconds } = run.outcome;
  const offset = run.outcome.offset / scale;
  printResult(
    flags,
    { n, m, kernel, offset, scale, finished, seconds: seconds.work, readSeconds: seconds.read, ...run.json },
    [
      ['graph', describeSize({ n, m })],
      ['ranks', run.line],
      ['kernel', describeSize(kernel) + (scale === 1 ? '' : `, with weights times ${scale}`)],
      ['offset', kernel.n === 0 ? `${offset}, the optimum` : offset],
      ['time', `${seconds.work.toFixed(2)} s${finished ? '' : ', stopped early'}`],
    ],
    flags.kernel,
    flags.state,
  );
}

/** Starts the ranks, or joins them if a launcher has. Undefined in a process that is a rank other than 0. */
async function execute<Outcome extends SolveOutcome | ReduceOutcome>(
  job: Job,
  flags: Flags,
  outputs: (string | undefined)[],
): Promise<{ outcome: Outcome; json: object; line: string } | undefined> {
  const launched = flags.runtime === 'threads' ? undefined : launchedRanks();
  const runtime = flags.runtime ?? (launched !== undefined || flags.hostfile !== undefined ? 'mpi' : 'threads');
  const outcome = (await (launched === undefined
    ? start(job, flags, runtime, outputs)
    : join(job, flags, launched, outputs))) as Outcome | undefined;
  if (!outcome) return undefined;
  outcome.warnings.forEach(warn);
  if (outcome.failedWrite) process.exitCode = 1;
  const { ranks, cutEdges, messages, bytes } = outcome.stats;
  // Threads share one process, whose peak says nothing about a rank.
  const peakBytes = runtime === 'mpi' ? outcome.peakBytes : undefined;
  return {
    outcome,
    json: { ranks, runtime, cutEdges, messages, bytes, peakBytes },
    line: `${ranks} on ${runtime === 'mpi' ? 'MPI' : runtime}: ${cutEdges} cut edges, ${messages} messages, ${bytes} bytes`,
  };
}

async function start(job: Job, flags: Flags, runtime: Runtime, outputs: (string | undefined)[]): Promise<unknown> {
  const { hostfile: hostFile } = flags;
  if (hostFile !== undefined) {
    if (runtime !== 'mpi') throw new UsageError('--hostfile needs --runtime mpi');
    if (flags.ranks === undefined) throw new UsageError('--hostfile needs --ranks');
    if (!existsSync(hostFile)) throw new Error(`${hostFile}: no such file`);
  }
  const ranks = flags.ranks ?? flags.threads ?? Math.min(await coreCount(), MOST_THREADS);
  if (runtime === 'threads' && ranks > MOST_THREADS) {
    throw new UsageError(`more than ${MOST_THREADS} ranks need --runtime mpi`);
  }
  await checkOutputs(...outputs);
  const script = new URL('rank.js', import.meta.url);
  // A rank on a thread hears of no signal, and cannot clear up after itself.
  for (const path of outputs) if (path !== undefined) await removePartialFilesOnExit(path);
  return longRun(({ signal }) => launch(script, { ranks, runtime, hostFile, data: job, signal }));
}

async function join(job: Job, flags: Flags, launched: number, outputs: (string | undefined)[]): Promise<unknown> {
  if (flags.hostfile !== undefined)
    throw new UsageError('the ranks are already started: give the hosts to the launcher');
  if ((flags.ranks ?? launched) !== launched) {
    throw new UsageError(`--ranks is ${flags.ranks}, but the launcher started ${launched}`);
  }
  const { runJob } = await import('./program.js');
  return joinMpi(async (context) => {
    if (context.transport.rank === 0) await checkOutputs(...outputs);
    return runJob(context);
  }, job);
}
