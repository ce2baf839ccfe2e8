import type { Graph } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { inSteps } from '@anticlique/runtime/internal';

export interface UsableWeights {
  /** The graph's own, or a copy with 0 for the negative ones, which could be large enough to spoil running sums. */
  weights: Float64Array;
  hasZero: boolean;
}

/** Checks that the rules can count with the weights. */
export function* usableWeights({ n, weights }: Graph): Task<UsableWeights> {
  let total = 0;
  let least = 1;
  yield* inSteps(n, 1, (from, to) => {
    let sum = 0;
    for (let v = from; v < to; v++) {
      const weight = weights[v];
      if (weight < least) least = weight;
      if (weight < 0) continue;
      if (!Number.isInteger(weight))
        throw new RangeError(`Vertex ${v} has weight ${weight}, but reductions need integers`);
      sum += weight;
    }
    total += sum;
  });
  if (total > Number.MAX_SAFE_INTEGER) throw new RangeError('The weights must total under 2^53');
  if (least >= 0) return { weights, hasZero: least === 0 };
  const raised = new Float64Array(n);
  yield* inSteps(n, 1, (from, to) => {
    for (let v = from; v < to; v++) raised[v] = Math.max(weights[v], 0);
  });
  return { weights: raised, hasZero: true };
}
