import type { Task } from '@anticlique/runtime';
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
  const sort = new RoughSort(scores, (sharedStarts ??= new Int32Array(MAX_BUCKETS + 1)));
  sort.measure(0, scores.length);
  sort.count(0, scores.length);
  sort.place(0, scores.length);
  return sort.order;
}

/** The same as a task. */
export function* sortingRoughly(scores: ArrayLike<number>): Task<Int32Array> {
  const sort = new RoughSort(scores);
  for (const pass of ['measure', 'count', 'place'] as const) {
    yield* inSteps(scores.length, 1, (first, end) => sort[pass](first, end));
  }
  return sort.order;
}

/** A counting sort in three passes. */
class RoughSort {
  readonly order: Int32Array;
  private readonly buckets: number;
  private readonly bucketOf: Uint16Array;
  /** Bucket → where it starts. */
  private readonly starts: Int32Array;
  private largest = Number.MIN_VALUE;

  constructor(
    private readonly scores: ArrayLike<number>,
    scratch?: Int32Array,
  ) {
    this.order = new Int32Array(scores.length);
    this.buckets = Math.min(BUCKETS_PER_ITEM * scores.length, MAX_BUCKETS);
    this.bucketOf = new Uint16Array(scores.length);
    this.starts = scratch?.fill(0, 0, this.buckets + 1) ?? new Int32Array(this.buckets + 1);
  }

  measure(first: number, end: number): void {
    for (let i = first; i < end; i++) if (this.scores[i] > this.largest) this.largest = this.scores[i];
  }

  count(first: number, end: number): void {
    const { scores, buckets, bucketOf, starts, largest } = this;
    for (let i = first; i < end; i++) {
      // The root spreads out the many small scores of a skewed distribution.
      bucketOf[i] = (buckets - 1) * (1 - Math.sqrt(scores[i] / largest));
      starts[bucketOf[i] + 1]++;
    }
  }

  /** By itself: after one long `count`, V8 would drop out of compiled code here in every short one. */
  private accumulate(): void {
    const { buckets, starts } = this;
    for (let bucket = 0; bucket < buckets; bucket++) starts[bucket + 1] += starts[bucket];
  }

  place(first: number, end: number): void {
    const { order, bucketOf, starts } = this;
    if (first === 0) this.accumulate();
    for (let i = first; i < end; i++) order[starts[bucketOf[i]]++] = i;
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
