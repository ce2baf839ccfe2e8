import { driveSync, type Task } from '@anticlique/runtime';
import { overRows } from '@anticlique/runtime/internal';
import { AdjacencyLists } from './adjacency-lists.js';
import type { Graph } from './graph.js';
import { grown } from './grow.js';
import { IntList } from './int-list.js';
import { Marks } from './marks.js';
import { snapshot, type SnapshotOptions } from './snapshot.js';

/** Kinds of undo record. Each record is two operands and its kind. */
const REMOVED_VERTEX = 0;
const ADDED_VERTEX = 1;
const REMOVED_EDGE = 2;
const ADDED_EDGE = 3;
const REWEIGHTED = 4;

/** Above this degree, a lowered weight reaches the neighbours' sums only at `settle`. */
const DEFERRING_DEGREE = 64;
/** Above this degree at both ends, the answer of `hasEdge` is remembered. */
const REMEMBERING_DEGREE = 512;
const REMEMBERED_PAIRS = 1 << 16;
/** Keeps `version` a small integer, which the engine stores unboxed. */
const VERSION_MASK = 2 ** 30 - 1;

/**
 * A graph that reductions and branching change in place, with undo. Ids are never reused while their vertex can come
 * back: the input's vertices keep theirs and new ones follow. The neighbours of v are the `degree[v]` entries of
 * `targets` from `start[v]`, in no order. `addVertex`, `addEdge`, `copyEdges` and `fold` may replace the arrays.
 */
export class MutableGraph extends AdjacencyLists {
  /** Live vertices. */
  n: number;
  /** Live edges. */
  m: number;
  /** Every id, live or not, is below this. */
  size: number;
  /** The sum of the live weights. */
  totalWeight = 0;
  /** Moves on with every change, so that work that paused can tell whether the graph is as it left it. */
  version = 0;
  alive: Uint8Array;
  weights: Float64Array;
  /** Vertex → at least the weight of its neighbours, and exactly that after `settle`. */
  neighborWeight: Float64Array;
  /** Vertices whose weight or neighbourhood changed since `clearChanged`, once each. Some may be dead by now. */
  readonly changed = new IntList();

  private isChanged: Uint8Array;
  /** Vertex → the weight that its neighbours' sums count for it. */
  private published: Float64Array;
  private readonly unsettled = new IntList();
  private readonly marks: Marks;
  private readonly hubEdges = new Map<string, boolean>();
  /** Vertex → whether it has ever been part of a pair in `hubEdges`. */
  private isRemembered: Uint8Array;
  private logging = false;
  private readonly log = new IntList();
  private readonly loggedWeights: number[] = [];

  constructor(graph: Graph);
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- this one is not published
  constructor(graph: Graph, loadNow: boolean);
  constructor(graph: Graph, loadNow = true) {
    const { n } = graph;
    const capacity = n + (n >> 1) + 16;
    super(graph, capacity);
    this.n = this.size = n;
    this.m = graph.m;
    this.alive = new Uint8Array(capacity);
    this.weights = new Float64Array(capacity);
    this.published = new Float64Array(capacity);
    this.neighborWeight = new Float64Array(capacity);
    this.isChanged = new Uint8Array(capacity);
    this.isRemembered = new Uint8Array(capacity);
    this.marks = new Marks(capacity);
    if (loadNow) this.load(graph, graph.weights, 0, n);
  }

  /** @internal The constructor as a task, with other weights if given. */
  static *building(graph: Graph, weights: Float64Array = graph.weights): Task<MutableGraph> {
    const built = new MutableGraph(graph, false);
    yield* overRows(graph, 1, (from, to) => built.load(graph, weights, from, to));
    return built;
  }

  /** The length of the per-vertex arrays. It grows with `size`. */
  get capacity(): number {
    return this.alive.length;
  }

  /** @internal Whether a checkpoint is open. */
  get recording(): boolean {
    return this.logging;
  }

  /** A view of the neighbours, valid until the next change. */
  neighbors(v: number): Int32Array {
    return this.targets.subarray(this.start[v], this.start[v] + this.degree[v]);
  }

  /** Scans the shorter list. */
  hasEdge(u: number, v: number): boolean {
    const short = this.degree[u] <= this.degree[v] ? u : v;
    if (this.degree[short] <= REMEMBERING_DEGREE) return this.findArc(short, u + v - short) >= 0;
    const key = pairKey(u, v);
    let found = this.hubEdges.get(key);
    if (found === undefined) {
      if (this.hubEdges.size === REMEMBERED_PAIRS) this.hubEdges.clear();
      this.hubEdges.set(key, (found = this.findArc(short, u + v - short) >= 0));
      this.isRemembered[u] = this.isRemembered[v] = 1;
    }
    return found;
  }

  removeVertex(v: number): void {
    this.record(REMOVED_VERTEX, v, 0);
    this.detach(v);
  }

  /** Adds a vertex joined to `neighbors`, which must be live and distinct, and returns it. */
  addVertex(weight: number, neighbors: IntList): number {
    if (this.size === this.capacity) this.growVertices();
    const { items, length } = neighbors;
    for (let i = 0; i < length; i++) this.makeRoom(items[i], 1);
    const v = this.size++;
    this.degree[v] = this.room[v] = 0;
    this.makeRoom(v, length);
    for (let i = 0, first = this.start[v]; i < length; i++) this.targets[first + i] = items[i];
    this.degree[v] = length;
    this.weights[v] = weight;
    this.attach(v);
    this.record(ADDED_VERTEX, v, 0);
    return v;
  }

  /** The vertices must be live, distinct and not yet adjacent. */
  addEdge(u: number, v: number): void {
    this.makeRoom(u, 1);
    this.makeRoom(v, 1);
    this.record(ADDED_EDGE, u, v);
    this.link(u, v);
  }

  /** The edge must exist. */
  removeEdge(u: number, v: number): void {
    this.record(REMOVED_EDGE, u, v);
    this.unlink(u, v);
  }

  setWeight(v: number, weight: number): void {
    if (this.logging) this.loggedWeights.push(this.weights[v]);
    this.record(REWEIGHTED, v, 0);
    this.reweigh(v, weight);
  }

  /** Joins `to` with every other neighbour of `from`. */
  copyEdges(from: number, to: number): void {
    const { marks } = this;
    const count = this.degree[from];
    // Marking a hub's list would cost more than asking its few new neighbours.
    const marking = this.degree[to] <= 16 * count;
    if (marking) {
      marks.clear();
      for (let arc = this.start[to], end = arc + this.degree[to]; arc < end; arc++) marks.add(this.targets[arc]);
    }
    for (let i = 0; i < count; i++) {
      const u = this.targets[this.start[from] + i];
      if (u !== to && !(marking ? marks.has(u) : this.hasEdge(u, to))) this.addEdge(u, to);
    }
  }

  /** Merges `gone` into `kept`, which takes over its edges and the given weight. */
  fold(kept: number, gone: number, weight: number): void {
    this.copyEdges(gone, kept);
    this.removeVertex(gone);
    this.setWeight(kept, weight);
  }

  /** Makes `neighborWeight` exact, and returns the arcs that this visited. */
  settle(): number {
    let work = 0;
    while (this.unsettled.length > 0) {
      const v = this.unsettled.pop();
      if (!this.alive[v] || this.published[v] === this.weights[v]) continue;
      this.publish(v);
      work += this.degree[v];
    }
    return work;
  }

  /** Lists a vertex in `changed`. */
  touch(v: number): void {
    if (this.isChanged[v]) return;
    this.isChanged[v] = 1;
    this.changed.push(v);
  }

  clearChanged(): void {
    const { changed, isChanged } = this;
    for (let i = 0; i < changed.length; i++) isChanged[changed.items[i]] = 0;
    changed.clear();
  }

  /** Starts recording changes, and returns a point for `rollback`. Checkpoints nest. */
  checkpoint(): number {
    this.logging = true;
    return this.log.length;
  }

  /** Undoes every change since the checkpoint, which stays usable. Lists may come back in another order. */
  rollback(checkpoint: number): void {
    const { log } = this;
    this.version = (this.version + 1) & VERSION_MASK;
    while (log.length > checkpoint) {
      const kind = log.pop();
      const other = log.pop();
      const v = log.pop();
      if (kind === REMOVED_VERTEX) this.attach(v);
      else if (kind === ADDED_VERTEX) this.discardNewest();
      else if (kind === REMOVED_EDGE) this.link(v, other);
      else if (kind === ADDED_EDGE) this.unlink(v, other);
      else this.reweigh(v, this.loggedWeights.pop() as number);
    }
    if (this.hubEdges.size > 0) this.hubEdges.clear();
  }

  /** Keeps all changes, forgets every checkpoint and stops recording. */
  commit(): void {
    this.logging = false;
    this.log.clear();
    this.loggedWeights.length = 0;
  }

  /** The live part as a `Graph`, whose vertex i is `vertices[i]` here. */
  snapshot(options: SnapshotOptions = {}): { graph: Graph; vertices: Int32Array } {
    return driveSync(snapshot(this, options));
  }

  /** @internal The same as a task. The graph must not change until that has ended. */
  takeSnapshot(options: SnapshotOptions = {}): Task<{ graph: Graph; vertices: Int32Array }> {
    return snapshot(this, options);
  }

  private load(graph: Graph, weights: Float64Array, from: number, to: number): void {
    const { offsets, targets } = graph;
    const { neighborWeight } = this;
    this.loadLists(graph, from, to);
    this.alive.fill(1, from, to);
    this.weights.set(weights.subarray(from, to), from);
    this.published.set(weights.subarray(from, to), from);
    let total = 0;
    for (let v = from; v < to; v++) {
      let sum = 0;
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) sum += weights[targets[arc]];
      neighborWeight[v] = sum;
      total += weights[v];
    }
    this.totalWeight += total;
  }

  private record(kind: number, v: number, other: number): void {
    this.version = (this.version + 1) & VERSION_MASK;
    if (!this.logging) return;
    this.log.push(v);
    this.log.push(other);
    this.log.push(kind);
  }

  /** A dead vertex keeps its own list, which is all that `attach` needs to bring it back. */
  private detach(v: number): void {
    const { targets, reverse, neighborWeight } = this;
    const weight = this.published[v];
    for (let arc = this.start[v], end = arc + this.degree[v]; arc < end; arc++) {
      const u = targets[arc];
      this.dropArc(u, reverse[arc]);
      neighborWeight[u] -= weight;
      this.touch(u);
    }
    this.alive[v] = 0;
    this.n--;
    this.m -= this.degree[v];
    this.totalWeight -= this.weights[v];
  }

  private attach(v: number): void {
    const { targets, neighborWeight, published } = this;
    const weight = (published[v] = this.weights[v]);
    let sum = 0;
    for (let arc = this.start[v], end = arc + this.degree[v]; arc < end; arc++) {
      const u = targets[arc];
      this.appendReverse(u, v, arc);
      neighborWeight[u] += weight;
      sum += published[u];
      this.touch(u);
    }
    neighborWeight[v] = sum;
    this.alive[v] = 1;
    this.n++;
    this.m += this.degree[v];
    this.totalWeight += weight;
    this.touch(v);
  }

  private discardNewest(): void {
    const v = --this.size;
    this.detach(v);
    if (this.start[v] + this.room[v] === this.poolEnd) this.poolEnd = this.start[v];
  }

  private link(u: number, v: number): void {
    const arc = this.start[u] + this.degree[u]++;
    this.targets[arc] = v;
    this.appendReverse(v, u, arc);
    this.countEdge(u, v, 1);
  }

  private unlink(u: number, v: number): void {
    const arc = this.degree[u] <= this.degree[v] ? this.findArc(u, v) : this.reverse[this.findArc(v, u)];
    this.dropArc(v, this.reverse[arc]);
    this.dropArc(u, arc);
    this.countEdge(u, v, -1);
  }

  private countEdge(u: number, v: number, sign: number): void {
    this.neighborWeight[u] += sign * this.published[v];
    this.neighborWeight[v] += sign * this.published[u];
    this.m += sign;
    this.touch(u);
    this.touch(v);
    if (this.isRemembered[u] && this.isRemembered[v]) this.hubEdges.delete(pairKey(u, v));
  }

  private reweigh(v: number, weight: number): void {
    const wasSettled = this.published[v] === this.weights[v];
    this.totalWeight += weight - this.weights[v];
    this.weights[v] = weight;
    this.touch(v);
    if (weight > this.published[v] || this.degree[v] <= DEFERRING_DEGREE) this.publish(v);
    else if (wasSettled) this.unsettled.push(v);
  }

  private publish(v: number): void {
    const { targets, neighborWeight } = this;
    const change = this.weights[v] - this.published[v];
    this.published[v] = this.weights[v];
    for (let arc = this.start[v], end = arc + this.degree[v]; arc < end; arc++) {
      neighborWeight[targets[arc]] += change;
      this.touch(targets[arc]);
    }
  }

  /** Room never shrinks while a vertex can come back, so undo needs none. */
  private makeRoom(v: number, extra: number): void {
    const needed = this.degree[v] + extra;
    if (needed <= this.room[v]) return;
    const room = needed + (needed >> 1) + 2;
    if (this.poolEnd + room > this.targets.length) {
      this.releaseDeadLists();
      this.repack(this.size, this.alive, room);
    }
    this.moveList(v, room);
  }

  private releaseDeadLists(): void {
    const restorable = new Uint8Array(this.size);
    const { items, length } = this.log;
    for (let i = 0; i < length; i += 3) if (items[i + 2] === REMOVED_VERTEX) restorable[items[i]] = 1;
    for (let v = 0; v < this.size; v++) if (!this.alive[v] && !restorable[v]) this.room[v] = 0;
  }

  private growVertices(): void {
    const capacity = 2 * this.capacity;
    this.growLists(capacity);
    this.alive = grown(this.alive, capacity);
    this.weights = grown(this.weights, capacity);
    this.published = grown(this.published, capacity);
    this.neighborWeight = grown(this.neighborWeight, capacity);
    this.isChanged = grown(this.isChanged, capacity);
    this.isRemembered = grown(this.isRemembered, capacity);
    this.marks.reserve(capacity);
  }
}

function pairKey(u: number, v: number): string {
  return u < v ? `${u} ${v}` : `${v} ${u}`;
}
