import { type Graph, Random, type Search, weightOf } from '@anticlique/graph';
import { advance, type Budget, refuseUnknownOptions, type Task } from '@anticlique/runtime';
import { copying, eachInSteps } from '@anticlique/runtime/internal';
import { walkModule } from './compiled/walk.js';
import { greedy } from './greedy.js';
import type { Walk } from './ils/walk.module.js';
import { ILS } from './tuning.js';

export interface LocalSearchOptions {
  /** Default: 1. */
  seed?: number;
}

/**
 * Iterated local search. An iteration forces a few nearby vertices into the set, repairs the region by descent, and
 * undoes it all if weight was lost, so it costs only the region it touches. It starts from the greedy set.
 */
export class IteratedLocalSearch implements Search {
  readonly bound: number;
  /** An iteration that loses weight is kept with chance exp(-loss / (`heat` × the typical loss)). */
  heat = 0;
  /** The vertex at which the sweep stands. Searches that share a graph do best to start far apart. */
  cursor = 0;
  private readonly seed: number;
  /** @internal */
  walk?: Walk;
  /** Copies the graph. It outlives a restart that is abandoned. */
  private loading?: Task;
  /** Takes up the given set, which until then is the best one. */
  private assigning?: Task;
  private givenWeight?: number;

  constructor(
    private readonly graph: Graph,
    options: LocalSearchOptions = {},
  ) {
    refuseUnknownOptions(options, ['seed']);
    const { seed = 1 } = options;
    this.seed = new Random(seed).bits();
    this.bound = graph.m === 0 ? graph.weights.reduce((sum, weight) => sum + weight, 0) : Infinity;
  }

  get weight(): number {
    const { walk } = this;
    if (!walk) return 0;
    return this.assigning ? (this.givenWeight ??= weightOf(this.graph, walk.given)) : walk.bestWeight;
  }

  run(budget: Budget): void {
    const { graph } = this;
    if (budget.exhausted) return;
    if (!this.walk) {
      this.restart(greedy(graph));
      budget.spend(3 * graph.m);
    }
    const { walk, assigning } = this;
    if (!walk || (assigning && !advance(assigning, budget)) || this.weight >= this.bound) return;
    const step = Math.min(ILS.stepWork, graph.n + 2 * graph.m);
    walk.cursor = (this.cursor >>> 0) % graph.n;
    while (!budget.spend(walk.search(step, this.heat)) && (graph.m > 0 || this.weight < this.bound));
    this.cursor = walk.cursor;
  }

  best(): Uint8Array {
    return this.walk?.[this.assigning ? 'given' : 'bestSet'].slice() ?? new Uint8Array(this.graph.n);
  }

  /** A copy of the set that the search stands on. With `heat` it may be lighter than `best()`. */
  current(): Uint8Array {
    if (!this.walk || this.assigning) return this.best();
    this.walk.conclude(this.heat);
    return this.walk.chosen.slice();
  }

  offer(set: Uint8Array): void {
    if (weightOf(this.graph, set) > this.weight) this.restart(set);
  }

  /** Goes on from an independent set even if it is lighter, which `weight` then is too. The work is left to `run`. */
  restart(set: Uint8Array): void {
    const { n, m, targets } = this.graph;
    if (set.length !== n) throw new RangeError(`Expected an indicator of ${n} vertices, got ${set.length}`);
    // V8 copies shared memory byte by byte unless both ends are aligned alike.
    const skew = (targets.byteOffset >> 2) & 1;
    this.walk ??= walkModule.create([n, m, skew, this.seed], { zeroes: false, isSmall: n < ILS.leastCompiledVertices });
    this.walk.given.set(set);
    this.givenWeight = undefined;
    this.assigning = this.assign(this.walk);
  }

  /** `restart` with its work, so that the next `run` only searches. */
  *restarting(set: Uint8Array): Task {
    this.restart(set);
    for (let step; (step = this.assigning?.next()) && !step.done;) yield step.value;
  }

  /** Lets a later search have its memory. It forgets its sets. */
  dispose(): void {
    if (this.walk) walkModule.release(this.walk);
    this.walk = this.loading = this.assigning = undefined;
  }

  private *assign(walk: Walk): Task {
    yield* (this.loading ??= this.load(walk));
    yield* this.inRanges((from, to) => walk.assign(from, to));
    this.assigning = undefined;
  }

  private *load(walk: Walk): Task {
    const { weights, offsets, targets } = this.graph;
    yield* copying(weights, walk.weights);
    yield* copying(offsets, walk.offsets);
    yield* copying(targets, walk.targets.subarray(walk.skew));
    yield* this.inRanges((from, to) => walk.prepare(from, to));
  }

  private inRanges(pass: (from: number, to: number) => number): Task {
    const { n } = this.graph;
    return eachInSteps(Math.ceil(n / ILS.batch), (i) => pass(i * ILS.batch, Math.min((i + 1) * ILS.batch, n)));
  }
}
