import { refuseUnknownOptions, type Task } from '@anticlique/runtime';
import { inSteps, shown } from '@anticlique/runtime/internal';
import { numberRows, type Uses } from './number-rows.js';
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

const NO_USES: Uses = { item: [], resource: [] };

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
  for (let r = 0; r < capacities.length; r++) {
    if (!isAtLeast(capacities[r], 0)) refuse('capacities', capacities, r, 'a number, 0 or more');
  }
  yield n + 2 * uses.item.length;
  yield* inSteps(uses.item.length, 2, (first, end) => checkUses(uses, first, end));
  return { n, weights, ...(yield* numberRows(n, uses, capacities)), ...rivalsOf(n, pairs) };
}

function checkUses({ amount, start, end }: Uses, first: number, last: number): void {
  for (let use = first; use < last; use++) {
    if (amount && !isAtLeast(amount[use], 0)) refuse('uses.amount', amount, use, 'a number, 0 or more');
    if (start && !isAtLeast(start[use], -Infinity)) refuse('uses.start', start, use, 'a number');
    if (end && !isAtLeast(end[use], start ? start[use] : -Infinity))
      refuse('uses.end', end, use, 'no earlier than its start');
  }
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
