import { type Graph, roughlyDescending } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { PROPAGATION } from './tuning.js';

/** The work of one pass over a graph, in which efforts are measured. */
export function passWork({ n, m }: Graph): number {
  return n + 2 * m;
}

/** Overwrites `set` with a maximal set that prefers high scores. */
export function* pickGreedily(graph: Graph, scores: ArrayLike<number>, set: Uint8Array): Task {
  const order = roughlyDescending(scores);
  set.fill(1);
  yield 8 * graph.n;
  const step = PROPAGATION.verticesPerStep;
  for (let i = 0; i < graph.n; i += step) yield pick(graph, order.subarray(i, i + step), set);
}

/** Striking out the neighbours of the chosen reads far fewer edges than checking each vertex would. Returns the work. */
function pick({ offsets, targets }: Graph, vertices: Int32Array, set: Uint8Array): number {
  let work = 0;
  for (let i = 0; i < vertices.length; i++) {
    const v = vertices[i];
    if (!set[v]) continue;
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) set[targets[arc]] = 0;
    work += offsets[v + 1] - offsets[v];
  }
  return work;
}
