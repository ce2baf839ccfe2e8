import type { Graph } from '@anticlique/graph';
import { KernelSearch, type KernelSearchOptions } from '@anticlique/local-search';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { type EvoMisOptions, readSettings } from './evolver.js';
import { InexactReduction } from './inexact-reduction.js';

export interface ReduMisOptions extends EvoMisOptions, Pick<KernelSearchOptions, 'preset'> {
  /** After this many generations without a record, vertices are fixed. Default: 20. */
  patience?: number;
  /** The share of the best set that is fixed each time. Default: 0.1. */
  fixedShare?: number;
}

/** `redumis`: `evomis` on a kernel, which it shrinks further by fixing vertices whenever the evolution stalls. */
export class ReduMisSearch extends KernelSearch {
  constructor(graph: Graph, options: ReduMisOptions = {}) {
    refuseUnknownOptions(options, ['patience', 'fixedShare', 'population', 'combines', 'seed', 'preset']);
    const { seed, preset, patience = 20, fixedShare = 0.1 } = options;
    if (!(patience >= 1)) throw new RangeError(`patience must be at least 1, not ${patience}`);
    if (!(fixedShare > 0 && fixedShare <= 1)) {
      throw new RangeError(`fixedShare must be above 0 and at most 1, not ${fixedShare}`);
    }
    const settings = { ...readSettings(options), seed, patience, fixedShare };
    super(graph, { preset, search: (kernel) => new InexactReduction(kernel, settings) });
  }
}
