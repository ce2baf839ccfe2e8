import { toIndicator, toVertices } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { solve, type SolveOptions, type SolveResult, solveSync } from '@anticlique/solver';
import type { Lanes } from '../lanes.js';
import { conflictGraph, listedRows, overlapsOf } from '../model/expand.js';
import { Shape } from '../model/split.js';
import type { Part } from '../parts.js';
import type { Run } from '../run.js';
import type { Turn } from '../search/search.js';
import { TUNING } from '../tuning.js';

/** Hands a pairwise part to the graph solver if that pays, and says whether that has taken the whole turn. */
export function* solveAsGraph(part: Part, turn: Turn, run: Run, lanes: Lanes, report: () => void): Task<boolean> {
  const allowed = allowance(part, turn, run);
  if (allowed === 0) return false;
  const graph = yield* conflictGraph(part.problem);
  const { seconds, work } = run.budget.remaining;
  if (seconds <= 0 || work <= 0) return true;
  const workLimit = Math.min(turn.share * work, allowed);
  const { seed, signal, threads, onProgress } = run.options;
  const options: SolveOptions = {
    seed,
    signal,
    // To the solver 0 is no limit.
    timeLimit: seconds === Infinity ? 0 : turn.share * seconds,
    workLimit: workLimit === Infinity ? undefined : workLimit,
    groups: listedRows(part.problem).map(({ columns }) => columns),
    initial: toVertices(part.best()),
    onProgress:
      onProgress &&
      ((progress) => {
        if (progress.weight > part.weight) part.offer(toIndicator(graph.n, progress.vertices()));
        part.tighten(progress.bound);
        report();
      }),
  };
  const accept = ({ vertices, bound, stats }: SolveResult): number => {
    part.offer(toIndicator(graph.n, vertices));
    part.tighten(bound);
    for (const warning of stats.warnings) run.warnings.add(warning);
    run.threads = Math.max(run.threads, stats.threads);
    return stats.work + graph.m;
  };
  // The answer is taken as it arrives: if the solver has used up the budget, this task is never resumed.
  yield run.driver.canWait
    ? yield* run.awaited(solve(graph, { ...options, threads: lanes.areBusy ? 1 : threads }).then(accept))
    : accept(solveSync(graph, options));
  return allowed === Infinity;
}

/** The work that the solver may have within the turn. It cannot resume, so that doubles from pass to pass. */
function allowance(part: Part, { level, share }: Turn, run: Run): number {
  const work = share * run.workLeft;
  if (part.items.length <= TUNING.tinyItems || !(work > TUNING.leastSolverWork)) return 0;
  if (part.shape === Shape.graph) return Infinity;
  // Where the prices leave a wide gap they guide poorly, and prove nothing.
  const isWide = level >= TUNING.solverLevel && part.weight < (1 - TUNING.solverGap) * part.bound;
  if (!isWide || part.problem.isExclusive.includes(0)) return 0;
  const edges = overlapsOf(part.problem) + part.problem.rivals.length / 2;
  const least = Math.max(TUNING.workPerEdge * edges, TUNING.leastSolverWork);
  return least < work && edges < TUNING.mostEdges ? least * 2 ** (level - TUNING.solverLevel) : 0;
}
