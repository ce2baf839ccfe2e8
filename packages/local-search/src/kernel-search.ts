import type { Graph, Search } from '@anticlique/graph';
import { type Preset, presetRules } from '@anticlique/reductions';
import { RaceSearch } from '@anticlique/reductions/internal';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { startGreedily } from './greedy.js';

export interface KernelSearchOptions {
  /** Creates the search that runs on the kernel. */
  search: (kernel: Graph) => Search;
  /** The reduction rules. Default: `full`. */
  preset?: Preset;
}

/** Reduces a graph while that pays, runs a search on the kernel, and lifts its sets. Until then it holds a greedy set. */
export class KernelSearch extends RaceSearch {
  constructor(graph: Graph, options: KernelSearchOptions) {
    refuseUnknownOptions(options, ['search', 'preset']);
    const { search, preset = 'full' } = options;
    super(graph);
    this.reduceThen(presetRules(preset, graph), { first: startGreedily(graph) }, (stage) => {
      this.race.enter({ search: () => search(stage.graph) }, { stage, role: 'heuristic', share: 1 });
    });
  }
}
