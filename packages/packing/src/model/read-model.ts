import { refuseUnknownOptions, type Task } from '@anticlique/runtime';
import { shown } from '@anticlique/runtime/internal';
import { MOST_UNITS, wholeAmounts } from './amounts.js';
import { groupByKey, type Problem } from './problem.js';

/** Items are numbered from 0, and so are resources. */
export interface PackingModel {
  /** Item → its weight. */
  weights: ArrayLike<number>;
  /** Items that exclude each other, two by two: `[u0, v0, u1, v1, …]`. */
  pairs?: ArrayLike<number>;
  /** Resource → how much there is of it at any moment. */
  capacities?: ArrayLike<number>;
  uses?: Uses;
  required?: ArrayLike<number>;
  forbidden?: ArrayLike<number>;
}

/** Parallel arrays: `item` takes `amount` of `resource` from `start` until just before `end`. */
export interface Uses {
  item: ArrayLike<number>;
  resource: ArrayLike<number>;
  /** Default: 1. */
  amount?: ArrayLike<number>;
  /** Default: -Infinity. */
  start?: ArrayLike<number>;
  /** Default: Infinity. */
  end?: ArrayLike<number>;
}

const NO_USES: Uses = { item: [], resource: [] };
/** Uses that are read between two pauses. */
const STEP = 1 << 14;

/** Checks a model, and numbers its moments as rows. The weights are still the caller's. */
export function* readModel(model: PackingModel): Task<Problem> {
  if (typeof model?.weights?.length !== 'number') throw new TypeError('A model needs a list of weights');
  const { weights: given, pairs = [], capacities = [], uses = NO_USES } = model;
  refuseUnknownOptions(model, ['weights', 'pairs', 'capacities', 'uses', 'required', 'forbidden'], "The model's field");
  refuseUnknownOptions(uses, ['item', 'resource', 'amount', 'start', 'end'], 'In uses, the field');
  const n = given.length;
  const weights = new Float64Array(n);
  for (let i = 0; i < n; i++) weights[i] = Number.isFinite(given[i]) ? given[i] : refuse('weights', given, i, 'finite');
  checkIndices('uses.item', uses.item, n);
  checkIndices('uses.resource', uses.resource, capacities.length);
  for (const name of ['resource', 'amount', 'start', 'end'] as const) {
    if ((uses[name] ?? uses.item).length !== uses.item.length)
      throw new RangeError(`uses.${name} and uses.item differ in length`);
  }
  checkIndices('pairs', pairs, n);
  const rows = new RowWriter(n, uses, capacities);
  yield n + 3 * uses.item.length;
  for (let resource = 0, work = 0; resource < capacities.length; resource++) {
    if ((work += rows.write(resource)) < STEP) continue;
    yield 10 * work;
    work = 0;
  }
  return { n, weights, ...rows.finish(), ...rivalsOf(n, pairs) };
}

export function checkIndices(name: string, list: ArrayLike<number>, count: number): void {
  if (typeof list?.length !== 'number') throw new TypeError(`${name} must be an array`);
  for (let i = 0; i < list.length; i++) {
    if (list[i] >>> 0 !== list[i] || list[i] >= count) refuse(name, list, i, `a whole number below ${count}`);
  }
}

function refuse(name: string, list: ArrayLike<unknown>, at: number, expected: string): never {
  throw new RangeError(`${name}[${at}] must be ${expected}, not ${shown(list[at])}`);
}

const isAtLeast = (value: unknown, least: number): boolean => typeof value === 'number' && value >= least;

function rivalsOf(n: number, pairs: ArrayLike<number>): Pick<Problem, 'firstRival' | 'rivals'> {
  if (pairs.length % 2 !== 0) throw new RangeError('pairs must hold an even number of items');
  for (let i = 1; i < pairs.length; i += 2) if (pairs[i] === pairs[i - 1]) refuse('pairs', pairs, i, 'another item');
  const { first, order } = groupByKey(pairs, n);
  for (let i = 0; i < order.length; i++) order[i] = pairs[order[i] ^ 1];
  return { firstRival: first, rivals: order };
}

/** Writes the uses resource by resource, with a row for each distinct start. */
class RowWriter {
  private readonly byResource: ReturnType<typeof groupByKey>;
  /** While writing, item + 1 → where its next use goes. */
  private readonly firstUse: Int32Array;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly amounts: Float64Array;
  private readonly firstRow: Int32Array;
  private readonly wholeCapacities: Float64Array;
  /** The starts of one resource, or its amounts. */
  private readonly scratch: Float64Array;

  constructor(
    n: number,
    private readonly uses: Uses,
    private readonly capacities: ArrayLike<number>,
  ) {
    const { first } = (this.byResource = groupByKey(uses.resource, capacities.length));
    const firstUse = (this.firstUse = new Int32Array(n + 2));
    const count = uses.item.length;
    for (let use = 0; use < count; use++) firstUse[uses.item[use] + 2]++;
    for (let item = 2; item <= n; item++) firstUse[item + 1] += firstUse[item];
    this.from = new Int32Array(count);
    this.to = new Int32Array(count);
    this.amounts = new Float64Array(count);
    this.firstRow = new Int32Array(capacities.length + 1);
    this.wholeCapacities = new Float64Array(capacities.length);
    let most = 0;
    for (let r = 0; r < capacities.length; r++) most = Math.max(most, first[r + 1] - first[r]);
    this.scratch = new Float64Array(most);
  }

  /** Returns its work. A use that takes nothing gets an empty range. */
  write(resource: number): number {
    const { firstUse, from, to, amounts, scratch } = this;
    const { item, amount, start, end } = this.uses;
    const { first, order } = this.byResource;
    const low = first[resource];
    const high = first[resource + 1];
    const whole = this.scale(resource, low, high);
    const moments = this.sortStarts(low, high);
    const base = this.firstRow[resource];
    this.firstRow[resource + 1] = base + moments;
    const isUnlimited = this.capacities[resource] === Infinity;
    // Nothing follows a loop here or below. V8 compiles a long first one before it has seen what follows, and would
    // then drop out of that code at the end of each later resource.
    const work = high - low + 1;
    for (let i = low; i < high; i++) {
      const use = order[i];
      const at = firstUse[item[use] + 1]++;
      const since = start ? start[use] : -Infinity;
      if (end && !isAtLeast(end[use], since)) refuse('uses.end', end, use, 'no earlier than its start');
      amounts[at] = whole ? whole[i - low] : amount ? amount[use] : 1;
      if (isUnlimited || amounts[at] === 0) continue;
      from[at] = base + countBelow(scratch, moments, since);
      to[at] = base + countBelow(scratch, moments, end ? end[use] : Infinity);
    }
    return work;
  }

  finish(): Omit<Problem, 'n' | 'weights' | 'firstRival' | 'rivals'> {
    const { from, to, amounts, firstRow, wholeCapacities } = this;
    const capacities = new Float64Array(firstRow[wholeCapacities.length]);
    const resourceOf = new Int32Array(capacities.length);
    for (let resource = 0, row = 0; row < capacities.length; resource++) {
      for (; row < firstRow[resource + 1]; row++) capacities[row] = wholeCapacities[(resourceOf[row] = resource)];
    }
    const firstUse = this.firstUse.subarray(0, -1);
    let kept = 0;
    for (let item = 1, use = 0; item < firstUse.length; firstUse[item++] = kept) {
      for (; use < firstUse[item]; use++) {
        if (from[use] === to[use]) continue;
        from[kept] = from[use];
        to[kept] = to[use];
        amounts[kept++] = amounts[use];
      }
    }
    return { firstUse, from: from.subarray(0, kept), to, amounts, capacities, resourceOf, firstRow };
  }

  /** Notes the resource's capacity as an integer. Returns its amounts, if those have to change. */
  private scale(resource: number, low: number, high: number): Float64Array | undefined {
    const { capacities, scratch } = this;
    const capacity = capacities[resource];
    if (!isAtLeast(capacity, 0)) refuse('capacities', capacities, resource, 'a number, 0 or more');
    const total = this.uses.amount ? this.copyAmounts(this.uses.amount, low, high) : high - low;
    this.wholeCapacities[resource] = Math.min(Math.floor(capacity), total, MOST_UNITS);
    if (capacity === Infinity || total <= MOST_UNITS) return undefined;
    const whole = wholeAmounts(scratch.subarray(0, high - low), capacity);
    this.wholeCapacities[resource] = whole.capacity;
    return whole.amounts;
  }

  /** Puts amounts into `scratch`. Returns their total if all are whole, and else Infinity. */
  private copyAmounts(amount: ArrayLike<number>, low: number, high: number): number {
    const { scratch } = this;
    const { order } = this.byResource;
    let total = 0;
    for (let i = low; i < high; i++) {
      if (!isAtLeast(amount[order[i]], 0)) refuse('uses.amount', amount, order[i], 'a number, 0 or more');
      total += Number.isInteger((scratch[i - low] = amount[order[i]])) ? scratch[i - low] : Infinity;
    }
    return total;
  }

  /** Puts the distinct starts into `scratch`, ascending, and counts them. */
  private sortStarts(low: number, high: number): number {
    const count = this.copyStarts(low, high);
    return count < 2 ? count : dropRepeats(this.scratch.subarray(0, count).sort());
  }

  private copyStarts(low: number, high: number): number {
    const { scratch } = this;
    const { start } = this.uses;
    const { order } = this.byResource;
    let count = 0;
    for (let i = low; i < high; i++) {
      const time = start ? start[order[i]] : -Infinity;
      if (start && !isAtLeast(time, -Infinity)) refuse('uses.start', start, order[i], 'a number');
      if (count === 0 || time !== scratch[count - 1]) scratch[count++] = time;
    }
    return count;
  }
}

/** Returns how many of the ascending values are left. */
function dropRepeats(values: Float64Array): number {
  let distinct = 1;
  for (let i = 1; i < values.length; i++) if (values[i] !== values[distinct - 1]) values[distinct++] = values[i];
  return distinct;
}

/** How many of the first `count` ascending values, at least one, are below `value`. It has no branch to mispredict. */
function countBelow(values: Float64Array, count: number, value: number): number {
  let low = 0;
  for (let half = count >> 1; half > 0; half = (count -= half) >> 1)
    low += half & -Number(values[low + half - 1] < value);
  return low + Number(values[low] < value);
}
