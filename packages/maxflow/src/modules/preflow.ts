import { type Float, type Int, toFloat } from '@anticlique/assembly';
import type { Meter } from '../meter.js';
import { NONE } from './none.js';

/** A relabelling costs about this many slots on top of those it scans. */
const RELABEL_COST = 12;

export type Capacities = Uint16Array | Int32Array | Float64Array;

/** The first phase of push-relabel, on the arrays of a `Residual`. */
export class Preflow {
  /** Global relabellings, and pushes. */
  rounds: Int = 0;
  moves: Float = 0;
  readonly excess: Float64Array;
  /** Node → a lower bound on its distance to a sink; the node count if it has none. */
  readonly label: Int32Array;
  /** Node → the first of its slots that may be admissible. */
  private readonly current: Int32Array;
  /** Label → a stack of its nodes with excess, linked by `nextActive`. */
  private readonly active: Int32Array;
  private readonly nextActive: Int32Array;
  /** Label → a list of all its nodes, linked by `next` and `previous`. */
  private readonly bucket: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly queue: Int32Array;
  private highestActive: Int = 0;
  private highest: Int;
  private relabelWork: Float = 0;

  constructor(
    private readonly n: Int,
    private readonly first: Int32Array,
    private readonly head: Int32Array,
    private readonly twin: Int32Array,
    private readonly residual: Capacities,
    private readonly sources: Int32Array,
    private readonly sinks: Int32Array,
    private readonly meter: Meter,
  ) {
    this.excess = new Float64Array(n);
    this.label = new Int32Array(n);
    this.current = new Int32Array(n);
    this.active = new Int32Array(n);
    this.nextActive = new Int32Array(n);
    this.bucket = new Int32Array(n);
    this.next = new Int32Array(n);
    this.previous = new Int32Array(n);
    this.queue = new Int32Array(n);
    // So that the first relabelling empties all lists.
    this.highest = n - 1;
  }

  /** Fills the arcs from the sources to nodes that can reach a sink. Returns true if `room` was too little. */
  flood(perArc: Float, room: Float): boolean {
    const { n, first, head, twin, residual, sources, label, excess } = this;
    this.relabelAll();
    if (this.meter.stopped) return false;
    let heldBack = false;
    for (let i = 0; i < sources.length; i++) {
      const source = sources[i];
      for (let slot = first[source]; slot < first[source + 1]; slot++) {
        const v = head[slot];
        if (label[v] === n) continue;
        const wanted = Math.min(residual[slot], perArc);
        const amount = Math.min(wanted, room);
        if (amount < wanted) heldBack = true;
        if (amount === 0) continue;
        if (excess[v] === 0) this.activate(v);
        residual[slot] -= amount;
        residual[twin[slot]] += amount;
        excess[v] += amount;
        room -= amount;
      }
    }
    return heldBack;
  }

  /** Moves excess until none of it can reach a sink. Sinks, at label 0, keep theirs. */
  drain(): void {
    const { n, meter, active, nextActive } = this;
    const relabelAllAfter = RELABEL_COST * toFloat(n) + this.first[n];
    while (this.highestActive > 0 && !meter.stopped) {
      const u = active[this.highestActive];
      if (u === NONE) {
        this.highestActive--;
        continue;
      }
      active[this.highestActive] = nextActive[u];
      this.discharge(u);
      if (this.relabelWork > relabelAllAfter) this.relabelAll();
    }
  }

  private discharge(u: Int): void {
    const { first, head, twin, residual, label, current, excess, active, nextActive } = this;
    const end = first[u + 1];
    let left = excess[u];
    do {
      const below = label[u] - 1;
      const start = current[u];
      let slot = start;
      for (; slot < end; slot++) {
        const room = residual[slot];
        if (room === 0) continue;
        const v = head[slot];
        if (label[v] !== below) continue;
        const amount = room < left ? room : left;
        residual[slot] = room - amount;
        residual[twin[slot]] += amount;
        if (excess[v] === 0) {
          nextActive[v] = active[below];
          active[below] = v;
          if (below > this.highestActive) this.highestActive = below;
        }
        excess[v] += amount;
        this.moves++;
        if ((left -= amount) === 0) break;
      }
      current[u] = slot;
      this.meter.spend(slot - start + 1);
    } while (left > 0 && this.relabel(u));
    excess[u] = left;
  }

  /** Returns false if `u` turns out to be cut off from the sinks. */
  private relabel(u: Int): boolean {
    const { n, first, head, residual, label, bucket, next, previous } = this;
    const old = label[u];
    if (bucket[old] === u && next[u] === NONE) {
      this.closeGap(old);
      return false;
    }
    if (bucket[old] === u) bucket[old] = next[u];
    else next[previous[u]] = next[u];
    if (next[u] !== NONE) previous[next[u]] = previous[u];

    const start = first[u];
    const end = first[u + 1];
    let lowest = n - 1;
    let slot = start;
    for (; slot < end; slot++) {
      if (residual[slot] === 0 || label[head[slot]] >= lowest) continue;
      lowest = label[head[slot]];
      this.current[u] = slot;
      if (lowest === old) break;
    }
    this.relabelWork += end - start + RELABEL_COST;
    this.meter.spend(slot - start);
    label[u] = lowest + 1;
    if (lowest + 1 === n) return false;
    this.enlist(u);
    return true;
  }

  /** No node stays at label `gap`, so none at or above it can reach a sink. */
  private closeGap(gap: Int): void {
    const { label, bucket, next, active } = this;
    for (let level = gap; level <= this.highest; level++) {
      for (let v = bucket[level]; v !== NONE; v = next[v]) label[v] = this.n;
      bucket[level] = active[level] = NONE;
    }
    this.highest = gap - 1;
  }

  /** Sets every label to the true distance, by a search back from the sinks. */
  relabelAll(): void {
    const { n, first, head, twin, residual, sources, sinks, label, queue, current, excess } = this;
    this.rounds++;
    label.fill(n);
    this.bucket.fill(NONE, 0, this.highest + 1);
    this.active.fill(NONE, 0, this.highest + 1);
    this.highest = this.highestActive = 0;
    this.relabelWork = 0;
    let size = 0;
    for (; size < sinks.length; size++) label[(queue[size] = sinks[size])] = 0;
    // For the length of the search, sources pass for found.
    for (let i = 0; i < sources.length; i++) label[sources[i]] = 0;
    for (let i = 0; i < size; i++) {
      const u = queue[i];
      const end = first[u + 1];
      if (this.meter.spend(end - first[u])) break;
      for (let slot = first[u]; slot < end; slot++) {
        const v = head[slot];
        if (label[v] !== n || residual[twin[slot]] === 0) continue;
        label[v] = label[u] + 1;
        current[v] = first[v];
        queue[size++] = v;
        this.enlist(v);
        if (excess[v] > 0) this.activate(v);
      }
    }
    for (let i = 0; i < sources.length; i++) label[sources[i]] = n;
  }

  /** @inline */
  private enlist(v: Int): void {
    const level = this.label[v];
    const second = (this.next[v] = this.bucket[level]);
    if (second !== NONE) this.previous[second] = v;
    this.bucket[level] = v;
    if (level > this.highest) this.highest = level;
  }

  /** @inline */
  private activate(v: Int): void {
    const level = this.label[v];
    this.nextActive[v] = this.active[level];
    this.active[level] = v;
    if (level > this.highestActive) this.highestActive = level;
  }
}
