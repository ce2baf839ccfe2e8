import type { Graph } from '@anticlique/graph';
import type { Transport } from '../transport.js';

/**
 * The rows of one rank's vertices, whose ids are `first`, `first + 1` and so on. The ranks' ranges ascend. A row lists
 * all the neighbours of its vertex by id, in any order.
 */
export interface Share {
  first: number;
  weights: Float64Array;
  /** Own vertex → where its row starts in `targets`; one more entry ends the last row. */
  offsets: Int32Array;
  /** Doubles hold ids from 2^31 up to 2^53. */
  targets: Int32Array | Float64Array;
  /** Vertices with a self-loop that their row does not list, counted from `first`. */
  loops?: readonly number[];
}

/** An array for `length` ids below `limit`. */
export function idArray(length: number, limit: number): Int32Array | Float64Array {
  if (length >= 2 ** 31 - 1) throw new RangeError(`One rank cannot hold ${length} edge ends: use more ranks`);
  return limit < 2 ** 31 ? new Int32Array(length) : new Float64Array(length);
}

/** This rank's share of a graph that is already in memory, balanced by edges. */
export function shareOf({ rank, ranks }: Transport, graph: Graph): Share {
  const startOf = (part: number): number => {
    const load = (part * (graph.n + 2 * graph.m)) / ranks;
    return lowerBound(graph.n, (v) => v + graph.offsets[v] >= load);
  };
  return rowsOf(graph, startOf(rank), startOf(rank + 1));
}

export function rowsOf({ weights, offsets, targets, loops }: Graph, first: number, end: number): Share {
  return {
    first,
    weights: weights.slice(first, end),
    offsets: offsets.slice(first, end + 1).map((offset) => offset - offsets[first]),
    targets: targets.subarray(offsets[first], offsets[end]),
    loops: Array.from(
      loops.filter((v) => v >= first && v < end),
      (v) => v - first,
    ),
  };
}

/** The first index below `count` that passes a test which is false up to some point and true from there; else `count`. */
export function lowerBound(count: number, passes: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
