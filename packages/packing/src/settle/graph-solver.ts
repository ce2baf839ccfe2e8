import { toIndicator, toVertices } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { solve, type SolveOptions, solveSync } from '@anticlique/solver';
import { conflictGraph, listedRows } from '../model/expand.js';
import type { Part } from '../parts.js';
import type { Run } from '../run.js';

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
