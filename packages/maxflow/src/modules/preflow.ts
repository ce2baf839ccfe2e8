import type { Float, Int } from '@anticlique/assembly';
import type { Meter } from '../meter.js';
import { NONE } from './none.js';

/** A relabelling costs about this many slots on top of those it scans. */
const RELABEL_COST = 12;
/** The same for each node of a global relabelling. */
const RELABEL_ALL_COST = 12.0;

export type Capacities = Uint16Array | Int32Array | Float64Array;

/** The first phase of push-relabel, on the arrays of a `Residual`. */
export class Preflow {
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
    private readonly sources: readonly Int[] | Int32Array,
    private readonly sinks: readonly Int[] | Int32Array,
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
    const { n, first, head, twin, residual, sources, label, excess, meter } = this;
    this.relabelAll();
    if (meter.stopped) return false;
    let heldBack = false;
    for (const source of sources) {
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
    const { n, first, meter, active, nextActive } = this;
    while (this.highestActive > 0 && !meter.stopped) {
      const u = active[this.highestActive];
      if (u === NONE) {
        this.highestActive--;
        continue;
      }
      active[this.highestActive] = nextActive[u];
      this.discharge(u);
      if (this.relabelWork > RELABEL_ALL_COST * n + first[n]) this.relabelAll();
    }
  }

  private discharge(u: Int): void {
    const { first, head, twin, residual, label, current, excess, meter } = this;
    const end = first[u + 1];
    let left = excess[u];
    do {
      const below = label[u] - 1;
      let slot = current[u];
      for (; slot < end; slot++) {
        const room = residual[slot];
        if (room === 0) continue;
        const v = head[slot];
        if (label[v] !== below) continue;
        const amount = room < left ? room : left;
        residual[slot] = room - amount;
        residual[twin[slot]] += amount;
        if (excess[v] === 0) this.activate(v);
        excess[v] += amount;
        meter.moves++;
        if ((left -= amount) === 0) break;
      }
      meter.spend(slot - current[u] + 1);
      current[u] = slot;
    } while (left > 0 && this.relabel(u));
    excess[u] = left;
  }

  /** Returns false if `u` turns out to be cut off from the sinks. */
  private relabel(u: Int): boolean {
    const { n, first, head, residual, label, bucket, next, previous } = this;
    const old = label[u];
    const after = next[u];
    if (bucket[old] === u && after === NONE) {
      this.closeGap(old);
      return false;
    }
    if (bucket[old] === u) bucket[old] = after;
    else next[previous[u]] = after;
    if (after !== NONE) previous[after] = previous[u];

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
    if ((label[u] = lowest + 1) === n) return false;
    this.enlist(u);
    return true;
  }

  /** No node stays at label `gap`, so none at or above it can reach a sink. */
  private closeGap(gap: Int): void {
    const { n, label, bucket, next, active } = this;
    for (let level = gap; level <= this.highest; level++) {
      for (let v = bucket[level]; v !== NONE; v = next[v]) label[v] = n;
      bucket[level] = active[level] = NONE;
    }
    this.highest = gap - 1;
  }

  /** Sets every label to the true distance, by a search back from the sinks. */
  relabelAll(): void {
    const { n, first, head, twin, residual, sources, sinks, label, queue, current, excess, meter } = this;
    meter.rounds++;
    label.fill(n);
    this.bucket.fill(NONE, 0, this.highest + 1);
    this.active.fill(NONE, 0, this.highest + 1);
    this.relabelWork = this.highest = this.highestActive = 0;
    let size = 0;
    for (const sink of sinks) label[(queue[size++] = sink)] = 0;
    // For the length of the search, sources pass for found.
    for (const source of sources) label[source] = 0;
    for (let i = 0; i < size; i++) {
      const u = queue[i];
      const end = first[u + 1];
      if (meter.spend(end - first[u])) break;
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
    for (const source of sources) label[source] = n;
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
