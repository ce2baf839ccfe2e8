import type { IteratedLocalSearch } from '@anticlique/local-search';
import { type Contender, runFor, type Task } from '@anticlique/runtime';
import type { Core } from './core.js';
import { passWork, pickGreedily } from './greedy-pick.js';
import type { SearchState } from './search-state.js';
import { RESTARTS, SHARES } from './tuning.js';

/**
 * Short searches from random starts, merged in a tournament: two sets of one rank make one of the next. Sets of equal
 * quality gain much more from each other than the best set does from a new one.
 */
export class Restarts implements Contender {
  private count = 0;
  /** Rank → the set that waits there if that bit of `count` is 1. */
  private readonly waiting: Uint8Array[] = [];
  private readonly set: Uint8Array;
  private scores = new Float64Array(0);

  constructor(
    private readonly state: SearchState,
    private readonly core: Core,
  ) {
    this.set = new Uint8Array(state.graph.n);
  }

  get share(): number {
    const { core, state } = this;
    if (!core.isReady || state.workLeft < (RESTARTS.effort / 2) * passWork(core.graph)) return 0;
    // The first set from a core is the largest gain of a run.
    if (this.count === 0 && !core.isWhole) return SHARES.urgent;
    return state.hasPlateaus ? SHARES.usual : SHARES.major;
  }

  get cost(): number {
    return Math.min(RESTARTS.effort * passWork(this.core.graph), this.state.workLeft / 2);
  }

  *turn(): Task {
    const { state, core, set, waiting, cost: work } = this;
    const search = core.walker();
    yield* this.start(search);
    yield* runFor((slice) => search.run(slice), work);
    core.expand(search.best(), set);
    if (!core.isWhole) yield* state.polish(set, work / 3);
    yield state.propose(set);
    let rank = 0;
    for (; (this.count >> rank) & 1; rank++) {
      yield state.merge(set, waiting[rank]);
      yield* state.polish(set, work);
      yield state.absorb(set);
    }
    (waiting[rank] ??= new Uint8Array(set.length)).set(set);
    this.count++;
  }

  private *start(search: IteratedLocalSearch): Task {
    const { graph, shares } = this.core;
    if (this.scores.length !== graph.n) this.scores = new Float64Array(graph.n);
    for (let v = 0; v < graph.n; v++) {
      const promise = shares ? Math.min(shares[v], 1) : graph.weights[v] / (graph.degree(v) + 1);
      this.scores[v] = promise * (0.1 + this.state.random.float());
    }
    const start = this.set.subarray(0, graph.n);
    yield* pickGreedily(graph, this.scores, start);
    search.heat = 0;
    yield* search.restarting(start);
  }
}
