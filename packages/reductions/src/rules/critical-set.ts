import type { Task } from '@anticlique/runtime';
import { overRows } from '@anticlique/runtime/internal';
import { isNearlyBipartite } from '../critical-set/bipartite.js';
import { DoubleCoverFlow } from '../critical-set/double-cover.js';
import { largestCriticalSet } from '../critical-set/largest-set.js';
import { maximizing } from '../critical-set/maximize.js';
import { globalRule } from '../global-rule.js';
import type { RuleContext } from '../rule.js';
import { TUNING } from '../tuning.js';

function* includeCriticalSet(reducer: RuleContext): Task<boolean> {
  const { graph, vertices } = yield* reducer.graph.takeSnapshot();
  const flow = yield* DoubleCoverFlow.start(graph);
  if (!(yield* maximizing(flow, reducer.budget.whole, reducer.flowAlgorithm))) return false;
  const set = yield* largestCriticalSet(flow);
  const include = (from: number, to: number): void => {
    for (let v = from; v < to; v++) if (set[v]) reducer.include(vertices[v]);
  };
  yield* overRows(graph, 1, include);
  return reducer.graph.n < graph.n;
}

/**
 * CWIS: an independent set that outweighs its neighbours by as much as any does is part of some optimum. On equal
 * weights this is the LP rule, and what it leaves is the least half-integral part.
 */
export const criticalSet = globalRule('cwis', includeCriticalSet);

export const smallCriticalSet = globalRule('cwis-if-small', function* (reducer) {
  return reducer.graph.m <= TUNING.smallFlowEdges && (yield* includeCriticalSet(reducer));
});

/** The flow empties a bipartite graph, but not once structions have put triangles into it. */
export const bipartiteCriticalSet = globalRule('cwis-if-bipartite', function* (reducer) {
  if (!(reducer.expectsGain = yield* isNearlyBipartite(reducer.graph))) return false;
  const hasShrunk = yield* includeCriticalSet(reducer);
  reducer.expectsGain = false;
  return hasShrunk;
});
