// Problem: maximum weight independent set, heuristically.
// Method: iterated local search. Forced insertions are repaired by the swaps of Nogueira, Pinheiro and Subramanian and
// by alternating paths (Dong et al.), and undone if they lose.
// Invariants: between iterations the set is independent and the log is empty.
// Cost: an iteration costs the degrees of the vertices that it changes or looks at, whatever the size of the graph.
import { type Graph, Random, type Search, weightOf } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import { Descent } from './descent.js';
import { greedy } from './greedy.js';
import { Solution } from './solution.js';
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
  private readonly solution: Solution;
  private readonly descent: Descent;
  private readonly random: Random;
  private started = false;
  /** How many vertices the first descent has yet to reach. */
  private unseen: number;
  /** The weight before the iteration under way. */
  private accepted = 0;
  private typicalLoss = 0;

  constructor(
    private readonly graph: Graph,
    { seed = 1 }: LocalSearchOptions = {},
  ) {
    this.random = new Random(seed);
    this.solution = new Solution(graph);
    this.descent = new Descent(this.solution, this.random);
    this.unseen = graph.n;
    this.bound = graph.m === 0 ? graph.weights.reduce((sum, weight) => sum + weight, 0) : Infinity;
  }

  get weight(): number {
    return this.solution.bestWeight;
  }

  run(budget: Budget): void {
    if (budget.exhausted) return;
    const { solution, descent } = this;
    if (!this.started) {
      this.offer(greedy(this.graph));
      solution.work += 3 * this.graph.m;
    }
    while (this.weight < this.bound && descent.run(budget)) {
      descent.pinned = -1;
      if (!this.accepts(this.accepted - solution.weight)) solution.rollback();
      this.commit();
      if (budget.spend(solution.takeWork() + 1)) break;
      if (this.unseen > 0) this.wakeWindow();
      else this.perturb();
    }
    if (solution.weight > solution.bestWeight) this.commit();
  }

  best(): Uint8Array {
    return this.solution.best();
  }

  offer(set: Uint8Array): void {
    if (weightOf(this.graph, set) > this.weight) this.restart(set);
  }

  /** Goes on from an independent set even if it is lighter, which `weight` then is too. Nothing is allocated. */
  restart(set: Uint8Array): void {
    const { solution, descent } = this;
    descent.pinned = -1;
    solution.assign(set);
    if (solution.log.length > solution.size / 2) this.unseen = this.graph.n;
    else descent.wakeChanged(0);
    this.started = true;
    solution.bestWeight = 0;
    this.commit();
  }

  /** A copy of the set that the search stands on. With `heat` it may be lighter than `best()`. */
  current(): Uint8Array {
    const set = this.solution.chosen.slice();
    for (const v of this.solution.log.view()) set[v] ^= 1;
    return set;
  }

  private commit(): void {
    this.solution.commit();
    this.accepted = this.solution.weight;
  }

  private accepts(loss: number): boolean {
    if (loss <= 0) return true;
    // Steps of a fixed ratio settle at the median, which outliers among the weights do not move.
    this.typicalLoss = (this.typicalLoss || loss) * (loss > this.typicalLoss ? ILS.medianStep : 1 / ILS.medianStep);
    return this.heat > 0 && this.random.float() < Math.exp(-loss / (this.heat * this.typicalLoss));
  }

  private wakeWindow(): void {
    for (let i = 0; i < ILS.window && this.unseen > 0; i++, this.unseen--) {
      this.descent.wake(this.cursor);
      this.cursor = (this.cursor + 1) % this.graph.n;
    }
  }

  private perturb(): void {
    const { solution, random } = this;
    const { n } = this.graph;
    this.cursor = (this.cursor + ILS.stride) % n;
    let v = n < 2 * ILS.window ? random.int(n) : (this.cursor + random.int(ILS.window)) % n;
    // Kicks among high degrees cost much and move few chosen vertices, so most of them are skipped.
    const degree = this.graph.degree(v);
    if (degree === 0 || random.float() * degree * n > this.graph.m) return;
    if (solution.chosen[v]) v = this.randomNeighbor(v);
    do {
      if (!solution.chosen[v]) solution.force(v);
      this.descent.pinned = v;
      v = this.randomNeighbor(this.randomNeighbor(v));
    } while (random.float() < ILS.extraKickChance);
    this.descent.wakeChanged(0);
  }

  private randomNeighbor(v: number): number {
    const { graph } = this;
    return graph.targets[graph.offsets[v] + this.random.int(graph.degree(v))];
  }
}
