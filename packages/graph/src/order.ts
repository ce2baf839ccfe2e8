const BUCKETS_PER_ITEM = 4;
const MAX_BUCKETS = 2 ** 16;

/** Bucket → where it starts. Searches sort hundreds of times a second, and this would be most of their garbage. */
let sharedStarts: Int32Array | undefined;

/**
 * The indices of non-negative `scores` by falling score, in linear time. Scores whose square roots differ by a tiny
 * share of the largest root may come in either order.
 */
export function roughlyDescending(scores: ArrayLike<number>): Int32Array {
  const n = scores.length;
  const buckets = Math.min(BUCKETS_PER_ITEM * n, MAX_BUCKETS);
  let largest = Number.MIN_VALUE;
  for (let i = 0; i < n; i++) if (scores[i] > largest) largest = scores[i];
  const bucketOf = new Uint16Array(n);
  const starts = (sharedStarts ??= new Int32Array(MAX_BUCKETS + 1)).fill(0, 0, buckets + 1);
  for (let i = 0; i < n; i++) {
    // The root spreads out the many small scores of a skewed distribution.
    bucketOf[i] = (buckets - 1) * (1 - Math.sqrt(scores[i] / largest));
    starts[bucketOf[i] + 1]++;
  }
  for (let bucket = 0; bucket < buckets; bucket++) starts[bucket + 1] += starts[bucket];
  const order = new Int32Array(n);
  for (let i = 0; i < n; i++) order[starts[bucketOf[i]]++] = i;
  return order;
}
