import { type Graph, IndexedHeap, type Random } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { CUT } from './swap-descent.js';
import { CUTTING } from './tuning.js';

/**
 * Relative degree cutting: marks as `CUT` up to 1% of the vertices, each time the one whose uncut neighbours outweigh
 * it most. With equal weights that is the highest degree. No vertex is cut unless it is above the average.
 */
export function* cutHubs(graph: Graph, standing: Uint8Array, random: Random): Task {
  const { n, offsets, targets, weights } = graph;
  const burdens = new Float64Array(n);
  let total = 0;
  for (let v = 0; v < n; v++) {
    let around = 0;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) around += weights[targets[arc]];
    total += burdens[v] = around / weights[v];
    if (v % CUTTING.batch === CUTTING.batch - 1) yield offsets[v + 1] - offsets[v + 1 - CUTTING.batch] + CUTTING.batch;
  }
  const threshold = total / n + CUTTING.tieNoise;
  const hubs = new IndexedHeap(n);
  for (let v = 0; v < n; v++) if (burdens[v] > threshold) hubs.set(v, burdens[v] + CUTTING.tieNoise * random.float());
  yield n + 8 * hubs.size;
  for (
    let left = Math.floor(CUTTING.cutShare * n);
    left > 0 && hubs.size > 0 && hubs.keyOf(hubs.top) > threshold;
    left--
  ) {
    const v = hubs.pop();
    standing[v] = CUT;
    for (const u of graph.neighbors(v)) if (hubs.has(u)) hubs.set(u, hubs.keyOf(u) - weights[v] / weights[u]);
    yield 8 * graph.degree(v) + 40;
  }
}
