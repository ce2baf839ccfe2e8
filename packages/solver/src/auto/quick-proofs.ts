// The proofs that rest on cliques either come at once or soon look hopeless, so they get a try before any reduction.
import { CliqueSearch, type ExactSearch, TightCoverSearch } from '@anticlique/exact';
import { hasEqualWeights } from '@anticlique/graph';
import type { Reducer } from '@anticlique/reductions';
import { type Budget, runFor, type Task } from '@anticlique/runtime';
import type { Run } from '../run.js';
import { QUICK_PROOFS } from '../tuning.js';

/** `left` is how many vertices peeling's exact rules have left. */
export function* tryQuickProofs(run: Run, left: number): Task {
  const { graph, incumbent } = run.input;
  const { n, m } = graph;
  const { seed } = run.options;
  if (left <= Math.min(QUICK_PROOFS.easyVertices, n / 2) || m > QUICK_PROOFS.mostEdges) return;
  const isUnweighted = hasEqualWeights(graph);
  const attempts: (() => ExactSearch)[] = [];
  if (n <= QUICK_PROOFS.mostCliqueVertices && (isUnweighted || 2 * m >= QUICK_PROOFS.leastDensity * n * n)) {
    attempts.push(() => new CliqueSearch(graph, { seed, horizon: QUICK_PROOFS.horizon }));
  }
  if (isUnweighted) attempts.push(() => new TightCoverSearch(graph, { seed }));
  for (const create of attempts) {
    const search = create();
    search.offer(incumbent.best());
    const step = (slice: Budget): boolean => {
      search.run(slice);
      if (search.weight > incumbent.weight) incumbent.offer(search.best(), search.weight);
      incumbent.tighten(search.bound, search.boundedBy);
      return !search.promising || slice.progress > QUICK_PROOFS.mostShare;
    };
    yield* runFor(step, QUICK_PROOFS.horizon, run.budget);
  }
}

/** Empties a small rest of the graph if the clique search solves it at once, since the later rules must be compiled first. */
export function* trySmallRest(reducer: Reducer, budget: Budget): Task {
  if (reducer.graph.n === 0 || reducer.graph.n > QUICK_PROOFS.smallRestVertices) return;
  const { graph, vertices } = yield* reducer.graph.takeSnapshot();
  const search = new CliqueSearch(graph);
  yield* runFor((slice) => search.run(slice), QUICK_PROOFS.smallRestWork, budget);
  if (search.weight < search.bound) return;
  // No weight is 0, so an optimal set is maximal, and leaves nothing.
  search.best().forEach((isChosen, v) => isChosen && reducer.include(vertices[v]));
}
