import { type Graph, hasEqualWeights } from '@anticlique/graph';
import { BitsetSearch } from './bitset/bitset-search.js';
import { fitsKernel } from './bitset/kernel.js';
import { BranchAndReduce } from './branch-and-reduce.js';
import { ByComponent, type Component } from './compose/by-component.js';
import { Composed } from './compose/composed.js';
import { WithLocalSearch } from './compose/with-local-search.js';
import { type LaneOptions, Lanes } from './lanes/lanes.js';
import type { ExactSearch } from './method.js';
import { rulesOf } from './tree/configurations.js';
import { TreeSearch } from './tree/tree-search.js';
import { TUNING } from './tuning.js';

export interface CliqueSearchOptions extends LaneOptions {
  /** It is `promising` while it expects a component to take less work than this. Default: 10^11, some minutes. */
  horizon?: number;
}

/**
 * Finds a maximum weight independent set as a clique of the complement, component by component, by bitset
 * branch-and-bound. A component too large for a bit matrix goes to branch-and-reduce, as all do without WebAssembly.
 */
export class CliqueSearch extends Composed {
  constructor(graph: Graph, options: CliqueSearchOptions = {}) {
    const lanes = new Lanes(options);
    const create = ({ graph: component, rank }: Component) => {
      if (component.n <= TUNING.tinyVertices) return searchTiny(component);
      if (!fitsKernel(component.n)) return new BranchAndReduce(component, { seed: lanes.seed });
      const search = new BitsetSearch(component, lanes.queue(rank, component.n), options.horizon);
      // With equal weights, a set that is one short makes the tree look hopeless.
      const delay = hasEqualWeights(component) ? 0 : TUNING.localSearchDelay;
      return new WithLocalSearch(component, search, lanes.seed, delay);
    };
    super(new ByComponent(graph, create, lanes));
  }
}

/** The search with the least set-up. */
export function searchTiny(graph: Graph): ExactSearch {
  if (fitsKernel(graph.n)) return new BitsetSearch(graph);
  return new TreeSearch(graph, { rules: rulesOf('dense', graph).node, branching: 'max-degree', seed: 1 });
}
