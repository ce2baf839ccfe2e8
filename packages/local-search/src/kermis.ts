// Problem: maximum independent set on large sparse graphs, heuristically.
// Method: KerMIS of Dahlum et al.
// Invariants: every reported set has been lifted to the input.
// Cost: that of the reductions, and then of `arw` on the kernel.
import type { Graph } from '@anticlique/graph';
import { refuseUnknownOptions, type Task } from '@anticlique/runtime';
import { ArwSearch } from './arw.js';
import { cutHubs } from './cutting.js';
import type { LocalSearchOptions } from './ils.js';
import { KernelSearch, type KernelSearchOptions } from './kernel-search.js';

export type KerMisOptions = LocalSearchOptions & Pick<KernelSearchOptions, 'preset'>;

class CuttingArwSearch extends ArwSearch {
  protected override *improve(offered: boolean): Task {
    yield* cutHubs(this.graph, this.walk.descent.standing, this.random);
    yield* super.improve(offered);
  }
}

/** `kermis`: reduces the graph, cuts the kernel's hubs, and runs `arw` on the rest. */
export class KerMisSearch extends KernelSearch {
  constructor(graph: Graph, options: KerMisOptions = {}) {
    refuseUnknownOptions(options, ['seed', 'preset']);
    const { seed, preset } = options;
    super(graph, { preset, search: (kernel) => new CuttingArwSearch(kernel, { seed }) });
  }
}
