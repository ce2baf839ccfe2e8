// The primal network simplex method, with block pricing and strongly feasible trees (Cunningham), which cannot cycle:
// every node can always send flow up to the root. The root is an extra node, joined by artificial arcs.
// An arc outside the tree is stored pointing the way in which it has room, and tree arcs have reduced cost 0, so any
// arc of negative reduced cost may enter. Only the likeliest arcs are priced until none of them improves.
// A pivot takes time for its cycle, and for the smaller of the two parts into which the leaving arc cuts the tree.
import { type Float, type Int, toFloat, toInt } from '@anticlique/assembly';
import type { Meter } from '../meter.js';
import { FIRST_CANDIDATES, FIRST_SHARE, LATER_CANDIDATES, PRICING_SHARE } from '../tuning.js';
import { Candidates } from './candidates.js';
import { INFEASIBLE, INTERRUPTED, type Network, OPTIMAL, UNBOUNDED, UNFINISHED } from './network.js';
import { NONE } from './none.js';
import { Sample, SAMPLE_SIZE, samplePosition } from './sample.js';
import { ARTIFICIAL, SpanningTree } from './spanning-tree.js';

export class NetworkSimplex {
  readonly tree: SpanningTree;
  /** Arc → its ends and cost as it points now, and 1 if that is against the network's direction. */
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly cost: Float64Array;
  readonly turned: Uint8Array;
  private readonly candidates: Candidates;
  private readonly chosen: Int32Array;
  private work: Float = 0;
  private readonly sample: Sample = new Sample();

  constructor(
    readonly network: Network,
    private readonly pathBound: Float,
    private readonly meter: Meter,
  ) {
    const { n, m, from, to, cost } = network;
    this.tree = new SpanningTree(n + 1);
    this.tail = new Int32Array(m);
    this.head = new Int32Array(m);
    this.cost = new Float64Array(m);
    this.turned = new Uint8Array(m);
    this.candidates = new Candidates(m);
    this.chosen = new Int32Array(m);
    for (let arc = 0; arc < m; arc++) {
      this.tail[arc] = from[arc];
      this.head[arc] = to[arc];
      this.cost[arc] = cost[arc];
    }
  }

  /** Sends all supply through the root, at a cost above that of any path. */
  startCold(): void {
    const { n, m, supply } = this.network;
    const { parent, link, up, down, potential } = this.tree;
    const order = new Int32Array(n + 1);
    this.chooseCandidates(Math.max(FIRST_CANDIDATES, (FIRST_SHARE * toFloat(m)) / toFloat(n)));
    order[0] = n;
    for (let v = 0; v < n; v++) {
      order[v + 1] = v;
      parent[v] = n;
      link[v] = ARTIFICIAL;
      up[v] = supply[v] < 0 ? -supply[v] : Infinity;
      down[v] = supply[v] < 0 ? Infinity : supply[v];
      potential[v] = supply[v] < 0 ? this.pathBound : 0;
    }
    this.tree.thread(order);
  }

  /** Pivots to the end, or until it has done this much work. */
  run(allowance: Float): Int {
    /** A running mean over the last 64 or so. */
    let pivotWork: Float = 0;
    for (this.work = 0; this.work < allowance;) {
      const arc = this.candidates.best(this.tree.potential, toInt(PRICING_SHARE * pivotWork));
      this.spend(this.candidates.scanned);
      const before = this.work;
      if (arc === NONE) {
        if (!this.chooseCandidates(LATER_CANDIDATES)) return OPTIMAL;
      } else if (!this.pivot(arc, this.network.capacity[arc], 0)) {
        return UNBOUNDED;
      }
      if (arc !== NONE) pivotWork += (this.work - before - pivotWork) / 64;
      if (this.meter.stopped) return INTERRUPTED;
    }
    this.candidates.clear();
    return UNFINISHED;
  }

  /** The problem is infeasible if an artificial arc still carries flow. */
  readOptimum(flow: Float64Array, potential: Float64Array): Int {
    const { turned } = this;
    const { n, m, capacity } = this.network;
    const { link, up, down } = this.tree;
    for (let arc = 0; arc < m; arc++) if (turned[arc] === 1) flow[arc] = capacity[arc];
    for (let v = 0; v < n; v++) {
      potential[v] = this.tree.potential[v];
      const arc = link[v] >> 1;
      if (arc >= 0) flow[arc] = (link[v] & 1) === turned[arc] ? down[v] : up[v];
      else if (up[v] > 0 && down[v] > 0) return INFEASIBLE;
    }
    return OPTIMAL;
  }

  reducedCost(arc: Int): Float {
    const { potential } = this.tree;
    return this.cost[arc] + potential[this.tail[arc]] - potential[this.head[arc]];
  }

  turn(arc: Int): void {
    const tail = this.tail[arc];
    this.tail[arc] = this.head[arc];
    this.head[arc] = tail;
    this.cost[arc] = -this.cost[arc];
    this.turned[arc] ^= 1;
    this.candidates.update(arc, this.tail[arc], tail, this.cost[arc]);
  }

  /**
   * Sends as much as fits round the cycle of an arc that has `room` its own way and `backRoom` the other way.
   * Returns false if there is no limit.
   */
  pivot(arc: Int, room: Float, backRoom: Float): boolean {
    const { tree } = this;
    const { parent, size, up, down } = tree;
    const tail = this.tail[arc];
    const head = this.head[arc];
    // Of the narrowest arcs the last leaves, going round from the apex. That keeps the tree strongly feasible.
    let tailRoom = Infinity;
    let headRoom = Infinity;
    let tailTop = NONE;
    let headTop = NONE;
    let apex = tail;
    let steps = 0;
    for (let v = head; apex !== v; steps++) {
      if (size[apex] < size[v]) {
        if (down[apex] < tailRoom) tailRoom = down[(tailTop = apex)];
        apex = parent[apex];
      } else {
        if (up[v] <= headRoom) headRoom = up[(headTop = v)];
        v = parent[v];
      }
    }
    this.spend(steps);
    const amount = Math.min(Math.min(tailRoom, headRoom), room);
    if (amount === Infinity) return false;
    if (amount > 0) {
      tree.sendUp(tail, apex, -amount);
      tree.sendUp(head, apex, amount);
    }
    const onHeadSide = headRoom === amount;
    if (!onHeadSide && room === amount) {
      this.turn(arc);
      return true;
    }
    const leaving = tree.link[onHeadSide ? headTop : tailTop];
    if (leaving >= 0 && (leaving & 1) !== (onHeadSide ? 1 : 0)) this.turn(leaving >> 1);
    const reduced = this.reducedCost(arc);
    if (onHeadSide) tree.rehang(headTop, head, tail, apex, 2 * arc + 1, backRoom + amount, room - amount);
    else tree.rehang(tailTop, tail, head, apex, 2 * arc, room - amount, backRoom + amount);
    this.spend(tree.shift(onHeadSide ? head : tail, onHeadSide ? reduced : -reduced, this.pathBound));
    return true;
  }

  /** Takes every arc that may enter, and about `perNode` times n that nearly may. Returns false if none may. */
  private chooseCandidates(perNode: Float): boolean {
    const { tail, head, cost, chosen, sample } = this;
    const { n, m, capacity } = this.network;
    const { potential } = this.tree;
    if (m === 0) return false;
    sample.size = 0;
    for (let i = 0; i < SAMPLE_SIZE; i++) sample.add(this.reducedCost(samplePosition(i, m)));
    const threshold = Math.max(sample.quantile((perNode * toFloat(n)) / toFloat(m)), 0);
    let count = 0;
    let improves = false;
    for (let arc = 0; arc < m; arc++) {
      const reduced = cost[arc] + potential[tail[arc]] - potential[head[arc]];
      if (reduced > threshold || capacity[arc] === 0) continue;
      if (reduced < 0) improves = true;
      chosen[count++] = arc;
    }
    this.candidates.load(chosen, count, tail, head, cost);
    this.spend(m);
    return improves;
  }

  private spend(steps: Int): void {
    this.work += toFloat(steps);
    this.meter.spend(steps);
  }
}
