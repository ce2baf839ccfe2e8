import { type Graph, IntList, makeMaximal, roughlyDescending } from '@anticlique/graph';

/**
 * Adds the vertices that are still free, heaviest first. After an early stop most are free, and what each one blocks
 * matters as much as its weight.
 */
export function fillUp(graph: Graph, set: Uint8Array, stoppedEarly: boolean): void {
  const free = freeVertices(graph, set);
  const worth = new Float64Array(free.length);
  for (let i = 0; i < free.length; i++) {
    worth[i] = Math.max(graph.weights[free[i]], 0) / (stoppedEarly ? 1 + graph.degree(free[i]) : 1);
  }
  const order = roughlyDescending(worth).map((i) => free[i]);
  makeMaximal(graph, set, order);
}

function freeVertices({ n, offsets, targets }: Graph, set: Uint8Array): Int32Array {
  const blocked = set.slice();
  for (let v = 0; v < n; v++) {
    if (set[v]) for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) blocked[targets[arc]] = 1;
  }
  const free = new IntList();
  for (let v = blocked.indexOf(0); v >= 0; v = blocked.indexOf(0, v + 1)) free.push(v);
  return free.view();
}
