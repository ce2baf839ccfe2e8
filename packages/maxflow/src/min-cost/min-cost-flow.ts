import { checkCount, checkNode, EXACT_LIMIT, overflow } from '../checks.js';
import { FlowNetwork, type Interruptible } from '../index.js';
import { Meter } from '../meter.js';
import { distinctTerminals } from '../terminals.js';
import { finerCosts, type WholeCosts, wholeCosts } from './costs.js';
import { balance, deliver } from './feasibility.js';
import { checkMinCostOptions, type MinCostOptions, optimize } from './optimize.js';
import {
  givenArcs,
  inWholeNumbers,
  type MinCostMaxFlowProblem,
  type MinCostProblem,
  type WholeProblem,
} from './problem.js';
import { certify, failure, type MinCostResult, success } from './result.js';

/** The cheapest flow that meets every supply and demand. */
export function minCostFlow(problem: MinCostProblem, options: MinCostOptions = {}): MinCostResult {
  checkMinCostOptions(options);
  return inWholeNumbers(problem, (whole) => solve(whole, options));
}

function solve(problem: WholeProblem, { algorithm = 'auto', shouldStop }: MinCostOptions): MinCostResult {
  const { n } = problem;
  if (!balance(problem)) return failure('infeasible', new Uint8Array(n).fill(1));
  const potential = new Float64Array(n);
  for (let costs = wholeCosts(problem), round = 0, isDelivered = false; ;) {
    const meter = new Meter(shouldStop);
    const outcome = optimize(problem, costs, algorithm, meter);
    meter.report();
    if (outcome === 'interrupted') return failure(outcome);
    if (typeof outcome === 'object') {
      certify(problem, costs, outcome);
      for (let v = 0; v < n; v++) potential[v] += (outcome.potential[v] - outcome.potential[0]) / costs.scale;
      const finer = finerCosts(problem, costs, outcome.flow, outcome.potential);
      if (!finer) return success(problem, { flow: outcome.flow, potential }, costs, round > 0);
      [costs, round] = [finer, round + 1];
      continue;
    }
    const { flow, isMet } = deliver(problem, { shouldStop });
    if (flow.status === 'interrupted') return failure(flow.status);
    if (!isMet) return failure('infeasible', flow.smallestSourceSide().slice(0, n));
    if (outcome === 'unbounded' && hasEndlessCycle(problem, costs)) return failure(outcome);
    if (outcome === 'unbounded' || isDelivered) throw overflow('The flows');
    isDelivered = true;
  }
}

/** Whether a negative cycle remains without the arcs that only counted as infinite for being above 2^53. */
function hasEndlessCycle(problem: WholeProblem, costs: WholeCosts): boolean {
  const endless = { ...problem, capacity: endlessCapacities(problem), supply: new Float64Array(problem.n) };
  return optimize(endless, costs, 'auto', new Meter()) === 'unbounded';
}

function endlessCapacities({ given }: WholeProblem): Float64Array {
  return Float64Array.from(given.capacity, (amount) => (amount === Infinity ? amount : 0));
}

/** The cheapest among the largest flows from the sources to the sinks. `value` is NaN unless there is one. */
export function minCostMaxFlow(
  { nodeCount, arcs, source, sink }: MinCostMaxFlowProblem,
  options: MinCostOptions = {},
): MinCostResult & { readonly value: number } {
  checkMinCostOptions(options);
  checkCount(nodeCount, 'nodes');
  const given = givenArcs(arcs);
  const arcCount = given.from.length;
  for (let arc = 0; arc < arcCount; arc++) {
    checkNode(given.from[arc], nodeCount);
    checkNode(given.to[arc], nodeCount);
  }
  const [sources, sinks] = distinctTerminals(source, sink, nodeCount);

  // Two more nodes gather the terminals. The last arc leads back, so that any flow is a circulation.
  const [start, end] = [nodeCount, nodeCount + 1];
  const from = [...Array.from(given.from), ...sources.map(() => start), ...sinks, end];
  const to = [...Array.from(given.to), ...sources, ...sinks.map(() => end), start];
  const padded = (values: ArrayLike<number>, rest: number) =>
    from.map((_, arc) => (arc < arcCount ? values[arc] : rest));
  const circulation = {
    nodeCount: nodeCount + 2,
    arcs: {
      from,
      to,
      capacity: padded(given.capacity, Infinity),
      cost: padded(given.cost, 0),
      lower: padded(given.lower, 0),
    },
  };
  const result = inWholeNumbers(circulation, (problem) => solveLargest(problem, options));
  return {
    ...result,
    arcFlows: () => result.arcFlows().slice(0, arcCount),
    potentials: () => result.potentials().slice(0, nodeCount),
    infeasibleSet: () => result.infeasibleSet().slice(0, nodeCount),
  };
}

/** From the last node but one to the last, which the last arc joins. */
function solveLargest(problem: WholeProblem, options: MinCostOptions): MinCostResult & { value: number } {
  const value = largestValue(problem, options);
  if (value === 'unbounded') return { ...failure(value), value: Infinity };
  if (value === 'interrupted') return { ...failure(value), value: NaN };
  if (value !== 'infeasible') {
    problem.capacity.fill(0, -1);
    problem.supply[problem.n - 2] = value;
    problem.supply[problem.n - 1] = -value;
  }
  const result = solve(problem, options);
  return { ...result, value: value === 'infeasible' || result.status === 'interrupted' ? NaN : value / problem.scale };
}

/** Meets the lower bounds, and then adds a maximum flow in what they leave. */
function largestValue(
  problem: WholeProblem,
  { shouldStop }: Interruptible,
): number | 'infeasible' | 'unbounded' | 'interrupted' {
  const { n, from, to } = problem;
  let used: Float64Array = new Float64Array(from.length);
  if (problem.supply.some((amount) => amount !== 0)) {
    const { flow, isMet } = deliver(problem, { shouldStop });
    if (flow.status === 'interrupted') return flow.status;
    if (!isMet) return 'infeasible';
    used = flow.arcFlows().subarray(0, from.length);
  }
  const returned = used[from.length - 1];
  const capacity = problem.capacity.map((amount, arc) => amount - used[arc]).fill(0, -1);
  const network = new FlowNetwork({ nodeCount: n, from, to, capacity, reverseCapacity: used.fill(0, -1) });
  const { status, value } = network.solve(n - 2, n - 1, { shouldStop });
  if (status === 'interrupted') return status;
  if (status === 'unbounded') {
    const endless = endlessCapacities(problem).fill(0, -1);
    if (new FlowNetwork({ nodeCount: n, from, to, capacity: endless }).solve(n - 2, n - 1).value > 0) return status;
  }
  if (Math.max(value, returned + value) > EXACT_LIMIT) throw overflow('The value of the flow');
  return returned + value;
}
