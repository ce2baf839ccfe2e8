import type { Budget, Graph } from '@anticlique/graph';
import { Sweep } from '../sweep/sweep.js';
import { Peeler } from './peeler.js';
import { checkPolicy, type PeelPolicy } from './policy.js';

/** Reduce-and-peel (Gu et al.), in slices: apply the rules, drop the least promising vertex, and repeat. */
export interface Peeling {
  /** The weight that is banked so far. */
  readonly offset: number;
  /** The weight dropped on guesses. Once the run has finished, no set weighs more than this plus `offset`. */
  readonly droppedWeight: number;
  /** The size of what is left. */
  readonly left: { n: number; m: number };
  /** Runs the rules up to the first guess. False when the budget ran out first. */
  reduce(budget?: Budget): boolean;
  /** True once the graph is empty; false when the budget ran out first. */
  run(budget?: Budget): boolean;
  /** A maximal independent set of the input, at any time. */
  best(): Uint8Array;
}

/** For integer weights. It runs in WebAssembly where it can, and otherwise on a `Peeler`. */
export function startPeeling(graph: Graph, options: { policy?: PeelPolicy } = {}): Peeling {
  const policy = checkPolicy(options.policy);
  const sweep = Sweep.start(graph, { policy });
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
    get droppedWeight() {
      return peeler.droppedWeight;
    },
    get left() {
      return { n: reducer.graph.n, m: reducer.graph.m };
    },
    reduce: (budget) => reducer.run(budget),
    run: (budget) => peeler.run(budget),
    best: () => peeler.best(),
  };
}
