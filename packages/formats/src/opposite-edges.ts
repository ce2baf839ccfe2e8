/**
 * Finds edges that a file lists from both ends: pairs of opposite direction and equal weight, each edge in at most one.
 * Edges are chained by their lower end, so the cost is linear, but for sorting those that join the same two vertices.
 */
import type { EdgeBuffer } from './edge-buffer.js';

/** The halves of a computed matrix may differ by rounding. */
const TOLERANCE = 1e-12;

export interface OppositeEdges {
  pairs: number;
  /** Whether every edge that was considered is in a pair. */
  all: boolean;
  /** The share of them that is. */
  share: number;
  /** 1 for the edge of each pair that descends. */
  marks: Uint8Array;
}

/** A pair agrees in each of `columns`. Leaves out loops, and edges whose `skipped` is not 0. */
export function findOppositeEdges(
  n: number,
  edges: EdgeBuffer,
  columns: (Float64Array | undefined)[],
  skipped?: Uint8Array,
): OppositeEdges {
  const { from, to, length } = edges;
  const marks = new Uint8Array(length);
  if (!runsBothWays(edges)) return { pairs: 0, all: false, share: 0, marks };
  const present = columns.filter((column) => column !== undefined);
  const compare = (i: number, j: number): number => {
    for (const column of present) if (!areClose(column[i], column[j])) return column[i] - column[j];
    return 0;
  };
  const latest = new Int32Array(n).fill(-1);
  const next = new Int32Array(length);
  let considered = 0;
  for (let i = 0; i < length; i++) {
    if (from[i] === to[i] || skipped?.[i]) continue;
    const low = Math.min(from[i], to[i]);
    next[i] = latest[low];
    latest[low] = i;
    considered++;
  }

  // The edges of one lower end are chained again, by their higher end.
  const latestTo = new Int32Array(n).fill(-1);
  const highs: number[] = [];
  let pairs = 0;
  for (let low = 0; low < n; low++) {
    let count = 0;
    for (let i = latest[low], following; i >= 0; i = following) {
      const high = from[i] + to[i] - low;
      following = next[i];
      if (latestTo[high] < 0) highs[count++] = high;
      next[i] = latestTo[high];
      latestTo[high] = i;
    }
    for (let k = 0; k < count; k++) {
      const first = latestTo[highs[k]];
      if (next[first] >= 0) pairs += pairUp(edges, compare, first, next, marks);
      latestTo[highs[k]] = -1;
    }
  }
  return { pairs, all: 2 * pairs === considered && pairs > 0, share: (2 * pairs) / considered, marks };
}

function runsBothWays({ from, to, length }: EdgeBuffer): boolean {
  let ways = 0;
  for (let i = 0; i < length && ways !== 3; i++) ways |= (from[i] < to[i] ? 1 : 0) | (from[i] > to[i] ? 2 : 0);
  return ways === 3;
}

/** Among a chain of edges between the same two vertices. */
function pairUp(
  { from, to }: EdgeBuffer,
  compare: (i: number, j: number) => number,
  first: number,
  next: Int32Array,
  marks: Uint8Array,
): number {
  const second = next[first];
  if (next[second] < 0) {
    if (from[first] === from[second] || compare(first, second) !== 0) return 0;
    return (marks[from[first] > to[first] ? first : second] = 1);
  }
  const up: number[] = [];
  const down: number[] = [];
  for (let i = first; i >= 0; i = next[i]) (from[i] < to[i] ? up : down).push(i);
  for (const way of [up, down]) way.sort(compare);
  let pairs = 0;
  for (let u = 0, d = 0; u < up.length && d < down.length;) {
    const order = compare(up[u], down[d]);
    if (order === 0) pairs += marks[down[d]] = 1;
    if (order <= 0) u++;
    if (!(order < 0)) d++;
  }
  return pairs;
}

function areClose(a: number, b: number): boolean {
  if (Object.is(a, b)) return true;
  if (!Number.isFinite(a + b) || (Number.isInteger(a) && Number.isInteger(b))) return a === b;
  return Math.abs(a - b) <= TOLERANCE * Math.min(Math.abs(a), Math.abs(b));
}
