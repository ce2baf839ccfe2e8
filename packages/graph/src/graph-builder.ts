import { checkSize, finiteWeight, Graph, withMemoryFor } from './graph.js';
import { grown } from './grow.js';
import { distinctVertices } from './indicators.js';

/** Edges are kept in blocks, so that growing never holds two copies of them. */
const LARGEST_BLOCK = 1 << 20;

/** Collects edges in any order and direction, repeats included, and builds a `Graph` in linear time. */
export class GraphBuilder {
  /** The vertex of each self-loop that was added. */
  readonly loops: number[] = [];
  private vertexCount = 0;
  private weights: Float64Array = new Float64Array(0);
  private readonly fullBlocks: Int32Array[] = [];
  private block = new Int32Array(64);
  private blockLength = 0;

  /** Starts with `n` vertices of weight 1. */
  constructor(n = 0) {
    if (!Number.isInteger(n) || n < 0) throw new RangeError(`The vertex count must be a whole number, not ${n}`);
    checkSize(n, 0);
    this.growTo(n);
  }

  get n(): number {
    return this.vertexCount;
  }

  /** Returns the new vertex. */
  addVertex(weight = 1): number {
    const v = this.vertexCount;
    finiteWeight(v, weight);
    this.growTo(v + 1);
    this.weights[v] = weight;
    return v;
  }

  setWeight(v: number, weight: number): void {
    this.checkVertex(v);
    this.weights[v] = finiteWeight(v, weight);
  }

  addEdge(u: number, v: number): void {
    this.checkVertex(u);
    this.checkVertex(v);
    if (u === v) {
      this.loops.push(v);
      return;
    }
    if (this.blockLength === this.block.length) this.addBlock();
    this.block[this.blockLength++] = u < v ? u : v;
    this.block[this.blockLength++] = u < v ? v : u;
  }

  build(): Graph {
    const n = this.vertexCount;
    const { starts, higher } = this.withMemory(() => this.groupByLowerEnd());
    const degree = this.withMemory(() => dropRepeats(starts, higher));
    const graph = Graph.allocate(n, starts[n], { loops: distinctVertices(n, this.loops) });
    const { offsets, targets } = graph;
    graph.weights.set(this.weights.subarray(0, n));
    for (let v = 0; v < n; v++) offsets[v + 1] = offsets[v] + degree[v];

    // Scattering in vertex order sorts each list: first its lower neighbours, then from those its higher ones.
    const cursor = degree;
    cursor.set(offsets.subarray(0, n));
    for (let v = 0; v < n; v++) for (let i = starts[v]; i < starts[v + 1]; i++) targets[cursor[higher[i]]++] = v;
    for (let v = 0; v < n; v++) {
      for (let i = offsets[v], end = cursor[v]; i < end; i++) targets[cursor[targets[i]]++] = v;
    }
    return graph;
  }

  private groupByLowerEnd(): { starts: Int32Array; higher: Int32Array } {
    const blocks = [...this.fullBlocks, this.block.subarray(0, this.blockLength)];
    const starts = new Int32Array(this.vertexCount + 1);
    for (const block of blocks) for (let i = 0; i < block.length; i += 2) starts[block[i]]++;
    for (let v = 0; v < this.vertexCount; v++) starts[v + 1] += starts[v];
    const higher = new Int32Array(starts[this.vertexCount]);
    for (const block of blocks) for (let i = 0; i < block.length; i += 2) higher[--starts[block[i]]] = block[i + 1];
    return { starts, higher };
  }

  private addBlock(): void {
    const next = this.withMemory(() => new Int32Array(Math.min(2 * this.blockLength, LARGEST_BLOCK)));
    this.fullBlocks.push(this.block);
    this.block = next;
    this.blockLength = 0;
  }

  private withMemory<T>(allocate: () => T, n = this.vertexCount): T {
    const ends = this.fullBlocks.reduce((sum, block) => sum + block.length, this.blockLength);
    return withMemoryFor(n, ends / 2, allocate);
  }

  private growTo(n: number): void {
    if (n > this.weights.length)
      this.weights = this.withMemory(() => grown(this.weights, Math.max(n, 2 * this.weights.length)), n);
    this.weights.fill(1, this.vertexCount, n);
    this.vertexCount = n;
  }

  private checkVertex(v: number): void {
    if (v >>> 0 !== v || v >= this.vertexCount) {
      throw new RangeError(`There is no vertex ${v}: the graph has ${this.vertexCount}, numbered from 0`);
    }
  }
}

/** Compacts the grouped edges in place, and returns each vertex's degree. */
function dropRepeats(starts: Int32Array, higher: Int32Array): Int32Array {
  const n = starts.length - 1;
  const degree = new Int32Array(n);
  const lastSeenFrom = new Int32Array(n).fill(-1);
  let kept = 0;
  for (let v = 0; v < n; v++) {
    const from = starts[v];
    starts[v] = kept;
    for (let i = from; i < starts[v + 1]; i++) {
      const u = higher[i];
      if (lastSeenFrom[u] === v) continue;
      lastSeenFrom[u] = v;
      higher[kept++] = u;
      degree[u]++;
      degree[v]++;
    }
  }
  starts[n] = kept;
  return degree;
}

/** A graph from pairs of vertices. Weights default to 1. */
export function graphFromEdges(n: number, edges: Iterable<ArrayLike<number>>, weights?: ArrayLike<number>): Graph {
  const builder = new GraphBuilder(n);
  for (const edge of edges) builder.addEdge(edge[0], edge[1]);
  if (weights) {
    if (weights.length !== n) throw new RangeError(`Expected ${n} weights, got ${weights.length}`);
    for (let v = 0; v < n; v++) builder.setWeight(v, weights[v]);
  }
  return builder.build();
}
