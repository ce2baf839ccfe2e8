// Greedy completion of an independent set, in linear time.
import type { Graph } from '@anticlique/graph';
import { pickInOrder, sortingRoughly } from '@anticlique/graph/internal';
import type { Task } from '@anticlique/runtime';
import { inSteps, overRows } from '@anticlique/runtime/internal';

/** A copy with the vertices that are still free. Where most are, `perNeighbor` should count what each one blocks too. */
export function* filledUp(graph: Graph, set: Uint8Array, perNeighbor: boolean): Task<Uint8Array> {
  const { n, offsets, targets } = graph;
  const unblocked = new Uint8Array(n).fill(1);
  yield* overRows(graph, 1, (from, to) => {
    for (let v = from; v < to; v++) {
      if (set[v]) for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) unblocked[targets[arc]] = 0;
    }
  });
  yield* thinGreedily(graph, unblocked, perNeighbor, set);
  return unblocked;
}

/**
 * Makes an indicator independent. Its vertices stay by falling weight, or weight for each vertex blocked, and the
 * negative ones go. Those of `settled` have no neighbour in it, and need no turn.
 */
export function* thinGreedily(graph: Graph, set: Uint8Array, perNeighbor: boolean, settled?: Uint8Array): Task {
  const { n, offsets, weights } = graph;
  const vertices = new Int32Array(n);
  const scores = new Float64Array(n);
  let count = 0;
  yield* inSteps(n, 1, (from, to) => {
    for (let v = from; v < to; v++) {
      if (weights[v] < 0) set[v] = 0;
      if (!set[v] || settled?.[v]) continue;
      scores[count] = perNeighbor ? weights[v] / (1 + offsets[v + 1] - offsets[v]) : weights[v];
      vertices[count++] = v;
    }
  });
  const order = yield* sortingRoughly(scores.subarray(0, count));
  yield* inSteps(count, 1, (from, to) => {
    for (let i = from; i < to; i++) order[i] = vertices[order[i]];
  });
  yield* pickInOrder(graph, set, order);
}
