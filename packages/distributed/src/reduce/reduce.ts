import type { Kernel, Rule } from '@anticlique/reductions';
import { Budget, refuseUnknownOptions } from '@anticlique/runtime';
import { type Communicator, SharedError } from '../comm/communicator.js';
import { type MessagingOptions, type Settle, settler } from '../comm/settle.js';
import type { DistributedGraph } from '../graph/distributed-graph.js';
import { scaleView } from '../graph/scale-weights.js';
import type { Share } from '../graph/share.js';
import type { View } from '../graph/view.js';
import { place, type PlacementOptions } from '../partition/placement.js';
import { Traffic, type TrafficStats } from '../traffic.js';
import { BorderReducer } from './border-reducer.js';
import { gatherKernel } from './gather-kernel.js';
import { RankKernel } from './rank-kernel.js';
import { borderRules, type RuleOptions } from './rules.js';

export type ReduceOptions = RuleOptions & MessagingOptions & PlacementOptions;

export interface DistributedReduction {
  /** The size of the whole kernel. */
  n: number;
  m: number;
  /** The input's optimum is (`offset` + the kernel's) / `scale`. */
  offset: number;
  scale: number;
  /** False if some rank's budget ran out. The kernel is exact all the same. */
  finished: boolean;
  stats: TrafficStats & { warnings: string[] };
  /** This rank's rows of the kernel, whose ids count from 0. */
  share(): Share;
  /** From this rank's part of an independent set of the kernel, its part of one of the input. All ranks call it. */
  lift(set: Uint8Array): Promise<Uint8Array>;
  /** On rank 0, the kernel with its whole way back, as `reduce` would give it. All ranks call it. */
  gather(): Promise<Kernel | undefined>;
}

/** Shrinks the graph without changing its optimum: DisReduS, or DisReduA with `async` messaging. All ranks call it. */
export async function reduceOnRanks(input: DistributedGraph, given: ReduceOptions = {}): Promise<DistributedReduction> {
  const options = readOptions(given, ['messaging']);
  const { view } = input.parts;
  const { comm } = view;
  const { budget = new Budget() } = options;
  // A stored kernel has one scale, so the gaps between tiers of weights stay.
  const { scaling, warnings } = await scaleView(input, 1, false);
  const { scale, exact } = scaling;
  const traffic = new Traffic(comm);
  const [rules, settle] = await comm.together(() => [borderRules(options), settler(comm, options)] as const);
  if (!exact) {
    throw new SharedError(
      'An exact kernel needs weights that scale to integers totalling under 2^53: round them first',
    );
  }
  const placement = await place(view, options);
  const kernel = await reduceView(placement.view, rules, settle, budget);
  const stopped = await anyExhausted(comm, budget);
  const { n, m } = await kernel.view.size();
  return {
    n,
    m,
    offset: kernel.offset,
    scale,
    finished: n === 0 || !stopped,
    stats: { ...(await traffic.stats(placement.view)), warnings },
    share: () => kernel.view.toShare(),
    lift: async (set) => placement.backward(await kernel.lift(await checkedSet(kernel.view, set))),
    gather: () => gatherKernel(input, placement, kernel, scale),
  };
}

/** A copy that the caller's later changes do not reach. `own` are the names besides those that reducing and solving share. */
export function readOptions<Options extends RuleOptions>(options: Options, own: string[]): Options {
  refuseUnknownOptions(options, [...own, 'preset', 'rules', 'without', 'partition', 'seed', 'budget', 'bufferSize']);
  return { ...options, rules: options.rules?.slice(), without: options.without?.slice() };
}

export async function reduceView(view: View, rules: Rule[], settle: Settle, budget: Budget): Promise<RankKernel> {
  const reducer = new BorderReducer(view, rules, budget);
  await settle(reducer);
  return RankKernel.of(reducer);
}

export async function anyExhausted(comm: Communicator, budget: Budget): Promise<boolean> {
  return (await comm.allReduce([budget.exhausted ? 1 : 0]))[0] > 0;
}

/** An indicator of the own vertices as one over the view. Every rank throws if the set is not independent. */
export async function checkedSet(view: View, own: Uint8Array): Promise<Uint8Array> {
  const { comm, ghosts, count } = view;
  const { n, offsets, targets } = view.graph;
  const set = new Uint8Array(n);
  await comm.together(() => {
    if (own.length !== count) throw new RangeError(`Expected an indicator of ${count} vertices, got ${own.length}`);
    for (let i = 0; i < count; i++) set[ghosts + i] = own[i] ? 1 : 0;
  });
  await view.updateGhosts(set);
  await comm.together(() => {
    for (let v = ghosts; v < n; v++) {
      for (let arc = offsets[v]; set[v] && arc < offsets[v + 1]; arc++) {
        if (!set[targets[arc]]) continue;
        throw new RangeError(`The set holds the adjacent vertices ${view.idOf(v)} and ${view.idOf(targets[arc])}`);
      }
    }
  });
  return set;
}
