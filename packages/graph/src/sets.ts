import type { Graph } from './graph.js';
import { isMember } from './indicators.js';

/** The weight of a set given as an indicator: one 0 or 1 a vertex. */
export function weightOf(graph: Graph, set: Uint8Array): number {
  const { n, weights } = graph;
  let weight = 0;
  for (let v = 0; v < n; v++) weight += isMember(set[v]) * weights[v];
  return weight;
}

/** Adds to an independent set, in place, each vertex of `order` (default: all) that still fits and is not negative. */
export function makeMaximal(graph: Graph, set: Uint8Array, order?: ArrayLike<number>): void {
  const { offsets, targets, weights } = graph;
  for (let i = 0, count = order ? order.length : graph.n; i < count; i++) {
    const v = order ? order[i] : i;
    if (set[v] || weights[v] < 0) continue;
    const end = offsets[v + 1];
    let arc = offsets[v];
    while (arc < end && !set[targets[arc]]) arc++;
    if (arc === end) set[v] = 1;
  }
}
