import { CliqueCoverBound } from '@anticlique/exact';
import { inducedSubgraph, IntList } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import type { View } from '../graph/view.js';

/**
 * An upper bound on the optimum of a distributed graph. Each interface vertex splits its weight between itself and
 * its ghosts. Any independent set then weighs what its traces on the ranks' views weigh together, so the sum of one
 * bound for each view is a bound for the whole, and cut edges count too.
 */
export class SplitBound {
  private constructor(
    private readonly view: View,
    private readonly cover: CliqueCoverBound,
  ) {}

  static async of(view: View): Promise<SplitBound> {
    const { graph, ghosts, owners } = view;
    const { offsets, targets, weights } = graph;
    const shares = weights.slice();
    await view.updateGhosts(shares, (v, rank) => {
      let arcs = 0;
      for (let arc = offsets[v]; arc < offsets[v + 1] && targets[arc] < ghosts; arc++) {
        if (owners[targets[arc]] === rank) arcs++;
      }
      const given = Math.floor(weights[v] * (arcs / (2 * graph.degree(v))));
      shares[v] -= given;
      return given;
    });
    const weighty = new IntList();
    for (let v = 0; v < graph.n; v++) if (shares[v] > 0) weighty.push(v);
    const piece = inducedSubgraph(graph, weighty.view());
    for (let i = 0; i < piece.n; i++) piece.weights[i] = shares[weighty.items[i]];
    return new SplitBound(view, new CliqueCoverBound(piece));
  }

  /** Tightens this rank's part, and returns the bound for the whole graph. */
  async run(budget: Budget): Promise<number> {
    this.cover.run(budget);
    return (await this.view.comm.allReduce([this.cover.bound]))[0];
  }
}
