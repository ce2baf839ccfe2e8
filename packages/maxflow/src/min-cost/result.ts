import { EXACT_LIMIT, overflow } from '../checks.js';
import { FlowError } from '../errors.js';
import type { WholeCosts } from './costs.js';
import { NOISE_STEPS, type WholeProblem } from './problem.js';

/** `unbounded`: there are flows, and a cycle of infinite capacity makes them as cheap, or as large, as one likes. */
export type MinCostStatus = 'optimal' | 'infeasible' | 'unbounded' | 'interrupted';

export interface MinCostResult {
  readonly status: MinCostStatus;
  /** Infinity if infeasible, -Infinity if unbounded, NaN if interrupted. */
  readonly cost: number;
  /** 0, or the step to which costs were rounded up. The flow is optimal for the rounded costs. */
  readonly costStep: number;
  /** 0, or if amounts had to be rounded, the shortfall up to which supplies counted as met. */
  readonly tolerance: number;
  /** Arc → its flow. */
  arcFlows(): Float64Array;
  /**
   * Node → its potential. An arc's `cost + potential[from] - potential[to]` is positive only if it is at its lower
   * bound, and negative only if it is full, which proves the flow optimal.
   */
  potentials(): Float64Array;
  /** Node → 1 if it is in a set whose net supply the arcs across its border cannot carry within their bounds. */
  infeasibleSet(): Uint8Array;
}

/** An optimum of a transshipment. */
export interface Optimum {
  flow: Float64Array;
  potential: Float64Array;
}

export function failure(status: Exclude<MinCostStatus, 'optimal'>, set?: Uint8Array): MinCostResult {
  const none = (): never => {
    throw new FlowError('no-flow', `The problem is ${status}, so there is no optimal flow`);
  };
  const cost = { infeasible: Infinity, unbounded: -Infinity, interrupted: NaN }[status];
  const infeasibleSet = () => set?.slice() ?? noSet(status);
  return { status, cost, costStep: 0, tolerance: 0, arcFlows: none, potentials: none, infeasibleSet };
}

/** `costs` are those of the last round, which are reduced costs if it `isRefined`. */
export function success(
  problem: WholeProblem,
  { flow, potential }: Optimum,
  costs: WholeCosts,
  isRefined: boolean,
): MinCostResult {
  const { given, scale, tolerance } = problem;
  // Now, since the caller may change its bounds later.
  const flows = givenFlows(problem, flow);
  let cost: number;
  if (costs.unrounded || tolerance > 0) cost = flows.reduce((sum, amount, arc) => sum + amount * given.cost[arc], 0);
  else cost = exactTotal(problem, isRefined ? given.cost : costs.cost, flow) / (scale * costs.scale);
  if (Math.abs(cost) > EXACT_LIMIT) throw overflow('The total cost');
  return {
    status: 'optimal',
    cost,
    costStep: costs.unrounded ? 1 / costs.scale : 0,
    tolerance: tolerance / scale,
    arcFlows: () => flows.slice(),
    potentials: () => potential.slice(),
    infeasibleSet: () => noSet('optimal'),
  };
}

/** In the caller's units. Where those were rounded, a flow that only that keeps from a bound is at the bound. */
function givenFlows({ given, capacity, lower, scale, tolerance }: WholeProblem, flow: Float64Array): Float64Array {
  const flows = new Float64Array(flow.length);
  for (let arc = 0; arc < flow.length; arc++) {
    const amount = flow[arc];
    const room = capacity[arc] - amount;
    if (tolerance === 0 || Math.min(amount, room) > NOISE_STEPS) flows[arc] = (amount + lower[arc]) / scale;
    else flows[arc] = amount <= room ? Math.min(given.lower[arc], given.capacity[arc]) : given.capacity[arc];
  }
  return flows;
}

function noSet(status: MinCostStatus): never {
  throw new FlowError('no-minimum-cut', `The status is ${status}, so no set of nodes shows the problem infeasible`);
}

/** The algorithms do not watch their flows for overflow. This check of the optimality conditions would find it. */
export function certify(
  { from, to, capacity, lower, supply }: WholeProblem,
  { cost }: WholeCosts,
  { flow, potential }: Optimum,
): void {
  const left = supply.slice();
  for (let arc = 0; arc < flow.length; arc++) {
    const amount = flow[arc];
    const reduced = cost[arc] + potential[from[arc]] - potential[to[arc]];
    let holds = reduced >= 0 || amount === capacity[arc];
    if (amount !== 0) {
      const largest = Math.max(Math.abs((left[from[arc]] -= amount)), Math.abs((left[to[arc]] += amount)));
      holds &&= reduced <= 0 && amount > 0 && amount <= capacity[arc];
      holds &&= Math.max(largest, amount, amount + lower[arc]) <= EXACT_LIMIT;
    }
    if (!holds) throw overflow('The flows');
  }
  for (let v = 0; v < left.length; v++) if (left[v] !== 0) throw overflow('The flows');
}

function exactTotal({ lower }: WholeProblem, cost: ArrayLike<number>, flow: Float64Array): number {
  let total = 0;
  let size = 0;
  for (let arc = 0; arc < flow.length; arc++) {
    const term = (flow[arc] + lower[arc]) * cost[arc];
    total += term;
    size += Math.abs(term);
  }
  if (size <= EXACT_LIMIT) return total;
  // Large terms may still cancel.
  return Number(flow.reduce((sum, amount, arc) => sum + BigInt(amount + lower[arc]) * BigInt(cost[arc]), 0n));
}
