import type { Graph } from '@anticlique/graph';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { BitsetSearch } from './bitset/bitset-search.js';
import { fitsMatrix } from './bitset/matrix-search.js';
import { BranchAndReduce } from './branch-and-reduce.js';
import { ExactRace } from './compose/exact-race.js';
import { type CreateSearch, PartProver } from './compose/part-prover.js';
import { Parts } from './compose/parts.js';
import { searchTiny } from './compose/provers.js';
import { type LaneOptions, Lanes } from './lanes/lanes.js';

export interface CliqueSearchOptions extends LaneOptions {
  /** It is `promising` while it expects a component to take less work than this. Default: 10^11, some minutes. */
  horizon?: number;
}

/**
 * Finds a maximum weight independent set as a clique of the complement, component by component, by bitset
 * branch-and-bound. A component too large for a bit matrix goes to branch-and-reduce, as all do without WebAssembly.
 */
export class CliqueSearch extends ExactRace {
  constructor(graph: Graph, options: CliqueSearchOptions = {}) {
    refuseUnknownOptions(options, ['horizon', 'seed', 'lane', 'lanes', 'memory']);
    super(graph);
    const lanes = new Lanes(options);
    const { seed } = lanes;
    const create: CreateSearch = (component, { rank, size }) =>
      fitsMatrix(size)
        ? new BitsetSearch(component, lanes.queue(rank, size))
        : new BranchAndReduce(component, { seed });
    this.prove(this.stages.input, () => new PartProver(new Parts(graph, lanes, searchTiny), create, options));
    this.searchLocally(this.stages.input, seed);
  }
}
