import type { Graph } from '@anticlique/graph';
import { type Budget, driveSync, refuseUnknownOptions, type Task } from '@anticlique/runtime';
import { prepareGraph, Reducer } from '../reducer.js';
import { Sweep } from '../sweep/sweep.js';
import { TUNING } from '../tuning.js';
import { Peeler } from './peeler.js';
import { checkNoGuess, checkPolicy, type Peeling, type PeelPolicy } from './peeling.js';

/** For integer weights. It runs in WebAssembly where that pays, and otherwise on a `Peeler`. */
export function startPeeling(graph: Graph, options: { policy?: PeelPolicy } = {}): Peeling {
  return driveSync(preparePeeling(graph, options));
}

/** The same as a task. */
export function* preparePeeling(graph: Graph, options: { policy?: PeelPolicy } = {}): Task<Peeling> {
  refuseUnknownOptions(options, ['policy']);
  const policy = checkPolicy(options.policy);
  const sweep = graph.n < TUNING.leastSweptVertices ? undefined : yield* Sweep.start(graph, { policy });
  if (sweep) return sweep;
  const prepared = yield* prepareGraph(graph, []);
  return onEngine(new Peeler(graph, { policy, createReducer: (_, rules) => new Reducer(graph, rules, { prepared }) }));
}

/** A maximal independent set by reduce-and-peel, for integer weights. */
export function peel(graph: Graph, options: { policy?: PeelPolicy; budget?: Budget } = {}): Uint8Array {
  refuseUnknownOptions(options, ['policy', 'budget']);
  const peeling = startPeeling(graph, { policy: options.policy });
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
    finishing: () => peeler.finishing(),
    *takeKernel(options) {
      checkNoGuess(peeler.droppedWeight);
      return yield* reducer.takeKernel(options);
    },
    stats: () => Object.fromEntries(Object.entries(reducer.stats()).filter(([name]) => name !== 'rescore')),
  };
}
