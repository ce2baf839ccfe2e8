import type { Graph } from '@anticlique/graph';
import { BitsetSearch } from '../bitset/bitset-search.js';
import { fitsMatrix } from '../bitset/matrix-search.js';
import { CutSearch } from '../cuts/cut-search.js';
import { type LaneOptions, Lanes, type Side } from '../lanes/lanes.js';
import type { ExactSearch } from '../method.js';
import { StructureSearch } from '../structure/structure-search.js';
import { TightCoverSearch } from '../tight/tight-cover-search.js';
import { rulesOf } from '../tree/configurations.js';
import { TreeSearch } from '../tree/tree-search.js';
import { TUNING } from '../tuning.js';
import { type CreateSearch, PartProver } from './part-prover.js';
import { Parts } from './parts.js';

export const PROVERS = ['structure', 'clique-search', 'tight-cover', 'branch-cut', 'branch-reduce'] as const;
export type Prover = (typeof PROVERS)[number];

export interface ProverOptions extends LaneOptions {
  groups?: readonly Int32Array[];
  warn?: (message: string) => void;
}

/** The exact methods of one thread on one graph. They share the sets and the bounds of its components. */
export class Provers {
  readonly parts: Parts;

  constructor(
    private readonly graph: Graph,
    private readonly options: ProverOptions,
    side?: Side,
  ) {
    this.parts = new Parts(graph, new Lanes(options, side), searchTiny, options.groups);
  }

  create(method: Prover): ExactSearch {
    const { seed, lane, lanes } = this.options;
    if (method === 'tight-cover') return new TightCoverSearch(this.graph, { seed, lane, lanes });
    if (method === 'structure')
      return new PartProver(this.parts, (graph) => new StructureSearch(graph), { isLinear: true });
    return new PartProver(this.parts, this.searchesBy(method));
  }

  private searchesBy(method: Exclude<Prover, 'tight-cover' | 'structure'>): CreateSearch {
    const { parts } = this;
    const { lanes } = parts;
    const { seed } = lanes;
    return (graph, part) => {
      const fits = fitsMatrix(graph.n);
      if (method === 'clique-search')
        return fits ? new BitsetSearch(graph, lanes.queue(part.rank, graph.n)) : undefined;
      const board = lanes.board(part.rank, method);
      if (method === 'branch-cut') {
        return new CutSearch(graph, { seed, board, groups: () => parts.groupsOf(part), warn: this.options.warn });
      }
      // Reductions cannot pay for themselves at every node of a dense graph.
      if (fits && 2 * graph.m > TUNING.treeDensity * graph.n ** 2) return undefined;
      const rules = rulesOf('struction', graph).node;
      return new TreeSearch(graph, { rules, branching: 'max-degree', seed, leafSize: TUNING.leafVertices, board });
    };
  }
}

/** The search with the least set-up. */
export function searchTiny(graph: Graph): ExactSearch {
  if (fitsMatrix(graph.n)) return new BitsetSearch(graph);
  return new TreeSearch(graph, { rules: rulesOf('dense', graph).node, branching: 'max-degree', seed: 1 });
}
