// Problem: the algorithms need whole costs whose paths stay exact, and the caller's may be of any size and spread.
// Method: round them up to a step that fits. If that is too coarse for the flow found, solve again for the reduced
// costs. Those above n steps cannot change their arc's flow (Tardos), so they are clipped, and a finer step fits.
import { EXACT_LIMIT, overflow } from '../checks.js';
import { asDoubles } from '../columns.js';
import type { Transshipment, WholeProblem } from './problem.js';
import { decimalScale, scaled } from './whole-numbers.js';

/** Potentials and reduced costs reach this many times the bound on a path's cost. */
const HEADROOM = 8;
/** A step is fine enough at this share of a typical cost. */
const STEP_SHARE = 1e-8;
/** A computed cost below 0 is raised by this share, so that a cycle such as 0.3 - 0.1 - 0.2 is not endlessly cheap. */
const NOISE_SHARE = 2 ** -50;

export interface WholeCosts {
  cost: Float64Array;
  /** More than the absolute cost of any path, whichever way it takes its arcs. */
  pathBound: number;
  /** What the caller's were multiplied by. */
  scale: number;
  /** Absent unless they were rounded: what they were before. */
  unrounded?: Float64Array;
}

export function wholeCosts(problem: WholeProblem): WholeCosts {
  const given = asDoubles(problem.given.cost);
  const scale = problem.given.isWhole ? 1 : decimalScale([given]);
  const exact = scale < Infinity && fitting(problem, scale === 1 ? given : scaled(given, scale), scale);
  return (
    exact ||
    rounded(
      problem,
      given.map((cost) => (cost < 0 && cost % 1 !== 0 ? cost * (1 - NOISE_SHARE) : cost)),
    )
  );
}

/** The next round's costs, unless this round's were fine enough for its optimum. */
export function finerCosts(
  problem: WholeProblem,
  { scale, unrounded }: WholeCosts,
  flow: Float64Array,
  potential: Float64Array,
): WholeCosts | undefined {
  if (!unrounded || scale * STEP_SHARE * typicalCost(problem, flow) >= 1) return undefined;
  const { n, from, to } = problem;
  const most = (n + 1) / scale;
  const reduced = unrounded.map((cost, arc) =>
    Math.max(Math.min(cost + (potential[from[arc]] - potential[to[arc]]) / scale, most), -most),
  );
  const finer = (reduced.every(Number.isInteger) && fitting(problem, reduced, 1)) || rounded(problem, reduced);
  return finer.scale > scale || !finer.unrounded ? finer : undefined;
}

/** The largest cost that is not whole, or the mean of what the flow pays if that is less; the least cost if it pays nothing. */
function typicalCost({ given: { cost } }: WholeProblem, flow: Float64Array): number {
  let [largest, least, paid, amount] = [0, Infinity, 0, 0];
  for (let arc = 0; arc < flow.length; arc++) {
    const size = Math.abs(cost[arc]);
    if (size % 1 !== 0) largest = Math.max(largest, size);
    if (size === 0) continue;
    least = Math.min(least, size);
    paid += size * flow[arc];
    amount += flow[arc];
  }
  return Math.min(largest, amount > 0 ? paid / amount : least);
}

function fitting(problem: Transshipment, cost: Float64Array, scale: number): WholeCosts | false {
  const pathBound = dearestPath(problem, cost) + 1;
  return HEADROOM * pathBound <= EXACT_LIMIT && { cost, pathBound, scale };
}

/** Upwards, so that no cycle becomes negative. */
function rounded(problem: Transshipment, unrounded: Float64Array): WholeCosts {
  const dearest = dearestPath(problem, unrounded);
  if (dearest === Infinity) throw overflow('The costs');
  const scale = 2 ** Math.min(Math.floor(Math.log2(EXACT_LIMIT / HEADROOM / dearest)) - 1, 1000);
  const cost = unrounded.map((amount) => Math.ceil(amount * scale));
  return { cost, pathBound: dearestPath(problem, cost) + 1, scale, unrounded };
}

/** Each arc of a path ends at a node of its own, so the dearest arcs at all nodes bound it. */
function dearestPath({ n, from, to }: Transshipment, cost: Float64Array): number {
  const dearest = new Float64Array(n);
  for (let arc = 0; arc < from.length; arc++) {
    const size = Math.abs(cost[arc]);
    if (size > dearest[from[arc]]) dearest[from[arc]] = size;
    if (size > dearest[to[arc]]) dearest[to[arc]] = size;
  }
  let sum = 0;
  for (let v = 0; v < n; v++) sum += dearest[v];
  return sum;
}
