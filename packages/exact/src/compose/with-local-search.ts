import type { Graph } from '@anticlique/graph';
import type { ExactSearch } from '../method.js';
import { LocalSearchMethod } from './local-search-method.js';
import { Interleaved } from './interleaved.js';

/** An exact search, with a local search beside it after `delay` work. */
export class WithLocalSearch extends Interleaved {
  constructor(
    graph: Graph,
    private readonly exact: ExactSearch,
    seed: number,
    delay = 0,
  ) {
    super(graph);
    const localSearch = new LocalSearchMethod(graph, seed);
    this.enter(localSearch, () => localSearch.share, delay);
    this.enter(exact, () => 1);
  }

  get forecast(): number | undefined {
    return this.exact.forecast;
  }

  get promising(): boolean {
    return this.exact.promising;
  }
}
