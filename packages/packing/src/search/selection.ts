// Problem: keep a choice that fits while items come and go, and tell what an item would have to evict.
// Method: a row of an exclusive resource knows the group that holds it. A row of a pooled one knows what is left, and
// the chosen uses that start there, among which the victims are sought that free the most for the least.
// Invariant: the choice fits between any two calls.
// Cost: the rows of the item and of its victims.
import { IntList, Marks, type Random } from '@anticlique/graph';
import type { maximumClosure } from '@anticlique/maxflow';
import { groupByKey } from '../model/problem.js';
import { TUNING } from '../tuning.js';
import type { Grouped } from './grouped.js';

export const NONE = -1;
export type Closure = typeof maximumClosure;

export class Selection {
  weight = 0;
  work = 0;
  /** Group → its chosen item, and what the search would lose with that. */
  readonly holders: Int32Array;
  readonly worths: Float64Array;
  /** Row → the group that holds it, if it is exclusive; and else what is left of it. */
  readonly owners: Int32Array;
  readonly left: Float64Array;
  /** The heaviest choice that has been noted, as `holders`. */
  readonly best: Int32Array;
  bestWeight = 0;
  /** The groups that have changed since. */
  private readonly changed = new IntList();
  private readonly hasChanged: Uint8Array;
  /** Group → its first node in a merge. */
  private readonly nodeOf: Int32Array;
  private readonly victims = new IntList();
  private readonly isVictim: Marks;
  /** Row → where the chosen uses that start there begin in `slots`, and how many they are. */
  private readonly firstSlot: Int32Array;
  private readonly counts: Int32Array;
  private readonly slots: Int32Array;
  /** Use → its slot and its group, while it is chosen. */
  private readonly slotOf: Int32Array;
  private readonly groupOfUse: Int32Array;
  /** Row → the first row at which a use starts that covers it. */
  private readonly earliest: Int32Array;

  constructor(
    private readonly grouped: Grouped,
    private readonly random: Random,
  ) {
    const { groupCount, from, to, capacities } = grouped;
    const rows = capacities.length;
    this.holders = new Int32Array(groupCount).fill(NONE);
    this.best = this.holders.slice();
    this.worths = new Float64Array(groupCount);
    this.nodeOf = new Int32Array(groupCount);
    this.hasChanged = new Uint8Array(groupCount);
    this.isVictim = new Marks(groupCount);
    this.owners = new Int32Array(rows).fill(NONE);
    this.left = capacities.slice();
    ({ first: this.firstSlot, order: this.slots } = groupByKey(from, rows));
    this.counts = new Int32Array(rows);
    this.slotOf = new Int32Array(from.length);
    this.groupOfUse = new Int32Array(from.length);
    const earliest = (this.earliest = new Int32Array(rows).fill(rows));
    for (let use = 0; use < from.length; use++) earliest[to[use] - 1] = Math.min(earliest[to[use] - 1], from[use]);
    for (let row = rows - 2; row >= 0; row--) earliest[row] = Math.min(earliest[row], earliest[row + 1]);
  }

  /** The worth of what the item would evict, its group's holder included. Infinity once that exceeds `limit`. */
  evictionCost(item: number, limit: number): number {
    const { n, groupOf, firstUse, firstPooled } = this.grouped;
    const group = groupOf[item];
    const isNew = this.holders[group] === NONE;
    let cost = isNew ? 0 : this.worths[group];
    this.spareOnly(group);
    cost = this.evictOwners(item, cost, limit);
    if (isNew && cost <= limit) cost = this.evictOwners(n + group, cost, limit);
    if (cost > limit) return Infinity;
    const isPooled =
      firstPooled[item] < firstUse[item + 1] || (isNew && firstPooled[n + group] < firstUse[n + group + 1]);
    return isPooled ? this.evictFromPools(item, cost, limit) : cost;
  }

  /** Chooses the item whose finite `evictionCost` was asked last. */
  insert(item: number, worth: number): void {
    const { victims, holders } = this;
    const { n, groupOf, weights } = this.grouped;
    const group = groupOf[item];
    while (victims.length > 0) this.drop(victims.pop());
    const old = holders[group];
    if (old === NONE) this.occupy(n + group, group);
    else this.vacate(old);
    this.occupy(item, group);
    this.weight += weights[item] - (old === NONE ? 0 : weights[old]);
    this.worths[group] = worth;
    this.hold(group, item);
  }

  drop(group: number): void {
    const item = this.holders[group];
    this.vacate(item);
    this.vacate(this.grouped.n + group);
    this.weight -= this.grouped.weights[item];
    this.worths[group] = 0;
    this.hold(group, NONE);
  }

  /** Keeps the choice if it is the heaviest yet. */
  note(): void {
    if (this.weight <= this.bestWeight) return;
    const { changed } = this;
    this.bestWeight = this.weight;
    while (changed.length > 0) {
      const group = changed.pop();
      this.hasChanged[group] = 0;
      this.best[group] = this.holders[group];
    }
  }

  /**
   * Improves the best choice by the most that any of the current items can, and says whether that gained. The two
   * choices conflict in a bipartite graph, so this is a closure problem. Pooled rows are only checked afterwards.
   */
  merge(closure: Closure): boolean {
    const { holders, best, nodeOf } = this;
    const { n, weights } = this.grouped;
    const groups = this.changed.view().filter((group) => holders[group] !== best[group]);
    // Node 2i takes the current item of group i, and node 2i + 1 gives up its best one.
    const gains = new Float64Array(2 * groups.length);
    const requires = new IntList();
    groups.forEach((group, i) => (nodeOf[group] = 2 * i));
    groups.forEach((group, i) => {
      if (holders[group] !== NONE) gains[2 * i] = weights[holders[group]];
      if (best[group] === NONE) return;
      gains[2 * i + 1] = -weights[best[group]];
      this.spareOnly(group);
      if (holders[group] !== NONE) this.victims.push(group);
      this.evictOwners(best[group], 0, Infinity);
      this.evictOwners(n + group, 0, Infinity);
      for (let at = 0; at < this.victims.length; at++) {
        requires.push(nodeOf[this.victims.items[at]]);
        requires.push(2 * i + 1);
      }
    });
    this.work += TUNING.mergeWork * (gains.length + requires.length + 100);
    const { weight, smallest } = closure({ weights: gains, requires: requires.view() });
    if (weight === 0) return false;
    const merged = groups.map((group, i) =>
      smallest[2 * i] ? holders[group] : smallest[2 * i + 1] ? NONE : best[group],
    );
    if (!this.poolsHold(groups, merged)) return false;
    groups.forEach((group, i) => (best[group] = merged[i]));
    this.bestWeight += weight;
    return true;
  }

  /** Whether the pooled rows would hold these items in place of their groups' holders. */
  private poolsHold(groups: Int32Array, items: Int32Array): boolean {
    const shift = (sign: number): void =>
      groups.forEach((group, i) => {
        this.releaseAll(this.holders[group], sign);
        this.releaseAll(items[i], -sign);
      });
    shift(1);
    const holds = this.left.every((left) => left >= 0);
    shift(-1);
    return holds;
  }

  /** With its group's shared uses. */
  private releaseAll(item: number, sign: number): void {
    if (item === NONE) return;
    this.release(item, sign);
    this.release(this.grouped.n + this.grouped.groupOf[item], sign);
  }

  private hold(group: number, item: number): void {
    this.holders[group] = item;
    if (!this.hasChanged[group]) this.changed.push(group);
    this.hasChanged[group] = 1;
  }

  /** Starts a new list of victims, which this group never joins. */
  private spareOnly(group: number): void {
    this.victims.clear();
    this.isVictim.clear();
    this.isVictim.add(group);
  }

  private evictOwners(owner: number, cost: number, limit: number): number {
    const { owners, isVictim } = this;
    const { firstUse, firstPooled, from, to } = this.grouped;
    for (let use = firstUse[owner], last = firstPooled[owner]; use < last; use++) {
      this.work += 1 + ((to[use] - from[use]) >> 2);
      for (let row = from[use], end = to[use]; row < end; row++) {
        const group = owners[row];
        if (group === NONE || isVictim.has(group)) continue;
        if ((cost += this.worths[group]) > limit) return Infinity;
        isVictim.add(group);
        this.victims.push(group);
      }
    }
    return cost;
  }

  /** Tries the move out on `left`, evicts from each row that is overdrawn, and takes it all back. */
  private evictFromPools(item: number, cost: number, limit: number): number {
    const { n, groupOf } = this.grouped;
    const group = groupOf[item];
    this.shiftMove(item, 1);
    cost = this.relieve(item, cost, limit);
    if (this.holders[group] === NONE) cost = this.relieve(n + group, cost, limit);
    this.shiftMove(item, -1);
    return cost;
  }

  private shiftMove(item: number, sign: number): void {
    const { victims, holders } = this;
    const { n, groupOf } = this.grouped;
    const group = groupOf[item];
    this.release(item, -sign);
    if (holders[group] === NONE) this.release(n + group, -sign);
    else this.release(holders[group], sign);
    for (let i = 0; i < victims.length; i++) {
      this.releaseAll(holders[victims.items[i]], sign);
    }
  }

  private relieve(owner: number, cost: number, limit: number): number {
    const { left } = this;
    const { firstUse, firstPooled, from, to } = this.grouped;
    for (let use = firstPooled[owner]; use < firstUse[owner + 1] && cost <= limit; use++) {
      for (let row = from[use], end = to[use]; row < end; row++) {
        while (left[row] < 0) {
          const group = this.victimAt(row, end);
          if ((cost += this.worths[group]) > limit) return Infinity;
          this.isVictim.add(group);
          this.victims.push(group);
          this.releaseAll(this.holders[group], 1);
        }
      }
    }
    return cost;
  }

  /** Of a sample of the groups on an overdrawn row, the one that costs least for what it frees up to `end`. */
  private victimAt(row: number, end: number): number {
    const { firstSlot, counts, slots, groupOfUse, worths, random } = this;
    const { to, amounts } = this.grouped;
    const needed = -this.left[row];
    let victim = NONE;
    let least = Infinity;
    let seen = 0;
    for (let start = row; start >= this.earliest[row] && seen < TUNING.victimSample; start--) {
      const count = counts[start];
      let at = count > TUNING.victimSample ? random.int(count) : 0;
      this.work++;
      for (let i = 0; i < count && seen < TUNING.victimSample; i++, at++) {
        const use = slots[firstSlot[start] + (at < count ? at : at - count)];
        const group = groupOfUse[use];
        if (to[use] <= row || this.isVictim.has(group)) continue;
        const freed = Math.min(amounts[use], needed) * (Math.min(to[use], end) - row);
        const cost = (worths[group] / freed) * (1 + random.float());
        seen++;
        if (cost >= least && victim !== NONE) continue;
        least = cost;
        victim = group;
      }
    }
    this.work += 2 * seen;
    return victim;
  }

  private release(owner: number, sign: number): void {
    const { left } = this;
    const { firstUse, firstPooled, from, to, amounts } = this.grouped;
    for (let use = firstPooled[owner], last = firstUse[owner + 1]; use < last; use++) {
      const amount = sign * amounts[use];
      for (let row = from[use], end = to[use]; row < end; row++) left[row] += amount;
      this.work += 1 + ((to[use] - from[use]) >> 2);
    }
  }

  private occupy(owner: number, group: number): void {
    const { firstUse, firstPooled, from } = this.grouped;
    this.assign(owner, group);
    this.release(owner, -1);
    for (let use = firstPooled[owner]; use < firstUse[owner + 1]; use++) {
      this.slots[(this.slotOf[use] = this.firstSlot[from[use]] + this.counts[from[use]]++)] = use;
      this.groupOfUse[use] = group;
    }
  }

  private vacate(owner: number): void {
    const { slots, slotOf } = this;
    const { firstUse, firstPooled, from } = this.grouped;
    this.assign(owner, NONE);
    this.release(owner, 1);
    for (let use = firstPooled[owner]; use < firstUse[owner + 1]; use++) {
      const last = slots[this.firstSlot[from[use]] + --this.counts[from[use]]];
      slots[(slotOf[last] = slotOf[use])] = last;
    }
  }

  private assign(owner: number, group: number): void {
    const { owners } = this;
    const { firstUse, firstPooled, from, to } = this.grouped;
    for (let use = firstUse[owner], last = firstPooled[owner]; use < last; use++) {
      for (let row = from[use], end = to[use]; row < end; row++) owners[row] = group;
      this.work += 1 + ((to[use] - from[use]) >> 2);
    }
  }
}
