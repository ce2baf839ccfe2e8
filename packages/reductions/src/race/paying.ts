// The one rule for how long rules run: while the graph shrinks about as fast as the budget does.
import type { Graph } from '@anticlique/graph';
import { type Budget, runFor, type Task } from '@anticlique/runtime';
import { resolveRules } from '../catalog.js';
import { Reducer } from '../reducer.js';
import type { Seat } from './entrant.js';
import { PAYING } from './tuning.js';

export interface PayingOptions {
  /** Default: the seat's. Any other is a kernel of that, with this offset. */
  from?: { graph: Graph; offset: number };
  /** True runs the rules to their end, so that every thread arrives at the same kernel. */
  isPatient?: boolean;
  /** It ends early if the quick opening rules leave no more vertices than this. */
  enough?: number;
}

/** Returns the reducer once it has finished or stopped paying. The seat gets its bounds meanwhile. */
export function* reduceWhilePaying(seat: Seat, rules: readonly string[], options: PayingOptions = {}): Task<Reducer> {
  const { from: { graph, offset } = { graph: seat.graph, offset: 0 }, isPatient = false, enough = 0 } = options;
  const start = { work: seat.work, charged: seat.charged };
  let lastN = graph.n;
  let allowed: number = PAYING.firstCredit;
  const shouldStop = (n: number, expectsGain = false): boolean => {
    const { used, left } = seat.budget.planned;
    const whole = left < Infinity ? used + left : PAYING.nominalWork;
    const own = (seat.charged - start.charged) / whole;
    allowed = Math.min(allowed + PAYING.reward * Math.log(lastN / Math.max(n, 1)), own + PAYING.mostCredit);
    lastN = Math.max(n, 1);
    const isTried = seat.work - start.work > PAYING.trialWork || own > 2 * PAYING.mostCredit;
    const isLate = (left < Infinity ? used / whole : own) > PAYING.mostInAll;
    return !isPatient && isTried && ((own > allowed && !expectsGain) || isLate);
  };
  const reducer = yield* Reducer.start(graph, resolveRules(rules), { timed: true, renumber: true, shouldStop });
  const step = (slice: Budget): boolean => {
    const finished = reducer.run(slice);
    seat.tighten(offset + reducer.offset + reducer.graph.totalWeight, 'reductions');
    return shouldStop(reducer.graph.n, reducer.expectsGain) || finished;
  };
  if (reducer.graph.n <= enough) return reducer;
  // A step that finds the budget spent ends `runFor`, but the caller may go on with another.
  while (!(yield* runFor(step, Infinity, { fork: (work) => seat.budget.fork(work) })));
  return reducer;
}
