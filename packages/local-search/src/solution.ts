import { type Float, type Int, toFloat } from '@anticlique/assembly';
import { Tallies } from './tallies.js';

/** What a solution reads of a `Graph`, which a module cannot import. */
export class Adjacency {
  constructor(
    readonly n: Int,
    readonly weights: Float64Array,
    readonly offsets: Int32Array,
    readonly targets: Int32Array,
  ) {}
}

/**
 * An independent set under local search. A change costs the degree of the vertex changed, can be undone from a log,
 * and the best set seen is kept at the cost of the changes since the last one. Treat the arrays as read-only.
 */
export class Solution<Lists extends Adjacency> {
  /** Vertex → 1 if it is in the set. */
  readonly chosen: Uint8Array;
  readonly bestSet: Uint8Array;
  readonly tallies: Tallies;
  /** The vertices inserted or removed since `commit`, oldest first. */
  log: Int32Array;
  logLength: Int = 0;
  weight: Float = 0;
  size: Int = 0;
  bestWeight: Float = 0;
  /** Adjacency entries visited since `takeWork`. Searches add their own scans. */
  work: Int = 0;
  private logRoom: Int;
  /** The vertices that may differ from the best set, each listed once. */
  private readonly drifted: Int32Array;
  private driftedCount: Int = 0;
  private readonly isDrifted: Uint8Array;

  /** It is empty once `clear` has passed every vertex. A module cannot let the log grow beyond its first room. */
  constructor(
    readonly graph: Lists,
    logRoom: Int,
  ) {
    const { n } = graph;
    this.tallies = Tallies.of(n);
    this.chosen = new Uint8Array(n);
    this.bestSet = new Uint8Array(n);
    this.isDrifted = new Uint8Array(n);
    this.drifted = new Int32Array(n + 1);
    this.log = new Int32Array(logRoom);
    this.logRoom = logRoom;
  }

  clear(from: Int, to: Int): void {
    const { tallies } = this;
    const { weights } = this.graph;
    for (let v = from; v < to; v++) tallies.clear(v, weights[v]);
    this.chosen.fill(0, from, to);
    this.bestSet.fill(0, from, to);
    this.isDrifted.fill(0, from, to);
  }

  /** Whether `v` is outside the set and has no neighbour in it. */
  isFree(v: Int): boolean {
    return this.chosen[v] === 0 && this.tallies.count(v) === 0;
  }

  /** Inserts a free vertex, or removes a chosen one. */
  flip(v: Int): void {
    if (this.logLength === this.logRoom) this.growLog();
    this.log[this.logLength++] = v;
    this.toggle(v);
  }

  /** Inserts a vertex that is not chosen, and evicts its neighbours. The weight rises by its slack. */
  force(v: Int): void {
    const { chosen, tallies } = this;
    const { offsets, targets } = this.graph;
    for (let arc = offsets[v]; tallies.count(v) > 1; arc++) if (chosen[targets[arc]]) this.flip(targets[arc]);
    if (tallies.count(v) === 1) this.flip(tallies.mates(v));
    this.flip(v);
  }

  /** Undoes changes until the log has the given length; by default, all since `commit`. */
  rollback(length: Int = 0): void {
    while (this.logLength > length) this.toggle(this.log[--this.logLength]);
  }

  /** Empties the log, and records the set if none so far was heavier. Call it often: the log grows until then. */
  commit(): void {
    const { log, drifted, isDrifted, bestSet, chosen } = this;
    let count = this.driftedCount;
    while (this.logLength > 0) {
      const v = log[--this.logLength];
      drifted[count] = v;
      count += 1 - isDrifted[v];
      isDrifted[v] = 1;
    }
    if (this.weight >= this.bestWeight) {
      this.bestWeight = this.weight;
      while (count > 0) {
        const v = drifted[--count];
        isDrifted[v] = 0;
        bestSet[v] = chosen[v];
      }
    }
    this.driftedCount = count;
  }

  /** Returns `work` and zeroes it, for `budget.spend(solution.takeWork())`. */
  takeWork(): Int {
    const { work } = this;
    this.work = 0;
    return work;
  }

  private toggle(v: Int): void {
    const { chosen } = this;
    const { offsets, targets, weights } = this.graph;
    const sign = 1 - 2 * chosen[v];
    const weight = weights[v];
    const first = offsets[v];
    const end = offsets[v + 1];
    chosen[v] ^= 1;
    this.tallies.announce(v, sign, weight, targets, first, end);
    this.weight += toFloat(sign) * weight;
    this.size += sign;
    this.work += end - first + 2;
  }

  /** @noinline */
  private growLog(): void {
    const old = this.log;
    this.log = new Int32Array((this.logRoom *= 2));
    for (let i = 0; i < this.logLength; i++) this.log[i] = old[i];
  }
}
