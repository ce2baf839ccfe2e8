import type { Graph } from '@anticlique/graph';

/**
 * Checks that the rules can count with the weights. Returns the graph itself if none is negative, and otherwise a copy
 * with 0 for those, since they could be large enough to spoil the running sums.
 */
export function withoutNegatives(graph: Graph): Graph {
  const { weights } = graph;
  let total = 0;
  let hasNegative = false;
  for (let v = 0; v < weights.length; v++) {
    if (weights[v] < 0) hasNegative = true;
    else if (Number.isInteger(weights[v])) total += weights[v];
    else throw new RangeError(`Vertex ${v} has weight ${weights[v]}, but reductions need integers`);
  }
  if (total > Number.MAX_SAFE_INTEGER) throw new RangeError('The weights must total under 2^53');
  return hasNegative ? graph.withWeights(weights.map((weight) => Math.max(weight, 0))) : graph;
}
