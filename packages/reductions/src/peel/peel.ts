import type { Budget, Graph } from '@anticlique/graph';
import { MIN_SWEPT_VERTICES, Sweep } from '../sweep/sweep.js';
import { Peeler } from './peeler.js';
import { checkPolicy, type PeelPolicy } from './policy.js';

/** Reduce-and-peel (Gu et al.), in slices: apply the rules, drop the least promising vertex, and repeat. */
export interface Peeling {
  /** The weight that is banked so far. */
  readonly offset: number;
  /** No set weighs more: `offset`, the weight dropped on guesses, and the weight that is left. */
  readonly bound: number;
  /** The size of what is left. */
  readonly left: { n: number; m: number };
  /** Runs the rules up to the first guess. False when the budget ran out first. */
  reduce(budget?: Budget): boolean;
  /** True once the graph is empty; false when the budget ran out first. */
  run(budget?: Budget): boolean;
  /** A copy of what is left. Until the first guess, `offset` plus its optimum is the input's. */
  rest(): Graph;
  /** A maximal independent set of the input, at any time. */
  best(): Uint8Array;
}

/** For integer weights. It runs in WebAssembly where that pays, and otherwise on a `Peeler`. */
export function startPeeling(graph: Graph, options: { policy?: PeelPolicy } = {}): Peeling {
  const policy = checkPolicy(options.policy);
  const sweep = graph.n < MIN_SWEPT_VERTICES ? undefined : Sweep.start(graph, { policy });
  return sweep ?? onEngine(new Peeler(graph, { policy }));
}

/** A maximal independent set by reduce-and-peel, for integer weights. */
export function peel(graph: Graph, options: { policy?: PeelPolicy; budget?: Budget } = {}): Uint8Array {
  const peeling = startPeeling(graph, options);
  peeling.run(options.budget);
  return peeling.best();
}

function onEngine(peeler: Peeler): Peeling {
  const { reducer } = peeler;
  return {
    get offset() {
      return reducer.offset;
    },
    get bound() {
      return reducer.offset + peeler.droppedWeight + reducer.graph.totalWeight;
    },
    get left() {
      return { n: reducer.graph.n, m: reducer.graph.m };
    },
    reduce: (budget) => reducer.run(budget),
    run: (budget) => peeler.run(budget),
    rest: () => reducer.graph.snapshot().graph,
    best: () => peeler.best(),
  };
}
