import { grown } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { inSteps } from '@anticlique/runtime/internal';
import { allocateEdges, type PackedEdges } from './edge-list.js';
import { TUNING } from './tuning.js';

/** Ends a list of arcs. */
export const NONE = -1;

/** An edge-weighted graph that changes, as linked lists of arcs. Arc `a ^ 1` is the reverse of `a`. */
export class EdgeGraph {
  readonly n: number;
  m = 0;
  /** Arcs visited, for the owner to collect and reset. */
  work = 0;
  readonly degree: Int32Array;
  /** Vertex → its first arc. */
  readonly first: Int32Array;
  /** Vertex → the sum of its neighbours' `vertexHash`. */
  readonly neighborHash: Int32Array;
  /** Arc → the next arc of the same vertex, and the neighbour it leads to. Adding an edge may replace both arrays. */
  next: Int32Array;
  target: Int32Array;
  private previous: Int32Array;
  /** Edge (half an arc's number) → its weight, or 0 once it is deleted. */
  private weights: Float64Array;
  private usedArcs = 0;
  /** Heads the list of deleted edges, linked by `next`. */
  private freeArc = NONE;
  /** Hub → neighbour → arc. */
  private readonly hubs = new Map<number, Map<number, number>>();
  private readonly isHub: Uint8Array;

  private constructor(n: number, m: number) {
    this.n = n;
    this.degree = new Int32Array(n);
    this.first = new Int32Array(n).fill(NONE);
    this.neighborHash = new Int32Array(n);
    this.isHub = new Uint8Array(n);
    const arcs = 2 * m + 2;
    this.next = new Int32Array(arcs);
    this.previous = new Int32Array(arcs);
    this.target = new Int32Array(arcs);
    this.weights = new Float64Array(arcs / 2);
  }

  /** The edges may repeat. Those of weight 0, which any loop must be, are left out. */
  static *of({ n, from, to, weights }: PackedEdges): Task<EdgeGraph> {
    const graph = new EdgeGraph(n, from.length);
    // Most readers list the edges in ascending order, which shows that none repeats.
    let ascending = true;
    yield* inSteps(from.length, 8, (first, end) => {
      for (let i = first; i < end; i++) {
        if (weights[i] !== 0) graph.insertEdge(from[i], to[i], weights[i]);
        ascending &&= from[i] < to[i] && (i === 0 || (from[i] - from[i - 1] || to[i] - to[i - 1]) > 0);
      }
    });
    if (!ascending) yield* graph.mergeParallelEdges();
    return graph;
  }

  weight(arc: number): number {
    return this.weights[arc >> 1];
  }

  /** 0 when there is no such edge. */
  weightBetween(u: number, v: number): number {
    const arc = this.findEdge(u, v);
    return arc === NONE ? 0 : this.weight(arc);
  }

  /** Creates the edge if need be, and deletes it when its weight becomes 0. */
  addWeight(u: number, v: number, weight: number): void {
    if (weight === 0) return;
    const arc = this.findEdge(u, v);
    if (arc === NONE) this.insertEdge(u, v, weight);
    else if ((this.weights[arc >> 1] += weight) === 0) this.deleteEdge(arc);
  }

  /** The edge must be new. */
  insertEdge(u: number, v: number, weight: number): void {
    let arc = this.freeArc;
    if (arc === NONE) {
      arc = this.usedArcs;
      this.usedArcs += 2;
      if (arc === this.next.length) this.grow();
    } else {
      this.freeArc = this.next[arc];
    }
    this.weights[arc >> 1] = weight;
    this.m++;
    this.link(arc, u, v);
    this.link(arc ^ 1, v, u);
  }

  /** Deletes all edges of v. */
  isolate(v: number): void {
    for (let arc = this.first[v]; arc !== NONE;) {
      const following = this.next[arc];
      this.unlink(arc ^ 1);
      this.release(arc);
      arc = following;
    }
    this.first[v] = NONE;
    this.degree[v] = this.neighborHash[v] = 0;
    if (this.isHub[v]) this.indexOf(v).clear();
  }

  /** The present edges, among `n` vertices numbered by `renamed`. */
  *toEdges(n: number, renamed: Int32Array): Task<PackedEdges> {
    const { target, weights } = this;
    const edges = allocateEdges(n, this.m);
    let filled = 0;
    yield* inSteps(this.usedArcs / 2, 2, (first, end) => {
      for (let edge = first; edge < end; edge++) {
        if (weights[edge] === 0) continue;
        edges.from[filled] = renamed[target[2 * edge + 1]];
        edges.to[filled] = renamed[target[2 * edge]];
        edges.weights[filled++] = weights[edge];
      }
    });
    return edges;
  }

  private *mergeParallelEdges(): Task {
    const { first, next, target, weights } = this;
    const seenFrom = new Int32Array(this.n).fill(NONE);
    const arcTo = new Int32Array(this.n);
    for (let v = 0; v < this.n; v++) {
      for (let arc = first[v]; arc !== NONE;) {
        const following = next[arc];
        const u = target[arc];
        if (seenFrom[u] === v && weights[arcTo[u] >> 1] !== 0) {
          if ((weights[arcTo[u] >> 1] += weights[arc >> 1]) === 0) this.deleteEdge(arcTo[u]);
          this.deleteEdge(arc);
        } else {
          seenFrom[u] = v;
          arcTo[u] = arc;
        }
        arc = following;
      }
      if ((this.work += 1 + 4 * this.degree[v]) < TUNING.stepWork) continue;
      yield this.work;
      this.work = 0;
    }
  }

  private deleteEdge(arc: number): void {
    this.unlink(arc);
    this.unlink(arc ^ 1);
    this.release(arc);
  }

  private release(arc: number): void {
    this.weights[arc >> 1] = 0;
    this.next[arc] = this.freeArc;
    this.freeArc = arc;
    this.m--;
    this.work += 8;
  }

  /** Either arc of the edge, or NONE. */
  private findEdge(u: number, v: number): number {
    const { degree, next, target } = this;
    const low = degree[u] <= degree[v] ? u : v;
    const high = u + v - low;
    this.work += 4 + Math.min(degree[low], TUNING.rules.longestScan);
    if (degree[low] > TUNING.rules.longestScan) return this.indexOf(low).get(high) ?? NONE;
    let arc = this.first[low];
    while (arc !== NONE && target[arc] !== high) arc = next[arc];
    return arc;
  }

  private indexOf(hub: number): Map<number, number> {
    let index = this.hubs.get(hub);
    if (index) return index;
    this.hubs.set(hub, (index = new Map<number, number>()));
    this.isHub[hub] = 1;
    for (let arc = this.first[hub]; arc !== NONE; arc = this.next[arc]) index.set(this.target[arc], arc);
    this.work += 16 * this.degree[hub];
    return index;
  }

  private link(arc: number, from: number, to: number): void {
    const second = this.first[from];
    this.target[arc] = to;
    this.next[arc] = second;
    this.previous[arc] = NONE;
    if (second !== NONE) this.previous[second] = arc;
    this.first[from] = arc;
    this.degree[from]++;
    this.neighborHash[from] += vertexHash(to);
    if (this.isHub[from]) this.indexOf(from).set(to, arc);
  }

  private unlink(arc: number): void {
    const from = this.target[arc ^ 1];
    const before = this.previous[arc];
    const after = this.next[arc];
    if (before === NONE) this.first[from] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
    this.degree[from]--;
    this.neighborHash[from] -= vertexHash(this.target[arc]);
    if (this.isHub[from]) this.indexOf(from).delete(this.target[arc]);
  }

  private grow(): void {
    const arcs = 2 * this.next.length;
    this.next = grown(this.next, arcs);
    this.previous = grown(this.previous, arcs);
    this.target = grown(this.target, arcs);
    this.weights = grown(this.weights, arcs / 2);
  }
}

export function vertexHash(v: number): number {
  const mixed = Math.imul(v + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >> 2;
}
