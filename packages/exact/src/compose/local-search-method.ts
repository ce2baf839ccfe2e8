import { type Graph, hasEqualWeights, type Search } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import { ArwSearch, IteratedLocalSearch } from '@anticlique/local-search';
import { ExactMethod } from '../method.js';
import { TUNING } from '../tuning.js';

/** The local search that gives an exact search a good set to beat. It allocates nothing until it runs. */
export class LocalSearchMethod extends ExactMethod {
  readonly promising = false;
  private search?: Search & { dispose?(): void };
  private spent = 0;
  /** The work up to which it runs at full strength: a start, and some more after each of its own gains. */
  private eagerUntil: number;

  constructor(
    graph: Graph,
    private readonly seed: number,
  ) {
    super(graph);
    this.eagerUntil = TUNING.eagerWorkPerVertex * graph.n + TUNING.eagerWorkPerEdge * graph.m;
  }

  get share(): number {
    return this.spent < this.eagerUntil ? 1 : TUNING.leastShare;
  }

  override dispose(): void {
    this.search?.dispose?.();
    this.search = undefined;
  }

  protected advance(budget: Budget): void {
    const { graph, weight, seed } = this;
    this.search ??= new (hasEqualWeights(graph) ? ArwSearch : IteratedLocalSearch)(graph, { seed });
    const slice = budget.slice(Infinity);
    this.runWith(this.search, slice);
    this.spent += slice.spent;
    if (this.weight > weight) this.eagerUntil = Math.max(this.eagerUntil, 2 * this.spent);
  }
}
