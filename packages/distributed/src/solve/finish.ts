import { checkSolution, type Graph, inducedSubgraph, IntList, weightOf } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import { IteratedLocalSearch } from '@anticlique/local-search';
import { gatherGraph, joined, positionsOf } from '../graph/gather.js';
import { hashId } from '../graph/id-table.js';
import type { View } from '../graph/view.js';
import { SplitBound } from './bound.js';

/** A sequential solver for the gathered kernel, whose weights are integers. `bound` must be proven, or Infinity. */
export type KernelSolver = (kernel: Graph, initial: Uint8Array) => Promise<{ set: Uint8Array; bound: number }>;

export interface FinishOptions {
  /** Runs on rank 0 when the kernel is small enough. Without it the ranks always search locally. */
  solver?: KernelSolver;
  /** The most vertices plus edges that are gathered. Default: 20 million. */
  gatherLimit?: number;
}

/** An independent set as an indicator over a view, and an upper bound on the optimum. */
export interface Answer {
  set: Uint8Array;
  bound: number;
}

/** Work in one epoch of local search for each vertex and edge of the mean rank, and at least this much over all ranks. */
const EPOCH_WORK = 100;
const LEAST_EPOCH_WORK = 2e6;
/** The bound's work in an epoch, as a share of the search's. */
const BOUND_SHARE = 0.25;

/** Improves an answer in place, and says how. */
export async function finish(
  view: View,
  answer: Answer,
  { solver, gatherLimit = 20_000_000 }: FinishOptions,
  { budget, seed }: { budget: Budget; seed: number },
): Promise<'gathered' | 'local-search'> {
  const { n, m } = await view.size();
  if (solver && n + m <= Math.min(gatherLimit, 2 ** 30 - 1)) {
    await solveGathered(view, answer, solver);
    return 'gathered';
  }
  const { comm } = view;
  const work = Math.max(EPOCH_WORK * (n + m), LEAST_EPOCH_WORK) / comm.ranks;
  const bound = await SplitBound.of(view);
  for (let epoch = 0; ; epoch++) {
    const gain = await searchOwnPart(view, answer.set, budget.slice(work), hashId(seed, epoch));
    answer.bound = Math.min(answer.bound, await bound.run(budget.slice(BOUND_SHARE * work)));
    const state = [gain, ownWeight(view, answer.set), budget.exhausted ? 1 : 0, budget.limited ? 1 : 0];
    const [gained, weight, stopped, limited] = await comm.allReduce(state);
    if (stopped > 0 || weight === answer.bound || (gained === 0 && limited === 0)) return 'local-search';
  }
}

export function ownWeight({ graph, ghosts }: View, set: Uint8Array): number {
  let weight = 0;
  for (let v = ghosts; v < graph.n; v++) if (set[v]) weight += graph.weights[v];
  return weight;
}

async function solveGathered(view: View, answer: Answer, solver: KernelSolver): Promise<void> {
  const { comm, ghosts, layout } = view;
  const kernel = await gatherGraph(view);
  const initial = joined(await comm.gather(answer.set.subarray(ghosts)));
  const tag = comm.nextTag();
  let bound = 0;
  if (comm.rank === 0) {
    const found = await solver(kernel, initial.slice());
    const { valid, weight } = checkSolution(kernel, found.set);
    if (!valid) throw new Error('The solver of the gathered kernel returned a set that is not independent');
    const best = weight > weightOf(kernel, initial) ? found.set : initial;
    positionsOf(view).forEach((first, rank) => comm.send(rank, tag, best.subarray(first, first + layout.counts[rank])));
    bound = Math.floor(found.bound);
  }
  answer.set.set((await comm.receive(tag, 0)).bytes, ghosts);
  answer.bound = Math.min(answer.bound, (await comm.allReduce([bound]))[0]);
}

/**
 * Local search on the own vertices, and the weight that it gained. A vertex may join only if its ghost neighbours
 * are out and their ranks yield to this one. Who yields is drawn anew in each epoch, so no border stays frozen.
 */
async function searchOwnPart(view: View, set: Uint8Array, budget: Budget, seed: number): Promise<number> {
  const { graph, ghosts, owners, comm } = view;
  const { offsets, targets } = graph;
  await view.updateGhosts(set);
  if (budget.exhausted) return 0;
  const standing = hashId(comm.rank, seed);
  const open = new IntList();
  for (let v = ghosts; v < graph.n; v++) {
    let allowed = graph.weights[v] > 0;
    for (let arc = offsets[v]; allowed && !set[v] && arc < offsets[v + 1] && targets[arc] < ghosts; arc++) {
      allowed = !set[targets[arc]] && hashId(owners[targets[arc]], seed) < standing;
    }
    if (allowed) open.push(v);
    else set[v] = 0;
  }
  const vertices = open.view();
  const search = new IteratedLocalSearch(inducedSubgraph(graph, vertices), { seed: standing >>> 0 });
  search.offer(new Uint8Array(vertices.length).map((_, i) => set[vertices[i]]));
  const before = search.weight;
  budget.spend(4 * (graph.n + graph.m));
  search.run(budget);
  search.best().forEach((chosen, i) => (set[vertices[i]] = chosen));
  const gain = search.weight - before;
  search.dispose();
  return gain;
}
