import { type Graph, Random, SubgraphExtractor, weightOf } from '@anticlique/graph';
import { IteratedLocalSearch } from '@anticlique/local-search';
import { type Budget, Incumbent, runFor, type Task } from '@anticlique/runtime';
import { Merger } from './merge.js';
import { ADAPTIVE_SEARCH, MERGE } from './tuning.js';

/** What the tactics share: the best set, and tools on the whole graph. */
export class SearchState {
  readonly incumbent: Incumbent;
  /** The weight that the search's own sets have added, as opposed to offered ones. */
  gained = 0;
  /** Vertex → a bit for each of the last 32 proposed sets, the latest lowest, that says whether it held the vertex. */
  readonly history: Int32Array;
  proposals = 0;
  /** About how much more work the budget allows. */
  workLeft = Infinity;
  /** That of the last `run`. */
  budget?: Budget;
  /** Whether nearly all weights are equal. On such plateaus a walk gets far; elsewhere restarts pay more. */
  readonly hasPlateaus: boolean;
  readonly totalWeight: number = 0;
  readonly random: Random;
  readonly extractor: SubgraphExtractor;
  private search?: IteratedLocalSearch;
  private readonly merger: Merger;

  constructor(
    readonly graph: Graph,
    seed: number,
    /** Where its sweeps begin. Searches that share a graph do best to start far apart. */
    private readonly cursor = 0,
  ) {
    this.incumbent = new Incumbent(graph.n);
    this.history = new Int32Array(graph.n);
    this.hasPlateaus = hasManyTies(graph.weights);
    for (let v = 0; v < graph.n; v++) this.totalWeight += graph.weights[v];
    this.random = new Random(seed);
    this.extractor = new SubgraphExtractor(graph);
    this.merger = new Merger(graph, () => this.secondsLeft);
  }

  get best(): Uint8Array {
    return this.incumbent.view;
  }

  get weight(): number {
    return this.incumbent.weight;
  }

  get secondsLeft(): number {
    return this.budget?.remaining.seconds ?? Infinity;
  }

  /** Whether a tactic that has not run yet is worth compiling. */
  get hasTimeToCompile(): boolean {
    return this.secondsLeft > ADAPTIVE_SEARCH.compilingSeconds;
  }

  /** How many vertices the best set has. */
  get members(): number {
    const { best } = this;
    let count = 0;
    for (let v = 0; v < best.length; v++) count += best[v];
    return count;
  }

  /** The local search on the whole graph. It copies the graph, so it starts only when a tactic needs it. */
  walker(): IteratedLocalSearch {
    const { graph, random, cursor } = this;
    return (this.search ??= Object.assign(new IteratedLocalSearch(graph, { seed: random.bits() }), { cursor }));
  }

  dispose(): void {
    this.search?.dispose();
    this.search = undefined;
  }

  /** Merges `other` into `kept`. Returns the work. */
  merge(kept: Uint8Array, other: Uint8Array): number {
    this.merger.merge(kept, other);
    return this.merger.work;
  }

  /** Merges a set from elsewhere into the best one. Returns the work. */
  receive(set: Uint8Array): number {
    let work = 0;
    this.incumbent.improve((best, weight) => {
      if (weight === 0) best.set(set);
      else work = this.merge(best, set);
      return weightOf(this.graph, best);
    });
    return work + this.graph.n / 2;
  }

  /** Merges a set of this search's own into the best one. Returns the work. */
  absorb(set: Uint8Array): number {
    const before = this.weight;
    const weight = weightOf(this.graph, set);
    const replaces = weight > (1 + MERGE.hopelessLead) * before && this.incumbent.offer(set, weight);
    const work = replaces ? this.graph.n / 2 : this.receive(set);
    this.gained += this.weight - before;
    return work;
  }

  /**
   * Takes a set that grew out of the best one at that version. There is something to merge only if the best has changed
   * meanwhile. Returns the version that the set now descends from.
   */
  *adopt(set: Uint8Array, weight: number, version: number): Task<number> {
    if (this.incumbent.version !== version) {
      yield this.absorb(set);
      return version;
    }
    this.gained += weight - this.weight;
    this.incumbent.improve((best) => (best.set(set), weight));
    return this.incumbent.version;
  }

  /** Absorbs a good set that was found independently of the best one, and remembers it. Returns the work. */
  propose(set: Uint8Array): number {
    const { history } = this;
    this.proposals++;
    for (let v = 0; v < set.length; v++) history[v] = (history[v] << 1) | set[v];
    return this.absorb(set);
  }

  /** Improves a set in place by local search on the whole graph, and returns its weight. */
  *polish(set: Uint8Array, work: number): Task<number> {
    const search = this.walker();
    search.heat = 0;
    yield* search.restarting(set);
    yield* runFor((slice) => search.run(slice), work);
    set.set(search.best());
    return search.weight;
  }
}

/** By a sample of neighbouring numbers. */
function hasManyTies(weights: Float64Array): boolean {
  const step = Math.ceil(weights.length / 200);
  let ties = 0;
  for (let v = 1; v < weights.length; v += step) if (weights[v] === weights[v - 1]) ties += step;
  return ties > 0.9 * weights.length;
}
