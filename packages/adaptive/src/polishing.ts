import { type Contender, runFor, type Task } from '@anticlique/runtime';
import { turnWork } from './greedy-pick.js';
import type { SearchState } from './search-state.js';
import { SHARES, TURN } from './tuning.js';

/** Plain local search on the best set, which is what pays first on a large graph. */
export class Polishing implements Contender {
  readonly share = SHARES.minor;
  readonly cost: number;

  constructor(private readonly state: SearchState) {
    this.cost = turnWork(state.graph);
  }

  *turn(): Task {
    const { state, cost } = this;
    const { graph, incumbent } = state;
    const search = state.walker();
    // Gains reach the best set at a cost of a unit a vertex.
    const reports = Math.ceil(cost / Math.max(graph.n, TURN.leastWork / 2));
    search.heat = 0;
    for (let report = 0, seen = -1; report < reports; report++) {
      if (incumbent.version !== seen) {
        seen = incumbent.version;
        yield* search.restarting(state.best);
      }
      yield* runFor((slice) => search.run(slice), cost / reports);
      seen = yield* state.adopt(search.best(), search.weight, seen);
    }
  }
}
