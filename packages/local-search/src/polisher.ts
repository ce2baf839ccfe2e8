import { type Graph, Random } from '@anticlique/graph';
import { advance, type Budget, refuseUnknownOptions, type Task } from '@anticlique/runtime';
import { ArwStrategy } from './arw.js';
import type { LocalSearchOptions } from './ils.js';
import { assign, emptySolution } from './stepped-search.js';
import { SwapWalk } from './swap-walk.js';

export interface PolishOptions {
  /** Where the set may be improvable: the search looks only at and around these vertices. Default: everywhere. */
  around?: ArrayLike<number>;
  /** How many random vertices to force in first, whatever that loses. Default: 0. */
  mutations?: number;
}

/** Runs `arw` on one set after another of the same graph, without allocating for each. */
export class Polisher {
  /** Whether the set has been made maximal and taken to a local optimum since `start`. */
  settled = false;
  private readonly walk: SwapWalk;
  private readonly strategy: ArwStrategy;
  private steps?: Task;

  constructor(graph: Graph, options: LocalSearchOptions = {}) {
    refuseUnknownOptions(options, ['seed']);
    const { seed = 1 } = options;
    this.walk = new SwapWalk(emptySolution(graph), new Random(seed));
    this.strategy = new ArwStrategy(this.walk);
  }

  /** The weight of `best()`. */
  get weight(): number {
    return this.walk.solution.bestWeight;
  }

  /** Forgets the last set, and takes up this independent one. */
  start(set: Uint8Array, { around, mutations = 0 }: PolishOptions = {}): void {
    const { walk } = this;
    const { solution } = walk;
    solution.commit();
    assign(solution, set);
    solution.commit();
    for (let i = 0; i < mutations && set.length > 0; i++) walk.kick(walk.random.int(set.length));
    walk.focus(around);
    walk.descent.wakeChanged(0);
    solution.bestWeight = -1;
    solution.commit();
    this.settled = false;
    this.steps = this.polish();
  }

  /** Improves the set until the budget runs out. It returns early if there is nowhere to look. */
  run(budget: Budget): void {
    if (this.steps) advance(this.steps, budget);
  }

  /** A copy of the heaviest set since `start`. Among equals it is the latest, so that progress on a plateau is kept. */
  best(): Uint8Array {
    const { solution } = this.walk;
    const latest = solution.chosen.slice();
    let { weight } = solution;
    // The log holds the iteration that is under way.
    for (const v of solution.log.subarray(0, solution.logLength)) {
      latest[v] ^= 1;
      weight += (latest[v] ? 1 : -1) * solution.graph.weights[v];
    }
    return weight === solution.bestWeight ? latest : solution.bestSet.slice();
  }

  private *polish(): Task {
    yield* this.walk.fill();
    yield* this.walk.descend();
    this.settled = true;
    yield* this.walk.iterate(this.strategy);
  }
}
