import { driveSync, type Task } from '@anticlique/runtime';
import { inSteps } from '@anticlique/runtime/internal';
import type { Graph } from './graph.js';

const BUCKETS_PER_ITEM = 4;
const MAX_BUCKETS = 2 ** 16;
/** Vertices for one call. V8 compiles a function that is called often sooner than one long loop. */
const BATCH = 512;

/** Searches sort hundreds of times a second, and this would be most of their garbage. */
let sharedStarts: Int32Array | undefined;

/**
 * The indices of non-negative `scores` by falling score, in linear time. Scores whose square roots differ by a tiny
 * share of the largest root may come in either order.
 */
export function roughlyDescending(scores: ArrayLike<number>): Int32Array {
  return driveSync(sortingRoughly(scores, (sharedStarts ??= new Int32Array(MAX_BUCKETS + 1))));
}

/** The same as a task. `scratch` will hold where each bucket starts. */
export function* sortingRoughly(scores: ArrayLike<number>, scratch?: Int32Array): Task<Int32Array> {
  const n = scores.length;
  const buckets = Math.min(BUCKETS_PER_ITEM * n, MAX_BUCKETS);
  const starts = scratch?.subarray(0, buckets + 1).fill(0) ?? new Int32Array(buckets + 1);
  const bucketOf = new Uint16Array(n);
  const order = new Int32Array(n);
  let largest = Number.MIN_VALUE;
  yield* inSteps(n, 1, (first, end) => (largest = largestOf(scores, first, end, largest)));
  yield* inSteps(n, 1, (first, end) => count(scores, first, end, largest, bucketOf, starts));
  yield* inSteps(buckets, 0, (first, end) => {
    for (let bucket = first; bucket < end; bucket++) starts[bucket + 1] += starts[bucket];
  });
  yield* inSteps(n, 1, (first, end) => {
    for (let i = first; i < end; i++) order[starts[bucketOf[i]]++] = i;
  });
  return order;
}

function largestOf(scores: ArrayLike<number>, first: number, end: number, largest: number): number {
  for (let i = first; i < end; i++) if (scores[i] > largest) largest = scores[i];
  return largest;
}

function count(
  scores: ArrayLike<number>,
  first: number,
  end: number,
  largest: number,
  bucketOf: Uint16Array,
  counts: Int32Array,
): void {
  for (let i = first, last = counts.length - 2; i < end; i++) {
    // The root spreads out the many small scores of a skewed distribution.
    bucketOf[i] = last * (1 - Math.sqrt(scores[i] / largest));
    counts[bucketOf[i] + 1]++;
  }
}

/**
 * Each vertex of `order` (default: all) that is still in the indicator strikes its neighbours from it. That reads far
 * fewer edges than checking each vertex would.
 */
export function* pickInOrder(graph: Graph, set: Uint8Array, order?: Int32Array): Task {
  const count = order ? order.length : graph.n;
  for (let i = 0; i < count; i += BATCH) yield pick(graph, set, order, i, Math.min(i + BATCH, count));
}

function pick({ offsets, targets }: Graph, set: Uint8Array, order: Int32Array | undefined, from: number, to: number) {
  let work = to - from;
  for (let i = from; i < to; i++) {
    const v = order ? order[i] : i;
    if (set[v] === 0) continue;
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) set[targets[arc]] = 0;
    work += offsets[v + 1] - offsets[v];
  }
  return work;
}
