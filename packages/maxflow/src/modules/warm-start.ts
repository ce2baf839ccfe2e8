import type { Float, Int } from '@anticlique/assembly';
import type { CostScaling } from './cost-scaling.js';
import { NodeHeap } from './heap.js';
import type { NetworkSimplex } from './network-simplex.js';
import { NONE } from './none.js';
import { ARTIFICIAL } from './spanning-tree.js';

const SETTLED = -1;

/**
 * Turns the feasible flow of cost scaling into a basis. The tree is one of shortest paths by reduced cost towards a
 * root, so it is strongly feasible and its potentials are near the labels. Arcs with room both ways count as 0.
 */
export class WarmStart {
  /** Slot → its arc. */
  private readonly arcAt: Int32Array;
  private readonly distance: Float64Array;
  /** Node → the slot of its parent that leads to it. */
  private readonly via: Int32Array;
  private readonly order: Int32Array;
  private count: Int = 0;
  private readonly heap: NodeHeap;

  constructor(
    private readonly scaling: CostScaling,
    private readonly simplex: NetworkSimplex,
    private readonly pathBound: Float,
  ) {
    const { n, m } = simplex.network;
    this.arcAt = new Int32Array(2 * m);
    this.distance = new Float64Array(n);
    this.via = new Int32Array(n);
    this.order = new Int32Array(n + 1);
    this.heap = new NodeHeap(n);
  }

  load(): void {
    const { simplex, arcAt, distance } = this;
    const { label } = this.scaling;
    const { twin, residual, slotOf } = this.scaling.graph;
    const { n, m } = simplex.network;
    for (let arc = 0; arc < m; arc++) {
      const slot = slotOf[arc];
      if (slot === NONE) continue;
      arcAt[slot] = arc;
      arcAt[twin[slot]] = arc;
      if ((residual[slot] === 0) !== (simplex.turned[arc] === 1)) simplex.turn(arc);
    }
    let lowest = 0;
    for (let v = 0; v < n; v++) {
      distance[v] = Infinity;
      if (label[v] < label[lowest]) lowest = v;
    }
    this.order[0] = n;
    this.count = 1;
    simplex.tree.potential[n] = 0;
    this.grow(lowest);
    for (let v = 0; v < n; v++) if (distance[v] !== SETTLED) this.grow(v);
    simplex.tree.thread(this.order);
    this.settleFreeArcs();
  }

  /** All artificial arcs point up, so none can ever carry flow, and their costs may be anything. */
  private grow(top: Int): void {
    const { heap, distance, via, order } = this;
    const { label, unit } = this.scaling;
    const { n, first, middle, head, cost, residual, inward, used } = this.scaling.graph;
    const { parent, link, up, down, potential } = this.simplex.tree;
    via[top] = NONE;
    parent[top] = n;
    link[top] = ARTIFICIAL;
    up[top] = Infinity;
    down[top] = 0;
    potential[top] = Math.max(-this.pathBound, Math.min(this.pathBound, Math.floor(-label[top] * unit)));
    distance[top] = 0;
    heap.offer(top, 0);
    while (heap.size > 0) {
      const v = heap.take();
      const reached = distance[v];
      order[this.count++] = v;
      distance[v] = SETTLED;
      if (v !== top) this.attach(v);
      for (let slot = used[v] === 0 ? middle[v] : first[v], end = first[v + 1]; slot < end; slot++) {
        const u = head[slot];
        if (inward[slot] === 0 || distance[u] === SETTLED) continue;
        const reduced = (slot < middle[v] ? -cost[slot] : cost[slot]) + unit * (label[v] - label[u]);
        const length = residual[slot] > 0 ? reached : reached + Math.max(reduced, unit / 64);
        if (length >= distance[u]) continue;
        distance[u] = length;
        via[u] = slot;
        heap.offer(u, length);
      }
    }
  }

  private attach(v: Int): void {
    const { tail, cost } = this.simplex;
    const { parent, link, up, down, potential } = this.simplex.tree;
    const { head, twin, residual } = this.scaling.graph;
    const slot = this.via[v];
    const arc = this.arcAt[slot];
    parent[v] = head[twin[slot]];
    up[v] = residual[twin[slot]];
    down[v] = residual[slot];
    link[v] = 2 * arc + (tail[arc] === v ? 0 : 1);
    potential[v] = potential[parent[v]] + (tail[arc] === v ? -cost[arc] : cost[arc]);
  }

  /** Pivots in the arcs that are neither in the tree nor at a bound. */
  private settleFreeArcs(): void {
    const { simplex, via } = this;
    const { head, twin, residual, slotOf } = this.scaling.graph;
    for (let arc = 0; arc < simplex.network.m; arc++) {
      const slot = slotOf[arc];
      if (slot === NONE || residual[slot] === 0) continue;
      const back = twin[slot];
      if (residual[back] === 0 || via[head[slot]] === slot || via[head[back]] === back) continue;
      if (simplex.reducedCost(arc) < 0) {
        simplex.pivot(arc, residual[slot], residual[back]);
      } else {
        simplex.turn(arc);
        simplex.pivot(arc, residual[back], residual[slot]);
      }
    }
  }
}
