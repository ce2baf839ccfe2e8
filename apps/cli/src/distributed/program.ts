import {
  type KernelSolver,
  type RankSolution,
  reduceOnRanks,
  solveOnRanks,
  type Transport,
  writeInRankOrder,
} from '@anticlique/distributed';
import { type RankContext, saveInRankOrder } from '@anticlique/distributed/node';
import { type VertexIds, writeSolution } from '@anticlique/formats';
import { toIndicator, toVertices } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { delimiterOfPath, saveMetis } from '../output.js';
import { saveState } from '../state-file.js';
import type { Job, OutcomeBase, ReduceJob, ReduceOutcome, SolveJob, SolveOutcome } from './job.js';
import { load, type Loaded } from './load.js';

/** Lifting and checking take about this share of the time that led up to the finishing step. */
const LIFTING_SHARE = 0.15;

type Work<Outcome> = Omit<Outcome, keyof OutcomeBase> & { workSeconds: number };

/** What every rank runs. */
export async function runJob(context: RankContext<Job>): Promise<SolveOutcome | ReduceOutcome> {
  const { transport, data: job, signal } = context;
  const started = performance.now();
  const loaded = await load(transport, job);
  const read = (performance.now() - started) / 1000;
  const budget = new Budget({ seconds: job.timeLimit || Infinity, work: job.workLimit, stopped: () => signal.aborted });
  const { workSeconds, ...outcome } =
    job.command === 'solve'
      ? await solveJob({ ...context, data: job }, loaded, budget)
      : await reduceJob(job, loaded, budget);
  const { graph, warnings } = loaded;
  const seconds = { read, work: workSeconds };
  // The savers set this thread's exit status and write to its standard error, which ends with the job.
  const failedWrite = process.exitCode === 1;
  if (failedWrite) await new Promise((flushed) => process.stderr.write('', flushed));
  return { ...outcome, n: graph.n, m: graph.m, seconds, warnings, failedWrite, peakBytes: await peakBytes(transport) };
}

async function solveJob(context: RankContext<SolveJob>, loaded: Loaded, budget: Budget): Promise<Work<SolveOutcome>> {
  const { transport, data: job, signal } = context;
  const solver = kernelSolver(job, budget, signal, loaded.warnings);
  const finish = job.finish && { solver, gatherLimit: job.finish.gatherLimit };
  const solution = await solveOnRanks(loaded.graph, { ...job.options, seed: job.seed, budget, finish });
  const workSeconds = budget.elapsed;
  if (job.output) await saveSet(transport, job, job.output, loaded, solution);

  const { weight, size, bound, optimal, stats } = solution;
  const limited = !optimal && (!stats.finished || (job.finish !== undefined && (budget.limited || signal.aborted)));
  const byTime =
    job.workLimit === undefined || (job.timeLimit > 0 && workSeconds >= (1 - LIFTING_SHARE) * job.timeLimit);
  const ended = !limited ? 'finished' : signal.aborted ? 'aborted' : byTime ? 'time-limit' : 'work-limit';
  return { weight, size, bound, optimal, stats, ended, workSeconds };
}

/** `auto` on the gathered kernel, for what is left of the limits. */
function kernelSolver(job: SolveJob, budget: Budget, signal: AbortSignal, warnings: string[]): KernelSolver {
  return async (kernel, initial) => {
    const { solve } = await import('@anticlique/solver');
    const timeLimit = job.timeLimit && job.timeLimit - (1 + LIFTING_SHARE) * budget.elapsed;
    if (timeLimit <= 0 && job.timeLimit > 0) return { set: initial, bound: Infinity };
    const workLimit = job.workLimit === undefined ? undefined : Math.max(0, job.workLimit - budget.spent);
    const options = { timeLimit, workLimit, threads: job.finish?.threads, seed: job.seed, signal };
    const { vertices, bound, stats } = await solve(kernel, { ...options, initial: toVertices(initial) });
    warnings.push(...stats.warnings);
    return { set: toIndicator(kernel.n, vertices), bound };
  };
}

function saveSet(
  transport: Transport,
  { options: { problem } }: SolveJob,
  { path, format }: NonNullable<SolveJob['output']>,
  { graph, ids }: Loaded,
  { set, size }: RankSolution,
): Promise<void> {
  const { first, weights, n } = graph;
  const ownIds: VertexIds =
    ids.kind === 'numbered'
      ? { kind: 'numbered', first: ids.first + first }
      : { kind: 'listed', list: ids.list.slice(first, first + set.length) };
  const part = { leads: transport.rank === 0, n, size };
  const asCells = delimiterOfPath(path) !== undefined;
  const chunks = writeSolution(set, { format, ids: ownIds, problem, weights, part, asCells });
  return saveInRankOrder(transport, path, chunks, ({ message }) => {
    process.stderr.write(`error: ${message}\n`);
    process.exitCode = 1;
  });
}

async function reduceJob(job: ReduceJob, { graph, ids }: Loaded, budget: Budget): Promise<Work<ReduceOutcome>> {
  const { kernelPath, statePath } = job;
  const reduction = await reduceOnRanks(graph, { ...job.options, seed: job.seed, budget });
  const workSeconds = budget.elapsed;
  const kernel = (kernelPath ?? statePath) === undefined ? undefined : await reduction.gather();
  if (kernel && statePath !== undefined) await saveState(statePath, kernel, ids);
  if (kernel && kernelPath !== undefined) await saveMetis(kernelPath, kernel.graph);
  const { n, m, offset, scale, finished, stats } = reduction;
  return { kernel: { n, m }, offset, scale, finished, stats, workSeconds };
}

async function peakBytes(transport: Transport): Promise<number[]> {
  const peaks: number[] = [];
  const own = new TextEncoder().encode(String(1024 * process.resourceUsage().maxRSS));
  await writeInRankOrder(transport, [own], async (texts) => {
    for await (const text of texts) peaks.push(Number(new TextDecoder().decode(text)));
  });
  return peaks;
}
