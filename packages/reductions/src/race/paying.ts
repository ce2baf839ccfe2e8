// The one rule for how long rules run: while the graph shrinks about as fast as the budget does.
import type { Graph } from '@anticlique/graph';
import { type Budget, runFor, type Task } from '@anticlique/runtime';
import { resolveRules } from '../catalog.js';
import { Reducer } from '../reducer.js';
import type { TaskContext } from './subsolver.js';
import { PAYING } from './tuning.js';

export interface PayingOptions {
  /** Default: the task's. Any other is a kernel of that, with this offset. */
  from?: { graph: Graph; offset: number };
  /** True runs the rules to their end, so that every thread arrives at the same kernel. */
  isPatient?: boolean;
  /** It ends early if the quick opening rules leave no more vertices than this. */
  enough?: number;
}

/** Returns the reducer once it has finished or stopped paying. The stage gets its bounds meanwhile. */
export function* reduceWhilePaying(
  context: TaskContext,
  rules: readonly string[],
  options: PayingOptions = {},
): Task<Reducer> {
  const { from: { graph, offset } = { graph: context.graph, offset: 0 }, isPatient = false, enough = 0 } = options;
  const start = { work: context.work, charged: context.charged };
  let lastN = graph.n;
  let allowed: number = PAYING.firstCredit;
  const shouldStop = (n: number, expectsGain = false): boolean => {
    const { used, left } = context.budget.planned;
    const whole = left < Infinity ? used + left : PAYING.nominalWork;
    const own = (context.charged - start.charged) / whole;
    allowed = Math.min(allowed + PAYING.reward * Math.log(lastN / Math.max(n, 1)), own + PAYING.mostCredit);
    lastN = Math.max(n, 1);
    const isTried = context.work - start.work > PAYING.trialWork || own > 2 * PAYING.mostCredit;
    const isLate = (left < Infinity ? used / whole : own) > PAYING.mostInAll;
    return !isPatient && isTried && ((own > allowed && !expectsGain) || isLate);
  };
  const reducer = yield* Reducer.start(graph, resolveRules(rules), { timed: true, renumber: true, shouldStop });
  const step = (slice: Budget): boolean => {
    const finished = reducer.run(slice);
    context.tighten(offset + reducer.offset + reducer.graph.totalWeight, 'reductions');
    return shouldStop(reducer.graph.n, reducer.expectsGain) || finished;
  };
  if (reducer.graph.n <= enough) return reducer;
  // A step that finds the budget spent ends `runFor`, but the caller may go on with another.
  while (!(yield* runFor(step, Infinity, { fork: (work) => context.budget.fork(work) })));
  return reducer;
}
