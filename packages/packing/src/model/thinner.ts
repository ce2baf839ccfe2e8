// Problem: restate some items of a problem, in what a choice of others leaves, with as few rows as say the same.
// Method: a sweep over each resource keeps the rows that can be overfilled and that no neighbouring row implies. A
// resource falls apart where no use joins two kept rows. Amounts are divided by their common divisor, and a resource
// that no two uses can share gets capacity 1.
// Invariant: the same sets of those items fit.
// Cost: linear in the items, their uses, and the rows of their resources.
import { IntList } from '@anticlique/graph';
import { gcd } from '@anticlique/runtime/internal';
import type { Problem, Subproblem } from './problem.js';
import type { Room } from './room.js';

export class Thinner {
  /** Row → the amounts of the uses that start there, and of those that end with it. */
  private readonly opened: Float64Array;
  private readonly closed: Float64Array;
  /** Row → the end of the longest use that starts there; then, how many rows before it are kept. */
  private readonly marks: Int32Array;
  private readonly isKept: Uint8Array;
  /** Resource → its two least amounts, and the divisor of all: 0 if it is not used, and Infinity if it is exclusive. */
  private readonly least: Float64Array;
  private readonly divisors: Float64Array;
  /** Item → 1 more than its new number, or 0. */
  private readonly places: Int32Array;
  private readonly used = new IntList();
  private readonly problem: Problem;

  constructor(private readonly room: Room) {
    const { n, capacities, firstRow } = (this.problem = room.problem);
    this.opened = new Float64Array(capacities.length);
    this.closed = new Float64Array(capacities.length);
    this.marks = new Int32Array(capacities.length);
    this.isKept = new Uint8Array(capacities.length);
    this.least = new Float64Array(2 * firstRow.length);
    this.divisors = new Float64Array(firstRow.length);
    this.places = new Int32Array(n);
  }

  /** Each of the items must fit the room, and have a positive weight. The result keeps the list. */
  subproblem(items: Int32Array): Subproblem {
    const { used, divisors } = this;
    const useCount = this.measure(items);
    let rowCount = 0;
    for (let i = 0; i < used.length; i++) rowCount += this.selectRows(used.items[i]);
    const { capacities, resourceOf, firstRow, isExclusive } = this.numberRows(rowCount);
    const { weights, firstUse, from, to, amounts } = this.copyUses(items, useCount);
    const { firstRival, rivals } = this.copyRivals(items);
    while (used.length > 0) divisors[used.pop()] = 0;
    const n = items.length;
    // prettier-ignore
    return { n, weights, firstUse, from, to, amounts, capacities, resourceOf, firstRow, firstRival, rivals, isExclusive, origins: items };
  }

  /** Returns the number of uses. */
  private measure(items: Int32Array): number {
    const { opened, closed, marks, least, divisors } = this;
    const { firstUse, from, to, amounts, resourceOf } = this.problem;
    let count = 0;
    for (let i = 0; i < items.length; i++) {
      for (let use = firstUse[items[i]], end = firstUse[items[i] + 1]; use < end; use++, count++) {
        const row = from[use];
        const resource = resourceOf[row];
        const amount = amounts[use];
        if (divisors[resource] === 0) this.begin(resource, amount);
        else if (amount < least[2 * resource + 1]) {
          least[2 * resource + 1] = Math.max(amount, least[2 * resource]);
          least[2 * resource] = Math.min(amount, least[2 * resource]);
        }
        if (divisors[resource] !== 1) divisors[resource] = gcd(amount, divisors[resource]);
        opened[row] += amount;
        closed[to[use] - 1] += amount;
        if (to[use] > marks[row]) marks[row] = to[use];
      }
    }
    return count;
  }

  private begin(resource: number, amount: number): void {
    const { firstRow } = this.problem;
    this.used.push(resource);
    this.divisors[resource] = this.least[2 * resource] = amount;
    this.least[2 * resource + 1] = Infinity;
    for (let row = firstRow[resource]; row < firstRow[resource + 1]; row++) {
      this.opened[row] = this.closed[row] = this.marks[row] = this.isKept[row] = 0;
    }
  }

  /** Returns how many are kept. */
  private selectRows(resource: number): number {
    const { opened, closed, isKept, least, room } = this;
    const { firstRow } = this.problem;
    let count = 0;
    let largest = 0;
    let hasOpened = true;
    let hasClosed = true;
    for (let row = firstRow[resource], load = 0, last = row; row < firstRow[resource + 1]; row++) {
      load += opened[row];
      hasOpened ||= opened[row] > 0;
      const left = room.leftOf(row);
      if (load > left && (hasOpened || left < room.leftOf(last))) {
        if (!hasClosed && left <= room.leftOf(last)) isKept[last] = 0;
        else count++;
        isKept[(last = row)] = 1;
        largest = Math.max(largest, left);
        hasOpened = hasClosed = false;
      }
      load -= closed[row];
      hasClosed ||= closed[row] > 0;
    }
    if (least[2 * resource] + least[2 * resource + 1] > largest) this.divisors[resource] = Infinity;
    return count;
  }

  private numberRows(count: number): Pick<Subproblem, 'capacities' | 'resourceOf' | 'firstRow' | 'isExclusive'> {
    const { used, marks, isKept, divisors, room, problem } = this;
    const capacities = new Float64Array(count);
    const resourceOf = new Int32Array(count);
    const firstRow = new Int32Array(count + 1);
    const isExclusive = new Uint8Array(count);
    let resources = 0;
    for (let i = 0, next = 0; i < used.length; i++) {
      const old = used.items[i];
      const divisor = divisors[old];
      for (let row = problem.firstRow[old], reach = 0, joined = 0; row < problem.firstRow[old + 1]; row++) {
        reach = Math.max(reach, marks[row]);
        marks[row] = next;
        if (!isKept[row]) continue;
        if (joined <= row) isExclusive[resources++] = Number(divisor === Infinity);
        joined = reach;
        capacities[next] = divisor === Infinity ? 1 : Math.floor(room.leftOf(row) / divisor);
        resourceOf[next] = resources - 1;
        firstRow[resources] = ++next;
      }
    }
    return {
      capacities,
      resourceOf,
      firstRow: firstRow.slice(0, resources + 1),
      isExclusive: isExclusive.slice(0, resources),
    };
  }

  private copyUses(items: Int32Array, most: number): Pick<Problem, 'weights' | 'firstUse' | 'from' | 'to' | 'amounts'> {
    const { marks, isKept, divisors, problem } = this;
    const weights = new Float64Array(items.length);
    const firstUse = new Int32Array(items.length + 1);
    const from = new Int32Array(most);
    const to = new Int32Array(most);
    const amounts = new Float64Array(most);
    let count = 0;
    for (let i = 0; i < items.length; firstUse[++i] = count) {
      weights[i] = problem.weights[items[i]];
      for (let use = problem.firstUse[items[i]], end = problem.firstUse[items[i] + 1]; use < end; use++) {
        const first = problem.from[use];
        const last = problem.to[use] - 1;
        const divisor = divisors[problem.resourceOf[first]];
        from[count] = marks[first];
        to[count] = marks[last] + isKept[last];
        amounts[count] = divisor === Infinity ? 1 : problem.amounts[use] / divisor;
        if (from[count] < to[count]) count++;
      }
    }
    return { weights, firstUse, from: from.subarray(0, count), to, amounts };
  }

  private copyRivals(items: Int32Array): Pick<Problem, 'firstRival' | 'rivals'> {
    const { places, problem } = this;
    const firstRival = new Int32Array(items.length + 1);
    if (problem.rivals.length === 0) return { firstRival, rivals: problem.rivals };
    let count = 0;
    for (let i = 0; i < items.length; i++) {
      places[items[i]] = i + 1;
      count += problem.firstRival[items[i] + 1] - problem.firstRival[items[i]];
    }
    const rivals = new Int32Array(count);
    count = 0;
    for (let i = 0; i < items.length; firstRival[++i] = count) {
      for (let at = problem.firstRival[items[i]], end = problem.firstRival[items[i] + 1]; at < end; at++) {
        if (places[problem.rivals[at]] > 0) rivals[count++] = places[problem.rivals[at]] - 1;
      }
    }
    for (let i = 0; i < items.length; i++) places[items[i]] = 0;
    return { firstRival, rivals: rivals.subarray(0, count) };
  }
}
