import { type Graph, toVertices } from '@anticlique/graph';
import { coreCount, drive, driveSync, hasWebAssembly, type Task } from '@anticlique/runtime';
import { readDecisions, readGroups, readInitial } from './decisions.js';
import { Instance } from './instance.js';
import { pool } from './jobs.js';
import { type Progress, type ProgressWithSet, readOptions, type SolveOptions, type SolveResult } from './options.js';
import { Run } from './run.js';
import { runAlgorithm } from './strategy.js';
import { TUNING } from './tuning.js';

/**
 * Finds a maximum weight independent set or clique, or a minimum weight vertex cover, with a proven bound.
 * It works on the calling thread in short slices, and on workers if the graph needs them.
 */
export async function solve(graph: Graph, options: SolveOptions = {}): Promise<SolveResult> {
  const run = startRun(graph, options);
  const task = prepare(graph, run);
  run.threads = await threadCount(run.options.threads);
  return drive(task, run.budget, () => run.timeTurn());
}

/** `solve` on the calling thread alone, which it blocks. */
export function solveSync(graph: Graph, options: Omit<SolveOptions, 'threads'> = {}): SolveResult {
  const run = startRun(graph, options);
  return driveSync(prepare(graph, run), run.budget, () => run.timeTurn());
}

/** Starts the workers ahead of a call with a short limit, which would otherwise spend 50 ms of it waiting for them. */
export async function warmUp({ threads }: Pick<SolveOptions, 'threads'> = {}): Promise<void> {
  await pool.warm((await threadCount(threads)) - 1);
}

async function threadCount(wanted?: number): Promise<number> {
  return typeof SharedArrayBuffer === 'undefined' ? 1 : (wanted ?? (await coreCount()));
}

function startRun(graph: Graph, options: SolveOptions): Run {
  if (!(graph?.offsets instanceof Int32Array))
    throw new TypeError('solve takes a Graph, such as graphFromEdges builds');
  const run = new Run(readOptions(options));
  if (!hasWebAssembly()) run.stats.warnings.push('WebAssembly is not available, so slower methods ran in its place');
  return run;
}

/** Reads the caller's lists now, since they may change before the task takes its first step. */
export function prepare(graph: Graph, run: Run): Task<SolveResult> {
  const { options } = run;
  const { problem = 'independent-set' } = options;
  const decisions = readDecisions(graph, problem, options);
  const initial = readInitial(graph, problem, options, decisions);
  const instance = new Instance(graph, problem, decisions);
  if (options.groups && problem === 'clique') throw new RangeError('groups are for independent sets and vertex covers');
  run.groups = instance.toEngineGroups(readGroups(graph, options.groups));
  return solving(instance, run, initial && instance.toEngine(initial));
}

function* solving(instance: Instance, run: Run, initial?: Uint8Array): Task<SolveResult> {
  const { budget } = run;
  const { onProgress } = run.options;
  const report = onProgress && reporter(run, instance, onProgress);
  for (const work of runAlgorithm(instance, run, initial)) {
    report?.();
    yield work;
  }

  // Read before the set, which a worker may yet improve.
  const provenBound = run.stages.bound;
  const solution = instance.toSolution(run.stages.input.incumbent.best());
  const { weight, bound, optimal } = instance.verdict(solution, provenBound);
  const vertices = toVertices(solution);
  onProgress?.(withSet({ seconds: budget.elapsed, weight, bound }, () => [...vertices]));
  const stats = {
    ...run.stats,
    warnings: [...new Set(run.stats.warnings)],
    work: budget.spent,
    seconds: budget.elapsed,
  };
  if (optimal) stats.provedBy = run.stages.input.incumbent.boundedBy;
  if (!optimal && !run.stages.proved) stats.ended = budget.ending;
  return { vertices, weight, bound, optimal, stats };
}

function reporter(run: Run, instance: Instance, onProgress: NonNullable<SolveOptions['onProgress']>): () => void {
  let last = { weight: -1, bound: Infinity, seconds: -Infinity };
  let setOf: () => Uint8Array;
  return () => {
    const seconds = run.budget.elapsed;
    const waited = seconds - last.seconds;
    if (waited < TUNING.leastReportSeconds) return;
    const { weight, bound } = run.stages;
    if (weight === 0) return;
    if (weight === last.weight && bound === last.bound && waited < TUNING.reportSeconds) return;
    const current = weight > last.weight ? (setOf = run.stages.snapshot()) : setOf;
    last = { weight, bound, seconds };
    const figures = { seconds, ...instance.figures(weight, bound) };
    onProgress(withSet(figures, () => toVertices(instance.toSolution(current()))));
  };
}

/** The function is not enumerable, so that the figures can still be posted to another thread. */
function withSet(progress: Progress, vertices: () => number[]): ProgressWithSet {
  return Object.defineProperty(progress, 'vertices', { value: vertices }) as ProgressWithSet;
}
