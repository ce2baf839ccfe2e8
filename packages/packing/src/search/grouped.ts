// Problem: see which items are options of one request, so that what they share is priced and checked once.
// Method: disjoint at-most-one rows become groups, those first whose items share the most uses. Any other item is a
// group of its own. The uses that all items of a group share belong to the group, and its own row is left out.
// Cost: a few passes over the uses; an item with k at-most-one rows may be read k times.
import { groupByKey, type Subproblem, usersOf } from '../model/problem.js';

/** A problem without pairs, as groups of which at most one item is chosen. Items are numbered group by group. */
export class Grouped {
  readonly n: number;
  readonly groupCount: number;
  /** Item → its number in the problem, its weight, and its group. */
  readonly origins: Int32Array;
  readonly weights: Float64Array;
  readonly groupOf: Int32Array;
  /** The rows that have become the first groups. */
  readonly groupRows: number[];
  /** Group → where its items start. */
  readonly firstItem: Int32Array;
  /** Item, or n + group → where its uses start, and where among them those of resources that are not exclusive do. */
  readonly firstUse: Int32Array;
  readonly firstPooled: Int32Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** Each resource's amounts and capacities are divided by a power of two, so that prices are of one scale. */
  readonly amounts: Float64Array;
  readonly capacities: Float64Array;
  /** Resource → that factor. */
  private readonly scales: Float64Array;
  /** Row → the use of a group's first item that starts there. Use → how many items have been seen to share it. */
  private readonly useAt: Int32Array;
  private readonly hits: Int32Array;

  constructor(readonly problem: Subproblem) {
    const { n, from, capacities, resourceOf, firstRow } = problem;
    this.n = n;
    this.useAt = new Int32Array(capacities.length);
    this.hits = new Int32Array(from.length);
    const groupOf = new Int32Array(n).fill(-1);
    const rows = (this.groupRows = this.chooseRows(groupOf));
    let count = rows.length;
    for (let item = 0; item < n; item++) if (groupOf[item] < 0) groupOf[item] = count++;
    this.groupCount = count;
    ({ first: this.firstItem, order: this.origins } = groupByKey(groupOf, count));
    this.weights = new Float64Array(n);
    this.groupOf = new Int32Array(n);
    for (let item = 0; item < n; item++) {
      this.weights[item] = problem.weights[this.origins[item]];
      this.groupOf[item] = groupOf[this.origins[item]];
    }

    const scales = (this.scales = new Float64Array(firstRow.length).fill(1));
    for (let row = 0; row < capacities.length; row++) {
      while (capacities[row] * scales[resourceOf[row]] >= 2) scales[resourceOf[row]] /= 2;
    }
    this.capacities = capacities.map((capacity, row) => capacity * scales[resourceOf[row]]);
    const { uses, keys } = this.assignUses(rows);
    const { first, order } = groupByKey(keys, 2 * (n + count));
    this.firstUse = new Int32Array(n + count + 1);
    this.firstPooled = new Int32Array(n + count);
    for (let owner = 0; owner < n + count; owner++) {
      this.firstPooled[owner] = first[2 * owner + 1];
      this.firstUse[owner + 1] = first[2 * owner + 2];
    }
    this.from = new Int32Array(order.length);
    this.to = new Int32Array(order.length);
    this.amounts = new Float64Array(order.length);
    this.copyUses(uses, order);
  }

  /** The work of a pass over it. */
  get size(): number {
    return this.n + this.groupCount + this.from.length + this.capacities.length;
  }

  /** What the uses of an item, or of n + a group, cost. `sums` holds for each row the sum of the prices before it. */
  costOf(owner: number, sums: Float64Array): number {
    const { firstUse, from, to, amounts } = this;
    let cost = 0;
    for (let use = firstUse[owner], end = firstUse[owner + 1]; use < end; use++) {
      cost += amounts[use] * (sums[to[use]] - sums[from[use]]);
    }
    return cost;
  }

  /** Numbers the items of the rows that become groups, and returns those rows. */
  private chooseRows(groupOf: Int32Array): number[] {
    const { from, capacities, firstRow, isExclusive } = this.problem;
    const users = usersOf(this.problem);
    const { first, order } = groupByKey(from, capacities.length);
    for (let at = 0; at < order.length; at++) order[at] = users[order[at]];
    const candidates: { row: number; items: Int32Array; shared: number }[] = [];
    for (let resource = 0; resource < isExclusive.length; resource++) {
      const row = firstRow[resource];
      if (!isExclusive[resource] || firstRow[resource + 1] > row + 1) continue;
      const items = order.subarray(first[row], first[row + 1]);
      candidates.push({ row, items, shared: this.countShared(items) });
    }
    const rows: number[] = [];
    for (const { row, items } of candidates.sort((a, b) => b.shared - a.shared || b.items.length - a.items.length)) {
      let free = 0;
      while (free < items.length && groupOf[items[free]] < 0) free++;
      if (free < items.length) continue;
      for (let i = 0; i < items.length; i++) groupOf[items[i]] = rows.length;
      rows.push(row);
    }
    return rows;
  }

  /** Afterwards `hits` is the number of items for the first one's uses that all share, unless that is a single use. */
  private countShared(items: Int32Array): number {
    const { useAt, hits } = this;
    const { firstUse, from } = this.problem;
    for (let use = firstUse[items[0]]; use < firstUse[items[0] + 1]; use++) hits[(useAt[from[use]] = use)] = 0;
    let shared = Infinity;
    for (let i = 0; i < items.length && shared > 1; i++) {
      shared = 0;
      for (let use = firstUse[items[i]], end = firstUse[items[i] + 1]; use < end; use++) {
        if (this.hit(use, items[0], i)) shared++;
      }
    }
    return shared;
  }

  /** Whether the leader has the same use, seen exactly so many times. If so, it has been seen once more. */
  private hit(use: number, leader: number, times: number): boolean {
    const { firstUse, from, to, amounts } = this.problem;
    const twin = this.useAt[from[use]];
    if (twin < firstUse[leader] || twin >= firstUse[leader + 1] || this.hits[twin] !== times) return false;
    if (from[twin] !== from[use] || to[twin] !== to[use] || amounts[twin] !== amounts[use]) return false;
    this.hits[twin]++;
    return true;
  }

  /** The uses that remain, and for each twice its owner, plus 1 if its resource is not exclusive. */
  private assignUses(rows: number[]): { uses: Int32Array; keys: Int32Array } {
    const { n, origins, firstItem } = this;
    const { firstUse, from, resourceOf, isExclusive } = this.problem;
    const uses = new Int32Array(from.length);
    const keys = new Int32Array(from.length);
    let count = 0;
    for (let group = 0; group < this.groupCount; group++) {
      const first = firstItem[group];
      const size = firstItem[group + 1] - first;
      const row = group < rows.length ? rows[group] : -1;
      const shares = row >= 0 && this.countShared(origins.subarray(first, first + size)) > 1;
      for (let i = 0; i < size; i++) {
        for (let use = firstUse[origins[first + i]], end = firstUse[origins[first + i] + 1]; use < end; use++) {
          if (from[use] === row) continue;
          const isShared = shares && this.hit(use, origins[first], size + i);
          if (isShared && i > 0) continue;
          uses[count] = use;
          keys[count++] = 2 * (isShared ? n + group : first + i) + 1 - isExclusive[resourceOf[from[use]]];
        }
      }
    }
    return { uses, keys: keys.subarray(0, count) };
  }

  private copyUses(uses: Int32Array, order: Int32Array): void {
    const { from, to, amounts, resourceOf } = this.problem;
    for (let at = 0; at < order.length; at++) {
      const use = uses[order[at]];
      this.from[at] = from[use];
      this.to[at] = to[use];
      this.amounts[at] = amounts[use] * this.scales[resourceOf[from[use]]];
    }
  }
}
