import { toIndicator, toVertices } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { solve, type SolveOptions, solveSync } from '@anticlique/solver';
import { conflictGraph, listedRows, overlapsOf } from '../model/expand.js';
import { Shape } from '../model/split.js';
import type { Part } from '../parts.js';
import type { Run } from '../run.js';
import type { Turn } from '../search/search.js';
import { TUNING } from '../tuning.js';

/** The share of what is left of the run that the graph solver should get for a part now. */
export function solverShare(part: Part, { level, share }: Turn, run: Run): number {
  const work = share * run.workLeft;
  if (part.items.length <= TUNING.tinyItems || work < TUNING.leastSolverWork) return 0;
  if (part.shape === Shape.graph) return share;
  // Where the prices leave a wide gap they guide poorly, and prove nothing.
  const isWide = level >= TUNING.solverLevel && part.weight < (1 - TUNING.solverGap) * part.bound;
  if (!isWide || part.problem.isExclusive.includes(0)) return 0;
  return overlapsOf(part.problem) < Math.min(work / TUNING.workPerEdge, TUNING.mostEdges)
    ? TUNING.solverShare * share
    : 0;
}

interface Handover {
  /** Of what is left of the run. */
  share: number;
  threads?: number;
  report: () => void;
}

/** Hands a pairwise part to the graph solver. */
export function* solveAsGraph(part: Part, run: Run, { share, threads, report }: Handover): Task {
  const { problem } = part;
  const graph = yield* conflictGraph(problem);
  const { seconds, work } = run.budget.remaining;
  if (run.budget.exhausted) return;
  const { seed, signal, onProgress } = run.options;
  const options: SolveOptions = {
    seed,
    signal,
    // To the solver 0 is no limit.
    timeLimit: seconds === Infinity ? 0 : share * seconds,
    workLimit: work === Infinity ? undefined : share * work,
    groups: listedRows(problem).map(({ columns }) => columns),
    initial: toVertices(part.best()),
    onProgress:
      onProgress &&
      ((progress) => {
        if (progress.weight > part.weight) part.offer(toIndicator(graph.n, progress.vertices()));
        part.tighten(progress.bound);
        report();
      }),
  };
  const { vertices, bound, stats } = run.driver.canWait
    ? yield* run.awaited(solve(graph, { ...options, threads }))
    : solveSync(graph, options);
  part.offer(toIndicator(graph.n, vertices));
  part.tighten(bound);
  for (const warning of stats.warnings) run.warnings.add(warning);
  run.threads = Math.max(run.threads, stats.threads);
  yield stats.work;
}
