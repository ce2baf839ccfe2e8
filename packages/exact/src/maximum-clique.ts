// Problem: a maximum weight clique of a large sparse graph, whose complement would not fit in memory.
// Method: in degeneracy order a vertex has few later neighbours, and the bitset search looks among them for the cliques
// that it starts. A greedy colouring rules out most vertices first.
// Invariants: no clique that starts with a finished vertex outweighs the best one.
// Cost: linear in the edges, and exponential in the degeneracy.
import { complement, SubgraphExtractor, toIndicator, toVertices } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { fitsMatrix, MatrixSearch } from './bitset/matrix-search.js';
import { degeneracyOrder } from './bitset/degeneracy.js';
import { CliqueGrower } from './cover/clique-grower.js';
import { Stepwise } from './stepwise.js';
import { Portfolio } from './portfolio.js';
import { searchTiny } from './compose/provers.js';
import { TUNING } from './tuning.js';

/** Finds a maximum weight clique without building the complement: here `best` and `offer` deal in cliques. */
export class MaximumClique extends Stepwise {
  protected override readonly method: string = 'clique-search';
  private extractor?: SubgraphExtractor;
  private forecast = 0;
  /** Vertex → its place + 1 in the subproblem that is being written. */
  private placeOf!: Int32Array;
  /** Vertex → where its later neighbours start in `later`. */
  private starts!: Int32Array;
  private later!: Int32Array;

  get promising(): boolean {
    return this.forecast < TUNING.horizon;
  }

  protected *search(): Task {
    const { graph } = this;
    const heaviest = graph.weights.reduce((best, weight, v) => (weight > graph.weights[best] ? v : best), 0);
    this.offer(toIndicator(graph.n, [heaviest]));
    const { order, rank } = yield* degeneracyOrder(graph);
    yield* this.growGreedily(order, rank);
    const limits = yield* this.orient(order, rank);
    const overall = limits.slice();
    for (let i = 1; i < graph.n; i++) overall[i] = Math.max(overall[i], overall[i - 1]);
    // The dense end comes first: it tends to hold the answer, and finishing it lowers the bound.
    for (let i = graph.n - 1; i >= 0 && !this.finished; i--) {
      this.tighten(overall[i]);
      if (limits[i] > this.weight) yield* this.searchFrom(order[i]);
    }
    this.tighten(0);
  }

  private *growGreedily(order: Int32Array, rank: Int32Array): Task {
    const { graph } = this;
    const grower = new CliqueGrower(graph);
    const scores = graph.weights.map((weight, v) => weight * (1 + rank[v] / graph.n));
    for (let i = graph.n - 1, left = TUNING.greedyCliqueWork * graph.m; i >= 0 && left > 0; i--, left -= grower.work) {
      grower.grow(order[i], scores, 0);
      this.consider(grower.clique.view());
      yield grower.work;
    }
  }

  /**
   * Lists the later neighbours. Returns i → a limit on the cliques that start with vertex i of the order, from a
   * greedy colouring: such a clique has one vertex of a colour at most.
   */
  private *orient(order: Int32Array, rank: Int32Array): Task<Float64Array> {
    const { n, m, offsets, targets, weights } = this.graph;
    const starts = (this.starts = new Int32Array(n + 1));
    const later = (this.later = new Int32Array(m));
    this.placeOf = new Int32Array(n);
    for (let v = 0, end = 0; v < n; starts[++v] = end) {
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++)
        if (rank[targets[arc]] > rank[v]) later[end++] = targets[arc];
      if (v % 256 === 0) yield 2 * (offsets[Math.min(v + 256, n)] - offsets[v]);
    }
    const limits = new Float64Array(n);
    const colorOf = new Int32Array(n);
    /** Colour → the last vertex that saw it on a neighbour, and its heaviest such neighbour. */
    const seenBy = new Int32Array(n + 1).fill(-1);
    const heaviest = new Float64Array(n + 1);
    for (let i = n - 1, work = 0; i >= 0; i--) {
      const v = order[i];
      limits[i] = weights[v];
      for (let arc = starts[v]; arc < starts[v + 1]; arc++) {
        const color = colorOf[later[arc]];
        const before = seenBy[color] === v ? heaviest[color] : 0;
        seenBy[color] = v;
        heaviest[color] = Math.max(before, weights[later[arc]]);
        limits[i] += heaviest[color] - before;
      }
      while (seenBy[colorOf[v]] === v) colorOf[v]++;
      work += 4 + 4 * (starts[v + 1] - starts[v]);
      if (i % 256 !== 0) continue;
      yield work;
      work = 0;
    }
    return limits;
  }

  private *searchFrom(v: number): Task {
    const { graph, starts, later } = this;
    const members = later.subarray(starts[v], starts[v + 1]);
    if (!fitsMatrix(members.length)) return yield* this.searchLarge(v, members);
    const matrix = new MatrixSearch(members.length, (...problem) => this.write(members, ...problem));
    for (; !matrix.finished; yield 1000) {
      const found = matrix.run(this.weight - graph.weights[v], this.budget);
      if (found) this.consider([v, ...found.map((i) => members[i])]);
      this.forecast = matrix.forecast;
    }
  }

  /** Without a bit matrix. A neighbourhood too large for one is dense, so its own complement is affordable. */
  private *searchLarge(v: number, members: Int32Array): Task {
    const conflicts = complement((this.extractor ??= new SubgraphExtractor(this.graph)).induced(members));
    const search = conflicts.n <= TUNING.tinyVertices ? searchTiny(conflicts) : new Portfolio(conflicts);
    this.consider([v]);
    while (search.bound + this.graph.weights[v] > this.weight) {
      search.run(this.budget);
      this.consider([v, ...toVertices(search.best()).map((i) => members[i])]);
      this.forecast = search.promising ? 0 : Infinity;
      yield members.length;
    }
    search.dispose?.();
  }

  /** Every pair conflicts, but for those that an edge joins. */
  private write(members: Int32Array, weights: Float64Array, matrix: Int32Array, stride: number): void {
    const { starts, later, placeOf } = this;
    members.forEach((u, i) => (placeOf[u] = i + 1));
    matrix.fill(-1);
    members.forEach((u, i) => {
      weights[i] = this.graph.weights[u];
      matrix[i * stride + (i >> 5)] &= ~(1 << i);
      for (let arc = starts[u], end = starts[u + 1]; arc < end; arc++) {
        const j = placeOf[later[arc]] - 1;
        if (j < 0) continue;
        matrix[i * stride + (j >> 5)] &= ~(1 << j);
        matrix[j * stride + (i >> 5)] &= ~(1 << i);
      }
      this.budget.spend(starts[u + 1] - starts[u]);
    });
    for (const u of members) placeOf[u] = 0;
  }

  private consider(clique: Int32Array | number[]): void {
    let weight = 0;
    for (const v of clique) weight += this.graph.weights[v];
    if (weight > this.weight) this.offer(toIndicator(this.graph.n, clique));
  }
}
