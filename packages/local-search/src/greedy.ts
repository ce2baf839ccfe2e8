// Problem: a maximal independent set, at once.
// Method: vertices are taken by falling share of their closed neighbourhood's weight (GWMIN2 of Sakai, Togasaki and
// Yamazaki, without updating the shares), in the order of a bucket sort.
// Cost: one pass over the graph; if rough, only over the vertices and the lists of the chosen.
import type { Graph } from '@anticlique/graph';
import { pickInOrder } from '@anticlique/graph/internal';
import { driveSync, refuseUnknownOptions, type Task } from '@anticlique/runtime';
import { GREEDY } from './tuning.js';

/** A maximal independent set, in linear time. Weights must be positive. */
export function greedy(graph: Graph): Uint8Array {
  return driveSync(startGreedily(graph));
}

interface GreedyOptions {
  /** All neighbours count as typical, and few buckets keep the passes in cache. */
  rough?: boolean;
  /** Takes the vertices by number, whatever they weigh, which is several times as fast again. */
  inOrder?: boolean;
}

/** `greedy` as a task. */
export function* startGreedily(graph: Graph, options: GreedyOptions = {}): Task<Uint8Array> {
  refuseUnknownOptions(options, ['rough', 'inOrder']);
  const { rough = false, inOrder = false } = options;
  const { n } = graph;
  const order = inOrder ? undefined : yield* ordering(graph, rough);
  const set = new Uint8Array(n).fill(1);
  yield* pickInOrder(graph, set, order);
  return set;
}

function* ordering(graph: Graph, rough: boolean): Task<Int32Array> {
  const { n } = graph;
  const buckets = Math.min(Math.max(2 * n, GREEDY.minBuckets), GREEDY.maxBuckets);
  const starts = new Int32Array(rough ? GREEDY.roughBuckets : buckets);
  const typical = rough ? typicalWeight(graph) : 0;
  const bucketOf = new Uint16Array(n);
  const order = new Int32Array(n);
  for (let v = 0; v < n; v += GREEDY.batch)
    yield rank(graph, v, Math.min(v + GREEDY.batch, n), typical, bucketOf, starts);
  for (let first = 1; first < starts.length; first += GREEDY.batch) accumulate(starts, first);
  for (let end = n; end > 0; end -= GREEDY.batch)
    yield place(Math.max(end - GREEDY.batch, 0), end, bucketOf, starts, order);
  return order;
}

function typicalWeight({ n, weights }: Graph): number {
  const step = Math.ceil(n / GREEDY.sampledWeights);
  let sum = 0;
  for (let v = 0; v < n; v += step) sum += weights[v];
  return (sum * step) / n;
}

/** With a `typical` weight of 0 it reads those of the neighbours. */
function rank(
  graph: Graph,
  from: number,
  to: number,
  typical: number,
  bucketOf: Uint16Array,
  counts: Int32Array,
): number {
  const { offsets, targets, weights } = graph;
  for (let v = from; v < to; v++) {
    let around = typical * (offsets[v + 1] - offsets[v]);
    if (typical === 0)
      for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) around += weights[targets[arc]];
    const share = weights[v] / (weights[v] + around);
    // The root spreads out the many small shares of a skewed distribution.
    bucketOf[v] = (counts.length - 1) * (1 - Math.sqrt(share));
    counts[bucketOf[v]]++;
  }
  return 2 * (to - from) + (typical === 0 ? offsets[to] - offsets[from] : 0);
}

function accumulate(counts: Int32Array, first: number): void {
  for (let i = first, end = Math.min(first + GREEDY.batch, counts.length); i < end; i++) counts[i] += counts[i - 1];
}

function place(from: number, to: number, bucketOf: Uint16Array, ends: Int32Array, order: Int32Array): number {
  for (let v = to - 1; v >= from; v--) order[--ends[bucketOf[v]]] = v;
  return to - from;
}
