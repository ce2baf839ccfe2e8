import type { Graph } from '@anticlique/graph';
import type { FlowAlgorithm } from '@anticlique/maxflow';
import { Budget, driveSync, refuseUnknownOptions } from '@anticlique/runtime';
import { DoubleCoverFlow } from './double-cover.js';
import { maximizing } from './maximize.js';

/**
 * The optimum of the edge LP, rounded down: an upper limit on any independent set, for integer weights.
 * If the budget runs out first, the limit is still true, but weaker.
 */
export function lpBound(graph: Graph, options: { budget?: Budget; algorithm?: FlowAlgorithm } = {}): number {
  refuseUnknownOptions(options, ['budget', 'algorithm']);
  const { budget = new Budget(), algorithm } = options;
  const flow = driveSync(DoubleCoverFlow.start(graph), budget);
  for (const work of maximizing(flow, budget, algorithm)) if (budget.spend(work)) break;
  let total = 0;
  let value = 0;
  for (let v = 0; v < graph.n; v++) {
    total += Math.max(graph.weights[v], 0);
    value += Math.max(graph.weights[v], 0) - flow.supply[v];
  }
  return total - Math.ceil(value / 2);
}
