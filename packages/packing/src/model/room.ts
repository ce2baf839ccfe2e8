import { Marks } from '@anticlique/graph';
import type { Problem } from './problem.js';

/** Rows are kept in blocks of 2 to this power. */
const SHIFT = 6;
const BLOCK = 1 << SHIFT;

/**
 * A choice that is built item by item, and what it leaves of each row. A long use changes whole blocks of rows at once,
 * so that a pass over the items does not cost their overlaps.
 */
export class Room {
  /** Item → 1 if it is chosen. */
  readonly chosen: Uint8Array;
  weight = 0;
  /** Row → what is left of it, but for its block's `taken`. */
  private readonly left: Float64Array;
  /** Block → what is taken from all its rows, and the least of their `left`, or NaN until that is needed. */
  private readonly taken: Float64Array;
  private readonly lowest: Float64Array;
  /** Resource → what is left of all its rows at least. */
  private readonly surely: Float64Array;
  /** The resources of the item in question, whose uses of one may overlap each other. */
  private readonly seen: Marks;

  constructor(readonly problem: Problem) {
    const { n, capacities, resourceOf, firstRow } = problem;
    this.chosen = new Uint8Array(n);
    this.left = capacities.slice();
    this.seen = new Marks(firstRow.length);
    this.taken = new Float64Array((capacities.length >> SHIFT) + 1);
    this.lowest = new Float64Array(this.taken.length).fill(NaN);
    const surely = (this.surely = new Float64Array(firstRow.length).fill(Infinity));
    for (let row = 0; row < capacities.length; row++) {
      if (capacities[row] < surely[resourceOf[row]]) surely[resourceOf[row]] = capacities[row];
    }
  }

  leftOf(row: number): number {
    return this.left[row] - this.taken[row >> SHIFT];
  }

  /** Whether the item is not chosen yet, and could be. */
  fits(item: number): boolean {
    const { chosen, surely } = this;
    const { firstUse, from, to, amounts, resourceOf, firstRival, rivals } = this.problem;
    if (chosen[item]) return false;
    for (let at = firstRival[item]; at < firstRival[item + 1]; at++) if (chosen[rivals[at]]) return false;
    let mayOverlap = false;
    this.seen.clear();
    for (let use = firstUse[item]; use < firstUse[item + 1]; use++) {
      const resource = resourceOf[from[use]];
      if (amounts[use] > surely[resource] && !this.holds(from[use], to[use], amounts[use])) return false;
      mayOverlap ||= this.seen.has(resource);
      this.seen.add(resource);
    }
    if (!mayOverlap) return true;
    this.take(item, 1);
    let fits = true;
    for (let use = firstUse[item]; use < firstUse[item + 1]; use++) fits &&= this.holds(from[use], to[use], 0);
    this.take(item, -1);
    return fits;
  }

  add(item: number): void {
    this.chosen[item] = 1;
    this.weight += this.problem.weights[item];
    this.take(item, 1);
  }

  remove(item: number): void {
    this.chosen[item] = 0;
    this.weight -= this.problem.weights[item];
    this.take(item, -1);
  }

  /** Adds those that fit, in turn. */
  fill(items: ArrayLike<number>): this {
    for (let i = 0; i < items.length; i++) if (this.fits(items[i])) this.add(items[i]);
    return this;
  }

  private take(item: number, sign: number): void {
    const { left, taken, lowest } = this;
    const { firstUse, from, to, amounts, resourceOf } = this.problem;
    for (let use = firstUse[item]; use < firstUse[item + 1]; use++) {
      const amount = sign * amounts[use];
      const end = to[use];
      this.surely[resourceOf[from[use]]] -= amount;
      for (let row = from[use]; row < end;) {
        const block = row >> SHIFT;
        const stop = Math.min((block + 1) << SHIFT, end);
        if (stop - row === BLOCK) taken[block] += amount;
        else for (lowest[block] = NaN; row < stop; row++) left[row] -= amount;
        row = stop;
      }
    }
  }

  private holds(first: number, end: number, amount: number): boolean {
    const { left, taken } = this;
    for (let row = first; row < end;) {
      const block = row >> SHIFT;
      const stop = Math.min((block + 1) << SHIFT, end);
      const needed = amount + taken[block];
      if (stop - row < BLOCK) {
        for (; row < stop; row++) if (left[row] < needed) return false;
      } else if (this.lowestIn(block) < needed) return false;
      row = stop;
    }
    return true;
  }

  private lowestIn(block: number): number {
    const { left, lowest } = this;
    if (!Number.isNaN(lowest[block])) return lowest[block];
    let least = Infinity;
    for (let row = block << SHIFT, end = row + BLOCK; row < end; row++) if (left[row] < least) least = left[row];
    return (lowest[block] = least);
  }
}
