// The minimum cut of an undirected graph, by contraction (Nagamochi, Ono and Ibaraki). Each round notes the lightest
// cut that it sees, and contracts edges in a way that keeps a minimum cut if there is a lighter one. A round takes
// O(m log n). There can be n of them, but most graphs shrink by a constant factor in each.
import type { Float, Int } from '@anticlique/assembly';
import { AdjacencyOrder } from './adjacency-order.js';
import { CutGraph } from './cut-graph.js';
import { Groups } from './groups.js';
import { LocalTests } from './padberg-rinaldi.js';

export class GlobalCutSearch {
  /** There are at least two nodes. */
  constructor(
    private readonly n: Int,
    private readonly m: Int,
    private readonly from: Int32Array,
    private readonly to: Int32Array,
    private readonly capacity: Float64Array,
    readonly side: Uint8Array,
  ) {}

  /** Returns the capacity of a minimum cut, and marks its smaller side. */
  solve(): Float {
    const { n, m, from, to, capacity, side } = this;
    const best = new BestCut(n, side);
    const degree = new Float64Array(n);
    for (let edge = 0; edge < m; edge++) {
      if (from[edge] === to[edge]) continue;
      degree[from[edge]] += capacity[edge];
      degree[to[edge]] += capacity[edge];
    }
    best.offerNodes(degree, n);

    // Heavy edges go before any adjacency lists are built.
    const groups = new Groups(n);
    groups.reset(n);
    for (let edge = 0; edge < m; edge++) if (capacity[edge] >= best.value) groups.merge(from[edge], to[edge]);
    if (groups.count > 1 && best.value > 0) {
      best.follow(groups);
      const graph = new CutGraph(groups.count, 2 * m);
      graph.load(m, from, to, capacity, groups.label);
      shrink(graph, groups, best);
    }
    best.markSmallerSide();
    return best.value;
  }
}

function shrink(first: CutGraph, groups: Groups, best: BestCut): void {
  const adjacency = new AdjacencyOrder(first.n, groups);
  const tests = new LocalTests(first.n, groups);
  let graph = first;
  let spare = new CutGraph(first.n, first.first[first.n]);
  for (let round = 0; ; round++) {
    best.offerNodes(graph.degree, graph.n);
    if (best.value === 0 || graph.n <= 3) return;
    groups.reset(graph.n);
    best.offerSet(graph, adjacency.order, adjacency.scan(graph, best.value));
    tests.mergeHeavyEdges(graph, best.value);
    // Only the first graph can have parallel edges.
    if (round > 0) tests.mergeTriangles(graph, best.value);
    if (best.value === 0 || groups.count === 1) return;
    best.follow(groups);
    const old = graph;
    graph = spare;
    spare = old;
    graph.contract(old, groups);
  }
}

/** The lightest cut seen so far, and the way back from the contracted graph to the caller's. */
class BestCut {
  value: Float = Infinity;
  /** Node of the caller's graph → the node that holds it now. */
  private readonly holder: Int32Array;
  /** All 0 between calls. */
  private readonly inside: Uint8Array;

  constructor(
    private readonly n: Int,
    private readonly side: Uint8Array,
  ) {
    const holder = new Int32Array(n);
    for (let v = 0; v < n; v++) holder[v] = v;
    this.holder = holder;
    this.inside = new Uint8Array(n);
    side[0] = 1;
  }

  /** Numbers the groups, which are about to be contracted. */
  follow(groups: Groups): void {
    const { n, holder } = this;
    const { label } = groups;
    groups.number();
    for (let v = 0; v < n; v++) holder[v] = label[holder[v]];
  }

  offerNodes(degree: Float64Array, count: Int): void {
    let lightest = 0;
    for (let v = 1; v < count; v++) if (degree[v] < degree[lightest]) lightest = v;
    this.inside[lightest] = 1;
    this.offerInside(degree[lightest]);
    this.inside[lightest] = 0;
  }

  /** Weighs the cut afresh, since the scan's running sum subtracts and so may lose small capacities. */
  offerSet(graph: CutGraph, nodes: Int32Array, count: Int): void {
    const { inside } = this;
    const { first, head, weight } = graph;
    for (let i = 0; i < count; i++) inside[nodes[i]] = 1;
    let value: Float = 0;
    for (let i = 0; i < count; i++) {
      for (let slot = first[nodes[i]], end = first[nodes[i] + 1]; slot < end; slot++) {
        if (inside[head[slot]] === 0) value += weight[slot];
      }
    }
    if (count > 0) this.offerInside(value);
    for (let i = 0; i < count; i++) inside[nodes[i]] = 0;
  }

  markSmallerSide(): void {
    const { n, side } = this;
    let count = 0;
    for (let v = 0; v < n; v++) if (side[v] === 1) count++;
    if (2 * count > n) for (let v = 0; v < n; v++) side[v] ^= 1;
  }

  private offerInside(value: Float): void {
    if (value >= this.value) return;
    const { n, side, holder, inside } = this;
    this.value = value;
    for (let v = 0; v < n; v++) side[v] = inside[holder[v]];
  }
}
