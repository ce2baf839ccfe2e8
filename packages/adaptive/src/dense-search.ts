// Problem: heavy sets in a graph whose sets are small. All members of such a set interact, so many cheap moves win.
// Method: searches on a bit matrix in WebAssembly, each left to itself. They divide one claim on the work, and not by
// their gains, since a search for a hidden set gains nothing until it is done.
// Invariants: the searches share one matrix, and each takes the set that it found there before another runs.
// Cost: n² / 8 bytes, and as much again if the graph splits into few cliques.
import { hasEqualWeights } from '@anticlique/graph';
import { type Contender, inTurns, Scheduler, type Task } from '@anticlique/runtime';
import { countingSearches } from './dense/equal-weights.js';
import { searchGains } from './dense/gain-search.js';
import { loadMatrix } from './dense/matrix.js';
import { TUNING } from './dense/tuning.js';
import type { SearchState } from './search-state.js';

/** The tactics for graphs whose sets are small. The first turn proposes a set, or ends them if WebAssembly fails. */
export function denseTactics(state: SearchState, lane: number): Contender[] {
  const { graph } = state;
  const { n, m } = graph;
  if (m === 0 || n > TUNING.maxVertices) return [];
  // By Turán's theorem there is a set of this size, however few vertices the heaviest one has.
  const setSize = Math.max(n / (1 + (2 * m) / n), state.members);
  if (setSize > TUNING.maxSetSize) return [];
  const isUnweighted = hasEqualWeights(graph);
  const share = TUNING.share * (isUnweighted ? 1 : Math.min(TUNING.smallSetSize / setSize, 1));
  let search: Contender | undefined;
  function* turn(): Task<unknown> {
    if (!search) {
      const matrix = yield* loadMatrix(graph, state.random.bits());
      if (!matrix) return true;
      const task = isUnweighted
        ? new Scheduler(countingSearches(state, matrix)).run()
        : searchGains(state, matrix, lane);
      search = inTurns(task, () => share, TUNING.turnWork);
    }
    return yield* search.turn();
  }
  return [{ share, cost: TUNING.turnWork, turn }];
}
