import type { Float, Int } from '@anticlique/assembly';
import type { Network } from './network.js';
import { NONE } from './none.js';

/**
 * A residual network with costs, as compressed sparse rows. Arcs of negative cost start full and are turned round, so
 * that no forward slot costs less than 0. A node's forward slots come first, and then the twins of those that enter it.
 */
export class CostResidual {
  readonly n: Int;
  /** Node → its first slot, and its first backward slot. */
  readonly first: Int32Array;
  readonly middle: Int32Array;
  readonly head: Int32Array;
  readonly twin: Int32Array;
  /** Slot → the absolute cost of its arc. */
  readonly cost: Float64Array;
  readonly residual: Float64Array;
  /** Slot → 1 if its twin has room, so that a backward search never loads a twin. */
  readonly inward: Uint8Array;
  /** Node → 0 if no flow passes it, so that half its slots can be skipped. */
  readonly used: Uint8Array;
  readonly excess: Float64Array;
  /** Arc → the slot that leads its way, or NONE if it has no capacity or is a loop, whose flow would break the labels. */
  readonly slotOf: Int32Array;

  constructor(network: Network) {
    const { n, m } = network;
    this.n = n;
    this.first = new Int32Array(n + 1);
    this.middle = new Int32Array(n);
    this.head = new Int32Array(2 * m);
    this.twin = new Int32Array(2 * m);
    this.cost = new Float64Array(2 * m);
    this.residual = new Float64Array(2 * m);
    this.inward = new Uint8Array(2 * m);
    this.used = new Uint8Array(n);
    this.excess = new Float64Array(n);
    this.slotOf = new Int32Array(m);
    this.fill(network);
  }

  /** Moves flow along a slot of `u`. */
  push(u: Int, slot: Int, amount: Float): void {
    const { residual, inward, excess, used } = this;
    const back = this.twin[slot];
    const v = this.head[slot];
    residual[back] += amount;
    residual[slot] -= amount;
    inward[slot] = 1;
    if (residual[slot] === 0) inward[back] = 0;
    excess[u] -= amount;
    excess[v] += amount;
    used[u] = 1;
    used[v] = 1;
  }

  private fill(network: Network): void {
    const { n, m, from, to, capacity, supply } = network;
    const { first, middle, head, twin, cost, residual, inward, excess, slotOf } = this;
    const back = new Int32Array(n);
    for (let arc = 0; arc < m; arc++) {
      if (capacity[arc] === 0 || from[arc] === to[arc]) continue;
      back[from[arc]] += 1;
      back[to[arc]] += 1;
    }
    for (let v = 0; v < n; v++) {
      middle[v] = first[v];
      back[v] += first[v];
      first[v + 1] = back[v];
      excess[v] = supply[v];
    }
    for (let arc = 0; arc < m; arc++) {
      slotOf[arc] = NONE;
      if (capacity[arc] === 0 || from[arc] === to[arc]) continue;
      const price = network.cost[arc];
      const u = price < 0 ? to[arc] : from[arc];
      const v = price < 0 ? from[arc] : to[arc];
      const forward = middle[u];
      const backward = back[v] - 1;
      middle[u] = forward + 1;
      back[v] = backward;
      slotOf[arc] = price < 0 ? backward : forward;
      head[forward] = v;
      head[backward] = u;
      twin[forward] = backward;
      twin[backward] = forward;
      cost[forward] = Math.abs(price);
      cost[backward] = Math.abs(price);
      residual[forward] = capacity[arc];
      inward[backward] = 1;
      if (price >= 0) continue;
      excess[u] += capacity[arc];
      excess[v] -= capacity[arc];
    }
  }
}
