import { NetworkBuilder } from './builder.js';
import { checkNode } from './checks.js';
import { FlowError } from './errors.js';
import { forEachPair, type Pairs } from './pairs.js';
import type { FlowOptions } from './solve.js';

export interface ClosureProblem {
  /** Item → its profit, or if negative its cost. */
  weights: ArrayLike<number>;
  /** Pairs `a, b`: whoever takes `a` must take `b`. */
  requires: Pairs;
}

export interface Closure {
  /** If interrupted, the closures are empty and only `bound` tells anything. */
  status: 'maximum' | 'interrupted';
  weight: number;
  /** No closure weighs more. */
  bound: number;
  /** Item → 1 if it is in every closure of maximum weight. */
  smallest: Uint8Array;
  /** Item → 1 if it is in some closure of maximum weight. */
  largest: Uint8Array;
}

/** The heaviest set of items that holds all that its members require, by Picard's reduction to a minimum cut. */
export function maximumClosure({ weights, requires }: ClosureProblem, options?: FlowOptions): Closure {
  const n = weights.length;
  const builder = new NetworkBuilder(n + 2, {
    expectedArcs: n + (requires instanceof Int32Array ? requires.length >> 1 : 0),
  });
  let profit = 0;
  for (let v = 0; v < n; v++) {
    if (!Number.isFinite(weights[v])) {
      throw new FlowError('invalid-weight', `Item ${v} has weight ${weights[v]}; expected a finite number`);
    }
    if (weights[v] > 0) builder.addArc(n, v, weights[v]);
    if (weights[v] < 0) builder.addArc(v, n + 1, -weights[v]);
    profit += Math.max(weights[v], 0);
  }
  forEachPair(requires, (a, b) => {
    checkNode(a, n);
    checkNode(b, n);
    builder.addArc(a, b, Infinity);
  });
  const flow = builder.build().solve(n, n + 1, options);
  if (flow.status !== 'maximum') {
    const bound = profit - flow.value;
    return { status: 'interrupted', weight: 0, bound, smallest: new Uint8Array(n), largest: new Uint8Array(n) };
  }
  const smallest = flow.smallestSourceSide().subarray(0, n);
  const weight = smallest.reduce((sum, taken, v) => sum + taken * weights[v], 0);
  return { status: 'maximum', weight, bound: weight, smallest, largest: flow.largestSourceSide().subarray(0, n) };
}
