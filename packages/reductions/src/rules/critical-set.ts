import type { Task } from '@anticlique/runtime';
import { inSteps, overRows } from '@anticlique/runtime/internal';
import { isNearlyBipartite } from '../critical-set/bipartite.js';
import { DoubleCoverFlow } from '../critical-set/double-cover.js';
import { largestCriticalSet } from '../critical-set/largest-set.js';
import { maximizing } from '../critical-set/maximize.js';
import { globalRule } from '../global-rule.js';
import type { RuleContext } from '../rule.js';
import { TUNING } from '../tuning.js';

/** The last flow, by the reducer's ids. What still fits of it is the start of the next. */
class KeptFlow {
  private tails = new Int32Array(0);
  private heads = new Int32Array(0);
  private amounts = new Float64Array(0);

  /** Both lists ascend by tail and then by head, so one merge matches them. */
  restoring(flow: DoubleCoverFlow, vertices: Int32Array): Task {
    const { tails, heads, amounts } = this;
    const { offsets, targets } = flow.graph;
    let v = 0;
    let arc = 0;
    return inSteps(tails.length, 1, (from, to) => {
      for (let i = from; i < to; i++) {
        while (v < vertices.length && vertices[v] < tails[i]) arc = offsets[++v];
        if (vertices[v] !== tails[i]) continue;
        while (arc < offsets[v + 1] && vertices[targets[arc]] < heads[i]) arc++;
        if (arc < offsets[v + 1] && vertices[targets[arc]] === heads[i]) flow.send(v, arc, amounts[i]);
      }
    });
  }

  *keeping({ graph, carried, reverse }: DoubleCoverFlow, vertices: Int32Array): Task {
    let count = 0;
    yield* inSteps(carried.length, 1, (from, to) => {
      for (let arc = from; arc < to; arc++) if (carried[arc] > 0) count++;
    });
    const [tails, heads, amounts] = [new Int32Array(count), new Int32Array(count), new Float64Array(count)];
    count = 0;
    yield* inSteps(carried.length, 1, (from, to) => {
      for (let arc = from; arc < to; arc++) {
        if (carried[arc] === 0) continue;
        tails[count] = vertices[graph.targets[reverse[arc]]];
        heads[count] = vertices[graph.targets[arc]];
        amounts[count++] = carried[arc];
      }
    });
    [this.tails, this.heads, this.amounts] = [tails, heads, amounts];
  }
}

function* includeCriticalSet(reducer: RuleContext): Task<boolean> {
  const { graph, vertices } = yield* reducer.graph.takeSnapshot();
  const flow = yield* DoubleCoverFlow.start(graph);
  const kept = reducer.tool(KeptFlow);
  yield* kept.restoring(flow, vertices);
  if (!(yield* maximizing(flow, reducer.budget.whole, reducer.flowAlgorithm))) return false;
  const set = yield* largestCriticalSet(flow);
  yield* kept.keeping(flow, vertices);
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
