import { distinctVertices } from './indicators.js';

/** Edge ends are indexed by 32-bit integers. */
const MAX_EDGES = 2 ** 30 - 1;
const MAX_VERTICES = 2 ** 31 - 2;
const HEADER_BYTES = 8;

/**
 * An undirected graph with vertex weights, as compressed sparse rows in one buffer. Vertices are 0 to n - 1.
 * Every edge is listed from both ends, each list ascends and has no repeats, and loops stand apart in `loops`.
 * Treat the arrays as read-only once the graph is filled.
 */
export class Graph {
  readonly n: number;
  readonly m: number;
  /** Vertex → its weight. */
  readonly weights: Float64Array;
  /** Vertex → where its neighbours start in `targets`; they end where the next vertex's start. */
  readonly offsets: Int32Array;
  /** Arc → the neighbour it leads to. */
  readonly targets: Int32Array;
  /** The vertices with a self-loop, ascending. They do not count in `m`. */
  readonly loops: Int32Array;

  /** Views the `buffer` of another graph, typically one posted to a worker. Nothing is copied. */
  constructor(readonly buffer: ArrayBufferLike) {
    const header = new Int32Array(buffer, 0, 2);
    const n = (this.n = header[0]);
    this.m = header[1];
    this.weights = new Float64Array(buffer, HEADER_BYTES, n);
    this.offsets = new Int32Array(buffer, HEADER_BYTES + 8 * n, n + 1);
    this.targets = new Int32Array(buffer, HEADER_BYTES + 12 * n + 4, 2 * this.m);
    this.loops = new Int32Array(buffer, this.targets.byteOffset + this.targets.byteLength);
  }

  /**
   * A zeroed graph for code that writes the three arrays itself and keeps their rules.
   * Short-lived graphs should not be shared: the garbage collector is slow to reclaim shared memory.
   */
  static allocate(
    n: number,
    m: number,
    { shared = true, loops = [] }: { shared?: boolean; loops?: ArrayLike<number> } = {},
  ): Graph {
    checkSize(n, m);
    const bytes = HEADER_BYTES + 12 * n + 4 + 8 * m + 4 * loops.length;
    const buffer = withMemoryFor(n, m, () => new (shared && canShare() ? SharedArrayBuffer : ArrayBuffer)(bytes));
    const header = new Int32Array(buffer, 0, 2);
    header[0] = n;
    header[1] = m;
    const graph = new Graph(buffer);
    graph.loops.set(loops);
    return graph;
  }

  degree(v: number): number {
    return this.offsets[v + 1] - this.offsets[v];
  }

  /** A view of the neighbours. Hot loops index `targets` instead, since a view is an allocation. */
  neighbors(v: number): Int32Array {
    return this.targets.subarray(this.offsets[v], this.offsets[v + 1]);
  }

  /** By binary search. */
  hasEdge(u: number, v: number): boolean {
    const { targets } = this;
    let low = this.offsets[u];
    let high = this.offsets[u + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (targets[middle] === v) return true;
      if (targets[middle] < v) low = middle + 1;
      else high = middle;
    }
    return false;
  }

  /** A copy with other weights. */
  withWeights(weights: ArrayLike<number>): Graph {
    if (weights.length !== this.n) throw new RangeError(`Expected ${this.n} weights, got ${weights.length}`);
    const copy = this.withLoops(this.loops);
    for (let v = 0; v < this.n; v++) copy.weights[v] = finiteWeight(v, weights[v]);
    return copy;
  }

  /** A copy with self-loops at these vertices and no others. */
  withLoops(vertices: Iterable<number>): Graph {
    const copy = Graph.allocate(this.n, this.m, { loops: distinctVertices(this.n, vertices) });
    copy.weights.set(this.weights);
    copy.offsets.set(this.offsets);
    copy.targets.set(this.targets);
    return copy;
  }

  /** This graph if workers can view its buffer, or if the platform has no shared memory; else a copy that they can. */
  toShared(): Graph {
    return canShare() && !(this.buffer instanceof SharedArrayBuffer) ? this.withWeights(this.weights) : this;
  }
}

export function checkSize(n: number, m: number): void {
  if (!Number.isInteger(n) || n < 0 || n > MAX_VERTICES || !Number.isInteger(m) || m < 0 || m > MAX_EDGES) {
    throw new RangeError(`A graph holds up to ${MAX_VERTICES} vertices and ${MAX_EDGES} edges, not ${n} and ${m}`);
  }
}

/** Names the graph's size if `allocate` runs out of memory. */
export function withMemoryFor<T>(n: number, m: number, allocate: () => T): T {
  try {
    return allocate();
  } catch (cause) {
    const size = `${n} vertices${m > 0 ? ` and ${m} edges` : ''}, which take ${Math.ceil((12 * n + 8 * m) / 1e6)} MB`;
    throw new RangeError(`There is not enough memory for a graph of ${size} and as much again to build`, { cause });
  }
}

function canShare(): boolean {
  return typeof SharedArrayBuffer !== 'undefined';
}

export function finiteWeight(v: number, weight: number): number {
  if (!Number.isFinite(weight))
    throw new RangeError(`Vertex ${v} has weight ${weight}; weights must be finite numbers`);
  return weight;
}

export function hasEqualWeights({ weights }: Graph): boolean {
  return weights.every((weight) => weight === weights[0]);
}
