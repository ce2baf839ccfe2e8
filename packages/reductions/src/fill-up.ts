// Greedy completion of an independent set, in linear time.
import type { Graph } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { inSteps, overRows } from '@anticlique/runtime/internal';
import { TUNING } from './tuning.js';

const BUCKETS_PER_VERTEX = 4;
const MAX_BUCKETS = 2 ** 16;

/** Adds the vertices that are still free. Where most are, `perNeighbor` should count what each one blocks too. */
export function* fillUp(graph: Graph, set: Uint8Array, perNeighbor: boolean): Task {
  const { n, offsets, targets } = graph;
  const free = new Uint8Array(n).fill(1);
  const block = (from: number, to: number): void => {
    for (let v = from; v < to; v++) {
      if (!set[v]) continue;
      free[v] = 0;
      for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) free[targets[arc]] = 0;
    }
  };
  yield* overRows({ n, offsets }, 1, block);
  yield* addGreedily(graph, set, free, perNeighbor);
}

/** Adds each candidate that still fits and is not negative, by falling weight, or weight for each vertex blocked. */
export function* addGreedily(graph: Graph, set: Uint8Array, candidates: Uint8Array, perNeighbor: boolean): Task {
  const { offsets, targets } = graph;
  const order = yield* byFallingWorth(graph, candidates, perNeighbor);
  let next = 0;
  const addSome = (): number => {
    let work = 0;
    while (next < order.length && work < TUNING.stepWork) {
      const v = order[next++];
      const end = offsets[v + 1];
      let arc = offsets[v];
      while (arc < end && !set[targets[arc]]) arc++;
      if (arc === end) set[v] = 1;
      work += 8 + arc - offsets[v];
    }
    return work;
  };
  while (next < order.length) yield addSome();
}

/** A counting sort, by roots: they spread out the many small values of a skewed distribution. */
function* byFallingWorth(
  { n, offsets, weights }: Graph,
  candidates: Uint8Array,
  perNeighbor: boolean,
): Task<Int32Array> {
  const worth = (v: number): number => (perNeighbor ? weights[v] / (1 + offsets[v + 1] - offsets[v]) : weights[v]);
  const vertices = new Int32Array(n);
  let count = 0;
  let largest = Number.MIN_VALUE;
  yield* inSteps(n, 1, (from, to) => {
    for (let v = from; v < to; v++) {
      if (!candidates[v] || weights[v] < 0) continue;
      vertices[count++] = v;
      if (worth(v) > largest) largest = worth(v);
    }
  });
  const buckets = Math.min(BUCKETS_PER_VERTEX * count, MAX_BUCKETS);
  const bucketOf = new Uint16Array(count);
  const starts = new Int32Array(buckets + 1);
  yield* inSteps(count, 1, (from, to) => {
    for (let i = from; i < to; i++) {
      bucketOf[i] = (buckets - 1) * (1 - Math.sqrt(worth(vertices[i]) / largest));
      starts[bucketOf[i] + 1]++;
    }
  });
  for (let bucket = 0; bucket < buckets; bucket++) starts[bucket + 1] += starts[bucket];
  const order = new Int32Array(count);
  yield* inSteps(count, 1, (from, to) => {
    for (let i = from; i < to; i++) order[starts[bucketOf[i]]++] = vertices[i];
  });
  return order;
}
