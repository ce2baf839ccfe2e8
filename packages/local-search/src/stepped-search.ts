import { type Graph, Random, type Search, weightOf } from '@anticlique/graph';
import { advance, type Budget, refuseUnknownOptions, type Task } from '@anticlique/runtime';
import { greedy } from './greedy.js';
import type { LocalSearchOptions } from './ils.js';
import { Solution } from './solution.js';

/** Steps yield after about this much work. */
export const STEP_WORK = 4000;

export function emptySolution(graph: Graph): Solution<Graph> {
  const solution = new Solution(graph, graph.n + 1);
  solution.clear(0, graph.n);
  return solution;
}

/** A search on one `Solution`, written as a generator so that it can pause anywhere. It starts from the greedy set. */
export abstract class SteppedSearch implements Search {
  bound: number;
  protected readonly solution: Solution<Graph>;
  protected readonly random: Random;
  private steps: Task;

  constructor(
    protected readonly graph: Graph,
    options: LocalSearchOptions = {},
  ) {
    refuseUnknownOptions(options, ['seed']);
    const { seed = 1 } = options;
    this.solution = emptySolution(graph);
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
    return this.solution.bestSet.slice();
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
    const { solution } = this;
    const { chosen } = solution;
    const { n } = this.graph;
    if (set.length !== n) throw new RangeError(`Expected an indicator of ${n} vertices, got ${set.length}`);
    for (let v = 0; v < n; v++) if (set[v] && !chosen[v]) solution.force(v);
    for (let v = 0; v < n; v++) if (chosen[v] && !set[v]) solution.flip(v);
    solution.work += n;
    solution.commit();
  }
}
