import { roughlyDescending } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { gcd } from '@anticlique/runtime/internal';
import { sizeOf, type Subproblem } from './model/problem.js';
import { Room } from './model/room.js';
import { Shape, type Split, split } from './model/split.js';
import { Thinner } from './model/thinner.js';
import { bestSchedule } from './settle/recurrence.js';

/** A problem's independent parts, with the best choice and the least bound of each. */
export class Parts {
  readonly chosen: Uint8Array;
  weight = 0;
  bound = 0;
  readonly all: Part[];
  /** Those that have improved, for whoever passes that on. */
  readonly news = new Set<Part>();
  private thinner?: Thinner;

  /** Settles what a recurrence can, and gives the other parts a first choice and a first bound. */
  static *of(problem: Subproblem, initial: ArrayLike<number>): Task<Parts> {
    const size = sizeOf(problem);
    const layout = split(problem);
    const parts = new Parts(problem, layout);
    yield 4 * size;
    if (initial.length > 0) parts.offer(new Room(problem).fill(initial).chosen);
    const schedules = parts.all.find(({ shape }) => shape === Shape.recurrence);
    schedules?.settle(bestSchedule(schedules.problem));
    if (parts.all.length === Number(schedules !== undefined)) return parts;
    const order = roughlyDescending(merits(problem));
    yield 3 * size;
    parts.offer(new Room(problem).fill(initial).fill(order).chosen);
    if (initial.length > 0) parts.offer(new Room(problem).fill(order).chosen);
    yield 3 * size;
    firstBounds(problem, layout).forEach((bound, part) => parts.all[part].tighten(bound));
    yield size;
    return parts;
  }

  constructor(
    readonly problem: Subproblem,
    readonly layout: Split,
  ) {
    const { shapes, first, order } = layout;
    this.chosen = new Uint8Array(problem.n);
    this.all = shapes.map((shape, i) => new Part(this, i, shape, order.subarray(first[i], first[i + 1])));
  }

  subproblem(items: Int32Array): Subproblem {
    if (items.length === this.problem.n) return this.problem;
    return (this.thinner ??= new Thinner(new Room(this.problem))).subproblem(items);
  }

  offer(choice: Uint8Array): void {
    for (const part of this.all) part.offer(pick(choice, part.items));
  }
}

export class Part {
  weight = 0;
  bound = 0;
  /** All its weights are multiples of this. */
  readonly unit: number = 0;
  private own?: Subproblem;

  constructor(
    private readonly whole: Parts,
    readonly index: number,
    readonly shape: number,
    /** Ascending. */
    readonly items: Int32Array,
  ) {
    for (let i = 0; i < items.length; i++) {
      const weight = whole.problem.weights[items[i]];
      this.bound += weight;
      whole.bound += weight;
      if (this.unit !== 1) this.unit = gcd(weight, this.unit);
    }
  }

  get problem(): Subproblem {
    return (this.own ??= this.whole.subproblem(this.items));
  }

  get closed(): boolean {
    return this.weight >= this.bound;
  }

  /** Item of `problem` → 1 if it is in the best choice. */
  best(): Uint8Array {
    return pick(this.whole.chosen, this.items);
  }

  /** That of the chosen items. A gap of a few of these takes few branchings. */
  meanWeight(): number {
    return this.weight / this.best().reduce((count, chosen) => count + chosen, 0);
  }

  /** Takes a choice of `problem`'s items if it is heavier. */
  offer(chosen: Uint8Array): void {
    const { items, whole } = this;
    const weight = weigh(chosen, items, whole.problem.weights);
    if (weight <= this.weight) return;
    whole.weight += weight - this.weight;
    this.weight = weight;
    whole.news.add(this);
    for (let i = 0; i < items.length; i++) whole.chosen[items[i]] = chosen[i];
  }

  /** Records that no choice outweighs both `limit` and the best one. */
  tighten(limit: number): void {
    const bound = Math.max(limit - (limit % this.unit), this.weight);
    if (!(bound < this.bound)) return;
    this.whole.bound -= this.bound - bound;
    this.bound = bound;
    this.whole.news.add(this);
  }

  /** Takes a choice that is proved to be a heaviest. */
  settle(choice: Uint8Array): void {
    this.offer(choice);
    this.tighten(this.weight);
  }
}

/** A loop of its own: V8 compiles a long first one before it has seen what follows, and then drops out of it on every call. */
function weigh(chosen: Uint8Array, items: Int32Array, weights: Float64Array): number {
  let weight = 0;
  for (let i = 0; i < items.length; i++) weight += chosen[i] * weights[items[i]];
  return weight;
}

/** What a choice says of these items. */
export function pick(choice: Uint8Array, items: Int32Array): Uint8Array {
  const picked = new Uint8Array(items.length);
  for (let i = 0; i < items.length; i++) picked[i] = choice[items[i]];
  return picked;
}

/** Item → its weight for the share of the rows that it takes. One that takes nothing needs no place in line. */
function merits({ n, weights, firstUse, from, to, amounts, capacities, firstRival }: Subproblem): Float64Array {
  const merits = new Float64Array(n);
  for (let item = 0; item < n; item++) {
    let share = Number.EPSILON + (firstRival[item + 1] - firstRival[item]) / 2;
    for (let use = firstUse[item]; use < firstUse[item + 1]; use++) {
      share += ((to[use] - from[use]) * amounts[use]) / capacities[from[use]];
    }
    merits[item] = firstUse[item] === firstUse[item + 1] && share < 0.5 ? 0 : weights[item] / share;
  }
  return merits;
}

/** Part → a bound. Each item counts on one of its resources, which holds no more than its best rate allows. */
function firstBounds(problem: Subproblem, { shapes, partOf }: Split): Float64Array {
  const { n, weights, firstUse, from, to, amounts, capacities, resourceOf, isExclusive } = problem;
  const bounds = new Float64Array(shapes.length);
  const [rates, totals, units, crowds, parts] = [0, 0, 0, 0, 0].map(() => new Float64Array(isExclusive.length));
  for (let row = 0; row < capacities.length; row++) units[resourceOf[row]] += capacities[row];
  for (let use = 0; use < from.length; use++) crowds[resourceOf[from[use]]] += to[use] - from[use];
  for (let item = 0; item < n; item++) {
    let own = firstUse[item];
    if (own === firstUse[item + 1]) {
      bounds[partOf[item]] += weights[item];
      continue;
    }
    // The less crowded the better, but like items should agree, or each of their resources counts in full.
    for (let use = own + 1; use < firstUse[item + 1]; use++) {
      if (2 * crowds[resourceOf[from[use]]] < crowds[resourceOf[from[own]]]) own = use;
    }
    const resource = resourceOf[from[own]];
    rates[resource] = Math.max(rates[resource], weights[item] / amounts[own] / (to[own] - from[own]));
    totals[resource] += weights[item];
    parts[resource] = partOf[item];
  }
  // The factor covers all rounding, even in a sum over millions of rows.
  totals.forEach((total, r) => (bounds[parts[r]] += Math.min(total, Math.floor(rates[r] * units[r] * (1 + 2 ** -24)))));
  return bounds;
}
