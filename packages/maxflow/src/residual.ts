import { checkCapacity, checkCount, checkNode } from './checks.js';
import { FlowError } from './errors.js';
import type { Capacities } from './modules/preflow.js';

/** A network as parallel arrays, indexed by arc id. */
export interface ArcArrays {
  nodeCount: number;
  from: ArrayLike<number>;
  to: ArrayLike<number>;
  capacity: ArrayLike<number>;
  /** What each arc may carry backwards; 0 if absent. Pass `capacity` again for an undirected network. */
  reverseCapacity?: ArrayLike<number>;
}

export const SOURCE = 1;
export const SINK = 2;

/** The size from which a capacity counts as huge, given the smallest that is not whole. */
export function hugeBeside(fraction: number): number {
  return Math.min(2 ** 52, 2 ** 20 * Math.max(fraction, 1));
}

/**
 * The narrowest array that holds every residual exactly, since touching fresh memory is most of the cost of building.
 * No residual exceeds `widest`, the largest sum of an arc's two capacities.
 */
function capacityKind(widest: number, integral: boolean) {
  return !integral || widest >= 2 ** 31 ? Float64Array : widest >= 2 ** 16 ? Int32Array : Uint16Array;
}

/** Turns both counts of each node into the slot at which its own arcs end. Returns the number of slots. */
function accumulate(leaving: Int32Array, entering: Int32Array): number {
  let slots = 0;
  for (let v = 0; v < leaving.length; v++) {
    const middle = slots + leaving[v];
    slots = middle + entering[v];
    leaving[v] = entering[v] = middle;
  }
  return slots;
}

/** The residual network as compressed sparse rows. Each arc has two slots, one at either end, which are twins. */
export class Residual {
  /** The number of nodes. */
  readonly n: number;
  /** Node → its first slot; its slots end where the next node's start. */
  readonly first: Int32Array;
  /** Slot → the node it leads to. */
  readonly head: Int32Array;
  /** Slot → the slot that leads back. */
  readonly twin: Int32Array;
  /** Slot → what it can carry when nothing flows. */
  initial: Capacities;
  /** Slot → what it can still carry. `widen` replaces both arrays, so they must not be kept between solves. */
  residual: Capacities;
  /** Arc → its forward slot, or -1 for a loop. */
  readonly slotOf: Int32Array;
  /** Node → SOURCE, SINK or 0. */
  readonly role: Uint8Array;
  /**
   * A flow is read off the smaller capacity of its arc. If both are above this size, rounding would lose it,
   * so the arc is split into two that run one way each.
   */
  readonly huge: number;
  /** Arc → the slot of its backward half, or -1. Absent if no arc is split. */
  backwardHalves: Int32Array | undefined;
  readonly integral: boolean;
  /** How many arcs have different capacities in their two directions. */
  lopsidedArcs = 0;
  openBothWays = true;
  /** False only if no capacity is infinite. */
  hasInfinite: boolean;

  constructor(arcs: ArcArrays) {
    const { nodeCount, from, to, capacity, reverseCapacity } = arcs;
    const arcCount = from.length;
    checkCount(nodeCount, 'nodes');
    checkCount(arcCount, 'arcs');
    if (to.length !== arcCount || capacity.length !== arcCount || (reverseCapacity ?? to).length !== arcCount) {
      throw new FlowError('invalid-size', 'The arrays of the arcs differ in length');
    }
    this.n = nodeCount;
    const first = (this.first = new Int32Array(nodeCount + 1));
    const entering = new Int32Array(nodeCount + 1);
    const [smallestFraction, widest] = this.inspect(arcs, entering);
    const huge = (this.huge = hugeBeside(smallestFraction));
    this.integral = smallestFraction === Infinity;
    this.hasInfinite = widest === Infinity;
    for (let arc = 0; widest > huge && reverseCapacity && arc < arcCount; arc++) {
      if (reverseCapacity[arc] <= huge || capacity[arc] <= huge || from[arc] === to[arc]) continue;
      first[to[arc]]++;
      entering[from[arc]]++;
    }
    const slots = accumulate(first, entering);

    // One buffer, since allocations dominate the cost of a small network.
    const Kind = capacityKind(widest, this.integral);
    const bytes = Kind.BYTES_PER_ELEMENT * slots;
    const buffer = new ArrayBuffer(2 * bytes + 8 * slots + 4 * arcCount + nodeCount);
    this.initial = new Kind(buffer, 0, slots);
    this.residual = new Kind(buffer, bytes, slots);
    this.head = new Int32Array(buffer, 2 * bytes, slots);
    this.twin = new Int32Array(buffer, 2 * bytes + 4 * slots, slots);
    this.slotOf = new Int32Array(buffer, 2 * bytes + 8 * slots, arcCount);
    this.role = new Uint8Array(buffer, buffer.byteLength - nodeCount);
    this.backwardHalves = undefined;
    this.fillSlots(arcs, entering);
    this.residual.set(this.initial);
  }

  push(slot: number, amount: number): void {
    this.residual[slot] -= amount;
    this.residual[this.twin[slot]] += amount;
  }

  /** The net flow along a slot; negative if it runs the other way. */
  flow(slot: number): number {
    const { initial, residual } = this;
    const back = this.twin[slot];
    if (residual[slot] === 0) return initial[slot];
    if (residual[back] === 0) return 0 - initial[back];
    return initial[slot] < initial[back]
      ? Math.max(initial[slot] - residual[slot], -initial[back])
      : Math.min(residual[back] - initial[back], initial[slot]);
  }

  arcFlow(arc: number): number {
    if (this.slotOf[arc] < 0) return 0;
    const backwardHalf = this.backwardHalves?.[arc] ?? -1;
    return this.flow(this.slotOf[arc]) - (backwardHalf < 0 ? 0 : this.flow(backwardHalf));
  }

  /** The number of slots at these nodes. */
  volume(nodes: readonly number[]): number {
    let sum = 0;
    for (const v of nodes) sum += this.first[v + 1] - this.first[v];
    return sum;
  }

  /** Makes the capacities able to hold an arc with these two, and keeps the flow. */
  widen(forward: number, backward: number): void {
    const Kind = capacityKind(forward + backward, this.integral);
    if (Kind.BYTES_PER_ELEMENT <= this.initial.BYTES_PER_ELEMENT) return;
    this.initial = new Kind(this.initial);
    this.residual = new Kind(this.residual);
  }

  /** Checks the arcs, and counts those that leave each node in `first` and those that enter it in `entering`. */
  private inspect({ nodeCount, from, to, capacity, reverseCapacity }: ArcArrays, entering: Int32Array): number[] {
    const { first } = this;
    let smallestFraction = Infinity;
    let widest = 0;
    for (let arc = 0; arc < from.length; arc++) {
      const u = from[arc];
      const v = to[arc];
      const forward = capacity[arc];
      const backward = reverseCapacity ? reverseCapacity[arc] : 0;
      checkCapacity(forward, arc);
      checkCapacity(backward, arc);
      checkNode(u, nodeCount);
      checkNode(v, nodeCount);
      if (Math.floor(forward) !== forward) smallestFraction = Math.min(smallestFraction, forward);
      if (Math.floor(backward) !== backward) smallestFraction = Math.min(smallestFraction, backward);
      if (forward !== backward) this.lopsidedArcs++;
      if (forward === 0 || backward === 0) this.openBothWays = false;
      if (forward + backward > widest) widest = forward + backward;
      if (u === v) continue;
      first[u]++;
      entering[v]++;
    }
    return [smallestFraction, widest];
  }

  /**
   * A node's own arcs come before the twins of its incoming arcs, so that searches try new flow first. `first` and
   * `entering` both start where the two kinds meet and move apart, which leaves `first` as it should be.
   */
  private fillSlots({ from, to, capacity, reverseCapacity }: ArcArrays, entering: Int32Array): void {
    const { slotOf, huge } = this;
    for (let arc = from.length - 1; arc >= 0; arc--) {
      const u = from[arc];
      const v = to[arc];
      let backward = reverseCapacity ? reverseCapacity[arc] : 0;
      if (backward > huge && capacity[arc] > huge && u !== v) {
        (this.backwardHalves ??= new Int32Array(from.length).fill(-1))[arc] = this.place(v, u, backward, 0, entering);
        backward = 0;
      }
      slotOf[arc] = u === v ? -1 : this.place(u, v, capacity[arc], backward, entering);
    }
  }

  private place(u: number, v: number, forward: number, backward: number, entering: Int32Array): number {
    const { head, twin, initial } = this;
    const slot = --this.first[u];
    const other = entering[v]++;
    head[slot] = v;
    head[other] = u;
    twin[slot] = other;
    twin[other] = slot;
    initial[slot] = forward;
    initial[other] = backward;
    return slot;
  }
}
