import type { Graph } from '@anticlique/graph';
import { Budget, driveSync } from '@anticlique/runtime';
import { IteratedLocalSearch, type LocalSearchOptions } from './ils.js';

export interface PolishOptions {
  /** Where the set may be improvable: the search looks only at and around these vertices. Default: everywhere. */
  around?: ArrayLike<number>;
  /** How many random vertices to force in first, whatever that loses. Default: 0. */
  mutations?: number;
}

/** Runs `ils` on one set after another of the same graph, without allocating for each. */
export class Polisher {
  private readonly search: IteratedLocalSearch;
  private hasPlaces = false;
  /** The work of `start`, which the next `run` reports. */
  private owed = 0;

  constructor(
    private readonly graph: Graph,
    options: LocalSearchOptions = {},
  ) {
    this.search = new IteratedLocalSearch(graph, options);
  }

  /** The weight of `best()`. */
  get weight(): number {
    return this.search.weight;
  }

  /** Whether the set has been made maximal and taken to a local optimum since `start`. */
  get settled(): boolean {
    const { walk, weight, bound } = this.search;
    return walk !== undefined && (walk.isSettled || weight >= bound);
  }

  /** Forgets the last set, and takes up this independent one. */
  start(set: Uint8Array, { around, mutations = 0 }: PolishOptions = {}): void {
    const { search } = this;
    const places = around && checkedVertices(this.graph, around);
    const setUp = new Budget();
    driveSync(search.restarting(set), setUp);
    this.owed = setUp.spent;
    this.hasPlaces = places?.length !== 0;
    if (places) search.walk?.pool.set(places);
    search.walk?.focus(places?.length ?? -1, mutations);
  }

  /** Improves the set until the budget runs out. It returns early if there is nowhere to look. */
  run(budget: Budget): void {
    const { search } = this;
    if (!search.walk || budget.exhausted) return;
    budget.spend(this.owed);
    this.owed = 0;
    if (this.hasPlaces) search.run(budget);
    else while (!this.settled && !budget.exhausted) search.run(budget.slice(1));
  }

  /** A copy of the heaviest set since `start`. Among equals it is the latest, so that progress on a plateau is kept. */
  best(): Uint8Array {
    return this.search.best();
  }
}

/** The module checks no index, and has room for each vertex once. */
function checkedVertices({ n }: Graph, vertices: ArrayLike<number>): ArrayLike<number> {
  for (let i = 0; i < vertices.length; i++) {
    if (vertices[i] >>> 0 !== vertices[i] || vertices[i] >= n)
      throw new RangeError(`There is no vertex ${vertices[i]}`);
  }
  return vertices.length > n ? [...new Set(Array.from(vertices))] : vertices;
}
