// Problem: the heaviest items that each take one unit: of one timeline, or of a row on each of two sides.
// Method: a minimum-cost flow in which the first arcs are the items. On a timeline the spare units flow from each row
// to the next (Arkin and Silverberg). In a matching, units circulate from a hub through both sides.
// Cost: that of the flow, which cannot pause.
import { FlowError } from '@anticlique/maxflow';
import { minCostFlow } from '@anticlique/maxflow/min-cost';
import type { Budget, Task } from '@anticlique/runtime';
import type { Subproblem } from '../model/problem.js';
import { Shape, sidesOf } from '../model/split.js';
import type { Part } from '../parts.js';

type Arcs = { from: Int32Array; to: Int32Array; capacity: Float64Array; cost: Float64Array };

/** False if the budget runs out, or the weights are too large for a flow. */
export function* settleByFlow(part: Part, budget: Budget): Task<boolean> {
  const fork = budget.fork(Infinity);
  const choice = bestFlow(part.problem, part.shape, fork);
  if (choice) part.settle(choice);
  yield fork.spent + 4 * part.items.length;
  return choice !== undefined;
}

function bestFlow(problem: Subproblem, shape: number, budget: Budget): Uint8Array | undefined {
  const { n, weights, capacities } = problem;
  const count = n + capacities.length;
  const arcs = {
    from: new Int32Array(count),
    to: new Int32Array(count),
    capacity: new Float64Array(count).fill(1),
    cost: new Float64Array(count),
  };
  for (let item = 0; item < n; item++) arcs.cost[item] = -weights[item];
  arcs.capacity.set(capacities, n);
  const supplies = (shape === Shape.matching ? joinSides : joinMoments)(problem, arcs);
  try {
    const flow = minCostFlow(
      { nodeCount: supplies.length, arcs, supplies },
      { shouldStop: (work) => budget.spend(work) },
    );
    return flow.status === 'optimal' ? new Uint8Array(flow.arcFlows().subarray(0, n)) : undefined;
  } catch (error) {
    if (error instanceof FlowError && error.code === 'overflow') return undefined;
    throw error;
  }
}

/** There is a node before each row, and one after the last. Returns their supplies. */
function joinMoments({ n, from, to, capacities, resourceOf, isExclusive }: Subproblem, arcs: Arcs): Float64Array {
  const supplies = new Float64Array(capacities.length + isExclusive.length);
  for (let item = 0; item < n; item++) {
    arcs.from[item] = from[item] + resourceOf[from[item]];
    arcs.to[item] = to[item] + resourceOf[from[item]];
  }
  for (let row = 0; row < capacities.length; row++) {
    supplies[(arcs.from[n + row] = row + resourceOf[row])] += capacities[row];
    supplies[(arcs.to[n + row] = row + resourceOf[row] + 1)] -= capacities[row];
  }
  return supplies;
}

/** The rows are nodes, and the hub comes after them. */
function joinSides(problem: Subproblem, arcs: Arcs): Float64Array {
  const { n, firstUse, from, capacities } = problem;
  const hub = capacities.length;
  const sides = sidesOf(problem);
  arcs.from.fill(hub);
  arcs.to.fill(hub);
  for (let item = 0; item < n; item++) {
    for (let use = firstUse[item]; use < firstUse[item + 1]; use++) {
      (sides[from[use]] > 0 ? arcs.from : arcs.to)[item] = from[use];
    }
  }
  for (let row = 0; row < hub; row++) (sides[row] > 0 ? arcs.to : arcs.from)[n + row] = row;
  return new Float64Array(hub + 1);
}
