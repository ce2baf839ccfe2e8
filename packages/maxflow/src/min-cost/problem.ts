import { checkCapacity, checkCount, checkNode, checkSpelling, EXACT_LIMIT, overflow } from '../checks.js';
import { asDoubles, asIntegers, columnsOf } from '../columns.js';
import { FlowError } from '../errors.js';
import type { Terminals } from '../index.js';
import { decimalScale, scaled, scaledToSum } from './whole-numbers.js';

/** Arcs as parallel arrays, indexed by arc id. */
export interface CostArcArrays {
  from: ArrayLike<number>;
  to: ArrayLike<number>;
  capacity: ArrayLike<number>;
  /** For each unit of flow. */
  cost: ArrayLike<number>;
  /** What each arc must carry at least; 0 if absent. */
  lower?: ArrayLike<number>;
}

/** A list of `[from, to, capacity, cost]` or `[from, to, capacity, cost, lower]`, or parallel arrays. */
export type CostArcs = Iterable<ArrayLike<number>> | CostArcArrays;

export interface MinCostProblem {
  nodeCount: number;
  arcs: CostArcs;
  /** Node → how much more leaves it than enters; negative for a demand. All 0 if absent. */
  supplies?: ArrayLike<number>;
}

export interface MinCostMaxFlowProblem {
  nodeCount: number;
  arcs: CostArcs;
  source: Terminals;
  sink: Terminals;
}

/** The amounts that the algorithms take: whole numbers, and no lower bounds. */
export interface Transshipment {
  n: number;
  from: Int32Array;
  to: Int32Array;
  /** Infinity stands for anything above 2^53. */
  capacity: Float64Array;
  supply: Float64Array;
}

/** Names that a caller may have meant as `supplies`. */
export const SUPPLIES = /^(suppl|demand|balance)/i;
/** Amounts that have to be rounded first total up to this many steps, and get fewer by this factor after an overflow. */
const MOST_STEPS = 1e15;
const COARSENING = 100;
/** The steps by which the caller's own arithmetic may be off. */
export const NOISE_STEPS = 1000;

/** A caller's problem, checked. */
export interface Given extends Required<CostArcArrays> {
  supplies: ArrayLike<number>;
  /** Whether all amounts and costs are. */
  isWhole: boolean;
}

export function givenArcs(arcs: CostArcs): Required<CostArcArrays> {
  const columns = columnsOf('arcs', arcs, ['from', 'to', 'capacity', 'cost', 'lower'], { lower: 0 });
  checkSpelling(arcs, 'lower', /^(lower|min)/i);
  return columns;
}

/**
 * Solves the problem in whole numbers: exactly if its amounts are short decimals that fit, and else rounded to the
 * finest power of ten at which the flows do not overflow.
 */
export function inWholeNumbers<Result>(problem: MinCostProblem, solve: (whole: WholeProblem) => Result): Result {
  const { nodeCount } = problem;
  checkCount(nodeCount, 'nodes');
  checkSpelling(problem, 'supplies', SUPPLIES);
  const arcs = givenArcs(problem.arcs);
  const supplies = problem.supplies ?? new Float64Array(nodeCount);
  const wholeSupplies = checkSupplies(supplies, nodeCount);
  const given = { ...arcs, supplies, isWhole: checkArcs(arcs, nodeCount) && wholeSupplies };
  const exactScale = given.isWhole ? 1 : decimalScale([arcs.capacity, arcs.lower, supplies]);
  let isRounded = exactScale === Infinity;
  for (let scale = isRounded ? finestScale(given) : exactScale; ; isRounded = true) {
    try {
      return solve(new WholeProblem(given, scale, isRounded));
    } catch (error) {
      scale = isRounded ? scale / COARSENING : Math.min(scale / 10, finestScale(given));
      if ((error as FlowError).code !== 'overflow' || !(scale >= 1)) throw error;
    }
  }
}

/** Without supplies or lower bounds nothing tells how much will flow, so the least capacity stands in for that. */
function finestScale({ capacity, lower, supplies }: Given): number {
  let [total, least] = [0, Infinity];
  for (let v = 0; v < supplies.length; v++) total += Math.abs(supplies[v]);
  for (let arc = 0; arc < lower.length; arc++) {
    total += 2 * Math.abs(lower[arc]);
    if (capacity[arc] > 0) least = Math.min(least, capacity[arc]);
  }
  return Number(`1e${Math.min(Math.max(Math.floor(Math.log10(MOST_STEPS / (total || least))), 0), 300)}`);
}

/** A problem restated as a transshipment. Flows there count from the lower bounds. */
export class WholeProblem implements Transshipment {
  readonly n: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly capacity: Float64Array;
  readonly supply: Float64Array;
  readonly lower: Float64Array;
  /** So much of the supply may be left unmet, since rounding may be to blame. */
  readonly tolerance: number;

  /** The caller's amounts are multiplied by `scale`. */
  constructor(
    readonly given: Given,
    readonly scale: number,
    isRounded: boolean,
  ) {
    const isAsGiven = scale === 1 && !isRounded;
    this.n = given.supplies.length;
    this.from = asIntegers(given.from);
    this.to = asIntegers(given.to);
    this.capacity = isAsGiven ? new Float64Array(given.capacity) : scaled(given.capacity, scale);
    this.lower = isAsGiven ? asDoubles(given.lower) : scaled(given.lower, scale);
    this.supply = isRounded ? scaledToSum(given.supplies, scale) : scaled(given.supplies, scale);
    this.tolerance = isRounded ? NOISE_STEPS + this.n + this.from.length : 0;
    removeLowerBounds(this);
    checkTotals(this.supply);
  }
}

function removeLowerBounds({ from, to, capacity, lower, supply }: WholeProblem): void {
  for (let arc = 0; arc < from.length; arc++) {
    const least = lower[arc];
    if (least !== 0) {
      capacity[arc] = Math.max(capacity[arc] - least, 0);
      const largest = Math.max(Math.abs((supply[from[arc]] -= least)), Math.abs((supply[to[arc]] += least)));
      if (Math.max(largest, Math.abs(least)) > EXACT_LIMIT) throw overflow('The lower bounds');
    }
    if (capacity[arc] > EXACT_LIMIT) capacity[arc] = Infinity;
  }
}

function checkTotals(supply: Float64Array): void {
  let offered = 0;
  let wanted = 0;
  for (let v = 0; v < supply.length; v++) {
    if (supply[v] > 0) offered += supply[v];
    else wanted -= supply[v];
  }
  if (Math.max(offered, wanted) > EXACT_LIMIT) throw overflow('The total supply');
}

/** Returns true if all are whole. */
function checkSupplies(supplies: ArrayLike<number>, nodeCount: number): boolean {
  if (supplies.length !== nodeCount) {
    throw new FlowError('invalid-size', `There are ${nodeCount} nodes but ${supplies.length} supplies`);
  }
  let whole = true;
  for (let v = 0; v < nodeCount; v++) {
    if (Number.isInteger(supplies[v])) continue;
    whole = false;
    if (!Number.isFinite(supplies[v])) {
      throw new FlowError('invalid-supply', `Node ${v} has supply ${supplies[v]}; expected a finite number`);
    }
  }
  return whole;
}

/** Returns true if all their numbers are whole. */
function checkArcs({ from, to, capacity, cost, lower }: Required<CostArcArrays>, nodeCount: number): boolean {
  let whole = true;
  for (let arc = 0; arc < from.length; arc++) {
    const most = capacity[arc];
    const least = lower[arc];
    const price = cost[arc];
    checkNode(from[arc], nodeCount);
    checkNode(to[arc], nodeCount);
    checkCapacity(most, arc);
    if (!Number.isFinite(price)) {
      throw new FlowError('invalid-cost', `Arc ${arc} has cost ${price}; expected a finite number`);
    }
    // A computed bound may pass its capacity by a few roundings.
    if (
      !Number.isFinite(least) ||
      least > most * (Number.isInteger(least) && Number.isInteger(most) ? 1 : 1 + 2 ** -48)
    ) {
      const expected = `expected a finite number up to its capacity, ${most}`;
      throw new FlowError('invalid-capacity', `Arc ${arc} has lower bound ${least}; ${expected}`);
    }
    if (Math.floor(most) !== most || Math.floor(least) !== least || Math.floor(price) !== price) whole = false;
  }
  return whole;
}
