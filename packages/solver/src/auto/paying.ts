// How long rules run: while the graph shrinks about as fast as the budget does.
import type { Graph } from '@anticlique/graph';
import type { Reducer } from '@anticlique/reductions';
import { type Budget, runFor, type Task } from '@anticlique/runtime';
import { PAYING } from '../tuning.js';

export interface PayingOptions {
  /** Whether no rules have had their turn on this graph. */
  isFirst: boolean;
  /** Gets the vertex count after each step, and the reducer once there is one. */
  onStep?: (n: number, reducer?: Reducer) => void;
}

/** Runs the reducer that `start` builds for `graph`, and returns it once it has finished or stopped paying. */
export function* runWhilePaying(
  graph: Graph,
  budget: Budget,
  start: (shouldStop: (n: number) => boolean) => Task<Reducer>,
  { isFirst, onStep }: PayingOptions,
): Task<Reducer> {
  const isDense = 2 * graph.m >= PAYING.denseDegree * graph.n;
  const most = isDense ? PAYING.mostIfDense : PAYING.mostInAll;
  const reward = isDense ? PAYING.rewardIfDense : PAYING.reward;
  // Other tasks share the thread, so the rules answer only for their own steps.
  const own = { work: 0, share: 0 };
  let lastN = graph.n;
  let allowed: number = isFirst ? PAYING.firstCredit : PAYING.secondCredit;
  const shouldStop = (n: number, reducer?: Reducer): boolean => {
    onStep?.(n, reducer);
    allowed = Math.min(allowed + reward * Math.log(lastN / Math.max(n, 1)), own.share + PAYING.mostCredit);
    lastN = Math.max(n, 1);
    const isTried = own.work > PAYING.trialWork || own.share > 2 * PAYING.mostCredit;
    return isTried && ((own.share > allowed && !reducer?.expectsGain) || usedShare(budget) > most);
  };
  function* reduce(): Task<Reducer> {
    const reducer = yield* start(shouldStop);
    const step = (slice: Budget): boolean => {
      const finished = reducer.run(slice);
      return shouldStop(reducer.graph.n, reducer) || finished;
    };
    yield* runFor(step, Infinity, budget);
    return reducer;
  }
  for (const task = reduce(); ;) {
    const before = usedShare(budget);
    const step = task.next();
    if (step.done) return step.value;
    const charged = budget.fork(Infinity);
    charged.spend(step.value);
    own.work += step.value;
    own.share += usedShare(charged.whole) - before;
    yield step.value;
  }
}

function usedShare(budget: Budget): number {
  return budget.limited ? budget.progress : budget.spent / PAYING.nominalWork;
}
