import { Budget, refuseUnknownOptions, sumChosen } from '@anticlique/runtime';
import { type MessagingOptions, type Settle, settler } from '../comm/settle.js';
import type { DistributedGraph } from '../graph/distributed-graph.js';
import { type Objective, scaleView, weighOnRanks } from '../graph/scale-weights.js';
import type { View } from '../graph/view.js';
import { place, type PlacementOptions } from '../partition/placement.js';
import { anyExhausted, checkedSet, readOptions, reduceView } from '../reduce/reduce.js';
import { borderRules, type RuleOptions } from '../reduce/rules.js';
import { Traffic, type TrafficStats } from '../traffic.js';
import { DISTRIBUTED_ALGORITHMS, type DistributedAlgorithm } from './algorithms.js';
import { SplitBound } from './bound.js';
import { type Answer, finish, type FinishOptions, ownWeight } from './finish.js';
import { extendGreedily, weightShares } from './greedy.js';
import { peelView } from './peel.js';

export interface SolveOptions extends RuleOptions, PlacementOptions, Pick<MessagingOptions, 'bufferSize'> {
  /** Default: `independent-set`. A cover is the complement of the set, and its bound is from below. */
  problem?: 'independent-set' | 'vertex-cover';
  /** Default: `rnpa`. */
  algorithm?: DistributedAlgorithm;
  /** Spends the rest of the budget on improving the answer. Default: stop at the algorithm's own answer. */
  finish?: FinishOptions;
}

export interface SolveStats extends TrafficStats {
  kernel: { n: number; m: number };
  /** False if some rank's budget ran out before the algorithm's own end, so that the rest was decided greedily. */
  finished: boolean;
  finish?: 'gathered' | 'local-search';
  warnings: string[];
}

export interface RankSolution {
  /** An indicator of this rank's vertices. Everything else describes the whole set, and is the same on all ranks. */
  set: Uint8Array;
  weight: number;
  size: number;
  /** A proven limit on the optimum. */
  bound: number;
  optimal: boolean;
  stats: SolveStats;
}

/** The bound's work for each vertex and edge, which pays for a greedy clique cover, and a little more for small graphs. */
const BOUND_WORK = 12;
const EXTRA_BOUND_WORK = 2e7;
const EXTRA_WORK_PER_ITEM = 2000;

/** A maximal independent set, checked on the input. All ranks call it with the same options. */
export async function solveOnRanks(input: DistributedGraph, given: SolveOptions = {}): Promise<RankSolution> {
  const options = readOptions({ ...given, finish: given.finish && { ...given.finish } }, [
    'problem',
    'algorithm',
    'finish',
  ]);
  refuseUnknownOptions(options.finish ?? {}, ['solver', 'gatherLimit']);
  const { problem = 'independent-set', algorithm = 'rnpa', budget = new Budget(), seed = 1, bufferSize } = options;
  const { comm } = input.parts.view;
  const isCover = problem === 'vertex-cover';
  const objective = await scaleView(input, isCover ? -1 : 1, true);
  const traffic = new Traffic(comm);
  const [rules, settle] = await comm.together(() => {
    if (!DISTRIBUTED_ALGORITHMS.includes(algorithm)) {
      throw new RangeError(`Unknown algorithm "${algorithm}". Use ${DISTRIBUTED_ALGORITHMS.join(', ')}`);
    }
    if (problem !== 'independent-set' && problem !== 'vertex-cover') {
      throw new RangeError(`Ranks solve independent-set and vertex-cover, not ${String(problem)}`);
    }
    const messaging = algorithm.endsWith('s') ? 'sync' : 'async';
    return [borderRules(options), settler(comm, { messaging, bufferSize })] as const;
  });
  const placement = await place(input.parts.view, options);
  const kernel = algorithm.startsWith('r') ? await reduceView(placement.view, rules, settle, budget) : undefined;
  const core = kernel?.view ?? placement.view;

  const cutShort = kernel !== undefined && (await anyExhausted(comm, budget));
  const answer = cutShort
    ? await hurried(core, settle)
    : await solveCore(core, algorithm.startsWith('rnp'), settle, budget);
  const [coreWeight] = await comm.allReduce([ownWeight(core, answer.set)]);
  const open = coreWeight < answer.bound && !(await anyExhausted(comm, budget));
  const finishedBy = options.finish && open ? await finish(core, answer, options.finish, { budget, seed }) : undefined;

  const lifted = await placement.backward(kernel ? await kernel.lift(answer.set) : answer.set);
  const set = await completed(input, lifted, objective.forbidden, settle);
  const result = await judged(input, set, (kernel?.offset ?? 0) + answer.bound, objective, isCover);
  const { n, m } = await core.size();
  const { warnings } = objective;
  const stats = { ...(await traffic.stats(placement.view)), kernel: { n, m }, finished: answer.finished, warnings };
  return { ...result, stats: { ...stats, ...(finishedBy && { finish: finishedBy }) } };
}

type CoreAnswer = Answer & { finished: boolean };

async function solveCore(core: View, peeling: boolean, settle: Settle, budget: Budget): Promise<CoreAnswer> {
  const { graph, comm } = core;
  const items = graph.n + graph.m;
  const work = BOUND_WORK * items + Math.min(EXTRA_BOUND_WORK / comm.ranks, EXTRA_WORK_PER_ITEM * items);
  const bound = await (await SplitBound.of(core)).run(budget.slice(work));
  if (peeling) {
    const { set, finished, guessed } = await peelView(core, settle, budget);
    const proved = finished && !guessed;
    return { set, finished, bound: proved ? (await comm.allReduce([ownWeight(core, set)]))[0] : bound };
  }
  const set = new Uint8Array(graph.n);
  await extendGreedily(core, set, settle, { barred: (v) => graph.weights[v] === 0 });
  return { set, bound, finished: true };
}

/** For when the budget has run out: the least work that gives a fair set. */
async function hurried(core: View, settle: Settle): Promise<CoreAnswer> {
  const set = new Uint8Array(core.graph.n);
  await extendGreedily(core, set, settle, { priorities: await weightShares(core) });
  const [bound] = await core.comm.allReduce([ownWeight(core, new Uint8Array(set.length).fill(1))]);
  return { set, bound, finished: false };
}

/** Makes the set maximal, and checks it on the input. */
async function completed(
  input: DistributedGraph,
  own: Uint8Array,
  forbidden: number[],
  settle: Settle,
): Promise<Uint8Array> {
  const { view } = input.parts;
  const { ghosts } = view;
  const barred = new Uint8Array(own.length).map((_, i) => (input.weights[i] < 0 ? 1 : 0));
  for (const i of forbidden) barred[i] = 1;
  const whole = new Uint8Array(view.graph.n);
  // A barred vertex weighs 0 in the view, where a solver is free to take it.
  for (let i = 0; i < own.length; i++) whole[ghosts + i] = barred[i] ? 0 : own[i];
  await extendGreedily(view, whole, settle, { barred: (v) => barred[v - ghosts] === 1 });
  const set = whole.slice(ghosts);
  await checkedSet(view, set);
  return set;
}

/** The solution in the input's weights, from an independent set and a bound in the view's. */
async function judged(
  input: DistributedGraph,
  independent: Uint8Array,
  scaledBound: number,
  { scaling, open }: Objective,
  isCover: boolean,
): Promise<Omit<RankSolution, 'stats'>> {
  const { comm, graph, ghosts } = input.parts.view;
  const sign = isCover ? -1 : 1;
  const set = isCover ? independent.map((chosen) => 1 - chosen) : independent;
  const integers = graph.weights.subarray(ghosts);
  const [size, scaled, total, weight, base] = await comm.allReduce([
    set.reduce((count, chosen) => count + chosen, 0),
    sign * sumChosen(integers, set),
    isCover ? integers.reduce((sum, integer) => sum + integer, 0) : 0,
    scaling.exact ? 0 : sumChosen(open, set),
    // Negative and forbidden vertices are in every cover.
    isCover
      ? -sumChosen(
          input.weights,
          set.map((chosen, i) => (open[i] === 0 ? chosen : 0)),
        )
      : 0,
  ]);
  // Only negative weights can cancel the others.
  const whole = base > 0 ? -(await weighOnRanks(comm, input.weights, set)) : undefined;
  const verdict = await comm.together(() =>
    scaling.verdict({
      scaled,
      bound: scaledBound - total,
      weight: () => weight,
      base,
      total: whole === undefined ? undefined : () => whole,
    }),
  );
  return { set, size, weight: sign * verdict.weight + 0, bound: sign * verdict.bound + 0, optimal: verdict.optimal };
}
