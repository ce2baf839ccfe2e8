import { type Graph, toVertices } from '@anticlique/graph';
import { coreCount, drive, driveSync, hasWebAssembly, type Task } from '@anticlique/runtime';
import { readDecisions, readGroups, readInitial } from './decisions.js';
import { Instance } from './instance.js';
import { pool } from './jobs.js';
import { checkOptions, type Progress, type ProgressWithSet, type SolveOptions, type SolveResult } from './options.js';
import { Run } from './run.js';
import { runAlgorithm } from './strategy.js';
import { TUNING } from './tuning.js';

/**
 * Finds a maximum weight independent set or clique, or a minimum weight vertex cover, with a proven bound.
 * It works on the calling thread in short slices, and on workers if the graph needs them.
 */
export async function solve(graph: Graph, options: SolveOptions = {}): Promise<SolveResult> {
  const run = startRun(graph, options);
  run.threads = await threadCount(options.threads);
  return drive(solving(graph, run), run.budget, () => run.timeTurn());
}

/** `solve` on the calling thread alone, which it blocks. */
export function solveSync(graph: Graph, options: Omit<SolveOptions, 'threads'> = {}): SolveResult {
  const run = startRun(graph, options);
  return driveSync(solving(graph, run), run.budget, () => run.timeTurn());
}

/** Starts the workers ahead of a call with a short limit, which would otherwise spend 50 ms of it waiting for them. */
export async function warmUp({ threads }: Pick<SolveOptions, 'threads'> = {}): Promise<void> {
  await pool.warm((await threadCount(threads)) - 1);
}

async function threadCount(wanted?: number): Promise<number> {
  return typeof SharedArrayBuffer === 'undefined' ? 1 : (wanted ?? (await coreCount()));
}

function startRun(graph: Graph, options: SolveOptions): Run {
  const warnings = checkOptions(options);
  if (!(graph?.offsets instanceof Int32Array))
    throw new TypeError('solve takes a Graph, such as graphFromEdges builds');
  const run = new Run(options);
  if (!hasWebAssembly()) warnings.push('WebAssembly is not available, so slower methods ran in its place');
  run.stats.warnings.push(...warnings);
  return run;
}

function* solving(graph: Graph, run: Run): Task<SolveResult> {
  const { options, budget } = run;
  const { problem = 'independent-set', onProgress } = options;
  const decisions = readDecisions(graph, problem, options);
  const initial = options.initial && readInitial(graph, problem, options.initial, decisions);
  const instance = new Instance(graph, problem, decisions);
  if (options.groups && problem === 'clique') throw new RangeError('groups are for independent sets and vertex covers');
  run.groups = instance.toEngineGroups(readGroups(graph, options.groups));

  const report = onProgress && reporter(run, instance, onProgress);
  for (const work of runAlgorithm(instance, run, initial && instance.toEngine(initial))) {
    report?.();
    yield work;
  }

  // Read before the set, which a worker may yet improve.
  const provenBound = run.bound;
  const solution = instance.toSolution(run.input.incumbent.best());
  const { weight, bound, optimal } = instance.verdict(solution, provenBound);
  const vertices = toVertices(solution);
  onProgress?.(withSet({ seconds: budget.elapsed, weight, bound }, () => [...vertices]));
  const stats = {
    ...run.stats,
    warnings: [...new Set(run.stats.warnings)],
    work: budget.spent,
    seconds: budget.elapsed,
  };
  if (optimal) stats.provedBy = run.input.incumbent.boundedBy;
  if (!optimal && !run.proved) stats.ended = budget.ending;
  return { vertices, weight, bound, optimal, stats };
}

function reporter(run: Run, instance: Instance, onProgress: NonNullable<SolveOptions['onProgress']>): () => void {
  let last = { weight: -1, bound: Infinity, seconds: -Infinity };
  let setOf: () => Uint8Array;
  return () => {
    const seconds = run.budget.elapsed;
    const waited = seconds - last.seconds;
    if (waited < TUNING.leastReportSeconds) return;
    const { weight, bound } = run;
    if (weight === 0) return;
    if (weight === last.weight && bound === last.bound && waited < TUNING.reportSeconds) return;
    const current = weight > last.weight ? (setOf = run.snapshot()) : setOf;
    last = { weight, bound, seconds };
    const figures = { seconds, ...instance.figures(weight, bound) };
    onProgress(withSet(figures, () => toVertices(instance.toSolution(current()))));
  };
}

/** The function is not enumerable, so that the figures can still be posted to another thread. */
function withSet(progress: Progress, vertices: () => number[]): ProgressWithSet {
  return Object.defineProperty(progress, 'vertices', { value: vertices }) as ProgressWithSet;
}
