import { Budget } from '@anticlique/runtime';
import { localGraph } from '../graph/local-graph.js';
import { Relocation } from '../graph/relocation.js';
import { View } from '../graph/view.js';
import { partitionView } from './partition.js';

export interface PlacementOptions {
  /** First move the vertices between ranks so that fewer edges are cut. Default: false. */
  partition?: boolean;
  /** For partitioning and local search. Default: 1. */
  seed?: number;
  /** This rank's own. When any rank's runs out, all finish in linear time. Default: no limit. */
  budget?: Budget;
}

/** Where the input's vertices are while the ranks work on them. */
export interface Placement {
  view: View;
  /** One value for each own vertex of the input, by position → one for each own vertex of `view`. */
  forward(valueOf: (index: number) => number): Promise<Float64Array>;
  /** An indicator over `view` → one of the input's own vertices. */
  backward(set: Uint8Array): Promise<Uint8Array>;
}

export async function place(view: View, options: PlacementOptions): Promise<Placement> {
  const { partition = false, seed = 1, budget = new Budget() } = options;
  const { comm, ghosts } = view;
  const parts = partition && comm.ranks > 1 ? await partitionView(view, seed, budget) : undefined;
  if (!parts) {
    return {
      view,
      forward: (valueOf) => Promise.resolve(new Float64Array(view.count).map((_, index) => valueOf(index))),
      backward: (set) => Promise.resolve(set.slice(ghosts)),
    };
  }
  const relocation = await Relocation.plan(comm, parts.slice(ghosts));
  const moved = await relocated(view, relocation);
  return {
    view: moved,
    forward: (valueOf) => relocation.forward(valueOf),
    backward: async (set) => Uint8Array.from(await relocation.backward((index) => set[moved.ghosts + index])),
  };
}

async function relocated(view: View, relocation: Relocation): Promise<View> {
  const { comm } = view;
  const { layout } = relocation;
  const newIds = new Float64Array(view.graph.n);
  newIds.set(await relocation.backward((index) => layout.firsts[comm.rank] + index), view.ghosts);
  await view.updateGhosts(newIds);
  const share = await relocation.moveRows(view.toShare((v) => newIds[v], layout.limit));
  const moved = new View(comm, layout, localGraph(share));
  moved.graph.weights.set(share.weights, moved.ghosts);
  await moved.updateGhosts(moved.graph.weights);
  return moved;
}
