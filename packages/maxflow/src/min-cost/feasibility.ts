import { FlowNetwork, type FlowResult, type Interruptible, NetworkBuilder } from '../index.js';
import type { Transshipment, WholeProblem } from './problem.js';

/** The network with two more nodes: `n` feeds the supplies, and the demands feed `n + 1`. The arcs keep their ids. */
function withTerminals({ n, from, to, capacity, supply }: Transshipment): FlowNetwork {
  const builder = new NetworkBuilder(n + 2, { expectedArcs: from.length + n });
  for (let arc = 0; arc < from.length; arc++) builder.addArc(from[arc], to[arc], capacity[arc]);
  for (let v = 0; v < n; v++) {
    if (supply[v] > 0) builder.addArc(n, v, supply[v]);
    if (supply[v] < 0) builder.addArc(v, n + 1, -supply[v]);
  }
  return builder.build();
}

/**
 * Delivers as much of the supply as can be. If too much is left, the source side of the cut shows why. If only the
 * tolerance is, the supplies become those that were delivered.
 */
export function deliver(problem: WholeProblem, options: Interruptible): { flow: FlowResult; isMet: boolean } {
  const { n, from, supply, tolerance } = problem;
  const flow = withTerminals(problem).solve(n, n + 1, options);
  const left = supply.reduce((sum, amount) => sum + Math.max(amount, 0), -flow.value);
  const isMet = flow.status === 'maximum' && left <= tolerance;
  for (let v = 0, arc = from.length; isMet && left > 0 && v < n; v++) {
    if (supply[v] !== 0) supply[v] = Math.sign(supply[v]) * flow.arcFlow(arc++);
  }
  return { flow, isMet };
}

/** Whether the supplies add up to 0, once the largest has taken on any difference within the tolerance. */
export function balance({ supply, tolerance }: WholeProblem): boolean {
  const surplus = supply.reduce((sum, amount) => sum + amount, 0);
  if (surplus === 0 || Math.abs(surplus) > tolerance) return surplus === 0;
  supply[supply.reduce((best, amount, v) => (Math.abs(amount) > Math.abs(supply[best]) ? v : best), 0)] -= surplus;
  return true;
}
