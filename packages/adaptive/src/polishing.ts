import { type Contender, runFor, type Task } from '@anticlique/runtime';
import { passWork } from './greedy-pick.js';
import type { SearchState } from './search-state.js';
import { POLISHING } from './tuning.js';

/** Plain local search on the best set, which is what pays first on a large graph. */
export class Polishing implements Contender {
  readonly share = 0.3;
  readonly cost: number;

  constructor(private readonly state: SearchState) {
    this.cost = Math.max(POLISHING.turnEffort * passWork(state.graph), POLISHING.minTurnWork);
  }

  *turn(): Task {
    const { state, cost } = this;
    const { graph, incumbent } = state;
    const search = state.walker();
    const reports = Math.ceil(cost / Math.max(POLISHING.reportWorkPerVertex * graph.n, POLISHING.minReportWork));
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
