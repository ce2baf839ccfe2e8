import { type Graph, Random, type Search, weightOf } from '@anticlique/graph';
import { advance, type Budget, type Task } from '@anticlique/runtime';
import { greedy } from './greedy.js';
import type { LocalSearchOptions } from './ils.js';
import { Solution } from './solution.js';

/** Steps yield after about this much work. */
export const STEP_WORK = 4000;

/** A search on one `Solution`, written as a generator so that it can pause anywhere. It starts from the greedy set. */
export abstract class SteppedSearch implements Search {
  bound: number;
  protected readonly solution: Solution;
  protected readonly random: Random;
  private steps: Task;

  constructor(
    protected readonly graph: Graph,
    { seed = 1 }: LocalSearchOptions = {},
  ) {
    this.solution = new Solution(graph);
    this.random = new Random(seed);
    this.bound = graph.m === 0 ? graph.weights.reduce((sum, weight) => sum + weight, 0) : Infinity;
    this.steps = this.start();
  }

  get weight(): number {
    return this.solution.bestWeight;
  }

  run(budget: Budget): void {
    if (this.weight < this.bound) advance(this.steps, budget);
  }

  best(): Uint8Array {
    return this.solution.best();
  }

  offer(set: Uint8Array): void {
    if (weightOf(this.graph, set) <= this.weight) return;
    this.adopt(set);
    this.steps = this.improve(true);
  }

  /** Searches on from the current set, which is the greedy one unless it was offered. It ends only on a proof. */
  protected abstract improve(offered: boolean): Task;

  private *start(): Task {
    this.adopt(greedy(this.graph));
    yield this.solution.takeWork() + 3 * this.graph.m;
    if (this.weight < this.bound) yield* this.improve(false);
  }

  private adopt(set: Uint8Array): void {
    this.solution.assign(set);
    this.solution.commit();
  }
}
