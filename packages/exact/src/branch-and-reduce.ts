import type { Graph } from '@anticlique/graph';
import { startGreedily } from '@anticlique/local-search';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { ExactRace } from './compose/exact-race.js';
import { PartProver } from './compose/part-prover.js';
import { type Part, Parts } from './compose/parts.js';
import { type LaneOptions, Lanes } from './lanes/lanes.js';
import { type Configuration, rulesOf } from './tree/configurations.js';
import { type Branching, checkBranching } from './tree/strategies.js';
import { TreeSearch } from './tree/tree-search.js';

export interface BranchAndReduceOptions extends LaneOptions {
  /** Which reductions run. Default: `full`. */
  configuration?: Configuration;
  /** How the vertex to branch on is chosen. Default: `max-degree`. */
  branching?: Branching;
}

/** Branch-and-reduce: after Akiba and Iwata if all weights are equal, and after Lamm and others if not. */
export class BranchAndReduce extends ExactRace {
  constructor(graph: Graph, options: BranchAndReduceOptions = {}) {
    refuseUnknownOptions(options, ['configuration', 'branching', 'seed', 'lane', 'lanes', 'memory']);
    super(graph);
    const { configuration = 'full', branching = 'max-degree' } = options;
    const lanes = new Lanes(options, 'kernel');
    const { seed } = lanes;
    checkBranching(branching);
    const { root, node: rules } = rulesOf(configuration, graph);
    const create = (component: Graph, part?: Part) =>
      new TreeSearch(component, { rules, branching, seed, board: part && lanes.board(part.rank, 'branch-reduce') });
    this.reduceThen(root, { first: startGreedily(graph), isPatient: true }, (stage) => {
      this.prove(stage, () => new PartProver(new Parts(stage.graph, lanes, create), create));
      this.searchLocally(stage, seed);
    });
  }
}
